// Each law fills a run of cells that share their parameters, in a loop of its own so that the draw is inlined.
// Parameters that leave no choice draw nothing, and those that have no law give NaN.
import type { Source } from '../../random/generator/source.js';
import { exp } from '../common/rounded-math.js';
import { byInversion, byQuantile, byRejection } from './binomial.js';
import { exponential, gamma, normal, uniform } from './continuous.js';
import { poisson, smallPoisson } from './poisson.js';

export type Fill = (source: Source, out: number[], from: number, to: number, a: number, b: number) => void;

const isSize = (x: number): boolean => x >= 0 && x < Infinity;

export const runif: Fill = (source, out, from, to, min, max) => {
  if (!(Number.isFinite(min) && Number.isFinite(max) && min <= max)) out.fill(NaN, from, to);
  else if (min === max) out.fill(min, from, to);
  else for (let i = from; i < to; i++) out[i] = min + (max - min) * uniform(source);
};

export const rnorm: Fill = (source, out, from, to, mean, sd) => {
  if (!isSize(sd)) out.fill(NaN, from, to);
  else if (sd === 0 || !Number.isFinite(mean)) out.fill(mean, from, to);
  else for (let i = from; i < to; i++) out[i] = mean + sd * normal(source);
};

export const rlnorm: Fill = (source, out, from, to, mean, sd) => {
  rnorm(source, out, from, to, mean, sd);
  for (let i = from; i < to; i++) if (!Number.isNaN(out[i])) out[i] = exp(out[i]);
};

export const rexp: Fill = (source, out, from, to, rate) => {
  const scale = 1 / rate;
  if (scale === 0 || !isSize(scale)) out.fill(scale === 0 ? 0 : NaN, from, to);
  else for (let i = from; i < to; i++) out[i] = scale * exponential(source);
};

function anyGamma(source: Source, shape: number, scale: number): number {
  if (shape > 0 && scale > 0)
    return shape < Infinity && scale < Infinity ? gamma(source, shape, scale) : Infinity;
  return (shape === 0 || scale === 0) && !Number.isNaN(shape + scale) ? 0 : NaN;
}

export const rgamma: Fill = (source, out, from, to, shape, scale) => {
  for (let i = from; i < to; i++) out[i] = anyGamma(source, shape, scale);
};

export const rchisq: Fill = (source, out, from, to, df) =>
  rgamma(source, out, from, to, isSize(df) ? df / 2 : NaN, 2);

/** A Poisson mixture of central ones. */
export const noncentralChisq: Fill = (source, out, from, to, df, ncp) => {
  if (!(df >= 0) || !isSize(ncp)) out.fill(NaN, from, to);
  else
    for (let i = from; i < to; i++) {
      const extra = ncp / 2 > 0 ? anyGamma(source, poisson(source, ncp / 2), 2) : 0;
      out[i] = extra + anyGamma(source, df / 2, 2);
    }
};

export const rt: Fill = (source, out, from, to, df) => {
  if (!(df > 0)) out.fill(NaN, from, to);
  else if (df === Infinity) rnorm(source, out, from, to, 0, 1);
  else for (let i = from; i < to; i++) out[i] = normal(source) / Math.sqrt(anyGamma(source, df / 2, 2) / df);
};

export const rpois: Fill = (source, out, from, to, mean) => {
  if (mean === 0 || !isSize(mean)) out.fill(mean === 0 ? 0 : NaN, from, to);
  else if (mean >= 10) for (let i = from; i < to; i++) out[i] = poisson(source, mean);
  else for (let i = from, atZero = exp(-mean); i < to; i++) out[i] = smallPoisson(source, mean, atZero);
};

export const rbinom: Fill = (source, out, from, to, size, prob) => {
  const p = Math.min(prob, 1 - prob);
  if (!(Number.isInteger(size) && size >= 0 && p >= 0)) out.fill(NaN, from, to);
  else if (size === 0 || p === 0) out.fill(size * prob + 0, from, to);
  else if (size >= 0x7fffffff) byQuantile(source, out, from, to, size, prob);
  else {
    (size * p < 30 ? byInversion : byRejection)(source, out, from, to, size, p);
    if (prob > 0.5) for (let i = from; i < to; i++) out[i] = size - out[i];
  }
};
