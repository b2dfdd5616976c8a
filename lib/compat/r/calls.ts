// From the arguments of a law's call to its values. Most laws recycle them; a few choose a method by which are given.
import type { Source } from '../../random/generator/source.js';
import * as laws from './laws.js';
import { divided, recycled } from './vectors.js';

/** The vectors after `n`, in the signature's order. One that was left out, and has no default, is undefined. */
export type Call = (source: Source, count: number, vectors: number[][]) => number[];

export const plain =
  (fill: laws.Fill): Call =>
  (source, count, [a, b, c]) =>
    recycled(source, fill, count, a, b, c);

/** The vector for a bare null. Of two parameters that exclude each other, it may hold the place of the unused one. */
export const NA = [NaN];
const isGiven = (vector?: number[]): vector is number[] => vector !== undefined && vector !== NA;

export const rgamma: Call = (source, count, [shape, rate, scale]) => {
  const both = isGiven(rate) && isGiven(scale);
  if (both && !(rate.length === 1 && scale.length === 1 && Math.abs(rate[0] * scale[0] - 1) < 1e-15))
    throw new TypeError('rgamma: give rate or scale, not both');
  const scales = isGiven(scale) ? scale : rate ? divided([1], rate) : (scale ?? [1]);
  return recycled(source, laws.rgamma, count, shape, scales);
};

export const rnbinom: Call = (source, count, [size, prob, mu]) => {
  if (!(prob ?? mu) || (isGiven(prob) && isGiven(mu)))
    throw new TypeError(`rnbinom: give prob or mu${prob ? ', not both' : ''}`);
  if (prob && !isGiven(mu)) return recycled(source, laws.rnbinom, count, size, prob);
  return recycled(source, laws.rnbinomByMean, count, size, mu);
};

export const rchisq: Call = (source, count, [df, ncp]) =>
  recycled(source, ncp ? laws.noncentralChisq : laws.rchisq, count, df, ncp);

// With any ncp, even 0, R draws a whole vector of numerators, and then one of denominators. Its division recycles, so
// a longer `df` lengthens the result.

const meanSquares: Call = (source, count, vectors) => divided(rchisq(source, count, vectors), vectors[0]);

export const rt: Call = (source, count, [df, ncp]) => {
  if (!ncp) return recycled(source, laws.rt, count, df);
  return divided(
    recycled(source, laws.rnorm, count, ncp, [1]),
    meanSquares(source, count, [df]).map(Math.sqrt),
  );
};

export const rf: Call = (source, count, [df1, df2, ncp]) => {
  if (!ncp) return recycled(source, laws.rf, count, df1, df2);
  return divided(meanSquares(source, count, [df1, ncp]), meanSquares(source, count, [df2]));
};

export const rbeta: Call = (source, count, [shape1, shape2, ncp]) => {
  if (!ncp) return recycled(source, laws.rbeta, count, shape1, shape2);
  const first = rchisq(source, count, [shape1.map((shape) => 2 * shape), ncp]);
  const second = rchisq(source, count, [shape2.map((shape) => 2 * shape)]);
  return first.map((x, i) => x / (x + second[i]));
};
