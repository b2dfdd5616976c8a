import { checkInteger } from '../../random/base/check.js';
import { TWO_52, TWO_53 } from '../../random/base/constants.js';
import { HYPERGEOMETRIC_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { wholeNumber } from '../law/parameters.js';
import { logPoisson } from '../methods/counts.js';
import { log } from '../special/elementary.js';
import {
  CONSTANTS,
  hasTerm,
  HYPERGEOMETRIC,
  isNewKey,
  keepTerm,
  TERM_COUNT,
  TERMS,
} from '../methods/memo.js';
import { nextOpen } from '../methods/open-uniform.js';
import { hypergeometricFormulas, logDensity, logMarginsOf } from './hypergeometric-formulas.js';

const SPREAD = 0;
const AT_MODE = 1;

/** ⌊(draws + 1)(good + 1) / (total + 2)⌋, exactly. The kernels have their own. */
function hypergeometricMode(good: number, total: number, draws: number): number {
  const product = (draws + 1) * (good + 1);
  if (product < TWO_52 && total < TWO_52) return Math.floor(product / (total + 2));
  return Number((BigInt(draws + 1) * BigInt(good + 1)) / (BigInt(total) + 2n));
}

/** @noinline */
function logWays(k: number, good: number, bad: number, draws: number): number {
  const total = good + bad;
  const taken = draws / total;
  const index = k - Math.floor(good * taken) + TERM_COUNT / 2;
  if (hasTerm(index)) return TERMS[index];
  const left = (total - draws) / total;
  return keepTerm(
    index,
    logPoisson(k, good * taken) +
      logPoisson(good - k, good * left) +
      logPoisson(draws - k, bad * taken) +
      logPoisson(bad - draws + k, bad * left),
  );
}

/** Stadlober's ratio of uniforms, HRUA (1989), for `good` and `draws` of at most half the total. */
function ratioOfUniforms(source: Source, good: number, bad: number, draws: number): number {
  const total = good + bad;
  const most = Math.min(good, draws);
  if (most === 0) return 0;
  const mean = good * (draws / total);
  if (isNewKey(HYPERGEOMETRIC, good, bad, draws)) {
    const variance = (mean * ((total - draws) / total) * bad) / (total - 1);
    CONSTANTS[SPREAD] = 2 * Math.sqrt(2 / Math.E) * Math.sqrt(variance + 0.5) + 3 - 2 * Math.sqrt(3 / Math.E);
    CONSTANTS[AT_MODE] = logWays(hypergeometricMode(good, total, draws), good, bad, draws);
  }
  const whole = Math.floor(mean);
  for (;;) {
    const u = nextOpen(source);
    const k = whole + Math.floor(mean - whole + 0.5 + (CONSTANTS[SPREAD] * (nextOpen(source) - 0.5)) / u);
    if (k >= 0 && k <= most && 2 * log(u) <= logWays(k, good, bad, draws) - CONSTANTS[AT_MODE]) return k;
  }
}

/** Counts the rarer kind of item, among the drawn or the undrawn, whichever are fewer. */
function nextHypergeometric(source: Source, good: number, bad: number, draws: number): number {
  const rarer = Math.min(good, bad);
  const undrawn = good + bad - draws;
  const counted = ratioOfUniforms(source, rarer, Math.max(good, bad), Math.min(draws, undrawn));
  const drawn = draws <= undrawn ? counted : rarer - counted;
  // Adding zero keeps a parameter of −0 out of the count.
  return (good > bad ? draws - drawn : drawn) + 0;
}

const limits = (good: number, bad: number, draws: number): [min: number, max: number] => [
  Math.max(0, draws - bad),
  Math.min(good, draws),
];

/**
 * The number of good items among `draws` taken without replacement from `good` + `bad`.
 * @throws RangeError unless all are non-negative safe integers with draws ≤ good + bad ≤ 2⁵³.
 */
export const hypergeometric: Law<[good: number, bad: number, draws: number]> = defineLaw({
  name: 'hypergeometric',
  parameters: [wholeNumber('good'), wholeNumber('bad'), wholeNumber('draws')],
  next: nextHypergeometric,
  kernel: HYPERGEOMETRIC_LAW_KERNEL,
  check(good, bad, draws) {
    checkInteger('hypergeometric', 'bad', bad, 0, TWO_53 - good);
    checkInteger('hypergeometric', 'draws', draws, 0, good + bad);
  },
  range: limits,
  support: limits,
  plain: { constants: [logMarginsOf], logDensity },
  formulas: hypergeometricFormulas,
});
