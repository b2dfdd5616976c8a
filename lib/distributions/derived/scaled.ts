import { checkCount, checkNumber } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Given, Restriction } from '../../random/tag/known-law.js';
import { fillNumbers, givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { fixedTag, specOf, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { functionsOfSampler } from '../law/functions-of.js';
import type { LawFunctions } from '../law/functions.js';
import type { Distribution } from '../law/law.js';
import { standardised } from '../law/location-scale.js';
import { checkReach } from '../law/parameters.js';
import { firstFrom, lastUpTo, pointsOf } from '../law/points.js';
import { fillOfDoubles } from './blocks.js';
import { restrict } from './restrict.js';
import { along, imageOf, isWhole, scaledFunctions, type Line } from './scaled-functions.js';
import { isStandIn, samplerOrDescribed, samplerOrStandIn } from './undrawn.js';

const NAME = 'scaled';

type Numbers = Sampler<number>;

/** The law's own truncation to the values that land in [min, max], and then the line. */
function within(
  line: Line,
  plain: Numbers,
  law: LawFunctions,
  min: number,
  max: number,
): Restriction<Numbers> | undefined {
  const { factor, shift, limits: [least, most] = [min, max] } = line;
  let ends = [min, max].map((x) => standardised(x, shift, factor));
  const [own, points] = [pointsOf(law), scaledFunctions(line, law).points];
  if (own && points) {
    const [first, last] = [firstFrom(points, min), lastUpTo(points, max)];
    if (first > last) return undefined;
    ends = factor ? [first, last].map((k) => own.at(Math.sign(factor) * k + 0)) : [law.min, law.max];
  }
  const part = restrict(plain, law, Math.min(...ends), Math.max(...ends));
  const limits = [Math.max(min, least), Math.min(max, most)] as const;
  return part && { sampler: scaledLeaf({ factor, shift, limits }, part.sampler), logMass: part.logMass };
}

function lawAlong(line: Line, plain: Numbers, law: LawFunctions): Given<Numbers> {
  const functions = scaledFunctions(line, law);
  // A plain continuous law is better cut after the line, which then cannot round the bounds.
  const cutsFirst = pointsOf(law) || (plain.law?.form === 'given' && plain.law.within);
  return {
    form: 'given',
    support: [functions.min, functions.max],
    formulas: { functions: () => functions },
    within: cutsFirst ? (min, max) => within(line, plain, law, min, max) : undefined,
  };
}

function extentAlong(
  line: Line,
  plain: Numbers,
  law?: LawFunctions,
): Pick<Numbers, 'kind' | 'range' | 'reach' | 'bounds'> {
  const [min, max] = law ? [law.min, law.max] : (plain.bounds ?? [-Infinity, Infinity]);
  const { reach = Infinity, range: [least, most] = [-reach, reach] } = plain;
  const range = imageOf(line, Math.max(min, Number(least)), Math.min(max, Number(most)));
  const size = isStandIn(plain) ? Infinity : checkReach(NAME, Math.max(-range[0], range[1]));
  if ((law?.discrete ?? plain.kind === 'integer') && isWhole(line)) return { kind: 'integer', range };
  return { kind: 'float64', reach: size, bounds: imageOf(line, min, max) };
}

/** Of any sampler but a mixture. */
function scaledLeaf(line: Line, plain: Numbers): Numbers {
  const found = functionsOfSampler(plain);
  const law = typeof found === 'string' ? undefined : found;
  if (!law && !givesNumbers(plain)) {
    throw new TypeError(
      `${NAME}: the law must be a tag that is known to give numbers; for any other, use its map`,
    );
  }
  const { factor, limits } = line;
  // With a shift of 0 and not −0, no value is −0.
  const shift = line.shift + 0;
  const { next } = plain;
  return {
    ...extentAlong(line, plain, law),
    law: law && lawAlong(line, plain, law),
    next: limits ? (source) => along(line, next(source)) : (source) => factor * next(source) + shift,
    fill: fillOfDoubles((source, block) => {
      fillNumbers(plain, source, block, block.length);
      if (limits) for (let i = 0; i < block.length; i++) block[i] = along(line, block[i]);
      else for (let i = 0; i < block.length; i++) block[i] = factor * block[i] + shift;
      return block.length;
    }),
  };
}

/** A mixture becomes one of its scaled parts. A part that recurs is scaled only once. */
function scaledSampler(line: Line, plain: Numbers, made: Map<Numbers, Numbers>): Numbers {
  const { law, choose } = plain;
  if (law?.form !== 'mixture' || !choose) return scaledLeaf(line, plain);
  const scaledPart = (part: Numbers): Numbers => {
    const sampler = made.get(part) ?? scaledSampler(line, part, made);
    made.set(part, sampler);
    return sampler;
  };
  const parts = law.parts.map((part, i) => (law.weights[i] > 0 ? scaledPart(part) : part));
  return {
    law: { ...law, parts },
    footprint: plain.footprint,
    choose: (source) => scaledPart(choose(source)),
    next: (source) => along(line, plain.next(source)),
  };
}

/**
 * The law of factor·X + shift, where X has `law`. It draws what `law` does, and has its formulas. A law of integers
 * stays one if both numbers are whole.
 * @throws TypeError unless `law` is known to give numbers. RangeError unless both numbers are finite, or if a value
 * could overflow.
 * @example quantile(scaled(studentT(5), 2, 10), 0.975)
 */
export function scaled(law: Tag<[], number>, factor: number, shift: number = 0): Distribution {
  checkCount(NAME, '(law, factor, shift?)', arguments.length, 2, 3);
  const spec = specOf<number>(NAME, law, 'the law');
  const plain = samplerOrStandIn(spec);
  const line = {
    factor: checkNumber(NAME, 'factor', toDouble(factor)),
    shift: checkNumber(NAME, 'shift', toDouble(shift)),
  };
  const text = callText(NAME, [law, line.factor, line.shift].slice(0, arguments.length));
  return fixedTag({
    name: NAME,
    text,
    sampler: samplerOrDescribed(scaledSampler(line, plain, new Map()), spec),
  });
}
