// Ahrens and Dieter's algorithm PD (1982): a table for a mean below 10, and a corrected normal from there on.
import * as quick from '../../distributions/special/elementary.js';
import { polynomial } from '../../distributions/special/logs.js';
import type { Source } from '../../random/generator/source.js';
import { exp } from '../common/rounded-math.js';
import { exponential, normal, uniform } from './continuous.js';

/** Counts up from 0, whose probability is given. No uniform of 32 bits reaches beyond 35, where the paper's table ends. */
export function smallPoisson(source: Source, mean: number, atZero: number): number {
  const u = uniform(source);
  let k = 0;
  for (let mass = atZero, total = atZero; u > total; total += mass) mass *= mean / ++k;
  return k;
}

const NORMAL_PEAK = 0.3989422804014327;
/** (log(1 + v) − v) / v², by rising power. */
const NEAR_ZERO = [-0.5, 0.3333333, -0.2500068, 0.2000118, -0.1661269, 0.1421878, -0.1384794, 0.125006];

/** The Poisson probability of k, times exp(shift). */
function poissonMass(k: number, mean: number, shift: number): number {
  if (k < 10) {
    let mass = quick.exp(shift - mean);
    for (let i = 1; i <= k && mass > 0; i++) mass *= mean / i;
    return mass;
  }
  const first = 1 / 12 / k;
  const v = (mean - k) / k;
  const exponent =
    Math.abs(v) <= 0.25 ? k * v * v * polynomial(NEAR_ZERO, v) : k * quick.log(1 + v) - (mean - k);
  return (NORMAL_PEAK / Math.sqrt(k)) * quick.exp(exponent - (first - 4.8 * first * first * first) + shift);
}

/** The probability that the normal falls in [k, k + 1), by Hermite's series. */
function normalMass(k: number, mean: number, sd: number, shift: number): number {
  const b1 = 1 / 24 / mean;
  const b2 = 0.3 * b1 * b1;
  const b3 = (b1 * b2) / 7;
  const z = (0.5 - (mean - k)) / sd;
  const x = z * z;
  const series = ((b3 * x + (b2 - 15 * b3)) * x + (b1 - 6 * b2 + 45 * b3)) * x + (1 - b1 + 3 * b2 - 15 * b3);
  return (NORMAL_PEAK / sd) * series * quick.exp(shift - 0.5 * x);
}

/** Draws from what the Poisson law has above the normal, under a Laplace hat. */
function excess(source: Source, mean: number, sd: number): number {
  for (;;) {
    const e = exponential(source);
    const u = 2 * uniform(source) - 1;
    const t = u < 0 ? 1.8 - e : 1.8 + e;
    if (t <= -0.6744) continue;
    const k = Math.floor(mean + sd * t);
    if ((0.1069 / mean) * Math.abs(u) <= poissonMass(k, mean, e) - normalMass(k, mean, sd, e)) return k;
  }
}

/** For a finite mean above 0. */
export function poisson(source: Source, mean: number): number {
  if (mean < 10) return smallPoisson(source, mean, exp(-mean));
  const sd = Math.sqrt(mean);
  const k = Math.floor(mean + sd * normal(source));
  if (k < 0) return excess(source, mean, sd);
  if (k >= Math.floor(mean - 1.1484)) return k;
  const u = uniform(source);
  const gap = mean - k;
  if (6 * mean * mean * u >= gap * gap * gap) return k;
  return (1 - u) * normalMass(k, mean, sd, 0) <= poissonMass(k, mean, 0) ? k : excess(source, mean, sd);
}
