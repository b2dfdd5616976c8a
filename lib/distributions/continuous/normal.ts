import { SPEC } from '../../random/base/constants.js';
import { NORMAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import { NORMAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Scores } from '../../random/tag/formulas.js';
import { fillNumbers } from '../../random/tag/sampler.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale, standardised, wholeLine } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { log } from '../special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../special/logs.js';

function nextNormal(source: Source, mean: number, sd: number): number {
  return standardNormal(source) * sd + mean;
}

export function normalLogDensity(x: number, mean: number, sd: number): number {
  const z = standardised(x, mean, sd);
  return -LOG_ROOT_TWO_PI - logOfScale(sd) - 0.5 * z * z;
}

const ofScore = (z: number, mean: number, sd: number): number => mean + sd * z;

export const normalFormulas = (mean: number, sd: number): Omit<Scores, 'logDensity' | 'score'> => ({
  ofScore: (z) => ofScore(z, mean, sd),
  moments: () => ({ mean: mean + 0, variance: sd * sd, skewness: 0, kurtosis: 0 }),
  entropy: () => 0.5 + LOG_ROOT_TWO_PI + log(sd),
});

/**
 * The normal law, by the ziggurat method. `mean` is 0 and `sd` 1 if they are left out.
 * @throws RangeError unless `mean` is finite and `sd` ≥ 0.
 * @example rand(normal, 100, 15)
 * @example rand(matrix(normal(0, 2)), 100, 100)
 */
export const normal: Law<[mean?: number, sd?: number]> = defineLaw({
  name: 'normal',
  parameters: [
    { ...LOCATION, name: 'mean' },
    { ...SCALE, name: 'sd' },
  ],
  next: nextNormal,
  kernel: NORMAL_LAW_KERNEL,
  reach: (mean, sd) => Math.abs(mean) + MOST_NORMAL * sd,
  support: wholeLine,
  plain: { logDensity: normalLogDensity, score: standardised, ofScore, kernel: NORMAL_FORMULAS },
  formulas: normalFormulas,
});

const standard = normal[SPEC].prepare([]);

/** Overwrites all of `values` with standard normals. */
export function fillNormals(source: Source, values: Float64Array): Float64Array {
  fillNumbers(standard, source, values, values.length);
  return values;
}

export const drawNormals = (source: Source, count: number): Float64Array =>
  fillNormals(source, new Float64Array(count));
