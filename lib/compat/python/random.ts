import { checkInteger, checkNumber, checkPositive, mustBe } from '../../random/base/check.js';
import { OneLine } from '../../random/base/one-line.js';
import { mt19937 } from '../../random/engines/mt19937.js';
import { Source } from '../../random/generator/source.js';
import { asNumber } from '../common/integers.js';
import {
  bind,
  withKeywords,
  type Arguments,
  type Bound,
  type Given,
  type Spelt,
} from '../common/keywords.js';
import { RANGE_NAMES, type Range } from '../common/range.js';
import { exp, pow } from '../common/rounded-math.js';
import { parseState, unseeded, type StateFile } from '../common/states.js';
import { twisterDouble, twisterFromKey, twisterState } from '../common/twister.js';
import { binomial } from './binomial.js';
import { bytes, fewBits, inRange, manyBits } from './integers.js';
import { keyOf } from './seeds.js';
import { choice, choices, sample, shuffle } from './sequences.js';
import * as variates from './variates.js';

/** What `getstate` returns: the version, 624 words and a position, and the normal that `gauss` has kept. */
export type RandomStateTuple = [version: 3, internal: number[], gauss_next: number | null];

type Integer = number | bigint;
type Seed = Integer | boolean | string | Uint8Array | null;
type Sequence = ArrayLike<unknown> | Range<Integer>;

interface Kinds extends Record<'weights' | 'cum_weights' | 'counts', ArrayLike<number | boolean> | Range> {
  seq: Sequence;
  population: Sequence;
  x: { length: number; [index: number]: unknown };
}

type UpTo<Most, Below extends number[] = []> = Below['length'] extends Most
  ? Most | Below[number]
  : UpTo<Most, [...Below, Below['length']]>;
type ItemOf<S> = S extends ArrayLike<infer Item> ? Item : S extends Range<infer Item> ? Item : never;
type Widened<Item> = Item extends number ? number : Item;
/** A list that is made from `[1, 2, 3]` can take other numbers too. */
type ListOf<S> = (S extends readonly [unknown, ...unknown[]] ? Widened<S[number]> : ItemOf<S>)[];
type BitsOf<Count> = number extends Count ? Integer : Count extends UpTo<53> ? number : bigint;

interface Results<B> {
  real: number;
  integer: [Extract<B[keyof B], bigint>] extends [never] ? number : Integer;
  bits: BitsOf<Given<B, 'k'>>;
  bytes: Uint8Array;
  item: ItemOf<Given<B, 'seq'>>;
  items: ListOf<Given<B, 'population'>>;
  nothing: undefined;
}

/** A method with this Python signature. Keyword arguments go in a last object, and `?` marks a default of None. */
export type Method<Signature extends string, Result extends keyof Results<unknown> = 'real'> = <
  const Args extends Arguments<Signature, Kinds, boolean | (Result extends 'integer' ? Integer : number)>,
>(
  this: Spelt<Signature, Args>,
  ...args: Args
) => Results<Bound<Signature, Args>>[Result];

type Check = (who: string, name: string, value: unknown) => unknown;

/** Beyond this, Cheng's method overflows and never ends. */
const shape: Check = (who, name, value) => checkNumber(who, name, checkPositive(who, name, value), 0, 1e300);
const chance: Check = (who, name, value) => checkNumber(who, name, value, 0, 1);
const optional: Check = (who, name, value) => value === null || checkNumber(who, name, value);
const nonZero: Check = (who, name, value) => {
  if (checkNumber(who, name, value) === 0) throw new RangeError(mustBe(who, name, 'other than 0', value));
};

/** The longest bigint of JavaScriptCore, whose limit is the lowest. */
const MOST_BITS = 1 << 20;

const RANDINT_NAMES = ['a', 'b'];

/**
 * CPython's `random.Random`, with the numbers of Python 3.11 and the additions of 3.12. Not for secrets.
 * A method throws TypeError or RangeError where Python raises, and then draws nothing.
 * @example new Random(42).random() // 0.6394267984578837
 */
