// All that differs between a real and a complex matrix in a flat array, so that one algorithm serves both.
import {
  adjoint,
  mirrorHermitian,
  multiplyAdjointInto,
  timesAdjoint,
  transposePairs,
} from './complex-products.js';
import { mirrorLower, multiplyInto, timesTransposed, transpose } from './products.js';
import { COMPLEX_COST } from './work-limit.js';

export interface Scalars {
  readonly complex: boolean;
  /** The numbers in an entry. */
  readonly parts: 1 | 2;
  /** The real multiply-adds in one of its own. */
  readonly cost: number;
  /** A·Bᴴ. */
  readonly times: typeof timesTransposed;
  readonly timesInto: typeof multiplyInto;
  readonly transpose: typeof transpose;
  readonly adjoint: typeof transpose;
  /** Makes a matrix exactly Hermitian, from its lower triangle. */
  readonly mirror: (a: Float64Array, n: number) => Float64Array;
}

export const REALS: Scalars = {
  complex: false,
  parts: 1,
  cost: 1,
  times: timesTransposed,
  timesInto: multiplyInto,
  transpose,
  adjoint: transpose,
  mirror: mirrorLower,
};

export const COMPLEXES: Scalars = {
  complex: true,
  parts: 2,
  cost: COMPLEX_COST,
  times: timesAdjoint,
  timesInto: multiplyAdjointInto,
  transpose: transposePairs,
  adjoint,
  mirror: mirrorHermitian,
};
