// The complex Fourier transform along one axis. The kernel takes over from the passes in TypeScript as soon as the
// columns are short enough for its memory. Both do the same arithmetic, so that point changes no bit.
import {
  FOURIER_BUFFERS,
  FOURIER_CELLS,
  FOURIER_KERNEL,
  FOURIER_LONGEST,
  FOURIER_ROOTS,
} from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import { cosTurn, passFor, sinTurn } from './passes.js';

type Fourier = (length: number, width: number) => number;

const fourierKernel = kernel<Fourier>(FOURIER_KERNEL);
const kernelBuffers = region(Float64Array, FOURIER_BUFFERS, 4 * FOURIER_CELLS);
const kernelRoots = region(Float64Array, FOURIER_ROOTS, 2 * FOURIER_LONGEST);

/** There are only some sixty lengths that the kernel takes, and their tables never change. */
const ROOTS = new Map<number, Float64Array>();

function rootsOf(n: number): Float64Array {
  const roots = ROOTS.get(n) ?? new Float64Array(2 * n).map((_, i) => (i & 1 ? sinTurn : cosTurn)(i >> 1, n));
  ROOTS.set(n, roots);
  return roots;
}

/** Copies `count` rows of `span` doubles, a complex number at a time. */
function copyRows(
  from: Float64Array,
  fromStride: number,
  to: Float64Array,
  toStride: number,
  count: number,
  span: number,
): void {
  for (let i = 0; i < count; i++) {
    for (let a = i * fromStride, b = i * toStride, stop = a + span; a < stop; a += 2, b += 2) {
      to[b] = from[a];
      to[b + 1] = from[a + 1];
    }
  }
}

/** In place, for tables of `length` rows of `row` doubles. Only the first `wanted` rows of each are written. */
function inKernel(run: Fourier, values: Float64Array, length: number, row: number, wanted: number): void {
  const buffers = kernelBuffers();
  const most = 2 * Math.floor(FOURIER_CELLS / length);
  kernelRoots().set(rootsOf(length));
  for (let table = 0; table < values.length; table += length * row) {
    if (row <= most) {
      buffers.set(values.subarray(table, table + length * row));
      const result = 2 * FOURIER_CELLS * run(length, row / 2);
      values.set(buffers.subarray(result, result + wanted * row), table);
      continue;
    }
    for (let first = table; first < table + row; first += most) {
      const span = Math.min(most, table + row - first);
      const strip = values.subarray(first);
      copyRows(strip, row | 0, buffers, span | 0, length | 0, span | 0);
      const result = buffers.subarray(2 * FOURIER_CELLS * run(length, span / 2));
      copyRows(result, span | 0, strip, row | 0, wanted | 0, span | 0);
    }
  }
}

/**
 * `values` holds tables of `length`×`width` complex numbers, as (re, im) pairs. Row j of a table's transform is the sum
 * of row k times e^(2πi·jk / length). The result has the first `kept` rows of each, and `values` is used up.
 */
export function transformColumns(
  values: Float64Array,
  length: number,
  width: number,
  kept: number,
): Float64Array {
  const run = fourierKernel();
  const [size, keptSize] = [2 * length * width, 2 * kept * width];
  let [from, rest] = [values, length];
  for (let spare: Float64Array | undefined; rest > (run ? FOURIER_LONGEST : 1);) {
    const [radix, pass] = passFor(rest);
    const to = spare ?? new Float64Array(values.length);
    for (let at = 0; at < values.length; at += size)
      pass(from.subarray(at), to.subarray(at), rest, size / rest);
    [spare, from, rest] = [from, to, rest / radix];
  }
  if (run) inKernel(run, from, rest, size / rest, Math.ceil((kept * rest) / length));
  const count = values.length / size;
  for (let i = 1; i < count; i++) from.copyWithin(i * keptSize, i * size, i * size + keptSize);
  return from.subarray(0, count * keptSize);
}
