// From a sampler and an interval to the sampler of its law conditioned on that interval.
import { mustBe } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import type { Given, Mixture, Restriction } from '../../random/tag/known-law.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import { spacing } from '../inversion/pieces.js';
import { functionsOfSampler } from '../law/functions-of.js';
import { lawFunctions, type LawFunctions } from '../law/functions.js';
import { checkReach } from '../law/parameters.js';
import { aliasDraw } from '../methods/alias.js';
import { MOST_LOG, nextOpen } from '../methods/open-uniform.js';
import { exp, log } from '../special/elementary.js';
import { logSum } from '../special/logs.js';
import { fillOfDoubles } from './blocks.js';
import { sliceOf, type Slice } from './slice.js';
import { BLURRED, conditioned, tooDeep } from './truncated-formulas.js';
import { isStandIn } from './undrawn.js';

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

function byInversion(invert: Slice['invert'], min: number, max: number): Way {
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

/** The parts of a mixture that are already restricted, since one may recur many times over. */
type Done = Map<Sampler<number>, Restriction<Sampler<number>> | undefined>;

/** A mixture of its restricted parts, whose weights follow their masses. Its own tails would cancel between them. */
function restrictMixture(
  { parts, weights }: Mixture<Sampler<number>>,
  min: number,
  max: number,
  done: Done,
): Restriction<Sampler<number>> | undefined {
  const cut = parts.flatMap((part, i) => {
    if (weights[i] > 0 && !done.has(part))
      done.set(part, restrict(part, functionsOfSampler(part) as LawFunctions, min, max, done));
    const found = weights[i] > 0 && done.get(part);
    return found ? [{ ...found, weight: weights[i] }] : [];
  });
  if (cut.length === 0) return undefined;
  // Far enough out, the logs of the masses would swallow those of the weights, and their own differences are in doubt.
  const most = cut.reduce((largest, part) => Math.max(largest, part.logMass), -Infinity);
  const base = most < BLURRED ? most : 0;
  const doubt = -Number.EPSILON * base;
  if (base && cut.some((part) => part.logMass < base && exp(part.logMass - base + 4 * doubt) * doubt > 4e-9))
    throw tooDeep(min, max);
  const kept = cut.map((part) => ({
    sampler: part.sampler,
    logMass: part.logMass - base + log(part.weight),
  }));
  const logKept = kept.reduce((sum, part) => logSum(sum, part.logMass), -Infinity);
  const logMass = base + logKept - weights.reduce((sum, weight) => logSum(sum, log(weight)), -Infinity);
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
export function restrict(
  plain: Sampler<number>,
  law: LawFunctions,
  from: number,
  to: number,
  done?: Done,
): Restriction<Sampler<number>> | undefined {
  const { discrete } = law;
  let min = Math.max(discrete ? Math.ceil(from) : from, law.min) + 0;
  let max = Math.min(discrete ? Math.floor(to) : to, law.max) + 0;
  if (min === law.min && max === law.max) return { sampler: plain, logMass: 0 };
  if (plain.law?.form === 'mixture') return restrictMixture(plain.law, from, to, done ?? (new Map() as Done));
  const within = plain.law?.form === 'given' && plain.law.within;
  if (within && law.points) return within(from, to);
  if (min > max || (min === max && !discrete)) return undefined;
  if (within) return within(min, max);

  if (discrete && min > MAX_SAFE_INTEGER)
    throw new RangeError(mustBe(NAME, 'min', `at most ${MAX_SAFE_INTEGER} for a law of integers`, from));
  // A table of masses may have holes, and the ends of a support must not be among them.
  if (discrete && law.max - law.min < 1e8) {
    while (min < max && law.logDensity(min) === -Infinity) min++;
    while (min < max && law.logDensity(max) === -Infinity) max--;
  }
  const found = conditioned(law, min, max);
  if (!found) return undefined;
  const { logMass, invert, formulas } = found;
  const excludesMax = plain.bounds?.[2] && max === law.max;
  const { least, most, next, fill } =
    logMass > LEAST_FOR_REJECTION && !isStandIn(plain)
      ? byRejection(plain, min, max)
      : byInversion(invert, min, excludesMax ? Math.max(min, max - spacing(max)) : max);
  const size = Math.max(-least, most);
  const reach = isStandIn(plain) ? size : checkReach(NAME, size);
  const own: Given<Sampler<number>> = {
    form: 'given',
    support: [min, max],
    formulas,
    within(low, high) {
      const part = restrict(plain, law, low, high);
      if (!part || logMass > BLURRED)
        return part && { sampler: part.sampler, logMass: part.logMass - logMass };
      const functions = lawFunctions(discrete, [min, max], formulas);
      return { sampler: part.sampler, logMass: sliceOf(functions, low, high).logMass };
    },
  };
  const sampler: Sampler<number> = discrete
    ? { next, fill, law: own, kind: 'integer', range: [least, most] }
    : { next, fill, law: own, kind: 'float64', reach, bounds: [min, max, excludesMax] };
  return { sampler, logMass };
}
