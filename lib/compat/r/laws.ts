// Each law fills a run of cells that share their parameters, in a loop of its own so that the draw is inlined.
// Parameters that leave no choice draw nothing, and those that have no law give NaN.
import type { Source } from '../../random/generator/source.js';
import { exp, log, pow } from '../common/rounded-math.js';
import { tan } from '../common/rounded-trig.js';
import { beta } from './beta.js';
import { byInversion, byQuantile, byRejection } from './binomial.js';
import { exponential, gamma, normal, uniform } from './continuous.js';
import { hypergeometric, hypergeometricQuantile } from './hypergeometric.js';
import { poisson, smallPoisson } from './poisson.js';

export type Fill = (
  source: Source,
  out: number[],
  from: number,
  to: number,
  a: number,
  b: number,
  c?: number,
) => void;

const isSize = (x: number): boolean => x >= 0 && x < Infinity;

/** The largest of C's `int`, from which R turns to other methods. */
export const MAX_INT = 0x7fffffff;

/** The nearest integer, and the even one at a tie. */
export const nearest = (x: number): number =>
  (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)) + 0;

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

export const chisq = (source: Source, df: number): number => (isSize(df) ? anyGamma(source, df / 2, 2) : NaN);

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
  else if (size >= MAX_INT) byQuantile(source, out, from, to, size, prob);
  else {
    (size * p < 30 ? byInversion : byRejection)(source, out, from, to, size, p);
    if (prob > 0.5) for (let i = from; i < to; i++) out[i] = size - out[i];
  }
};

export const rbeta: Fill = (source, out, from, to, a, b) => {
  if (!(a >= 0 && b >= 0)) out.fill(NaN, from, to);
  else if (a === Infinity && b === Infinity) out.fill(0.5, from, to);
  else if (a === 0 && b === 0) for (let i = from; i < to; i++) out[i] = uniform(source) < 0.5 ? 0 : 1;
  else if (a === Infinity || b === 0) out.fill(1, from, to);
  else if (b === Infinity || a === 0) out.fill(0, from, to);
  else for (let i = from; i < to; i++) out[i] = beta(source, a, b);
};

export const rcauchy: Fill = (source, out, from, to, location, scale) => {
  if (!isSize(scale)) out.fill(NaN, from, to);
  else if (scale === 0 || !Number.isFinite(location)) out.fill(location, from, to);
  else for (let i = from; i < to; i++) out[i] = location + scale * tan(Math.PI * uniform(source));
};

const logit = (u: number): number => log(u / (1 - u));

/** R takes a negative scale here. */
export const rlogis: Fill = (source, out, from, to, location, scale) => {
  if (!Number.isFinite(scale)) out.fill(NaN, from, to);
  else if (scale === 0 || !Number.isFinite(location)) out.fill(location, from, to);
  else for (let i = from; i < to; i++) out[i] = location + scale * logit(uniform(source));
};

export const rweibull: Fill = (source, out, from, to, shape, scale) => {
  if (!(isSize(shape) && isSize(scale) && shape > 0 && scale > 0)) out.fill(scale === 0 ? 0 : NaN, from, to);
  else for (let i = from; i < to; i++) out[i] = scale * pow(-log(uniform(source)), 1 / shape);
};

const meanSquare = (source: Source, df: number): number => (df < Infinity ? chisq(source, df) / df : 1);

export const rf: Fill = (source, out, from, to, df1, df2) => {
  if (!(df1 > 0 && df2 > 0)) out.fill(NaN, from, to);
  else for (let i = from; i < to; i++) out[i] = meanSquare(source, df1) / meanSquare(source, df2);
};

function anyPoisson(source: Source, mean: number): number {
  if (mean === 0) return 0;
  return isSize(mean) ? poisson(source, mean) : NaN;
}

/** A Poisson count with an exponential mean. */
export const rgeom: Fill = (source, out, from, to, prob) => {
  if (!(prob > 0 && prob <= 1)) out.fill(NaN, from, to);
  else for (let i = from; i < to; i++) out[i] = anyPoisson(source, exponential(source) * ((1 - prob) / prob));
};

/** R draws with this in place of an infinite size. */
const finiteSize = (size: number): number => (size < Infinity ? size : Number.MAX_VALUE / 2);

const gammaPoisson: Fill = (source, out, from, to, size, scale) => {
  for (let i = from; i < to; i++) out[i] = anyPoisson(source, anyGamma(source, finiteSize(size), scale));
};

export const rnbinom: Fill = (source, out, from, to, size, prob) => {
  if (!(size > 0 && prob > 0 && prob <= 1)) out.fill(NaN, from, to);
  else gammaPoisson(source, out, from, to, size, (1 - prob) / prob);
};

export const rnbinomByMean: Fill = (source, out, from, to, size, mu) => {
  if (!(size > 0 && isSize(mu))) out.fill(NaN, from, to);
  else gammaPoisson(source, out, from, to, size, mu / finiteSize(size));
};

export const rhyper: Fill = (source, out, from, to, m, n, k = NaN) => {
  const [white, black, drawn] = [nearest(m), nearest(n), nearest(k)];
  const huge = Math.max(white, black, drawn) >= MAX_INT;
  if (!(isSize(white) && isSize(black) && isSize(drawn) && drawn <= white + black)) out.fill(NaN, from, to);
  else if (huge && drawn === 1) rbinom(source, out, from, to, 1, white / (white + black));
  else {
    const draw = (huge ? hypergeometricQuantile : hypergeometric)(white, black, drawn);
    for (let i = from; i < to; i++) out[i] = draw(source);
  }
};
