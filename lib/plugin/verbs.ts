// `rand`, `randomize`, `setSeed` and `getSeed` as a mathjs instance holds them. mathjs calls a function's
// `transform` in its place inside an expression.
import { isComplex, type MathJsInstance } from 'mathjs';
import { denseLike, isDense, isMatrix } from '../matrix/mathjs/fields.js';
import { checkCount, mustBe } from '../random/base/check.js';
import type { Seed } from '../random/generator/seed.js';
import { isTag, specOf } from '../random/tag/tag.js';
import type { AnyTag } from '../text/reader.js';
import { takesExact } from './exact.js';
import type { Generator } from './generator.js';
import { isAnyTag, orExactly, plainList, plainSeed } from './plain.js';
import { readMarked } from './tag-text.js';
import type { Verbs } from './types.js';

type Verb = (...args: unknown[]) => unknown;

/** A tag or its text and then its arguments, as the library takes them. */
function translate(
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

/** A matrix in the instance's own class, since its methods follow the configuration of whoever made the class. */
function adopted(math: MathJsInstance, value: unknown): unknown {
  if (!isMatrix(value)) return value;
  const classes = math as unknown as Record<string, (new () => object) | undefined>;
  const Own = classes[isDense(value) ? 'DenseMatrix' : 'SparseMatrix'];
  return !Own || value instanceof Own ? value : Object.assign(new Own(), value);
}

function randOn(math: MathJsInstance, generator: Generator): Verb {
  const transform: Verb = (...args) =>
    adopted(
      math,
      orExactly((exact) => generator.rand(...translate(math, 'rand', args, exact))),
    );
  const rand: Verb = (tag, ...args) => (isTag(tag) ? generator.rand(tag, ...args) : transform(tag, ...args));
  return Object.assign(rand, { transform });
}

function randomizeOn(math: MathJsInstance, generator: Generator): Verb {
  const who = 'randomize';
  const fill = generator.randomize as Verb;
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
