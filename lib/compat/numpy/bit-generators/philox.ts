import { isList } from '../../../random/base/arrays.js';
import { checkInteger } from '../../../random/base/check.js';
import { readWide, writeWide } from '../../../random/engines/long-integers.js';
import { seedInteger } from '../../common/integers.js';
import { bind } from '../../common/keywords.js';
import { BitGenerator, deltaOf, jumpsOf, sequenceOf, startOf, type Seed } from './bit-generator.js';
import {
  arrayAt,
  arrayWords,
  fieldsOf,
  halfOf,
  integerWords,
  restoreWithHalf,
  type PhiloxState,
  type StateInput,
} from './dictionaries.js';
import { BUFFER, GIVEN, KEY, philox4x64 } from './engines.js';
import { Bits } from './output-reader.js';

/** An integer, or its 64-bit parts with the lowest first. */
type Wide = number | bigint | ArrayLike<number | bigint> | null;
type Keywords = { counter?: Wide; key?: Wide };

const WHO = 'Philox';

function wordsFor(name: string, given: unknown, count: 4 | 8): ArrayLike<number> {
  if (!isList(given)) return integerWords(WHO, name, seedInteger(WHO, name, given), count);
  const parts = Array.from(given, (part, i) => seedInteger(WHO, `${name}[${i}]`, part));
  return arrayWords(WHO, name, parts, count / 2);
}

/** Puts `to` that many blocks after `from`, with no output left over. */
function move(to: Bits, from: Bits, blocks: bigint): void {
  const { state } = from.source.snapshot();
  writeWide(state, 0, 8, readWide(state, 0, 8) + blocks);
  to.restore(state.fill(0, BUFFER).fill(4, GIVEN));
}

/**
 * NumPy's `Philox`, which enciphers a 256-bit counter with a 128-bit key. Not for secrets.
 * @throws TypeError if both a seed and a key are given, and RangeError for a key or counter outside its width.
 * @example new Generator(new Philox({ key: 7, counter: 0 }))
 */
export class Philox extends BitGenerator {
  constructor(seed?: Seed | ({ seed?: Seed } & Keywords));
  constructor(seed: Seed | undefined, counter: Wide | Keywords | undefined, key?: Wide | { key?: Wide });
  constructor(...args: unknown[]) {
    const [seed, counter, key] = bind('Philox(seed?, counter?, key?)', args);
    if (seed !== null && key !== null) throw new TypeError(`${WHO}: give a seed or a key, not both`);
    const sequence = sequenceOf(key === null ? seed : 0);
    const state = startOf(philox4x64, sequence);
    if (counter !== null) state.set(wordsFor('counter', counter, 8));
    if (key !== null) state.set(wordsFor('key', key, 4), KEY);
    super(new Bits(philox4x64, state, true), key === null ? sequence : null);
  }

  get state(): PhiloxState {
    const words = this.bits.source.snapshot().state;
    return {
      bit_generator: WHO,
      state: { counter: arrayAt(words, 0, 4), key: arrayAt(words, KEY, 2) },
      buffer: arrayAt(words, BUFFER, 4),
      buffer_pos: words[GIVEN],
      ...halfOf(this.bits),
    };
  }

  set state(given: StateInput) {
    const [fields, { counter, key }] = fieldsOf(WHO, given);
    const words = Uint32Array.of(
      ...arrayWords(WHO, 'counter', counter, 4),
      ...arrayWords(WHO, 'key', key, 2),
      ...arrayWords(WHO, 'buffer', fields.buffer, 4),
      checkInteger(WHO, 'buffer_pos', fields.buffer_pos, 0, 4),
    );
    restoreWithHalf(WHO, this.bits, words, fields);
  }

  /** Adds `delta` to the counter, each step of which gives four 64-bit outputs. */
  advance(delta: number | bigint | { delta: number | bigint }): this;
  advance(...args: unknown[]): this {
    move(this.bits, this.bits, deltaOf(args));
    return this;
  }

  /** A copy whose counter is `jumps` times 2¹²⁸ further on. */
  jumped(jumps?: number | bigint | { jumps?: number | bigint }): Philox;
  jumped(...args: unknown[]): Philox {
    const copy = new Philox();
    move(copy.bits, this.bits, jumpsOf(args) << 128n);
    return copy;
  }
}
