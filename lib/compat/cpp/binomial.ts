// Devroye's methods (Non-Uniform Random Variate Generation, X.4, with its errata), for the rarer outcome.
import * as quick from '../../distributions/special/elementary.js';
import type { Source } from '../../random/generator/source.js';
import { exp, log } from '../common/rounded-math.js';
import { logFactorial } from './poisson.js';
import { exponential, type Draw } from './variates.js';

const ROOT_HALF_PI = 1.2533141373155003;

/** His second waiting time method: how many of `trials` exponentials, taken in order, lie below `limit`. */
function byWaiting(source: Source, trials: number, limit: number): number {
  let count = 0;
  for (let time = 0; count < trials && (time += exponential(source) / (trials - count)) <= limit;) count++;
  return count;
}

/** For a whole mean. On each side of it, the hat is a half normal and then an exponential tail. */
function byRejection(t: number, mean: number): Draw {
  const p = mean / t;
  const q = 1 - p;
  const reachOf = (ratio: number): number => Math.round(Math.max(1, Math.sqrt(mean * q * log(ratio))));
  const rightReach = reachOf((32 * mean) / (81 * (Math.PI / 4) * q));
  const leftReach = reachOf((32 * t * q) / ((Math.PI / 4) * p));
  const rightSd = Math.sqrt(mean * q) * (1 + rightReach / (4 * mean));
  const leftSd = Math.sqrt(mean * q) * (1 + leftReach / (4 * t * q));
  const rightWidth = 2 * rightSd * rightSd;
  const leftWidth = 2 * leftSd * leftSd;
  const lift = (2 * rightReach) / mean;
  // The running totals of the parts' areas.
  const right = exp(lift) * rightSd * ROOT_HALF_PI;
  const halves = right + leftSd * ROOT_HALF_PI;
  const withTail =
    halves +
    ((exp(rightReach / (t * q)) * rightWidth) / rightReach) * exp((-rightReach * rightReach) / rightWidth);
  const area = withTail + (leftWidth / leftReach) * exp((-leftReach * leftReach) / leftWidth);
  const atMean = logFactorial(mean) + logFactorial(t - mean);
  const logOdds = log(p / q);
  return (source, normals) => {
    for (;;) {
      const part = area * source.nextDouble();
      const above = part <= right || (part > halves && part <= withTail);
      let y, logHat;
      if (part <= halves) {
        const z = normals.next(source);
        y = (above ? rightSd : leftSd) * Math.abs(z);
        if (y >= (above ? rightReach : leftReach)) continue;
        logHat = (above ? lift : 0) - (z * z) / 2;
      } else if (above) {
        y = rightReach + (rightWidth * exponential(source)) / rightReach;
        logHat = rightReach * (1 / (t - mean) - y / rightWidth);
      } else {
        y = leftReach + (leftWidth * exponential(source)) / leftReach;
        logHat = (-leftReach * y) / leftWidth;
      }
      const level = logHat + quick.log(1 - source.nextDouble());
      const offset = Math.floor(above ? y : -y);
      const k = mean + offset;
      if (k >= 0 && k <= t && level <= atMean - (logFactorial(k) + logFactorial(t - k)) + offset * logOdds)
        return k;
    }
  };
}

/** From a mean of 8, rejection draws for its whole part. Each failure then has a second chance, which makes up the rest. */
export function binomial(t: number, p: number): Draw {
  const rarer = Math.min(p, 1 - p);
  const whole = t * rarer < 8 ? 0 : Math.floor(t * rarer);
  const first = whole > 0 ? byRejection(t, whole) : undefined;
  const used = first ? whole / t : 0;
  const limit = -log(1 - (rarer - used) / (1 - used));
  return (source, normals) => {
    const early = first ? first(source, normals) : 0;
    const count = early + byWaiting(source, t - early, limit);
    return p > 0.5 ? t - count : count;
  };
}
