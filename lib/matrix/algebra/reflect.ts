// Householder reflections, under the rule of products.ts: each sum runs in ascending order.
import { LANES, NORMAL, REFLECT_KERNEL, WIDTH } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import { copyTurned } from './turn.js';
import { dot, NEGLIGIBLE, scaleToUnit } from './vectors.js';

/** Reflects, in the plane normal to the unit vector `v`, the last v.length entries of each row from `first` on. */
export interface Reflection {
  readonly first: number;
  readonly v: Float64Array;
}

/**
 * Turns a unit vector, in place, into that of the reflection which takes it to the axis of its entry at `at`. An entry
 * is `parts` numbers. On pairs, a complex reflection is two real ones: along this vector and along i times it.
 */
export function towardAxis(v: Float64Array, at: number, parts: number): void {
  const size = Math.sqrt(dot(v, at, v, at, parts));
  // Adding the entry's own phase cancels nothing.
  if (size < NEGLIGIBLE) v[at] = 1;
  else for (let i = at; i < at + parts; i++) v[i] += v[i] / size;
  scaleToUnit(v);
}

/** How many rows the kernel takes at once. */
const ROWS = 8;

type Reflect = (start: number, lastStart: number, end: number, side: number, skipped: number) => void;

const reflectKernel = kernel<Reflect>(REFLECT_KERNEL);
const kernelNormal = region(Float64Array, NORMAL, 2 * WIDTH);
const kernelLanes = region(Float64Array, LANES, ROWS * WIDTH);

/** With fewer, copying the rows in and out costs more than SIMD saves. */
const FEWEST = 16;

function reflectRows(a: Float64Array, width: number, { first, v }: Reflection): void {
  const { length } = v;
  let r0 = (first + 1) * width - length;
  for (; r0 + 3 * width < a.length; r0 += 4 * width) {
    // prettier-ignore
    const r1 = r0 + width, r2 = r1 + width, r3 = r2 + width;
    // prettier-ignore
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let k = 0; k < length; k++) {
      const x = v[k];
      s0 += x * a[r0 + k];
      s1 += x * a[r1 + k];
      s2 += x * a[r2 + k];
      s3 += x * a[r3 + k];
    }
    for (let k = 0; k < length; k++) {
      const x = 2 * v[k];
      a[r0 + k] -= x * s0;
      a[r1 + k] -= x * s1;
      a[r2 + k] -= x * s2;
      a[r3 + k] -= x * s3;
    }
  }
  for (; r0 < a.length; r0 += width) {
    const sum = dot(v, 0, a, r0, length);
    for (let k = 0; k < length; k++) a[r0 + k] -= 2 * v[k] * sum;
  }
}

/** Rows do not affect each other, so a few at a time go through every reflection while they are in the cache. */
function reflectInLanes(
  run: Reflect,
  a: Float64Array,
  width: number,
  reflections: readonly Reflection[],
): void {
  const [normal, lanes] = [kernelNormal(), kernelLanes()];
  const least = width - reflections[reflections.length - 1].v.length;
  for (let top = 0; top * width < a.length; top += ROWS) {
    const [at, rows] = [top * width + least, Math.min(ROWS, a.length / width - top)];
    copyTurned(a, at, width, lanes, ROWS * least, ROWS, rows, width - least);
    let [lastStart, side] = [width, 0];
    for (const { first, v } of reflections) {
      if (first >= top + ROWS) continue;
      const start = width - v.length;
      normal.set(v, side * WIDTH + start);
      run(start, lastStart, width, side, first - top);
      [lastStart, side] = [start, 1 - side];
    }
    run(lastStart, lastStart, width, side, 0);
    copyTurned(lanes, ROWS * least, ROWS, a, at, width, width - least, rows);
  }
}

/** Applies the reflections in turn to a row-major matrix. No vector may be shorter than the one before. */
export function reflect(a: Float64Array, width: number, reflections: readonly Reflection[]): void {
  const run = reflections.length < FEWEST || width > WIDTH ? null : reflectKernel();
  if (run) return reflectInLanes(run, a, width, reflections);
  for (const reflection of reflections) reflectRows(a, width, reflection);
}
