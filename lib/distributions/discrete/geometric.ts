import { GEOMETRIC_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Moments } from '../../random/tag/formulas.js';
import { hazardAt } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { exp, log, log1p } from '../special/elementary.js';
import { MOST_EXPONENTIAL, standardExponential } from '../methods/ziggurat.js';
import { logComplement } from '../special/logs.js';

function nextGeometric(source: Source, p: number): number {
  const rate = failureRate(p);
  return Math.floor(standardExponential(source) / rate) + 1;
}

function failureRate(p: number): number {
  return p === 1 ? Infinity : -log1p(-p);
}

/** Up to here the chances are plain products, which are exact for a fair coin. */
const PLAIN_TRIALS = 53;

function geometricMoments(p: number): Moments {
  const q = 1 - p;
  return { mean: 1 / p, variance: q / p / p, skewness: (2 - p) / Math.sqrt(q), kurtosis: 6 + (p * p) / q };
}

/**
 * The number of trials, from 1, up to and including the first success.
 * @throws RangeError unless `p` is in [1e-300, 1]. A draw needs `p` ≥ 1e-14, which keeps it a safe integer.
 */
export const geometric: Law<[p: number]> = defineLaw({
  name: 'geometric',
  parameters: [real('p', 1e-300, 1, { drawn: [1e-14, 1] })],
  next: nextGeometric,
  kernel: GEOMETRIC_LAW_KERNEL,
  range: (p) => [1, Math.floor(MOST_EXPONENTIAL / failureRate(p)) + 1],
  support: (p) => [1, p < 1 ? Infinity : 1],
  plain: { constants: [failureRate], logDensity: (k, p, rate) => log(p) - (k - 1) * rate },
  formulas(p) {
    const rate = failureRate(p);
    const logTail = (k: number, upper: boolean): number => (upper ? -k * rate : logComplement(-k * rate));
    function tail(k: number, upper: boolean): number {
      if (k > PLAIN_TRIALS) return exp(logTail(k, upper));
      let [success, failure] = [0, 1];
      for (let i = 0; i < k; i++) [success, failure] = [success + p * failure, failure * (1 - p)];
      return upper ? failure : failure < 0.5 ? 1 - failure : success;
    }
    return {
      density: (k) => p * tail(k - 1, true),
      tail,
      logTail,
      moments: () => geometricMoments(p),
      entropy: () => (1 - p) * (rate / p) - log(p),
      guess: (q, logQ, upper) => hazardAt(q, logQ, upper) / rate + 0.5,
    };
  },
});
