// Cheng's rejection methods (1978). Each draws the odds of a beta variable from a log-logistic hat.
import * as quick from '../../distributions/special/elementary.js';
import type { Source } from '../../random/generator/source.js';
import { exp, log } from '../common/rounded-math.js';
import { uniform } from './continuous.js';

/** log 4 and 1 + log 5, with the paper's digits. */
const LOG_4 = 1.3862944;
const LOG_5_E = 2.609438;

const weightOf = (shape: number, logOdds: number): number => Math.min(shape * exp(logOdds), Number.MAX_VALUE);

/** Algorithm BB, for 1 < small ≤ large. It gives w, where w / (large + w) is the share of the small shape. */
function smallWeight(source: Source, small: number, large: number): number {
  const sum = small + large;
  const spread = Math.sqrt((sum - 2) / (2 * small * large - sum));
  for (;;) {
    const u = uniform(source);
    const height = u * u * uniform(source);
    const logOdds = spread * log(u / (1 - u));
    const w = weightOf(small, logOdds);
    const rise = (small + 1 / spread) * logOdds - LOG_4;
    const bound = small + rise - w;
    if (bound + LOG_5_E >= 5 * height) return w;
    const level = quick.log(height);
    if (bound > level || !(rise + sum * log(sum / (large + w)) < level)) return w;
  }
}

/** Algorithm BC, for 0 < small ≤ 1. It gives w, where w / (small + w) is the share of the large shape. */
function largeWeight(source: Source, small: number, large: number): number {
  const sum = small + large;
  const spread = 1 / small;
  const gap = 1 + large - small;
  const leftLimit = (gap * (0.0138889 + 0.0416667 * small)) / (large * spread - 0.777778);
  const rightLimit = 0.25 + (0.5 + 0.25 / gap) * small;
  for (;;) {
    const u = uniform(source);
    const v = uniform(source);
    const height = u * u * v;
    const sure = u >= 0.5 && height <= 0.25;
    if (!sure && (u < 0.5 ? 0.25 * v + height - u * v >= leftLimit : height >= rightLimit)) continue;
    const logOdds = spread * log(u / (1 - u));
    const w = weightOf(large, logOdds);
    if (sure || sum * (log(sum / (small + w)) + logOdds) - LOG_4 >= quick.log(height)) return w;
  }
}

/** For finite shapes above 0. */
export function beta(source: Source, a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (small <= 1) {
    const w = largeWeight(source, small, large);
    return (a === small ? small : w) / (small + w);
  }
  const w = smallWeight(source, small, large);
  return (a === small ? w : large) / (large + w);
}
