import { checkCount, mustBe } from '../../random/base/check.js';
import type { RealList } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import type { TagText } from '../../random/tag/definition.js';
import type { Given, Mixture, Restriction } from '../../random/tag/known-law.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import { fixedTag, specOf, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { spacing } from '../inversion/pieces.js';
import { functionsOfSampler, scalarLaw } from '../law/functions-of.js';
import type { LawFunctions } from '../law/functions.js';
import type { Distribution } from '../law/law.js';
import { checkReach } from '../law/parameters.js';
import { aliasDraw } from '../methods/alias.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { exp, log } from '../special/elementary.js';
import { logSum } from '../special/logs.js';
import { fillOfDoubles } from './blocks.js';
import { checkBounds } from './bounds.js';
import { sliceOf, type Slice } from './slice.js';
import { truncatedFormulas } from './truncated-formulas.js';

const NAME = 'truncated';
const { MAX_SAFE_INTEGER } = Number;

/** With more mass than e to this power, 9%, rejection beats inversion. No likely interval has just that much. */
const LEAST_FOR_REJECTION = -2.4;

/** A way to draw, and the least and the greatest value that it can give. */
type Way = Pick<Sampler<number>, 'next' | 'fill'> & { readonly least: number; readonly most: number };

function byRejection(plain: Sampler<number>, min: number, max: number): Way {
  const { next, reach = Infinity, range: [least, most] = [-reach, reach] } = plain;
  return {
    least: Math.max(min, Number(least)),
    most: Math.min(max, Number(most)),
    next(source) {
      for (;;) {
        const x = next(source);
        if (x >= min && x <= max) return x;
      }
    },
    // A block is no longer than the number of values still missing, so single draws would take all of it too.
    fill: fillOfDoubles((source, block) => {
      fillNumbers(plain, source, block, block.length);
      return keepWithin(block, min, max);
    }),
  };
}

/** Moves the values in [min, max] to the front, and counts them. A branch here would be mispredicted half the time. */
function keepWithin(values: Float64Array, min: number, max: number): number {
  let kept = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    values[kept] = x;
    kept += +(x >= min) & +(x <= max);
  }
  return kept;
}

function byInversion({ invert }: Slice, min: number, max: number): Way {
  const extreme = (upper: boolean): number => invert(exp(-MOST_LOG), -MOST_LOG, upper);
  const least = min > -Infinity ? min : Math.min(extreme(false), max);
  const most = max < Infinity ? max : Math.max(extreme(true), min);
  const next = (source: Source): number => {
    const u = nextOpen(source);
    const p = Math.min(u, 1 - u);
    return Math.max(least, Math.min(invert(p, log(p), u > 0.5), most));
  };
  return { least, most, next };
}

/** A mixture of its restricted parts, whose weights follow their masses. Its own tails would cancel between them. */
function restrictMixture(
  { parts, weights }: Mixture<Sampler<number>>,
  min: number,
  max: number,
): Restriction<Sampler<number>> | undefined {
  const kept = parts.flatMap((part, i) => {
    const found = weights[i] > 0 && restrict(part, functionsOfSampler(part) as LawFunctions, min, max);
    return found ? [{ sampler: found.sampler, logMass: found.logMass + log(weights[i]) }] : [];
  });
  if (kept.length === 0) return undefined;
  const logKept = kept.reduce((sum, part) => logSum(sum, part.logMass), -Infinity);
  const logMass = logKept - weights.reduce((sum, weight) => logSum(sum, log(weight)), -Infinity);
  if (kept.length === 1) return { sampler: kept[0].sampler, logMass };
  const samplers = kept.map((part) => part.sampler);
  const odds = Float64Array.from(kept, (part) => exp(part.logMass - logKept));
  const nextPart = aliasDraw(odds);
  const choose = (source: Source): Sampler<number> => samplers[nextPart(source)];
  return {
    logMass,
    sampler: {
      choose,
      law: { form: 'mixture', parts: samplers, weights: odds },
      next: (source) => choose(source).next(source),
    },
  };
}

