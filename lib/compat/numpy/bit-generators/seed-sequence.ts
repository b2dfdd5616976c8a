// NumPy's SeedSequence, after O'Neill's `seed_seq_fe` (2015).
import { isList } from '../../../random/base/arrays.js';
import { checkInteger, checkOneOf, mustBe, show } from '../../../random/base/check.js';
import { MAX_WORD } from '../../../random/base/constants.js';
import { OneLine } from '../../../random/base/one-line.js';
import { readWide, wordsOf } from '../../../random/engines/long-integers.js';
import { freshWords } from '../../../random/generator/seed.js';
import { asNumber, seedInteger } from '../../common/integers.js';
import { bind } from '../../common/keywords.js';
import { checkedCount } from '../arguments/arrays.js';

/** A non-negative integer of any size, or a list of them. */
export type Entropy = number | bigint | ArrayLike<number | bigint> | readonly Entropy[];

/** Of one call, so that they fit in the heap. */
const MOST_CHILDREN = 1e6;

function entropyWords(who: string, name: string, entropy: unknown, depth = 0): number[] {
  if (isList(entropy) && depth < 64)
    return Array.from(entropy).flatMap((part) => entropyWords(who, name, part, depth + 1));
  const integer = seedInteger(who, name, entropy);
  if (integer < 0n) throw new RangeError(mustBe(who, name, 'at least 0', entropy));
  return wordsOf(integer);
}

/** A hash whose multiplier moves on with each use. */
function hasher(multiplier: number, step: number): (word: number) => number {
  return (word) => {
    const product = Math.imul(word ^ multiplier, (multiplier = Math.imul(multiplier, step)));
    return product ^ (product >>> 16);
  };
}

function mixed(words: readonly number[], size: number): Uint32Array {
  const hash = hasher(0x43b0d7e5, 0x931e8875);
  const pool = new Uint32Array(size).map((_, i) => hash(words[i] ?? 0));
  for (let from = 0; from < Math.max(size, words.length); from++) {
    for (let to = 0; to < size; to++) {
      if (to === from) continue;
      const blend =
        Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hash(from < size ? pool[from] : words[from]));
      pool[to] = blend ^ (blend >>> 16);
    }
  }
  return pool;
}

type Options = {
  entropy?: Entropy | null;
  spawn_key?: ArrayLike<number | bigint>;
  pool_size?: number;
  n_children_spawned?: number;
};

/**
 * NumPy's `SeedSequence`: it spreads a seed over a bit generator's state, and spawns independent children.
 * @throws RangeError for a negative seed, or a number beyond the safe range.
 * @example new SeedSequence(42).spawn(4).map((child) => default_rng(child))
 */
export class SeedSequence extends OneLine {
  /** The seed, which is 128 bits from the system if none was given. */
  readonly entropy: Entropy;
  /** The path from the first sequence to this child. */
  readonly spawn_key: readonly (number | bigint)[];
  readonly pool_size: number;
  readonly #pool: Uint32Array;
  #spawned: number;

  constructor(entropy?: Entropy | null, keywords?: Omit<Options, 'entropy'>);
  constructor(keywords: Options);
  constructor(...args: unknown[]) {
    super();
    const who = 'SeedSequence';
    const [given, key, size, spawned] = bind(
      `${who}(entropy?, *, spawn_key=[], pool_size=4, n_children_spawned=0)`,
      args,
    );
    if (!isList(key)) throw new TypeError(mustBe(who, 'spawn_key', 'an array of integers', key));
    this.pool_size = checkInteger(who, 'pool_size', size, 4, 0x1000);
    this.#spawned = checkInteger(who, 'n_children_spawned', spawned, 0, MAX_WORD);
    const entropy = given ?? readWide(freshWords(this.pool_size), 0, this.pool_size);
    const words = entropyWords(who, 'the seed', entropy);
    while (words.length < this.pool_size) words.push(0);
    this.#pool = mixed(words.concat(entropyWords(who, 'spawn_key', key)), this.pool_size);
    const copy = (value: unknown): Entropy => (isList(value) ? Array.from(value, copy) : (value as number));
    this.entropy = copy(entropy);
    this.spawn_key = copy(key) as number[];
  }

  /** How many children it has made. */
  get n_children_spawned(): number {
    return this.#spawned;
  }

  /** A copy of the words that the seed was mixed into. */
  get pool(): number[] {
    return [...this.#pool];
  }

  /** The keywords that build this sequence again. */
  get state(): Required<Options> {
    const { entropy, spawn_key, pool_size, n_children_spawned } = this;
    return { entropy, spawn_key, pool_size, n_children_spawned };
  }

  /** As in `SeedSequence(42, { spawn_key: [3] })`. */
  toString(): string {
    const written = (value: unknown): string =>
      isList(value) ? `[${Array.from(value, written).join(', ')}]` : show(value);
    const keywords = [
      this.spawn_key.length > 0 && `spawn_key: ${written(this.spawn_key)}`,
      this.pool_size !== 4 && `pool_size: ${this.pool_size}`,
      this.#spawned > 0 && `n_children_spawned: ${this.#spawned}`,
    ].filter(Boolean);
    return `SeedSequence(${written(this.entropy)}${keywords.length > 0 ? `, { ${keywords.join(', ')} }` : ''})`;
  }

  /** As `state`, with the seed and the key as their 32-bit words, which mean the same and which JSON can hold. */
  toJSON(): Required<Options> {
    const [entropy, spawn_key] = [this.entropy, this.spawn_key].map((part) =>
      entropyWords('toJSON', 'the seed', part),
    );
    return { ...this.state, entropy, spawn_key };
  }

  /** Words to seed with: the same ones at each call. */
  generate_state(n_words: number, dtype?: 'uint32' | { dtype?: 'uint32' }): number[];
  generate_state(n_words: number, dtype: 'uint64' | { dtype: 'uint64' }): bigint[];
  generate_state(...args: unknown[]): number[] | bigint[] {
    const who = 'generate_state';
    const [n, dtype] = bind(`${who}(n_words, dtype="uint32")`, args);
    const wide = checkOneOf(who, 'dtype', dtype, ['uint32', 'uint64']) === 'uint64';
    const length = checkedCount(
      who,
      [checkInteger(who, 'n_words', n)],
      wide ? { kind: 'bigint' } : undefined,
    );
    const hash = hasher(0x8b51f9dd, 0x58f38ded);
    const words = new Uint32Array(wide ? 2 * length : length).map((_, i) =>
      hash(this.#pool[i % this.pool_size]),
    );
    return wide ? Array.from({ length }, (_, i) => readWide(words, 2 * i, 2)) : [...words];
  }

  /** New children, which differ from those of every earlier call. */
  spawn(n_children: number | { n_children: number }): SeedSequence[];
  spawn(...args: unknown[]): SeedSequence[] {
    const length = checkInteger(
      'spawn',
      'n_children',
      asNumber(bind('spawn(n_children)', args)[0]),
      0,
      MOST_CHILDREN,
    );
    const { entropy, spawn_key, pool_size } = this;
    return Array.from(
      { length },
      () => new SeedSequence(entropy, { spawn_key: [...spawn_key, this.#spawned++], pool_size }),
    );
  }
}
