import { ZIPF_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { hazardAt } from '../law/hazard.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { exp, expm1, log, log1p } from '../special/elementary.js';
import { hasTerm, isNewKey, keepTerm, TERMS, ZIPF } from '../methods/memo.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { logComplement } from '../special/logs.js';
import { heavyTailed } from '../special/moments.js';
import { logPowerSum } from '../special/power-sum.js';
import { rankEntropy, rankMoments } from './rank-summaries.js';

/** k·(1 − (1 + 1/k)^(1 − a)), which is proportional to the envelope over the law, and least at k = 1. */
function envelopeExcess(k: number, a: number): number {
  return hasTerm(k) ? TERMS[k] : keepTerm(k, -k * expm1((1 - a) * log1p(1 / k)));
}

function nextZipf(source: Source, a: number): number {
  isNewKey(ZIPF, a, 0, 0);
  for (;;) {
    const k = Math.floor(exp(-log(nextOpen(source)) / (a - 1)));
    if (nextOpen(source) * envelopeExcess(k, a) <= envelopeExcess(1, a)) return k;
  }
}

/** For a huge a, the first term is the sum's whole log, and those after it may be past counting. */
const logFrom = (a: number, k: number): number => (a > 1e15 ? -a * log(k) : logPowerSum(a, k, Infinity));

const logZetaOf = (a: number): number => log1p(exp(logFrom(a, 2)));

/**
 * The zeta law on 1, 2, 3, ..., with P(k) proportional to k⁻ᵃ, by Devroye's rejection (1986). It is not truncated:
 * a value may pass 2⁵³. One above about 10¹² comes from a grid that skips integers.
 * @throws RangeError unless `a` > 1. A draw needs `a` ≥ 1.06, or it could pass the largest double.
 */
export const zipf: Law<[a: number]> = defineLaw({
  name: 'zipf',
  parameters: [real('a', 1 + Number.EPSILON, undefined, { drawn: [1.06, Number.MAX_VALUE] })],
  next: nextZipf,
  kernel: ZIPF_LAW_KERNEL,
  range: (a) => [1, Math.floor(exp(MOST_LOG / (a - 1)))],
  support: () => [1, Infinity],
  plain: { constants: [logZetaOf], logDensity: (k, a, logZeta) => -a * log(k) - logZeta },
  formulas(a) {
    const logZeta = logZetaOf(a);
    const logAbove = (k: number): number => logFrom(a, k + 1) - logZeta;
    return {
      logTail: (k, upper) => (upper ? logAbove(k) : logComplement(logAbove(k))),
      moments: () => heavyTailed(a - 1, rankMoments(a, Infinity)),
      entropy: () => rankEntropy(a, Infinity),
      guess: (p, logP, upper) => exp((hazardAt(p, logP, upper) - logZeta - log(a - 1)) / (a - 1)),
    };
  },
});
