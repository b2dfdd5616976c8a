import type { Engine } from '../../../random/engines/engine.js';
import { pcg64 } from '../../../random/engines/pcg64.js';
import { readWide } from '../../../random/engines/long-integers.js';
import { bind } from '../../common/keywords.js';
import { checkState } from '../../common/states.js';
import { BitGenerator, deltaOf, jumpsOf, sequenceOf, startOf, type Seed } from './bit-generator.js';
import {
  fieldsOf,
  halfOf,
  integerWords,
  restoreWithHalf,
  type PCG64State,
  type StateInput,
} from './dictionaries.js';
import { pcg64dxsm, pcgFromWords } from './engines.js';
import { Bits } from './output-reader.js';

/** 2¹²⁸ over the golden ratio, made odd. */
const JUMP = 0x9e3779b97f4a7c15f39cc0605cedc835n;

function stateOf<Name>(bit_generator: Name, bits: Bits): PCG64State<bigint, Name> {
  const words = bits.source.snapshot().state;
  const state = { state: readWide(words, 0, 4), inc: readWide(words, 4, 4) };
  Object.defineProperty(state, 'toJSON', { value: () => ({ state: `${state.state}`, inc: `${state.inc}` }) });
  return { bit_generator, state, ...halfOf(bits) };
}

function setState(who: string, bits: Bits, given: unknown): void {
  const [fields, { state, inc }] = fieldsOf(who, given);
  const words = Uint32Array.of(
    ...integerWords(who, 'state', state, 4),
    ...integerWords(who, 'inc', inc, 4),
    0,
  );
  restoreWithHalf(who, bits, checkState(who, pcg64, words), fields);
}

/** Puts `to` that many outputs after `from`. */
function move(to: Bits, { source }: Bits, outputs: bigint): void {
  const { state } = source.snapshot();
  (source.engine as Required<Engine>).jump(state, 2n * outputs);
  to.restore(state);
}

/**
 * NumPy's `PCG64`, the bit generator of `default_rng`. Not for secrets.
 * @example new Generator(new PCG64(42))
 */
export class PCG64 extends BitGenerator {
  constructor(seed?: Seed | { seed?: Seed });
  constructor(...args: unknown[]) {
    const sequence = sequenceOf(bind('PCG64(seed?)', args)[0]);
    super(new Bits(pcg64, pcgFromWords(Uint32Array.from(sequence.generate_state(8))), true), sequence);
  }

  get state(): PCG64State {
    return stateOf('PCG64', this.bits);
  }

  set state(given: StateInput) {
    setState('PCG64', this.bits, given);
  }

  /** Moves on by `delta` 64-bit outputs, or back if it is negative. */
  advance(delta: number | bigint | { delta: number | bigint }): this;
  advance(...args: unknown[]): this {
    move(this.bits, this.bits, deltaOf(args));
    return this;
  }

  /** A copy that is `jumps` times about 2¹²⁷ outputs further on. */
  jumped(jumps?: number | bigint | { jumps?: number | bigint }): PCG64;
  jumped(...args: unknown[]): PCG64 {
    const copy = new PCG64();
    move(copy.bits, this.bits, JUMP * jumpsOf(args));
    return copy;
  }
}

/**
 * NumPy's `PCG64DXSM`, which mixes its output more strongly than `PCG64` does. Not for secrets.
 * @throws RangeError for a negative seed, or a number beyond the safe range.
 * @example new Generator(new PCG64DXSM(42))
 */
export class PCG64DXSM extends BitGenerator {
  constructor(seed?: Seed | { seed?: Seed });
  constructor(...args: unknown[]) {
    const sequence = sequenceOf(bind('PCG64DXSM(seed?)', args)[0]);
    super(new Bits(pcg64dxsm, startOf(pcg64dxsm, sequence), true), sequence);
  }

  get state(): PCG64State<bigint, 'PCG64DXSM'> {
    return stateOf('PCG64DXSM', this.bits);
  }

  set state(given: StateInput) {
    setState('PCG64DXSM', this.bits, given);
  }

  /** Moves on by `delta` 64-bit outputs, or back if it is negative. */
  advance(delta: number | bigint | { delta: number | bigint }): this;
  advance(...args: unknown[]): this {
    move(this.bits, this.bits, deltaOf(args));
    return this;
  }

  /** A copy that is `jumps` times about 2¹²⁷ outputs further on. */
  jumped(jumps?: number | bigint | { jumps?: number | bigint }): PCG64DXSM;
  jumped(...args: unknown[]): PCG64DXSM {
    const copy = new PCG64DXSM();
    move(copy.bits, this.bits, JUMP * jumpsOf(args));
    return copy;
  }
}
