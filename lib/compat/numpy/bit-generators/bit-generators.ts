import { checkBigInteger, checkInteger, isPlainObject, mustBe } from '../../../random/base/check.js';
import { MAX_WORD } from '../../../random/base/constants.js';
import { latestWords, mt19937 } from '../../../random/engines/mt19937.js';
import { pcg64, startPcg64 } from '../../../random/engines/pcg64.js';
import { SIZE } from '../../../random/engines/twister.js';
import { readWide, writeWide } from '../../../random/engines/wide.js';
import { exactInteger, seedInteger } from '../../common/integers.js';
import { bind, withKeywords } from '../../common/keywords.js';
import { checkState, parseState } from '../../common/states.js';
import { twisterState } from '../../common/twister.js';
import { Bits } from './output-reader.js';
import { rawBigints } from '../laws/integers.js';
import { SeedSequence, type Entropy } from './seed-sequence.js';
import type { Method } from '../arguments/signature-types.js';

/** NumPy's dictionary for a PCG64. `JSON.stringify` writes its bigints as decimal strings. */
export interface PCG64State<Integer = bigint> {
  bit_generator: 'PCG64';
  state: { state: Integer; inc: Integer };
  has_uint32: number;
  uinteger: number;
}

/** NumPy's dictionary for an MT19937. */
export interface MT19937State<Key = number[]> {
  bit_generator: 'MT19937';
  state: { key: Key; pos: number };
}

/** What a bit generator's `state` can be set to: a dictionary, or its JSON text. */
export type StateInput = PCG64State<bigint | string | number> | MT19937State<ArrayLike<number>> | string;

type Seed = Entropy | SeedSequence | null;
type Fields = Record<string, unknown>;

/** Of one call: with a `Generator` around it, each child takes 16 KB of the heap. */
const MOST_CHILDREN = 5e4;

function sequenceOf(who: string, args: unknown[]): SeedSequence {
  const [seed] = bind(`${who}(seed?)`, args);
  return seed instanceof SeedSequence ? seed : new SeedSequence({ entropy: seed as Entropy });
}

/** The two levels of a state's dictionary. */
function fieldsOf(name: string, given: unknown): [Fields, Fields] {
  const outer = parseState(name, given) as Fields;
  if (!isPlainObject(outer) || !isPlainObject(outer.state))
    throw new TypeError(mustBe(name, 'state', 'an object { bit_generator, state } or its JSON text', outer));
  if (outer.bit_generator !== name)
    throw new RangeError(mustBe(name, "the state's bit_generator", `"${name}"`, outer.bit_generator));
  return [outer, outer.state as Fields];
}

/** What `PCG64` and `MT19937` share. */
export abstract class BitGenerator {
  /** @internal */
  readonly bits: Bits;
  /** @internal Null once `RandomState` has seeded it in the old way. */
  sequence: SeedSequence | null;

  /** @internal */
  constructor(bits: Bits, sequence: SeedSequence) {
    this.bits = bits;
    this.sequence = sequence;
  }

  /** A copy of the state. */
  abstract get state(): PCG64State | MT19937State;
  /** Throws, and changes nothing, if the state is damaged or of another kind. */
  abstract set state(state: StateInput);

  /** The state as JSON text with its integers in full, for Python's `json.loads`. */
  get state_json(): string {
    return JSON.stringify(this.state).replace(/"(\d+)"/g, '$1');
  }

  /** What it was seeded from. */
  get seed_seq(): SeedSequence | null {
    return this.sequence;
  }

  /** The outputs as they are, as bigints: 64 bits each from a PCG64, and 32 from an MT19937. */
  readonly random_raw: Method<'random_raw(size?)', 'bigints'> = withKeywords(
    'random_raw(size?)',
    ([size], { who }) => rawBigints(who, size, () => this.bits.nextRaw()),
  );

  /** Independent bit generators of the same kind. */
  spawn(n_children: number | { n_children: number }): this[] {
    if (!this.sequence)
      throw new TypeError('spawn: a generator with the seeding of RandomState cannot spawn');
    const count = checkInteger(
      'spawn',
      'n_children',
      bind('spawn(n_children)', [n_children])[0],
      0,
      MOST_CHILDREN,
    );
    const Kind = this.constructor as new (seed: SeedSequence) => this;
    return this.sequence.spawn(count).map((child) => new Kind(child));
  }
}

function wideInteger(name: string, given: unknown): bigint {
  if (typeof given === 'number' && given > Number.MAX_SAFE_INTEGER) {
    const allowed =
      'a bigint or a decimal string, since a number this large has lost digits; or give the JSON text itself';
    throw new RangeError(mustBe('PCG64', name, allowed, given));
  }
  const integer =
    typeof given === 'string' && /^\d+$/.test(given) ? BigInt(given) : exactInteger('PCG64', name, given);
  if (integer >> 128n !== 0n) throw new RangeError(mustBe('PCG64', name, 'in [0, 2¹²⁸ − 1]', given));
  return integer;
}

/** 2¹²⁸ over the golden ratio, made odd. */
const JUMP = 0x9e3779b97f4a7c15f39cc0605cedc835n;

