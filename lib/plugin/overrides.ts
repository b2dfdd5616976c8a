// mathjs's `random`, `randomInt` and `pickRandom` on our generator. Which numbers they draw is permanent.
import type { Matrix } from 'mathjs';
import { bigint, float, int, matrix } from '../index.js';
import { isMatrix } from '../matrix/mathjs/fields.js';
import { isList, isTypedArray } from '../random/base/arrays.js';
import {
  checkBoolean,
  checkInteger,
  checkNumber,
  checkOptions,
  checkOrder,
  mustBe,
} from '../random/base/check.js';
import { checkWeights } from '../random/base/lists.js';
import { toDouble } from '../random/base/to-double.js';
import type { Bounds, Tag } from '../random/tag/tag.js';
import type { ExactType } from './exact.js';
import type { Generator } from './generator.js';
import { flattened, plain, plainList } from './plain.js';

type Collection = unknown[] | Matrix<unknown>;
export type Signatures = Record<string, (...args: never[]) => unknown>;

const LIST = 'Array | Matrix';

const arrayOf = (collection: Collection): unknown[] => collection.valueOf() as unknown[];

/** A matrix of the same class and storage as `model` if that is one, and otherwise the array itself. */
function like(model: unknown, data: unknown[], datatype?: string): unknown {
  if (!isMatrix(model)) return data;
  return (model as unknown as { create(data: unknown[], datatype?: string): unknown }).create(data, datatype);
}

/** mathjs only compares a length or a count with its loop's index, so numeric text and booleans serve as well. */
function countOf(who: string, name: string, given: unknown): number {
  const numeric =
    typeof given === 'boolean' || (typeof given === 'string' && /\d/.test(given) && !isNaN(+given));
  return checkInteger(who, name, numeric ? Number(given) : plain(who, given));
}

/** mathjs also takes a column of lengths, and gives an empty list for none. */
function shapeOf(who: string, size: Collection): number[] {
  const shape = Array.from(plainList(who, arrayOf(size)), (length, i) =>
    countOf(who, `size[${i}]`, isList(length) && length.length === 1 ? length[0] : length),
  );
  return shape.length === 0 ? [0] : shape;
}

/** What `random` and `randomInt` share. `boundsOf` checks mathjs's bounds and gives those of the tag. */
function uniform(
  who: string,
  { rand }: Generator,
  tag: Tag<Bounds, number>,
  boundsOf: (min: number, max: number) => [number, number],
): Signatures {
  const cells = matrix(tag);
  const one = (min: number, max: number): number => rand(tag, ...boundsOf(min, max));
  const many = (size: Collection, min: number, max: number): unknown =>
    like(size, arrayOf(rand(cells, shapeOf(who, size), ...boundsOf(min, max))), 'number');
  return {
    number: (max: number) => one(0, max),
    'number, number': one,
    [LIST]: (size: Collection) => many(size, 0, 1),
    [`${LIST}, number`]: (size: Collection, max: number) => many(size, 0, max),
    [`${LIST}, number, number`]: many,
  };
}

/** As `uniform`, where a bound is of the type named. */
function exactUniform(who: string, { rand }: Generator, type: string, tagOf: ExactType['reals']): Signatures {
  const one = (min: unknown, max: unknown): unknown => rand(tagOf(min, max));
  const many = (size: Collection, min: unknown, max: unknown): unknown =>
    like(size, arrayOf(rand(matrix(tagOf(min, max)), shapeOf(who, size))));
  return {
    [type]: (max: unknown) => one(0, max),
    [`${type}, ${type} | number | bigint`]: one,
    [`number | bigint, ${type}`]: one,
    [`${LIST}, ${type}`]: (size: Collection, max: unknown) => many(size, 0, max),
    [`${LIST}, ${type}, ${type} | number | bigint`]: many,
    [`${LIST}, number | bigint, ${type}`]: many,
  };
}

function random(generator: Generator): Signatures {
  const who = 'random';
  return {
    '': () => generator.rand(float),
    ...uniform(who, generator, float, (min, max) => {
      checkOrder(who, checkNumber(who, 'min', min), checkNumber(who, 'max', max));
      return [min, max];
    }),
  };
}

