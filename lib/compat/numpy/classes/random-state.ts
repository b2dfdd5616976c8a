import { isList, isTypedArray } from '../../../random/base/arrays.js';
import {
  checkBigInteger,
  checkBoolean,
  checkInteger,
  checkNumber,
  mustBe,
} from '../../../random/base/check.js';
import { INSPECT, MAX_WORD } from '../../../random/base/constants.js';
import { asNumber } from '../../common/integers.js';
import { bind, withKeywords } from '../../common/keywords.js';
import { parseState } from '../../common/states.js';
import { twisterFromKey, twisterFromWord } from '../../common/twister.js';
import { BitGenerator } from '../bit-generators/bit-generator.js';
import type { BitGeneratorState, StateInput } from '../bit-generators/dictionaries.js';
import { MT19937 } from '../bit-generators/mt19937.js';
import { gamma } from '../laws/continuous.js';
import { Draws, exponentialOf, normalOf, uniformOf } from '../variates/standard-variates.js';
import { integers, rawBigints } from '../laws/integers.js';
import { LawMethods } from './law-methods.js';
import { multivariateNormal } from '../laws/multivariate-normal.js';
import { NON_NEGATIVE } from '../arguments/parameters.js';
import { choice, permutation, shuffle } from '../laws/sequences.js';
import type { Dimensions, ItemMethod } from '../arguments/signature-types.js';

/** What `get_state` returns. */
export type LegacyState<Key = number[]> = [
  name: 'MT19937',
  key: Key,
  pos: number,
  has_gauss: number,
  gauss: number,
];

type Dictionary = BitGeneratorState & { has_gauss: number; gauss: number };
type Seed = number | bigint | boolean | ArrayLike<number | bigint> | null;

type GetState = {
  (legacy?: true | { legacy?: true }): LegacyState;
  (legacy: false | { legacy: false }): Dictionary;
};

function byLengths(draw: (size: number[] | null) => unknown): (...lengths: number[]) => never {
  return (...lengths) => draw(lengths.length > 0 ? lengths : null) as never;
}

function stateFor(who: string, seed: unknown): Uint32Array {
  const word = (value: unknown, name: string): number =>
    Number(checkBigInteger(who, name, asNumber(value), 0n, BigInt(MAX_WORD)));
  if (seed === null) return new MT19937().bits.source.snapshot().state;
  if (!isList(seed)) return twisterFromWord(word(seed, 'seed'));
  // NumPy takes an array of one element as that integer, and a list of one as a key.
  if (isTypedArray(seed) && seed.length === 1) return twisterFromWord(word(seed[0], 'seed[0]'));
  if (seed.length === 0) throw new RangeError(mustBe(who, 'seed', 'at least one word', seed));
  return twisterFromKey(Array.from(seed, (value, i) => word(value, `seed[${i}]`)));
}

/**
 * NumPy's `RandomState`, with its numbers. The functions of the module `np.random` are the methods of one of these.
 * Not for secrets.
 * @throws RangeError unless the seed is an integer in [0, 2³² − 1], a list of them or a bit generator.
 * @example new RandomState(42).binomial(10, 0.5, 3) // [4, 8, 6]
 */
export class RandomState extends LawMethods {
  /** @internal */
  readonly bitGenerator: BitGenerator;

  constructor(seed?: Seed | BitGenerator | { seed?: Seed | BitGenerator });
  constructor(...args: unknown[]) {
    super();
    const [seed] = bind('RandomState(seed?)', args);
    this.bitGenerator = seed instanceof BitGenerator ? seed : new MT19937(seed === null ? null : 0);
    this.draws = new Draws(this.bitGenerator.bits, 'legacy');
    if (seed !== null && seed !== this.bitGenerator) this.#seed('RandomState', seed);
  }

  /** @internal */
  protected isLegacy(): boolean {
    return true;
  }

