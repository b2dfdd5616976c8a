// Complex values without importing mathjs: whoever asks for them supplies the class.
import { wrongCount } from '../random/base/check.js';
import type { Source } from '../random/generator/source.js';
import { COMPLEX_FOOTPRINT } from '../random/limits/footprint.js';
import { feedOf } from '../random/tag/feed.js';
import { asNumbers, type Sampler } from '../random/tag/sampler.js';
import type { Spec } from '../random/tag/tag.js';

/** A mathjs Complex. */
export interface ComplexLike {
  re: number;
  im: number;
}

export type ComplexClass = new (re: number, im: number) => ComplexLike;

/** True of a Complex from any copy of mathjs. */
export function isComplex(value: unknown): value is ComplexLike {
  return (value as { isComplex?: unknown } | null | undefined)?.isComplex === true;
}

/** The class that made `z`, so that new values belong to the same copy of mathjs. */
export function classOf(z: ComplexLike): ComplexClass {
  return z.constructor as ComplexClass;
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

/** Four arguments are two for each part, unless its law takes four; any other number goes to both parts. */
export function complexSampler(
  Complex: ComplexClass,
  part: Spec<unknown>,
  args: readonly unknown[],
): ComplexSampler {
  if (part.name === 'float' && ![0, 2, 4].includes(args.length)) {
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
      return () => new Complex(nextRe(), nextIm());
    },
  };
  return sampler;
}
