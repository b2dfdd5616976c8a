import { LOG_NORMAL_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { LOG_NORMAL_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { logOfScale } from '../law/location-scale.js';
import { LOCATION, SCALE } from '../law/parameters.js';
import { exp, expm1, log } from '../special/elementary.js';
import { MOST_NORMAL, standardNormal } from '../methods/ziggurat.js';
import { LOG_ROOT_TWO_PI } from '../special/logs.js';
import { logRatioError, productError, scaledExp } from '../special/rounding-errors.js';

function nextLogNormal(source: Source, mu: number, sigma: number): number {
  return exp(mu + sigma * standardNormal(source));
}

function score(x: number, mu: number, sigma: number): number {
  const logX = log(x);
  // A small sigma magnifies the rounding of the log.
  return (logX - mu + (Math.abs(logX) > 8 * sigma ? logRatioError(x, 1, logX) : 0)) / sigma;
}

function logDensity(x: number, mu: number, sigma: number): number {
  const z = score(x, mu, sigma);
  return x > 0 ? -0.5 * z * z - LOG_ROOT_TWO_PI - logOfScale(sigma) - log(x) : -Infinity;
}

function logNormalMoments(mu: number, sigma: number): Moments {
  const square = sigma * sigma;
  // A mu far below 0 can cancel most of the square.
  const lost = productError(sigma, sigma);
  const excess = expm1(square);
  const rootOf = (share: number): number => (sigma < 1e-9 ? sigma : Math.sqrt(share));
  const sd = scaledExp(rootOf(-expm1(-square)), mu + square + lost);
  return {
    mean: exp(mu + square / 2 + lost / 2),
    variance: sd * sd,
    skewness: (excess + 3) * rootOf(excess),
    kurtosis: excess * (16 + excess * (15 + excess * (6 + excess))),
  };
}

/**
 * e to the power of a normal with mean `mu` and standard deviation `sigma`; on [0, ∞).
 * @throws RangeError unless `mu` is finite and `sigma` ≥ 0. A draw needs mu + 12.3·sigma ≤ 709.78.
 */
export const logNormal: Law<[mu?: number, sigma?: number]> = defineLaw({
  name: 'logNormal',
  parameters: [
    { ...LOCATION, name: 'mu', usual: [-1e100, 200] },
    { ...SCALE, name: 'sigma', usual: [0, 40] },
  ],
  next: nextLogNormal,
  kernel: LOG_NORMAL_LAW_KERNEL,
  reach: (mu, sigma) => exp(mu + MOST_NORMAL * sigma),
  support: (mu, sigma) => (sigma > 0 ? [0, Infinity] : [exp(mu), exp(mu)]),
  plain: { logDensity, score, ofScore: (z, mu, sigma) => exp(mu + sigma * z), kernel: LOG_NORMAL_FORMULAS },
  formulas: (mu, sigma) => ({
    moments: () => logNormalMoments(mu, sigma),
    entropy: () => mu + 0.5 + LOG_ROOT_TWO_PI + log(sigma),
  }),
});
