import { ZIPFIAN_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { CONSTANTS, isNewKey, TERMS, ZIPFIAN } from '../methods/memo.js';
import { nextOpen } from '../methods/open-uniform.js';
import { nextByRunningSums } from '../methods/running-sums.js';
import { standardExponential } from '../methods/ziggurat.js';
import { log1pOver } from '../special/box-cox.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logComplement } from '../special/logs.js';
import { logPowerSum } from '../special/power-sum.js';
import { rankEntropy, rankMoments } from './rank-summaries.js';

const OCTAVE_COUNT = 0;
/** Where TERMS has each octave's first rank and its width, after the running sums. */
const OCTAVE_STARTS = 64;
const OCTAVE_WIDTHS = 128;

/** Octave j starts at 2ʲ. The last is cut to the least power of two that reaches n. @noinline */
function tabulateOctaves(a: number, n: number): void {
  const fall = exp(-a * Math.LN2);
  let height = 1;
  let sum = 0;
  let count = 0;
  for (let start = 1; start <= n; start *= 2) {
    let width = start;
    for (; width > 1 && start + 0.5 * width > n;) width *= 0.5;
    sum += width * height;
    height *= fall;
    TERMS[count] = sum;
    TERMS[OCTAVE_STARTS + count] = start;
    TERMS[OCTAVE_WIDTHS + count] = width;
    count += 1;
  }
  CONSTANTS[OCTAVE_COUNT] = count;
}

/**
 * Rejection under a hat that is flat over each octave, which accepts over 60% of its tries. A rank within an octave is
 * exactly uniform, where the inverse of a smooth hat would skip or favour large ones through rounding.
 */
function nextZipfian(source: Source, a: number, n: number): number {
  if (isNewKey(ZIPFIAN, a, n, 0)) tabulateOctaves(a, n);
  for (;;) {
    const octave = nextByRunningSums(source, CONSTANTS[OCTAVE_COUNT]);
    const start = TERMS[OCTAVE_STARTS + octave];
    const offset = Math.floor(nextOpen(source) * TERMS[OCTAVE_WIDTHS + octave]);
    if (start + offset > n) continue;
    const slack = standardExponential(source);
    if (slack >= a * (offset / start) || slack >= a * log1p(offset / start)) return start + offset;
  }
}

const logTotalOf = (a: number, n: number): number => (n > 1 ? log1p(exp(logPowerSum(a, 2, n))) : 0);

function formulas(a: number, n: number): Partial<Formulas> {
  const logTotal = logTotalOf(a, n);
  return {
    logTail(k, upper) {
      const above = logPowerSum(a, k + 1, n) - logTotal;
      return upper ? above : above < -Math.LN2 ? logComplement(above) : logPowerSum(a, 1, k) - logTotal;
    },
    moments: () => rankMoments(a, n),
    entropy: () => rankEntropy(a, n),
    // The sum above k is nearly the integral from k + ½ to n + ½.
    guess(p, logP, upper) {
      const mass = exp((upper ? logP : log1p(-p)) + logTotal + (a - 1) * log(n + 0.5));
      return (n + 0.5) * exp(log1pOver(1 - a, -Math.min(mass, 1e300)));
    },
  };
}

/**
 * Zipf's law on the ranks 1 to n, with P(k) proportional to k⁻ᵃ. A draw takes constant time and memory.
 * @throws RangeError unless `a` is finite and at least 0, and `n` is a safe integer of at least 1.
 * @example rand(zipfian, 0.99, 1e9)
 */
export const zipfian: Law<[a: number, n: number]> = defineLaw({
  name: 'zipfian',
  parameters: [real('a', 0), real('n', 1, Number.MAX_SAFE_INTEGER, { whole: true })],
  next: nextZipfian,
  kernel: ZIPFIAN_LAW_KERNEL,
  range: (_, n) => [1, n],
  support: (_, n) => [1, n],
  plain: { constants: [logTotalOf], logDensity: (k, a, _, logTotal) => -a * log(k) - logTotal },
  formulas,
});
