import { checkBigInteger } from '../../../random/base/check.js';
import { latestWords, mt19937 } from '../../../random/engines/mt19937.js';
import { SIZE } from '../../../random/engines/twister.js';
import { asNumber } from '../../common/integers.js';
import { bind } from '../../common/keywords.js';
import { twisterState } from '../../common/twister.js';
import { BitGenerator, sequenceOf, type Seed } from './bit-generator.js';
import { fieldsOf, type MT19937State, type StateInput } from './dictionaries.js';
import { Bits } from './output-reader.js';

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
    const sequence = sequenceOf(bind('MT19937(seed?)', args)[0]);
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
    const jumps = checkBigInteger('jumped', 'jumps', asNumber(bind('jumped(jumps=1)', args)[0]), 0n);
    const { state } = this.bits.source.snapshot();
    const copy = new MT19937();
    copy.bits.restore(jumps === 0n ? state : jumpedTwister(state, jumps));
    return copy;
  }
}
