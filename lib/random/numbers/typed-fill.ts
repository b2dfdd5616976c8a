// Filling a typed array, which would silently round or wrap a value that it cannot hold.
import type { BigIntegerArray, NumberArray, TypedArray, TypedArrayType } from '../base/arrays.js';
import { mustBe, show } from '../base/check.js';
import { SPEC } from '../base/constants.js';
import type { Source } from '../generator/source.js';
import { asOneResult } from '../limits/budget.js';
import type { Spec } from '../tag/definition.js';
import { feedOf } from '../tag/feed.js';
import { fillNumbers, givesNumbers, type Sampler } from '../tag/sampler.js';
import type { Tag } from '../tag/tag.js';
import { float } from './float.js';
import { float32, LARGEST_SINGLE, singlesWithin } from './float32.js';
import { int16, int32, int8, uint16, uint32, uint8 } from './int.js';
import { int64, uint64 } from './int64.js';

interface ElementType {
  readonly own: Tag<[], unknown>;
  /** The kinds of sampler that it takes, and the integers that it holds exactly. */
  readonly kinds: readonly Sampler<unknown>['kind'][];
  readonly min: number | bigint;
  readonly max: number | bigint;
}

const TYPES: Partial<Record<string, ElementType>> = {
  Float64Array: { own: float, kinds: ['float64', 'float32', 'integer'], min: -Infinity, max: Infinity },
  Float32Array: { own: float32, kinds: ['float64', 'float32', 'integer'], min: -0x1000000, max: 0x1000000 },
  Int8Array: { own: int8, kinds: ['integer'], min: -0x80, max: 0x7f },
  Int16Array: { own: int16, kinds: ['integer'], min: -0x8000, max: 0x7fff },
  Int32Array: { own: int32, kinds: ['integer'], min: -0x80000000, max: 0x7fffffff },
  Uint8Array: { own: uint8, kinds: ['integer'], min: 0, max: 0xff },
  Uint8ClampedArray: { own: uint8, kinds: ['integer'], min: 0, max: 0xff },
  Uint16Array: { own: uint16, kinds: ['integer'], min: 0, max: 0xffff },
  Uint32Array: { own: uint32, kinds: ['integer'], min: 0, max: 0xffffffff },
  BigInt64Array: { own: int64, kinds: ['bigint'], min: -(1n << 63n), max: (1n << 63n) - 1n },
  BigUint64Array: { own: uint64, kinds: ['bigint'], min: 0n, max: (1n << 64n) - 1n },
};

/** The tag of the array's own element type. */
export function ownTag(who: string, array: TypedArray): Spec<unknown> {
  const name = array[Symbol.toStringTag];
  const type = TYPES[name];
  if (type) return type.own[SPEC];
  throw new TypeError(`${who}: no tag draws the elements of a ${name}; pass one whose values it holds`);
}

/** One of the language's typed array classes, from any realm. */
export function checkArrayType(who: string, Type: unknown): TypedArrayType {
  if (typeof Type === 'function' && Object.hasOwn(TYPES, Type.name)) return Type as TypedArrayType;
  throw new TypeError(mustBe(who, 'the array type', 'a class such as Float32Array', Type));
}

/** Refuses a sampler whose values are known beforehand not to fit the array of this name. */
export function checkHolds(who: string, name: string, { kind, range }: Sampler<unknown>): void {
  const type = TYPES[name];
  if (!kind || !type) return;
  const { kinds, min, max } = type;
  if (!kinds.includes(kind)) throw new TypeError(`${who}: ${name} cannot hold the tag's ${kind} values`);
  if (range && (range[0] < min || range[1] > max)) {
    throw new RangeError(
      `${who}: ${name} holds integers in [${min}, ${max}], and the tag gives [${range.join(', ')}]`,
    );
  }
}

/** A `lazy` tag may choose itself for ever. After this many choices it is drawn, and so reports its own depth. */
const MOST_CHOICES = 1e4;

