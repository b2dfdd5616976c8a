// Hörmann's transformed rejection with squeeze (1993), for the Poisson and binomial laws.
import type { Source } from '../../random/generator/source.js';
import { FACTORIAL_COUNT, LOG_FACTORIALS, logPoisson, mostCount } from './counts.js';
import { exp, log, SAFETY } from '../special/elementary.js';
import { CONSTANTS, hasTerm, keepTerm, repeats, TERM_COUNT, TERMS } from './memo.js';
import { nextOpen } from './open-uniform.js';

const HAT_A = 0;
const HAT_B = 1;
const MEAN = 2;
const OFFSET = 3;
const SQUEEZE = 4;
/** With `logProbability`, what scales the hat to the law. */
const HEIGHT = 5;
const MOST = 6;
/** For a binomial; 0 for a Poisson. */
const TRIALS = 7;
const MODE = 8;
const MODE_WEIGHT = 9;

/**
 * PTRS, with 3.75 and 1.21 for its 3.6224 and 1.1328. With those, the hat dips under the law and the squeeze rises
 * over it, each by up to 0.6%, at most means below 1500.
 */
export function setUpPoissonHat(mean: number): void {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  CONSTANTS[HAT_A] = -0.059 + 0.02483 * b;
  CONSTANTS[HAT_B] = b;
  CONSTANTS[MEAN] = mean;
  CONSTANTS[OFFSET] = 0.43;
  CONSTANTS[SQUEEZE] = 0.9277 - 3.75 / (b - 2);
  CONSTANTS[HEIGHT] = 1.1239 + 1.21 / (b - 3.4);
  CONSTANTS[MOST] = mostCount(mean);
  CONSTANTS[TRIALS] = 0;
}

/** BTRS, for p ≤ ½. */
export function setUpBinomialHat(n: number, p: number): void {
  const mean = n * p;
  const sd = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * sd;
  CONSTANTS[HAT_A] = -0.0873 + 0.0248 * b + 0.01 * p;
  CONSTANTS[HAT_B] = b;
  CONSTANTS[MEAN] = mean;
  CONSTANTS[OFFSET] = 0.5;
  CONSTANTS[SQUEEZE] = 0.92 - 4.2 / b;
  CONSTANTS[HEIGHT] = (2.83 + 5.1 / b) * sd;
  CONSTANTS[MOST] = Math.min(n, mostCount(mean));
  CONSTANTS[TRIALS] = n;
  CONSTANTS[MODE] = Math.floor(mean + p);
  CONSTANTS[MODE_WEIGHT] = Infinity;
}

function binomialWeight(k: number): number {
  const n = CONSTANTS[TRIALS];
  return logPoisson(k, CONSTANTS[MEAN]) + logPoisson(n - k, n - CONSTANTS[MEAN]);
}

/** Of a binomial, relative to its mode, whose weight is worked out when it is first needed. @noinline */
function logProbability(k: number): number {
  if (CONSTANTS[TRIALS] === 0) return logPoisson(k, CONSTANTS[MEAN]);
  if (CONSTANTS[MODE_WEIGHT] === Infinity) CONSTANTS[MODE_WEIGHT] = binomialWeight(CONSTANTS[MODE]);
  return binomialWeight(k) - CONSTANTS[MODE_WEIGHT];
}

export function transformedRejection(source: Source): number {
  const a = CONSTANTS[HAT_A];
  const b = CONSTANTS[HAT_B];
  // The whole part is added after flooring, or a mean near 2⁵² would round the fraction away.
  const whole = Math.floor(CONSTANTS[MEAN]);
  const centre = CONSTANTS[MEAN] - whole + CONSTANTS[OFFSET];
  for (;;) {
    const u = nextOpen(source) - 0.5;
    const v = nextOpen(source);
    const edge = 0.5 - Math.abs(u);
    const k = whole + Math.floor(((2 * a) / edge + b) * u + centre);
    if (k < 0 || k > CONSTANTS[MOST]) continue;
    const index = k - whole + TERM_COUNT / 2;
    const known = hasTerm(index);
    // With k's probability at hand, the last test needs no log unless it is close, and no branch but on its outcome.
    const point = v * CONSTANTS[HEIGHT] * (edge * edge);
    const curve = known ? TERMS[index] * (a + b * (edge * edge)) : 0;
    if (point < curve * (1 - SAFETY) || (v <= CONSTANTS[SQUEEZE] && edge >= 0.07)) return k;
    if (known && point > curve * (1 + SAFETY)) continue;
    const height = log((v * CONSTANTS[HEIGHT]) / (a / (edge * edge) + b));
    if (repeats() === 0 && CONSTANTS[TRIALS] === 0 && k < FACTORIAL_COUNT) {
      // The textbook formula is quicker, and settles all but a close call.
      const gap = k * log(CONSTANTS[MEAN]) - CONSTANTS[MEAN] - LOG_FACTORIALS[k] - height;
      if (gap > SAFETY) return k;
      if (gap < -SAFETY) continue;
    }
    const logged = logProbability(k);
    if (repeats() > 0) keepTerm(index, exp(logged));
    if (height <= logged) return k;
  }
}

/** The hat of the last draw, so that the specs can hold it against its law. */
export function lastHat(): Record<string, number | typeof logProbability> {
  const [a, b, mean, offset, squeeze, height, most] = CONSTANTS;
  return { a, b, mean, offset, squeeze, height, most, logProbability };
}
