import * as quick from '../../distributions/special/elementary.js';
import { exp, log } from '../common/rounded-math.js';
import { exponential, type Draw } from './variates.js';

/** log k!. Large ones are subtracted, so their last bit counts: this form of Stirling's series rounds as C's `lgamma`. */
export function logFactorial(k: number): number {
  if (k < 18) {
    let product = 1;
    for (let i = 2; i <= k; i++) product *= i;
    return quick.log(product);
  }
  const x = k + 1;
  const r = 1 / (x * x);
  const series = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / x;
  return (x - 0.5) * (log(x) - 1) + (0.4189385332046727 + series);
}

/** Counts the uniforms whose product stays above e⁻ᵐᵉᵃⁿ. */
function byProducts(mean: number): Draw {
  const floor = exp(-mean);
  return (source) => {
    let count = 0;
    for (let product = source.nextDouble(); product > floor; product *= source.nextDouble()) count++;
    return count;
  };
}

/**
 * Devroye's rejection method (Non-Uniform Random Variate Generation, X.3.4, with its errata). The hat over the offset
 * from the mode has a half normal on each side, three single points between them, and an exponential tail.
 */
function byRejection(mean: number): Draw {
  const mode = Math.floor(mean);
  const logMean = log(mean);
  const atMode = logFactorial(mode);
  const reach = Math.round(Math.min(mode, Math.sqrt(2 * mode * log((32 * mode) / (Math.PI / 4)))));
  const width = 2 * mode + reach;
  const perWidth = 1 / width;
  const leftSd = Math.sqrt(mode);
  const rightSd = Math.sqrt(width / 2);
  // The running totals of the parts' areas.
  const left = leftSd * 1.2533141373155003;
  const halves = Math.sqrt((Math.PI / 4) * width) * exp(perWidth) + left;
  const points = halves + 1 + 1 + 1.0129030479320018;
  const area = (2 * width * exp(-reach * perWidth * (1 + reach / 2))) / reach + points;
  return (source, normals) => {
    for (;;) {
      const part = area * source.nextDouble();
      const slack = -quick.log(1 - source.nextDouble());
      let offset, logHat;
      if (part <= left) {
        const z = normals.next(source);
        offset = Math.floor(-Math.abs(z) * leftSd - 1);
        if (offset < -mode) continue;
        logHat = (-z * z) / 2;
      } else if (part <= halves) {
        const y = 1 + Math.abs(normals.next(source)) * rightSd;
        offset = Math.ceil(y);
        if (offset > reach) continue;
        logHat = y * (2 - y) * perWidth;
      } else if (part <= points) {
        offset = part <= halves + 1 ? -1 : part <= halves + 1 + 1 ? 0 : 1;
        logHat = offset === 1 ? 1 / 78 : 0;
      } else {
        const y = reach + (exponential(source) * (2 * width)) / reach;
        offset = Math.ceil(y);
        logHat = -reach * perWidth * (1 + y / 2);
      }
      if (logHat - slack - offset * logMean <= atMode - logFactorial(mode + offset)) return mode + offset;
    }
  };
}

export const poisson = (mean: number): Draw => (mean < 12 ? byProducts(mean) : byRejection(mean));
