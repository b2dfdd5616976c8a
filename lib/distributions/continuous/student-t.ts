import { STUDENT_T_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { gammaShape, LOCATION, SCALE } from '../law/parameters.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { leastGamma, nextGamma } from './gamma.js';

/** With fewer degrees of freedom, a chi-squared divisor would underflow to zero. */
export const LEAST_DIVISOR_DF = 0.2;

/** A chi-squared over its degrees of freedom. */
export function nextMeanSquare(source: Source, df: number): number {
  return nextGamma(source, df / 2, 2 / df);
}

export const leastMeanSquare = (df: number): number => leastGamma(df / 2) * (2 / df);

/** @lanes */
function nextStudentT(source: Source, df: number, location: number, scale: number): number {
  return location + scale * (standardNormal(source) / Math.sqrt(nextMeanSquare(source, df)));
}

/**
 * Student's t on the reals: `location` plus `scale` times a normal over the root of a chi-squared divided by `df`.
 * @throws RangeError unless `df` is in [0.2, 1e300], `location` is finite and `scale` ≥ 0.
 * @example rand(studentT, 4, 100, 15)
 */
export const studentT: Law<[df: number, location?: number, scale?: number]> = defineLaw({
  name: 'studentT',
  parameters: [gammaShape('df', LEAST_DIVISOR_DF), LOCATION, SCALE],
  next: nextStudentT,
  kernel: STUDENT_T_LAW_KERNEL,
  reach: (df, location, scale) => Math.abs(location) + scale * (MOST_NORMAL / Math.sqrt(leastMeanSquare(df))),
});