/** mathjs excludes `max`, and gives `min` for equal bounds. */
function randomInt(generator: Generator): Signatures {
  const who = 'randomInt';
  const safe = (name: string, bound: number): number =>
    checkInteger(who, name, bound, Number.MIN_SAFE_INTEGER);
  const big = (min: bigint, max: bigint): bigint => {
    checkOrder(who, min, max);
    return generator.rand(bigint, min, min < max ? max - 1n : min);
  };
  return {
    '': () => generator.rand(int, 0, 1),
    bigint: (max: bigint) => big(0n, max),
    'bigint, bigint': big,
    ...uniform(who, generator, int, (min, max) => {
      checkOrder(who, safe('min', min), safe('max', max));
      return [min, Math.max(min, max - 1)];
    }),
  };
}

interface PickOptions {
  number?: unknown;
  weights?: Collection | ArrayLike<unknown>;
  elementWise?: boolean;
}

function pickFrom({ choice, sample }: Generator, possibles: Collection, options: PickOptions): unknown {
  const who = 'pickRandom';
  checkOptions(who, options, ['number', 'weights', 'elementWise']);
  const { number, weights: given, elementWise = true } = options;
  checkBoolean(who, 'elementWise', elementWise);
  if (given !== undefined && !isList(given) && !isMatrix(given))
    throw new TypeError(mustBe(who, 'weights', 'an array or a matrix', given));
  const count = number === undefined ? undefined : countOf(who, 'number', number);

  const listOf = (collection: Collection | ArrayLike<unknown>): unknown[] => {
    const list = isTypedArray(collection)
      ? Array.from<unknown>(collection)
      : arrayOf(collection as Collection);
    // `includes` finds the holes, which are left out.
    if (!list.some(Array.isArray) && !list.includes(undefined)) return list;
    return elementWise ? flattened(who, list) : list.flat(0);
  };
  const items = listOf(possibles);
  if (items.length === 0 && count !== 0) throw new RangeError(`${who}: there is nothing to choose from`);
  const listed = given && plainList(who, listOf(given).map(toDouble));
  const weights =
    listed && listed.length + items.length > 0 ? checkWeights(who, listed, items.length) : undefined;
  if (count === undefined) return choice(items, { weights });
  return like(isMatrix(possibles) ? possibles : given, sample(items, count, { replace: true, weights }));
}

/** The forms with a count, of the type named. */
function pickSeveral(generator: Generator, type: string): Signatures {
  const pick = (items: Collection, number: unknown, weights?: Collection): unknown =>
    pickFrom(generator, items, { number, weights });
  return {
    [`${LIST}, ${type}`]: pick,
    [`${LIST}, ${type}, ${LIST}`]: pick,
    [`${LIST}, ${LIST}, ${type}`]: (items: Collection, weights: Collection, number: unknown) =>
      pick(items, number, weights),
  };
}

function pickRandom(generator: Generator): Signatures {
  const pick = (items: Collection, options: PickOptions): unknown => pickFrom(generator, items, options);
  return {
    [LIST]: (items: Collection) => pick(items, {}),
    [`${LIST}, Object`]: pick,
    [`${LIST}, ${LIST}`]: (items: Collection, weights: Collection) => pick(items, { weights }),
    ...pickSeveral(generator, 'number'),
  };
}

interface Forms {
  /** Our versions of mathjs's signatures. */
  readonly standard: (generator: Generator) => Signatures;
  /** Those for BigNumbers or for Fractions, which mathjs lacks. */
  readonly exact: (generator: Generator, type: ExactType) => Signatures;
}

export const OVERRIDES: Record<'random' | 'randomInt' | 'pickRandom', Forms> = {
  random: {
    standard: random,
    exact: (generator, { name, reals }) => exactUniform('random', generator, name, reals),
  },
  randomInt: {
    standard: randomInt,
    exact: (generator, { name, integers }) => exactUniform('randomInt', generator, name, integers),
  },
  pickRandom: { standard: pickRandom, exact: (generator, { name }) => pickSeveral(generator, name) },
};