  /** As in `RandomState(MT19937)`. */
  override toString(): string {
    return `RandomState(${this.bitGenerator.toString()})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** The state's dictionary, so that `set_state` takes what `JSON.stringify` makes of a `RandomState`. */
  toJSON(): Dictionary {
    return this.get_state(false);
  }

  #items<Signature extends string, Kind extends 'chosen' | 'rows'>(
    signature: Signature,
    kind: Kind,
    run: typeof choice,
  ): ItemMethod<Signature, Kind>;
  #items(signature: string, _kind: string, run: typeof choice): unknown {
    return withKeywords(signature, (values, { who }) => run(this.draws, who, values));
  }

  #seed(who: string, seed: unknown): void {
    if (!(this.bitGenerator instanceof MT19937))
      throw new TypeError(`${who}: only an MT19937 can be seeded again`);
    this.draws.bits.restore(stateFor(who, seed));
    this.draws.spare.value = undefined;
    this.bitGenerator.sequence = null;
  }

  /** Starts again from an integer or a list of them, or without one from the system. */
  readonly seed: (seed?: Seed | { seed?: Seed }) => void = (...args) =>
    this.#seed('seed', bind('seed(seed?)', args)[0]);

  /** The state, ready for `JSON.stringify`: NumPy's tuple, or with `legacy` false its dictionary. */
  readonly get_state = ((...args: unknown[]): LegacyState | Dictionary => {
    const [legacy] = bind('get_state(legacy=true)', args);
    checkBoolean('get_state', 'legacy', legacy);
    const [{ state }, spare] = [this.bitGenerator, this.draws.spare.value];
    const [has_gauss, gauss] = spare === undefined ? [0, 0] : [1, spare];
    if (!legacy || state.bit_generator !== 'MT19937') return { ...state, has_gauss, gauss };
    return ['MT19937', state.state.key, state.state.pos, has_gauss, gauss];
  }) as GetState;

  /** Takes what `get_state` returns, here or in Python, its JSON text, or the bytes of that. */
  readonly set_state = (
    state:
      Readonly<LegacyState<ArrayLike<number>>> | readonly ['MT19937', ArrayLike<number>, number] | StateInput,
  ): void => {
    let fields = parseState('set_state', state);
    if (Array.isArray(fields)) {
      const [bit_generator, key, pos, has_gauss, gauss] = fields as unknown[];
      fields = { bit_generator, state: { key, pos }, has_gauss, gauss };
    }
    const { has_gauss = 0, gauss = has_gauss ? undefined : 0 } = (fields ?? {}) as Record<string, unknown>;
    const kept = checkInteger('set_state', 'has_gauss', has_gauss, 0, 1) === 1;
    const spare = checkNumber('set_state', 'gauss', gauss);
    this.bitGenerator.state = fields as StateInput;
    this.draws.spare.value = kept ? spare : undefined;
  };

  /** Uniform on [0, 1). */
  readonly random_sample = this.law('random_sample(size?)', [], uniformOf);
  /** The same as `random_sample`. */
  readonly random = this.law('random(size?)', [], uniformOf);
  /** The same as `random_sample`, under the name of the function `np.random.ranf`. */
  readonly ranf = this.law('ranf(size?)', [], uniformOf);
  /** The same as `random_sample`, under the name of the function `np.random.sample`. */
  readonly sample = this.law('sample(size?)', [], uniformOf);
  /** Uniform on [0, 1), in the shape of the arguments. */
  readonly rand: Dimensions = byLengths(this.random_sample);
  /** Normal with mean 0 and standard deviation 1. Values are made in pairs, and the second is part of the state. */
  readonly standard_normal = this.law('standard_normal(size?)', [], normalOf);
  /** Standard normal, in the shape of the arguments. */
  readonly randn: Dimensions = byLengths(this.standard_normal);
  /** Exponential with mean 1. */
  readonly standard_exponential = this.law('standard_exponential(size?)', [], exponentialOf);
  /** Gamma with shape ≥ 0 and scale 1. */
  readonly standard_gamma = this.law('standard_gamma(shape, size?)', [NON_NEGATIVE], gamma);
  /** Integers in [low, high), or in [0, low). They are bigints if the range is not safe. */
  readonly randint = this.method('randint(low, high?, size?, dtype="int64")', 'integers', integers);
  /** Integers in [low, high], or in [1, low]. */
  readonly random_integers = this.method(
    'random_integers(low, high?, size?)',
    'integers',
    (d, who, [low, high, size]) =>
      integers(d, who, [...(high === null ? [1, low] : [low, high]), size, 'int64', true]),
  );
  /** Bigints in [0, 2⁶³ − 1]. */
  readonly tomaxint = this.method('tomaxint(size?)', 'bigints', ({ bits }, who, [size]) =>
    rawBigints(who, size, () => bits.nextUint64() >> 1n),
  );
  /** Items of the one-dimensional array a, or integers in [0, a), with the probabilities p. */
  readonly choice = this.#items('choice(a, size?, replace=true, p?)', 'chosen', choice);
  /** A copy with its rows shuffled; for an integer, 0 to x − 1 shuffled. */
  readonly permutation = this.#items('permutation(x)', 'rows', permutation);
  /** Shuffles the rows in place. */
  readonly shuffle = this.method('shuffle(x)', 'nothing', shuffle);
  /** Correlated normals, of at most 25 variables unless cov is a multiple of the identity. */
  readonly multivariate_normal = this.method(
    'multivariate_normal(mean, cov, size?, check_valid="warn", tol=1e-8)',
    'vectors',
    multivariateNormal,
  );
}
