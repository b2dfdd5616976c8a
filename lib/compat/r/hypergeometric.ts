// Kachitvichyanukul and Schmeiser's HIN and H2PE (1985). Both count the rarer colour in the smaller part of the urn.
import { hypergeometric as law } from '../../distributions/discrete/hypergeometric.js';
import { scalarLaw } from '../../distributions/law/functions-of.js';
import * as quick from '../../distributions/special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../../distributions/special/logs.js';
import { checkInteger } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { exp, log } from '../common/rounded-math.js';
import { uniform } from './continuous.js';

type Draw = (source: Source) => number;

const FACTORIALS = [1, 1, 2, 6, 24, 120, 720, 5040];

/** log k!, by two terms of Stirling's series. Large ones are subtracted, so the order of the sum counts. */
function logFactorial(k: number): number {
  if (k < FACTORIALS.length) return log(FACTORIALS[k]);
  return (k + 0.5) * log(k) - k + LOG_ROOT_TWO_PI + (0.0833333333333333 - 0.00277777777777778 / (k * k)) / k;
}

/** Counts up from 0. The masses are multiplied by 10²⁵, against underflow. */
function byInversion(rare: number, common: number, n: number): Draw {
  const total = rare + common;
  const logAtZero =
    logFactorial(common) + logFactorial(total - n) - logFactorial(common - n) - logFactorial(total);
  // R's total is a 32-bit integer. Where that wraps, its first mass is above every uniform.
  const atZero = total > 0x7fffffff ? Infinity : exp(logAtZero + 57.564627324851145);
  return (source) => {
    for (;;) {
      let u = uniform(source) * 1e25;
      for (let k = 0, mass = atZero; mass > 0; mass = mass / ++k / (common - n + k)) {
        if (u <= mass) return k;
        u -= mass;
        mass *= (rare - k) * (n - k);
      }
    }
  };
}

/** The hat is a rectangle with an exponential tail on each side. */
function byRejection(rare: number, common: number, n: number, mode: number): Draw {
  const total = rare + common;
  const spare = common - n;
  const sd = Math.sqrt(((total - n) * n * rare * common) / (total - 1) / total / total);
  const radius = Math.floor(1.5 * sd) + 0.5;
  const left = mode + 0.5 - radius;
  const right = mode + 0.5 + radius;
  const atMode =
    logFactorial(mode) + logFactorial(rare - mode) + logFactorial(n - mode) + logFactorial(spare + mode);
  /** The log of the probability of k over that of the mode. */
  const logRatio = (k: number): number =>
    atMode - logFactorial(k) - logFactorial(rare - k) - logFactorial(n - k) - logFactorial(spare + k);
  const isUnder = (v: number, k: number): boolean => {
    if (mode >= 100 && k > 50) return quick.log(v) <= logRatio(k);
    let ratio = 1;
    for (let i = mode + 1; i <= k; i++) ratio = (ratio * (rare - i + 1) * (n - i + 1)) / (spare + i) / i;
    for (let i = k + 1; i <= mode; i++) ratio = (ratio * i * (spare + i)) / (rare - i + 1) / (n - i + 1);
    return v <= ratio;
  };
  const leftRate = -log((left * (spare + left)) / (rare - left + 1) / (n - left + 1));
  const rightRate = -log(((rare - right + 1) * (n - right + 1)) / right / (spare + right));
  // The running totals of the parts' areas.
  const body = 2 * radius;
  const withLeft = body + exp(logRatio(left)) / leftRate;
  const area = withLeft + exp(logRatio(right - 1)) / rightRate;
  return (source) => {
    for (;;) {
      const u = uniform(source) * area;
      let v = uniform(source);
      let k;
      if (u < body) k = Math.trunc(left + u);
      else if (u <= withLeft) {
        k = Math.trunc(left + log(v) / leftRate) + 0;
        v = v * (u - body) * leftRate;
      } else {
        k = Math.trunc(right - log(v) / rightRate);
        v = v * (u - withLeft) * rightRate;
      }
      if (k >= 0 && k <= rare && k <= n && isUnder(v, k)) return k;
    }
  };
}

/** For more balls than C's `int` holds, R inverts the upper tail. */
export function hypergeometricQuantile(white: number, black: number, drawn: number): Draw {
  checkInteger('rhyper', 'm + n', white + black);
  const { functions } = scalarLaw('rhyper', law.with(white, black, drawn));
  return (source) => functions.quantile(uniform(source), true);
}

/** The white balls among those drawn, for whole numbers with drawn ≤ white + black. */
export function hypergeometric(white: number, black: number, drawn: number): Draw {
  const [rare, common, total] = [Math.min(white, black), Math.max(white, black), white + black];
  const n = Math.min(drawn, total - drawn);
  const mode = Math.floor(((n + 1) * (rare + 1)) / (total + 2));
  const count =
    rare === 0 || n === 0
      ? () => 0
      : mode < 10
        ? byInversion(rare, common, n)
        : byRejection(rare, common, n, mode);
  return (source) => {
    const taken = 2 * drawn < total ? count(source) : rare - count(source);
    return white > black ? drawn - taken : taken;
  };
}