/**
 * NumPy's `PCG64`, the bit generator of `default_rng`. Not for secrets.
 * @example new Generator(new PCG64(42))
 */
export class PCG64 extends BitGenerator {
  constructor(seed?: Seed | { seed?: Seed });
  constructor(...args: unknown[]) {
    const sequence = sequenceOf('PCG64', args);
    const [a, b, c, d] = sequence.generate_state(4, 'uint64');
    super(new Bits(pcg64, startPcg64((a << 64n) | b, (c << 64n) | d), true), sequence);
  }

  get state(): PCG64State {
    const { source, hasHalf, half } = this.bits;
    const words = source.snapshot().state;
    const state = { state: readWide(words, 0, 4), inc: readWide(words, 4, 4) };
    Object.defineProperty(state, 'toJSON', {
      value: () => ({ state: `${state.state}`, inc: `${state.inc}` }),
    });
    return { bit_generator: 'PCG64', state, has_uint32: Number(hasHalf), uinteger: half };
  }

  set state(given: StateInput) {
    const [{ has_uint32, uinteger }, { state, inc }] = fieldsOf('PCG64', given);
    const words = startPcg64(0n, 0n);
    writeWide(words, 0, 4, wideInteger('state', state));
    writeWide(words, 4, 4, wideInteger('inc', inc));
    this.bits.restore(
      checkState('PCG64', pcg64, words),
      checkInteger('PCG64', 'has_uint32', has_uint32, 0, 1) === 1,
      checkInteger('PCG64', 'uinteger', uinteger, 0, MAX_WORD),
    );
  }

  /** Moves on by `delta` 64-bit outputs, or back if it is negative. */
  advance(delta: number | bigint | { delta: number | bigint }): this;
  advance(...args: unknown[]): this {
    const delta = seedInteger('advance', 'delta', bind('advance(delta)', args)[0]);
    const { state } = this.bits.source.snapshot();
    pcg64.jump?.(state, 2n * delta);
    this.bits.restore(state);
    return this;
  }

  /** A copy that is `jumps` times about 2¹²⁷ outputs further on. */
  jumped(jumps?: number | bigint | { jumps?: number | bigint }): PCG64;
  jumped(...args: unknown[]): PCG64 {
    const jumps = seedInteger('jumped', 'jumps', bind('jumped(jumps=1)', args)[0]);
    const copy = new PCG64();
    copy.state = this.state;
    return copy.advance(JUMP * jumps);
  }
}

/** How far round its ring of words NumPy's jump leaves the position. */
const JUMP_TURN = 589n;

/** NumPy reads the key as a ring that starts at the position, and moves that on by 2¹²⁸ words for each jump. */
function jumpedTwister(state: Uint32Array, jumps: bigint): Uint32Array {
  const turned = (words: Uint32Array, by: number): Uint32Array =>
    words.slice(0, SIZE).map((_, i) => words[(i + by) % SIZE]);
  const ring = turned(state, state[SIZE]);
  // The recurrence need not have made the first word. NumPy's jump keeps the bits by which it is off.
  const stray = ring[0] ^ (latestWords(Uint32Array.of(...ring, 1)) as Uint32Array)[SIZE - 1];
  const far = Uint32Array.of(...ring, SIZE);
  mt19937.jump?.(far, jumps << 128n);
  const words = latestWords(far) as Uint32Array;
  words[0] ^= stray;
  const position = Number((BigInt(state[SIZE]) + JUMP_TURN * jumps) % BigInt(SIZE));
  return Uint32Array.of(...turned(words, SIZE - position), position);
}

/**
 * NumPy's `MT19937`. It seeds through a `SeedSequence`, and so differs from `RandomState` for the same seed.
 * @example new Generator(new MT19937(42))
 */
export class MT19937 extends BitGenerator {
  constructor(seed?: Seed | { seed?: Seed });
  constructor(...args: unknown[]) {
    const sequence = sequenceOf('MT19937', args);
    // NumPy starts at the last word, which it gives out before the first twist.
    const state = Uint32Array.of(0x80000000, ...sequence.generate_state(SIZE).slice(1), SIZE - 1);
    super(new Bits(mt19937, state, false), sequence);
  }

  get state(): MT19937State {
    const words = this.bits.source.snapshot().state;
    return { bit_generator: 'MT19937', state: { key: [...words.subarray(0, SIZE)], pos: words[SIZE] } };
  }

  set state(given: StateInput) {
    const [, { key, pos }] = fieldsOf('MT19937', given);
    this.bits.restore(twisterState('MT19937', key, pos));
  }

  /** A copy that is `jumps` times about 2¹²⁸ outputs further on, for `jumps` ≥ 0. */
  jumped(jumps?: number | bigint | { jumps?: number | bigint }): MT19937;
  jumped(...args: unknown[]): MT19937 {
    const jumps = checkBigInteger('jumped', 'jumps', bind('jumped(jumps=1)', args)[0], 0n);
    const { state } = this.bits.source.snapshot();
    const copy = new MT19937();
    copy.bits.restore(jumps === 0n ? state : jumpedTwister(state, jumps));
    return copy;
  }
}
