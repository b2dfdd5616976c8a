// Dense matrices, nested arrays and typed arrays as numbers.
import { cellCount, indexOf } from '../matrix/dense/shape.js';
import type { View } from '../matrix/dense/view.js';
import { dataOf, isDense } from '../matrix/mathjs/fields.js';
import { firstOf, isList, isTypedArray, type NumberArray } from '../random/base/arrays.js';
import { show as named } from '../random/base/check.js';
import { Cells, noPicture } from './cells.js';
import { counted, grouped } from './format.js';
import type { Numbers } from './numbers.js';

/** Deeper than any matrix, so that an array which holds itself is refused. */
const MOST_DEPTH = 32;
/** Rows may be one array many times over, and so stand for more cells than memory holds. */
const MOST_CELLS = 2.5e8;

const unwrapped = (value: unknown): unknown => (isDense(value) ? dataOf(value) : value);
const path = (index: readonly number[]): string => `value${index.map((i) => `[${i}]`).join('')}`;

function shapeOf(value: unknown): number[] {
  if (isDense(value) && value.size().includes(0)) return value.size();
  const shape: number[] = [];
  for (let list = unwrapped(value); isList(list); list = unwrapped(firstOf(list))) {
    if (shape.push(list.length) > MOST_DEPTH) throw noPicture(value, `it nests over ${MOST_DEPTH} deep`);
  }
  return shape;
}

/** Beyond two dimensions, the matrices are laid one below another. */
function shaped(shape: readonly number[], { re, im }: Pick<Numbers, 're' | 'im'>): Numbers {
  const [rows, columns] = [cellCount(shape.slice(0, -1)), shape[shape.length - 1]];
  const kind = im ? 'complex ' : '';
  if (shape.length === 1)
    return { caption: [counted(columns, `${kind}number`)], form: 'vector', rows, columns, re, im };
  const stacked = `array, as ${counted(rows, 'row')}`;
  const caption = [`${shape.map(grouped).join('×')} ${kind}${shape.length > 2 ? stacked : 'matrix'}`];
  return { caption, form: 'matrix', rows, columns, re, im };
}

function cellsFor(value: unknown, shape: readonly number[]): Cells {
  if (cellCount(shape.map((length) => length || 1)) > MOST_CELLS)
    throw new RangeError(`show: the value must have at most ${MOST_CELLS} cells, got ${shape.join('×')}`);
  return new Cells(cellCount(shape), (cell, at) =>
    noPicture(value, `${path(indexOf(at, shape))} is ${named(cell)}`),
  );
}

export function readDense(value: unknown): Numbers {
  const shape = shapeOf(value);
  if (isTypedArray(value) && typeof value[0] === 'number') return shaped(shape, { re: value as NumberArray });
  const cells = cellsFor(value, shape);
  const index: number[] = [];
  let at = 0;
  const read = (item: unknown): void => {
    const [list, length] = [unwrapped(item), shape[index.length]];
    if (!isList(list) || list.length !== length) {
      const first = path(index.map(() => 0));
      throw noPicture(
        value,
        `it is ragged: ${first} has length ${length}, but ${path(index)} is ${named(list)}`,
      );
    }
    if (index.length === shape.length - 1) {
      cells.setAll(at, list);
      at += length;
    } else {
      for (let i = 0; i < length; i++) {
        index.push(i);
        read(list[i]);
        index.pop();
      }
    }
  };
  if (!isDense(value) || cells.re.length > 0) read(value);
  return shaped(shape, cells);
}

export function readDenseView(view: View): Numbers {
  const { shape, forEachRun } = view.cells();
  const cells = cellsFor(view, shape);
  let at = 0;
  forEachRun((line, start, end) => {
    cells.setAll(at, line.slice(start, end));
    at += end - start;
  });
  return shaped(shape, cells);
}
