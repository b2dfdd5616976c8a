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
  /** A law that is made of two others has a spare normal for each. */
  next(source: Source, normals: Normals, others: Normals): T;
}

export function sourceFor(who: string, rng: unknown): Source {
  const source = rng === undefined ? globalSource : sourceOf(rng);
  if (source) return source;
  if (isRandom(rng)) throw new TypeError(`${who}: rng is ${TWO_COPIES}`);
  throw new TypeError(mustBe(who, 'rng', 'a generator from createRandom, or left out', rng));
}

const copyOf = (value: unknown): unknown => (Array.isArray(value) ? value.map(copyOf) : value);

function listed(values: readonly unknown[]): string {
  const items = values
    .slice(0, 8)
    .map((value) => (Array.isArray(value) ? `[${listed(value)}]` : show(value)));
  return items.join(', ') + (values.length > 8 ? ', …' : '');
}

/** What libstdc++ still uses of a distribution's earlier parameters, when it is given others. */
interface Earlier {
  /** For `param`: those that it was built with, which the laws inside it keep. */
  readonly built?: readonly number[];
  /** For a draw with parameters of its own: the distribution's. */
  readonly held?: readonly number[];
}

/** `prepare` checks a list of parameters, which `names` names. Without names, the list may have any length. */
export function distribution<Declared>(
  who: string,
  names: readonly string[],
  given: ArrayLike<unknown>,
  prepare: (who: string, param: unknown[], earlier: Earlier) => Prepared,
): Declared {
  const checked = (param: unknown, earlier: Earlier = {}): Prepared => {
    if (!Array.isArray(param))
      throw new TypeError(mustBe(who, 'param', `an array [${names.join(', ') || '…weights'}]`, param));
    if (names.length > 0) checkAtMost(who, param.length, names.length);
    return prepare(who, param, earlier);
  };
  let law = checked(Array.from(given));
  const built = law.param as readonly number[];
  const [normals, others] = [new Normals(), new Normals()];
  const draw = (rng?: unknown, param?: unknown): unknown =>
    (param === undefined ? law : checked(param, { held: law.param as number[] })).next(
      sourceFor(who, rng),
      normals,
      others,
    );
  const line = (): string => {
    const shown = listed(law.param);
    return `${who}(${names.length > 0 ? shown : `[${shown}]`})${normals.holdsSpare || others.holdsSpare ? ' with a spare value' : ''}`;
  };
  return Object.assign(draw, Object.fromEntries(names.map((name, i) => [name, () => copyOf(law.param[i])])), {
    reset: () => [normals, others].forEach((each) => each.reset()),
    param: (param?: unknown) =>
      param === undefined ? copyOf(law.param) : void (law = checked(param, { built })),
    min: () => law.min,
    max: () => law.max,
    toString: line,
    toJSON: line,
    [INSPECT]: line,
  }) as Declared;
}
