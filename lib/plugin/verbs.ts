// `rand`, `randomize`, `setSeed` and `getSeed` as a mathjs instance holds them. mathjs calls a function's
// `transform` in its place inside an expression.
import { isComplex, type MathJsInstance } from 'mathjs';
import { denseLike, isDense } from '../matrix/mathjs/fields.js';
import { checkCount, mustBe } from '../random/base/check.js';
import type { Seed } from '../random/generator/seed.js';
import { isTag, specOf } from '../random/tag/tag.js';
import type { AnyTag } from '../text/reader.js';
import { takesExact } from './exact.js';
import type { Generator } from './generator.js';
import { inOwnComplex, inOwnMatrix } from './own-classes.js';
import { isAnyTag, orExactly, plainList, plainSeed } from './plain.js';
import { readMarked } from './tag-text.js';
import type { Verbs } from './types.js';

export type Verb = (...args: unknown[]) => unknown;

/** A tag or its text and then its arguments, as the library takes them. */
export function translate(
  math: MathJsInstance,
  who: string,
  [given, ...args]: unknown[],
  exact: boolean,
): [AnyTag, ...unknown[]] {
  const [tag, rest] = typeof given === 'string' ? readMarked(math, who, given, args, exact) : [given, args];
  if (!isAnyTag(tag))
    throw new TypeError(mustBe(who, 'the tag', 'a tag or its name in quotes, such as "matrix"', tag));
  // This refuses a tag of another copy of the package.
  const { cells } = specOf(who, tag);
  const marks = args.slice(0, args.length - rest.length);
  const values = plainList(who, rest, exact || [given, ...marks.filter(isTag)].some(takesExact));
  // `elementwise` gives a matrix for a matrix.
  const kept = (arg: unknown, i: number): unknown =>
    cells && isDense(arg) ? denseLike(arg, values[i] as unknown[], arg.size()) : values[i];
  return [tag, ...rest.map(kept)];
}

function randOn(math: MathJsInstance, generator: Generator): Verb {
  const draw: Verb = (tag, ...args) => inOwnComplex(math, generator.rand(tag as AnyTag, ...args));
  const transform: Verb = (...args) =>
    inOwnMatrix(
      math,
      orExactly((exact) => draw(...translate(math, 'rand', args, exact))),
    );
  const rand: Verb = (tag, ...args) => (isTag(tag) ? draw : transform)(tag, ...args);
  return Object.assign(rand, { transform });
}

function randomizeOn(math: MathJsInstance, generator: Generator): Verb {
  const who = 'randomize';
  const fill: Verb = (target, ...args) => {
    (generator.randomize as Verb)(target, ...args);
    // With no tag, complex values already have the class of the target's own.
    if (isTag(args[0])) inOwnComplex(math, target);
    return target;
  };
  const translated: Verb = (target, ...args) => {
    const tagged = typeof args[0] === 'string' || typeof args[0] === 'function' || isAnyTag(args[0]);
    if (!tagged) return fill(target, ...plainList(who, args));
    return orExactly((exact) => fill(target, ...translate(math, who, args, exact)));
  };
  const transform: Verb = (target, ...args) => {
    // Expressions share one object among equal values: `z = i; randomize(z)` would change `i` in every instance.
    if (isComplex(target))
      throw new TypeError(`${who}: an expression cannot overwrite a Complex; assign rand("complex")`);
    return translated(target, ...args);
  };
  const randomize: Verb = (target, ...args) => (isTag(args[0]) ? fill : translated)(target, ...args);
  return Object.assign(randomize, { transform });
}

export function verbsOn(math: MathJsInstance, generator: Generator): Record<keyof Verbs, Verb> {
  return {
    rand: randOn(math, generator),
    randomize: randomizeOn(math, generator),
    setSeed(...args) {
      checkCount('setSeed', '(seed)', args.length, 1);
      generator.setSeed(plainSeed('setSeed', args[0]) as Seed);
    },
    getSeed(...args) {
      checkCount('getSeed', 'no arguments', args.length, 0);
      return generator.getSeed();
    },
  };
}