/** Undefined if the law has no mass in [from, to]. */
function restrict(
  plain: Sampler<number>,
  law: LawFunctions,
  from: number,
  to: number,
): Restriction<Sampler<number>> | undefined {
  const { discrete } = law;
  let min = Math.max(discrete ? Math.ceil(from) : from, law.min) + 0;
  let max = Math.min(discrete ? Math.floor(to) : to, law.max) + 0;
  if (min === law.min && max === law.max) return { sampler: plain, logMass: 0 };
  if (plain.law?.form === 'mixture') return restrictMixture(plain.law, from, to);
  if (min > max || (min === max && !discrete)) return undefined;
  if (plain.law?.form === 'given' && plain.law.within) return plain.law.within(min, max);

  if (discrete && min > MAX_SAFE_INTEGER)
    throw new RangeError(mustBe(NAME, 'min', `at most ${MAX_SAFE_INTEGER} for a law of integers`, from));
  // A table of masses may have holes, and the ends of a support must not be among them.
  if (discrete && law.max - law.min < 1e8) {
    while (min < max && law.logDensity(min) === -Infinity) min++;
    while (min < max && law.logDensity(max) === -Infinity) max--;
  }
  const slice = sliceOf(law, min, max);
  const { logMass } = slice;
  if (logMass === -Infinity) return undefined;
  const excludesMax = plain.bounds?.[2] && max === law.max;
  const { least, most, next, fill } =
    logMass > LEAST_FOR_REJECTION
      ? byRejection(plain, min, max)
      : byInversion(slice, min, excludesMax ? Math.max(min, max - spacing(max)) : max);
  const reach = checkReach(NAME, Math.max(-least, most));
  const own: Given<Sampler<number>> = {
    form: 'given',
    support: [min, max],
    formulas: () => truncatedFormulas(law, min, max, slice),
    within(low, high) {
      const part = restrict(plain, law, low, high);
      return part && { sampler: part.sampler, logMass: part.logMass - logMass };
    },
  };
  const sampler: Sampler<number> = discrete
    ? { next, fill, law: own, kind: 'integer', range: [least, most] }
    : { next, fill, law: own, kind: 'float64', reach, bounds: [min, max, excludesMax] };
  return { sampler, logMass };
}

/**
 * A `multivariateNormal` conditioned on a box. Each bound is a list, or one number for all coordinates, and may be
 * infinite. The draws are exact and independent. It has no density.
 * @throws RangeError for an empty box, a singular covariance, a bound of the wrong length, or a box so hard that
 * hardly any proposal would be accepted.
 * @example rand(truncated(multivariateNormal([0, 0], [[1, 0.5], [0.5, 1]]), 3, Infinity), 1000)
 */
export function truncated<Vectors extends Tag<[], { size(): number[] }>>(
  law: Vectors,
  min: number | RealList,
  max: number | RealList,
): Vectors;
/**
 * A law conditioned on [min, max], either of which may be infinite. It is exact, and a draw has bounded cost however
 * little mass is left. `law` is any tag that `cdf` takes.
 * @throws TypeError for a tag with no formula, and RangeError if min > max or the law has no mass between them.
 * @example rand(truncated(poisson(0.1), 1, Infinity)) // a count that is never 0
 */
export function truncated(law: Tag<[], number>, min: number, max: number): Distribution;
export function truncated(law: unknown, min: unknown, max: unknown): unknown {
  checkCount(NAME, '(law, min, max)', arguments.length, 3);
  const plain = specOf<number>(NAME, law, 'the law').prepare([]);
  if (plain.law?.form === 'rows' && plain.law.truncate)
    return plain.law.truncate(min, max, callText(NAME, arguments));
  return truncatedScalar(
    scalarLaw(NAME, law, 'the law', plain),
    min as number,
    max as number,
    callText(NAME, arguments),
  );
}

function truncatedScalar(
  { name, sampler, functions }: ReturnType<typeof scalarLaw>,
  min: number,
  max: number,
  text: TagText,
): Distribution {
  checkBounds(NAME, min, max);
  const found = restrict(sampler, functions, min, max);
  if (found) {
    // Bounds that cut nothing leave the plain sampler, whose typed array need not be the one declared.
    const { sampler: kept } = found;
    return fixedTag({
      name: NAME,
      text,
      sampler: kept.arrayType ? { ...kept, arrayType: undefined } : kept,
    });
  }
  const outside = max < functions.min || min > functions.max;
  const why = outside ? `; its values lie in [${functions.min}, ${functions.max}]` : '';
  throw new RangeError(`${NAME}: ${name} has no mass in [${min}, ${max}]${why}`);
}
