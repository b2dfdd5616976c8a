// What all of C++'s distributions share: a function object with parameters, and a spare normal of its own.
import { checkAtMost, mustBe, show, TWO_COPIES } from '../../random/base/check.js';
import { INSPECT } from '../../random/base/constants.js';
import type { Source } from '../../random/generator/source.js';
import { globalSource } from '../../verbs/global-source.js';
import { isRandom, sourceOf, type Random } from '../../verbs/instance.js';
import { Normals } from './variates.js';

/** A function object, as in C++. `Param` lists its parameters, and stands for `param_type`. */
export interface Distribution<T = number, Param = readonly number[]> {
  /** Draws from `rng`, or else from the global generator. `param` holds for this draw alone. */
  (rng?: Random, param?: Param): T;
  /** Forgets the spare normal value, so that the next draw depends on the generator alone. */
  readonly reset: () => void;
  /** Gives the parameters, or replaces them. The spare value stays. */
  readonly param: { (): Param; (param: Param): void };
  /** The lower end of the values, as libstdc++ states it. */
  readonly min: () => T;
  /** The upper end of the values, as libstdc++ states it. For a count it is 2⁵³ − 1. */
  readonly max: () => T;
}

/** A distribution with a method to read each of its parameters. */
export type DistributionWith<Name extends string, T = number, Param = readonly number[]> = Distribution<
  T,
  Param
> &
  Readonly<Record<Name, () => T>>;

/** A law with checked parameters. */
export interface Prepared<T = unknown> {
  readonly param: readonly unknown[];
  readonly min: T;
  readonly max: T;
  next(source: Source, normals: Normals): T;
}

export function sourceFor(who: string, rng: unknown): Source {
  const source = rng === undefined ? globalSource : sourceOf(rng);
  if (source) return source;
  if (isRandom(rng)) throw new TypeError(`${who}: rng is ${TWO_COPIES}`);
  throw new TypeError(mustBe(who, 'rng', 'a generator from createRandom, or left out', rng));
}

/** `prepare` checks a list of parameters, which `names` names. Without names, the list may have any length. */
export function distribution<Declared>(
  who: string,
  names: readonly string[],
  given: ArrayLike<unknown>,
  prepare: (who: string, param: unknown[]) => Prepared,
): Declared {
  const checked = (param: unknown): Prepared => {
    if (!Array.isArray(param))
      throw new TypeError(mustBe(who, 'param', `an array [${names.join(', ') || '…weights'}]`, param));
    if (names.length > 0) checkAtMost(who, param.length, names.length);
    return prepare(who, param);
  };
  let law = checked(Array.from(given));
  const normals = new Normals();
  const draw = (rng?: unknown, param?: unknown): unknown =>
    (param === undefined ? law : checked(param)).next(sourceFor(who, rng), normals);
  const line = (): string => {
    const shown = law.param.slice(0, 8).map(show).join(', ') + (law.param.length > 8 ? ', …' : '');
    return `${who}(${names.length > 0 ? shown : `[${shown}]`})${normals.holdsSpare ? ' with a spare value' : ''}`;
  };
  return Object.assign(draw, Object.fromEntries(names.map((name, i) => [name, () => law.param[i]])), {
    reset: () => normals.reset(),
    param: (param?: unknown) => (param === undefined ? law.param.slice() : void (law = checked(param))),
    min: () => law.min,
    max: () => law.max,
    toString: line,
    toJSON: line,
    [INSPECT]: line,
  }) as Declared;
}
