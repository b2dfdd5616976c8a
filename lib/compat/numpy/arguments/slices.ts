// The slices of an array along an axis, in a drawn order.
import type { Operand } from '../../../matrix/dense/broadcast.js';
import { cellCount, nested } from '../../../matrix/dense/shape.js';
import { itemsAt, joinNumbers, numbersAt, readAsNumbers } from '../../common/picks.js';
import { build, cellOf, reshape, type Shape } from './arrays.js';

export type Places = Int32Array | Float64Array;

/** The cells, in row-major order, of the array whose slice i is `places[i]`. */
export function slicedCells(array: Operand, axis: number, places: Places): (flat: number) => unknown {
  const inner = cellCount(array.shape.slice(axis + 1));
  return (flat) => {
    const slice = Math.floor(flat / inner);
    const from = Math.floor(slice / places.length) * array.shape[axis] + places[slice % places.length];
    return cellOf(array, from * inner + (flat % inner));
  };
}

/** The same all at once, for an array of numbers. */
export function slicedNumbers({ shape, lines }: Operand, axis: number, places: Places): Float64Array {
  if (shape.length === 1) return numbersAt(lines[0], places);
  const cells = joinNumbers(lines);
  const inner = cellCount(shape.slice(axis + 1));
  const sliced = new Float64Array((cells.length / shape[axis]) * places.length);
  for (let block = 0, at = 0; at < sliced.length; block += shape[axis]) {
    for (let i = 0; i < places.length; i++) {
      const from = (block + places[i]) * inner;
      for (let k = 0; k < inner; k++) sliced[at++] = cells[from + k];
    }
  }
  return sliced;
}

/** Those cells as a new result of this shape. It may overwrite `places`. */
export function take(array: Operand, axis: number, places: Places, shape: Shape): unknown {
  const { lines } = array;
  if (shape.length === 0) return lines[0][places[0]];
  if (readAsNumbers(lines, cellCount(shape))) return reshape(slicedNumbers(array, axis, places), shape);
  if (array.shape.length > 1) return build(shape, slicedCells(array, axis, places));
  let at = 0;
  return nested({ row: (length) => itemsAt(lines[0], places, at, (at += length)) }, shape);
}
