// Which values may stand in a matrix.
import { classOf, isComplex, isComplexSampler, type ComplexLike } from '../../complex/parts.js';
import { show } from '../../random/base/check.js';
import { guarded } from '../../random/tag/guarded.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { isMatrix } from './fields.js';

/** A mathjs BigNumber or Fraction, by the methods that both have. */
export interface Exact {
  readonly type: string;
  abs(): Exact;
  add(other: Exact | number): Exact;
  mul(other: Exact | string): Exact;
  equals(other: number): boolean;
}

export type Numeric = number | bigint | ComplexLike | Exact;

/** True of a BigNumber or Fraction from any copy of mathjs. */
export function isExact(value: unknown): value is Exact {
  if (typeof value !== 'object' || value === null) return false;
  const { isBigNumber, isFraction } = value as { isBigNumber?: unknown; isFraction?: unknown };
  return isBigNumber === true || isFraction === true;
}

/** mathjs would read an array or a matrix in a cell as a further dimension. */
export function asCells(who: string, sampler: Sampler<unknown>): Sampler<unknown> {
  if (sampler.kind) return sampler;
  return guarded(who, sampler, 'a single value', (value) => !Array.isArray(value) && !isMatrix(value));
}

export function asNumeric(who: string, sampler: Sampler<unknown>): Sampler<Numeric> {
  if (sampler.kind) return sampler as Sampler<Numeric>;
  const isNumeric = (value: unknown): boolean =>
    typeof value === 'number' || typeof value === 'bigint' || isComplex(value) || isExact(value);
  return guarded(who, sampler, 'a number, a bigint, a Complex, a BigNumber or a Fraction', isNumeric);
}

export function isZero(value: Numeric): boolean {
  if (typeof value !== 'object') return value === 0 || value === 0n;
  return isComplex(value) ? value.re === 0 && value.im === 0 : value.equals(0);
}

export function conjugate(value: Numeric): Numeric {
  // 0 - im, because -im would make a -0.
  return isComplex(value) ? new (classOf(value))(value.re, 0 - value.im) : value;
}

/** `value` in the type and class of `model`. */
export function like(model: Numeric, value: number): Numeric {
  if (typeof model !== 'object') return typeof model === 'bigint' ? BigInt(value) : value;
  if (isComplex(model)) return new (classOf(model))(value, 0);
  return new (model.constructor as new (value: number) => Exact)(value);
}

/** `value` as a term in a sum of BigNumbers or Fractions. Of other types, only a whole number loses nothing. */
export function asTerm(who: string, model: Exact, value: Numeric): Exact {
  if (isExact(value) && value.type === model.type) return value;
  if (Number.isSafeInteger(value)) return like(model, value as number) as Exact;
  throw new TypeError(
    `${who}: the elements must be all ${model.type}s or none, got ${show(value)} among them`,
  );
}

/**
 * For one matrix: the sampler to draw with, and the zero of its values' type. A user's tag shows that type only by
 * what it gives, so ask after drawing.
 */
export function withZero(cells: Sampler<Numeric>): [cells: Sampler<Numeric>, zero: () => Numeric] {
  if (isComplexSampler(cells)) return [cells, () => new cells.Complex(0, 0)];
  if (cells.kind) return [cells, () => cells.whole?.(0) ?? (cells.kind === 'bigint' ? 0n : 0)];
  let model: Numeric = 0;
  const next: Sampler<Numeric>['next'] = (source) => {
    const value = cells.next(source);
    if (typeof model !== 'object') model = value;
    return value;
  };
  return [{ next }, () => like(model, 0)];
}
