// Complex values without importing mathjs: whoever asks for them supplies the class.
import { wrongCount } from '../random/base/check.js';
import { SPEC } from '../random/base/constants.js';
import type { Unnamed } from '../random/base/unnamed.js';
import type { Source } from '../random/generator/source.js';
import { COMPLEX_FOOTPRINT } from '../random/limits/footprint.js';
import { float } from '../random/numbers/float.js';
import type { Spec } from '../random/tag/definition.js';
import { feedOf, ValueFeed } from '../random/tag/feed.js';
import { asNumbers } from '../random/tag/guarded.js';
import { fillNumbers, type Sampler } from '../random/tag/sampler.js';

/** A mathjs Complex. */
export type ComplexLike = Unnamed<{ re: number; im: number }>;

export type ComplexClass = new (re: number, im: number) => ComplexLike;

/** True of a Complex from any copy of mathjs. */
export function isComplex(value: unknown): value is ComplexLike {
  return (value as { isComplex?: unknown } | null | undefined)?.isComplex === true;
}

/**
 * A constructor of the same objects, with the same prototype and constants. complex.js's own spends most of its time
 * on parsing its arguments. A class that does more than store its two parts is kept as it is.
 */
function withoutParsing(Complex: ComplexClass): ComplexClass {
  // Only `class` syntax, whose prototype is read-only, can hide private fields.
  const isFunction = Object.getOwnPropertyDescriptor(Complex, 'prototype')?.writable;
  if (!isFunction || Reflect.ownKeys(new Complex(0.5, 0.5)).map(String).join() !== 're,im') return Complex;
  function Cell(this: ComplexLike, re: number, im: number): void {
    this.re = re;
    this.im = im;
  }
  Cell.prototype = Complex.prototype as object;
  return Object.assign(Cell, Complex);
}

const QUICK_CLASSES = new WeakMap<object, ComplexClass>();

/** Makes values of the class of `z` from two numbers, so that they belong to the same copy of mathjs. */
export function classOf({ constructor }: ComplexLike): ComplexClass {
  let quick = QUICK_CLASSES.get(constructor);
  if (!quick) QUICK_CLASSES.set(constructor, (quick = withoutParsing(constructor as ComplexClass)));
  return quick;
}

export interface ComplexSampler extends Sampler<ComplexLike> {
  readonly Complex: ComplexClass;
  readonly re: Sampler<number>;
  readonly im: Sampler<number>;
}

export function isComplexSampler(sampler: Sampler<unknown>): sampler is ComplexSampler {
  return 'im' in sampler;
}

/** Draws of the real and of the imaginary part, `count` in all: in bulk when both have the same law. */
export function partDraws(
  { re, im }: ComplexSampler,
  source: Source,
  count: number,
): [re: () => number, im: () => number] {
  if (re !== im) return [() => re.next(source), () => im.next(source)];
  const feed = feedOf(re, source, count);
  const take = (): number => feed.take();
  return [take, take];
}

/** Draws real and imaginary parts in turn into all of `parts`. An odd length ends with a real part. */
export function fillParts({ re, im }: ComplexSampler, source: Source, parts: Float64Array): void {
  if (re === im) return fillNumbers(re, source, parts, parts.length);
  for (let k = 0; k < parts.length; k++) parts[k] = k & 1 ? im.next(source) : re.next(source);
}

/** Four arguments are two for each part, unless its law takes four; any other number goes to both parts. */
export function complexSampler(
  Complex: ComplexClass,
  part: Spec<unknown>,
  args: readonly unknown[],
): ComplexSampler {
  if (part === float[SPEC] && ![0, 2, 4].includes(args.length)) {
    throw wrongCount('complex', 'no arguments, (min, max) or (reMin, reMax, imMin, imMax)', args.length);
  }
  const apart = args.length === 4 && !part.takes?.includes(4);
  const re = asNumbers('complex', part.prepare(apart ? args.slice(0, 2) : args));
  const im = apart ? asNumbers('complex', part.prepare(args.slice(2))) : re;
  const sampler: ComplexSampler = {
    Complex,
    re,
    im,
    kind: re.kind && 'complex',
    footprint: COMPLEX_FOOTPRINT,
    next: (source) => new Complex(re.next(source), im.next(source)),
    batch(source, count) {
      const [nextRe, nextIm] = partDraws(sampler, source, 2 * count);
      return new ValueFeed(() => new Complex(nextRe(), nextIm()));
    },
  };
  return sampler;
}