export class Random extends OneLine {
  #source: Source;

  /** @param x An integer, whose sign is ignored, a fraction, text or bytes. Without it, the system gives a seed. */
  constructor(x?: Seed | { x?: Seed });
  constructor(...args: unknown[]) {
    super();
    this.#source = new Source(
      mt19937,
      unseeded(twisterFromKey(keyOf('Random', bind('Random(x?)', args)[0]))),
    );
  }

  /** The name of Python's class. */
  toString(): string {
    return 'random.Random';
  }

  /** The state, so that `setstate` takes what `JSON.stringify` makes of a generator. */
  toJSON(): RandomStateTuple {
    return this.getstate();
  }

  #method<Signature extends string, Result extends keyof Results<unknown>>(
    signature: Signature,
    _result: Result,
    run: (source: Source, values: unknown[]) => unknown,
  ): Method<Signature, Result> {
    return withKeywords(signature, (values) => run(this.#source, values));
  }

  /** A parameter without a check of its own is any finite number. */
  #law<Signature extends string>(
    signature: Signature,
    draw: (source: Source, a: number, b: number, c: number) => number,
    ...checks: Check[]
  ): Method<Signature> {
    return withKeywords(signature, (values, { who, names }) => {
      for (let i = 0; i < values.length; i++)
        (checks[i] ?? checkNumber)(who, names[i], (values[i] = asNumber(values[i])));
      return this.#source.atomically(() => {
        const value = draw(this.#source, values[0] as number, values[1] as number, values[2] as number);
        if (Number.isFinite(value)) return value;
        throw new RangeError(`${who}: the result overflows for ${values.join(', ')}`);
      });
    });
  }

  /** Starts again, as the constructor does. Version 1 reads text and bytes as Python 2 did. */
  readonly seed: (a?: Seed | { a?: Seed; version?: 1 | 2 }, version?: 1 | 2 | { version?: 1 | 2 }) => void =
    withKeywords('seed(a?, version=2)', ([a, version]) =>
      this.#source.restore(unseeded(twisterFromKey(keyOf('seed', a, version)))),
    );

  /** The state, ready for `JSON.stringify`. */
  readonly getstate = (): RandomStateTuple => {
    const { state, spare } = this.#source.snapshot();
    return [3, [...state], spare ?? null];
  };

  /** Takes what `getstate` returns, here or in Python, its JSON text, or the bytes of that. */
  readonly setstate = (state: Readonly<RandomStateTuple> | StateFile): void => {
    const who = 'setstate';
    const parts = parseState(who, state);
    if (!Array.isArray(parts) || parts.length !== 3 || !Array.isArray(parts[1]))
      throw new TypeError(mustBe(who, 'state', '[3, words, gauss_next]', parts));
    const [version, words, spare] = parts as [unknown, unknown[], unknown];
    if (version !== 3) throw new RangeError(mustBe(who, "the state's version", '3', version));
    const kept = spare === null ? undefined : checkNumber(who, 'gauss_next', spare);
    this.#source.restore(unseeded(twisterState(who, words.slice(0, -1), words.at(-1)), kept));
  };

  /** Uniform on [0, 1). */
  readonly random: () => number = (...args: unknown[]) => {
    if (args.length > 0) bind('random()', args);
    return twisterDouble(this.#source);
  };
  /** An integer of k bits: a number up to 53 bits, and a bigint beyond. */
  readonly getrandbits = this.#method('getrandbits(k)', 'bits', (source, [k]) => {
    const count = checkInteger('getrandbits', 'k', asNumber(k), 0, MOST_BITS);
    return count <= 53 ? fewBits(source, count) : manyBits(source, count);
  });
  /** n bytes. */
  readonly randbytes = this.#method('randbytes(n)', 'bytes', (source, [n]) =>
    bytes(source, checkInteger('randbytes', 'n', asNumber(n), 0, 0xfffffff)),
  );
  /** An integer in [start, stop), or in [0, start); a bigint if the range is not safe. */
  readonly randrange = this.#method('randrange(start, stop?, step=1)', 'integer', (source, values) => {
    const [start, stop, step] = values;
    if (stop === null && step !== 1) throw new TypeError('randrange: a step needs a stop');
    return inRange(source, 'randrange', RANGE_NAMES, stop === null ? [0, start, 1] : values, false);
  });
  /** An integer in [a, b], with b included; a bigint if the range is not safe. */
  readonly randint = this.#method('randint(a, b)', 'integer', (source, [a, b]) =>
    inRange(source, 'randint', RANDINT_NAMES, [a, b, 1], true),
  );

  /** One item of an array, a string or a range. */
  readonly choice = this.#method('choice(seq)', 'item', choice);
  /** k items, with replacement. */
  readonly choices = this.#method('choices(population, weights?, *, cum_weights?, k=1)', 'items', choices);
  /** k items, without replacement. `counts` says how many copies there are of each. */
  readonly sample = this.#method('sample(population, k, *, counts?)', 'items', sample);
  /** Shuffles an array in place. */
  readonly shuffle = this.#method('shuffle(x)', 'nothing', shuffle);

  /** The successes in n ≥ 0 trials of chance p. */
  readonly binomialvariate = this.#law(
    'binomialvariate(n=1, p=0.5)',
    (source, n, p) => binomial(source, n + 0, p),
    checkInteger,
    chance,
  );

  /** Between a and b, in either order. Rounding may give b. */
  readonly uniform = this.#law('uniform(a, b)', (source, a, b) => a + (b - a) * twisterDouble(source));
  /** Between low and high, with its peak at mode, or else in the middle. */
  readonly triangular = this.#law(
    'triangular(low=0, high=1, mode?)',
    variates.triangular,
    checkNumber,
    checkNumber,
    optional,
  );
  /** Normal. Values are made in pairs, and the second is part of the state. */
  readonly gauss = this.#law('gauss(mu=0, sigma=1)', variates.gauss);
  /** Normal, by another method than `gauss`. */
  readonly normalvariate = this.#law('normalvariate(mu=0, sigma=1)', variates.normal);
  /** The exponential of a normal. */
  readonly lognormvariate = this.#law('lognormvariate(mu, sigma)', (source, mu, sigma) =>
    exp(variates.normal(source, mu, sigma)),
  );
  /** Exponential with rate lambd ≠ 0. */
  readonly expovariate = this.#law(
    'expovariate(lambd=1)',
    (source, rate) => variates.exponential(source) / rate,
    nonZero,
  );
  /** An angle in [0, 2π]. */
  readonly vonmisesvariate = this.#law('vonmisesvariate(mu, kappa)', variates.vonMises);
  /** Gamma with shape alpha > 0 and scale beta > 0. */
  readonly gammavariate = this.#law(
    'gammavariate(alpha, beta)',
    (source, alpha, beta) => variates.gamma(source, alpha) * beta,
    shape,
    checkPositive,
  );
  /** Beta on [0, 1], for alpha, beta > 0. */
  readonly betavariate = this.#law('betavariate(alpha, beta)', variates.beta, shape, shape);
  /** Pareto on [1, ∞), for alpha > 0; as in Python, only 0 is refused. */
  readonly paretovariate = this.#law(
    'paretovariate(alpha)',
    (source, alpha) => pow(1 - twisterDouble(source), -1 / alpha),
    nonZero,
  );
  /** Weibull with scale alpha and shape beta ≠ 0. */
  readonly weibullvariate = this.#law(
    'weibullvariate(alpha, beta)',
    (source, alpha, beta) => alpha * pow(variates.exponential(source), 1 / beta),
    checkNumber,
    nonZero,
  );
}
