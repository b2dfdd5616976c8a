// Six methods of `numpy.random.RandomState`, as tags.
import type { Distribution } from '../../distributions/law/law.js';
import { checkParameterCount, checkReach } from '../../distributions/law/parameters.js';
import { MOST_LOG, type Draw } from '../../distributions/methods/open-uniform.js';
import { toIndices } from '../../random/base/arrays.js';
import { checkCount, checkInteger, checkNumber } from '../../random/base/check.js';
import { TWO_32 } from '../../random/base/constants.js';
import { holds } from '../../random/limits/holds.js';
import type { TagText } from '../../random/tag/definition.js';
import { fixedTag, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { twisterDouble } from '../common/twister.js';
import { invertExponential, maskFor, nextMasked, nextPolar, shuffled } from './variates/legacy.js';

/** No polar normal is larger: the radius squared is at least 2⁻¹⁰⁴. */
const MOST_POLAR = 12.1;

function continuous(text: TagText, name: string, reach: number, next: Draw): Distribution {
  return fixedTag({ name, text, sampler: { kind: 'float64', reach: checkReach(name, reach), next } });
}

/**
 * NumPy's `random_sample`: 53 bits, in [0, 1).
 * @example setSeed(42); rand(matrix(np.random), 3, 4)
 */
export const random: Distribution = fixedTag({
  name: 'np.random',
  sampler: {
    kind: 'float64',
    reach: 1,
    bounds: [0, 1, true],
    next: twisterDouble,
  },
});

/**
 * In [low, high), though as in NumPy rounding may give `high`.
 * @throws RangeError unless low ≤ high, with a finite difference.
 */
export function uniform(low: number = 0, high: number = 1): Distribution {
  const name = 'np.uniform';
  checkParameterCount(name, arguments.length, 2);
  checkNumber(name, 'low', low);
  checkNumber(name, 'high', high, low);
  checkReach(name, high - low);
  return continuous(
    callText(name, arguments),
    name,
    Math.max(-low, high),
    (source) => low + (high - low) * twisterDouble(source),
  );
}

/**
 * An integer in [low, high), **high excluded**; with one argument, in [0, low).
 * @throws RangeError unless both are safe integers with low < high.
 */
export function randint(low: number, high?: number): Distribution {
  const name = 'np.randint';
  checkParameterCount(name, arguments.length, 2);
  const min = high === undefined ? 0 : checkInteger(name, 'low', low, Number.MIN_SAFE_INTEGER);
  const max = checkInteger(name, 'high', high === undefined ? low : high, min + 1) - 1;
  const span = BigInt(max) - BigInt(min);
  const [spanHigh, spanLow] = [Number(span >> 32n), Number(BigInt.asUintN(32, span))];
  const next: Draw = (source) => {
    if (spanHigh === 0) return spanLow === 0 ? min : min + nextMasked(source, spanLow);
    for (;;) {
      const upper = source.nextUint32() & maskFor(spanHigh);
      const lower = source.nextUint32();
      if (upper < spanHigh || (upper === spanHigh && lower <= spanLow)) return min + upper * TWO_32 + lower;
    }
  };
  return fixedTag({
    name,
    text: callText(name, arguments),
    sampler: { kind: 'integer', range: [min, max], next },
  });
}

/**
 * NumPy's normal, to within the rounding of its `log`.
 * @throws RangeError unless `loc` is finite and `scale` ≥ 0.
 */
export function normal(loc: number = 0, scale: number = 1): Distribution {
  const name = 'np.normal';
  checkParameterCount(name, arguments.length, 2);
  checkNumber(name, 'loc', loc);
  checkNumber(name, 'scale', scale, 0);
  return continuous(
    callText(name, arguments),
    name,
    Math.abs(loc) + MOST_POLAR * scale,
    (source) => loc + scale * nextPolar(source, twisterDouble),
  );
}

/**
 * NumPy's exponential on [0, ∞), to within the rounding of its `log`.
 * @throws RangeError unless `scale` ≥ 0.
 */
export function exponential(scale: number = 1): Distribution {
  const name = 'np.exponential';
  checkParameterCount(name, arguments.length, 1);
  checkNumber(name, 'scale', scale, 0);
  return continuous(
    callText(name, arguments),
    name,
    MOST_LOG * scale,
    (source) => invertExponential(twisterDouble(source)) * scale,
  );
}

/**
 * An array of 0 to n − 1 in NumPy's shuffled order.
 * @throws RangeError unless `n` is an integer in [0, 10⁸].
 */
export function permutation(n: number): Tag<[], number[]> {
  const name = 'np.permutation';
  checkCount(name, '(n)', arguments.length, 1);
  return fixedTag({
    name,
    text: callText(name, arguments),
    sampler: {
      footprint: holds(name, { list: checkInteger(name, 'n', n) }),
      next: (source) => toIndices(shuffled(source, n)),
    },
  });
}
