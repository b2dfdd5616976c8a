// Any value that has a picture, as numbers.
import { View } from '../matrix/dense/view.js';
import { isDense, isSparse, type MatrixLike } from '../matrix/mathjs/fields.js';
import { isList } from '../random/base/arrays.js';
import { noPicture } from './cells.js';
import { grouped } from './format.js';
import type { Numbers } from './numbers.js';
import { readDense, readDenseView } from './read-dense.js';
import { readSparse } from './read-sparse.js';

/** What is needed of an operator. Its class is not imported, since that would load mathjs. */
export interface Sketch {
  size(): [rows: number, columns: number];
  slice(row: number, column: number, rows: number, columns: number): Sketch;
  toMatrix(): MatrixLike;
}

const isSketch = (value: unknown): value is Sketch =>
  ['size', 'slice', 'toMatrix'].every((name) => typeof Reflect.get(Object(value), name) === 'function');

/** A sketch stores nothing, so only this many of its entries are made. */
const MOST_MADE = 1e6;
const CORNER = 100;

function readSketch(sketch: Sketch): Numbers {
  const size = sketch.size();
  const isHuge = Math.max(size[0], 1) * Math.max(size[1], 1) > MOST_MADE;
  const [rows, columns] = isHuge ? size.map((length) => Math.min(length, CORNER)) : size;
  const caption = [`${size.map(grouped).join('×')} sketch`];
  if (isHuge) caption.push(`only its top left ${rows}×${columns} corner`);
  return { ...read(sketch.slice(0, 0, rows, columns).toMatrix()), caption, form: 'sketch' };
}

export function read(value: unknown): Numbers {
  if (isDense(value) || isList(value)) return readDense(value);
  if (isSparse(value)) return readSparse(value);
  if (value instanceof View)
    return isSparse(value.matrix) ? readSparse(value.matrix, value.region()) : readDenseView(value);
  if (isSketch(value)) return readSketch(value);
  throw noPicture(value);
}