/** Makes the choices that come before a value, and gives the sampler that is left to draw it. */
export function chosenPart(sampler: Sampler<unknown>, source: Source): Sampler<unknown> {
  let part = sampler;
  for (let i = 0; part.choose && i < MOST_CHOICES; i++) part = part.choose(source);
  return part;
}

/** Holds each value to the rules of the part that it comes from: within its bounds, or an exact integer. */
function singlesOf(who: string, sampler: Sampler<unknown>): Sampler<unknown>['next'] {
  let [last, [least, most]] = [sampler, singlesWithin(who, sampler)];
  return (source) => {
    const part = chosenPart(sampler, source);
    if (part !== last) [least, most] = singlesWithin(who, (last = part));
    const value = part.next(source) as number;
    if (part.kind === 'integer' && Math.fround(value) !== value)
      throw new RangeError(`${who}: Float32Array cannot hold ${value} exactly`);
    return part.bounds && Math.abs(value) <= LARGEST_SINGLE ? Math.max(least, Math.min(value, most)) : value;
  };
}

/** For values that can only be judged once drawn: they wait in a copy until all have passed. */
function fillChecked(who: string, source: Source, target: TypedArray, sampler: Sampler<unknown>): void {
  const name = target[Symbol.toStringTag];
  const staged = new (globalThis[name] as TypedArrayType)(target.length);
  const type = name.startsWith('Big') ? 'bigint' : 'number';
  const rounds = name === 'Float32Array';
  const feed =
    (givesNumbers(sampler) || sampler.batch) && !sampler.choose && feedOf(sampler, source, staged.length);
  const drawn = feed ? { ...sampler, next: () => feed.take() } : sampler;
  const next = rounds ? singlesOf(who, drawn) : drawn.next;
  for (let i = 0; i < staged.length; i++) {
    const value = next(source);
    if (typeof value !== type)
      throw new TypeError(`${who}: ${name} cannot hold ${show(value)}, which is no ${type}`);
    staged[i] = value as number;
    if (staged[i] === value || (rounds && Number.isFinite(staged[i])) || Object.is(staged[i], value))
      continue;
    const how = rounds ? ', which is beyond ±3.4e38; use a Float64Array' : ' exactly';
    throw new RangeError(`${who}: ${name} cannot hold ${show(value)}${how}`);
  }
  (target as NumberArray).set(staged as NumberArray);
}

/** Rounds doubles to single precision: in place, if all have the same bounds and none can overflow. */
function fillRounded(who: string, source: Source, target: NumberArray, sampler: Sampler<number>): void {
  const { reach = Infinity, choose, bounds: [min, max, excludesMax] = [0, 0] } = sampler;
  if (choose || reach > LARGEST_SINGLE)
    return asOneResult(source, () => fillChecked(who, source, target, sampler));
  const [least, most] = singlesWithin(who, sampler);
  fillNumbers(sampler, source, target, target.length);
  if (!excludesMax && Math.fround(min) === min && Math.fround(max) === max) return;
  for (let i = 0; i < target.length; i++) {
    if (target[i] > most) target[i] = most;
    else if (target[i] < least) target[i] = least;
  }
}

/** Fills all of `target`, or throws and changes nothing. */
export function fillTypedArray(
  who: string,
  source: Source,
  target: TypedArray,
  sampler: Sampler<unknown>,
): void {
  const name = target[Symbol.toStringTag];
  if (!sampler.kind || !TYPES[name])
    return asOneResult(source, () => fillChecked(who, source, target, sampler));
  checkHolds(who, name, sampler);
  if (sampler.fillBigints) sampler.fillBigints(source, target as BigIntegerArray);
  else if (!givesNumbers(sampler))
    for (let i = 0; i < target.length; i++) target[i] = sampler.next(source) as bigint;
  else if (name === 'Float32Array' && sampler.kind === 'float64')
    fillRounded(who, source, target as NumberArray, sampler);
  else fillNumbers(sampler, source, target as NumberArray, target.length);
}
