// The verbs that act on the global generator and reach beyond lib/random.
import { globalSource } from '../random/global.js';
import { randomizeWith, type Randomize } from './randomize.js';

/**
 * Overwrites a matrix, view, nested array, typed array or Complex, and returns it. Without a tag, a typed array
 * uses its own type, a container that starts with a complex value uses `complex`, and the rest use `float`.
 * A SparseMatrix gets a new pattern.
 * @throws TypeError or RangeError for a ragged target or values that it cannot hold. Nothing changes then.
 * @example randomize(A, 2, 4)
 * @example randomize(A, symmetric, -1, 1)
 */
export const randomize = ((target: unknown, ...args: unknown[]) =>
  randomizeWith(globalSource, target, args)) as Randomize;
