import { checkInteger } from '../../../random/base/check.js';
import { OneLine } from '../../../random/base/one-line.js';
import type { Engine } from '../../../random/engines/engine.js';
import { asNumber, seedInteger } from '../../common/integers.js';
import { bind, withKeywords } from '../../common/keywords.js';
import type { Method } from '../arguments/signature-types.js';
import { rawBigints } from '../laws/integers.js';
import type { BitGeneratorState, StateInput } from './dictionaries.js';
import type { Bits } from './output-reader.js';
import { SeedSequence, type Entropy } from './seed-sequence.js';

export type Seed = Entropy | boolean | SeedSequence | null;

/** Of one call: with a `Generator` around it, each child takes 16 KB of the heap. */
const MOST_CHILDREN = 5e4;

export function sequenceOf(seed: unknown): SeedSequence {
  return seed instanceof SeedSequence ? seed : new SeedSequence({ entropy: seed as Entropy });
}

/** The first state of one of the port's own engines. */
export function startOf(engine: Engine, sequence: SeedSequence): Uint32Array {
  const words = (count: number): Uint32Array => Uint32Array.from(sequence.generate_state(count));
  return engine.seed({ integer: undefined, stream: undefined, words });
}

export const deltaOf = (args: unknown[]): bigint =>
  seedInteger('advance', 'delta', bind('advance(delta)', args)[0]);
export const jumpsOf = (args: unknown[]): bigint =>
  seedInteger('jumped', 'jumps', bind('jumped(jumps=1)', args)[0]);

/** What NumPy's bit generators share. */
export abstract class BitGenerator extends OneLine {
  /** @internal */
  readonly bits: Bits;
  /** @internal Null for a Philox with a key, and once `RandomState` has seeded it in the old way. */
  sequence: SeedSequence | null;

  /** @internal */
  constructor(bits: Bits, sequence: SeedSequence | null) {
    super();
    this.bits = bits;
    this.sequence = sequence;
  }

  /** A copy of the state. */
  abstract get state(): BitGeneratorState;
  /** Throws, and changes nothing, if the state is damaged or of another kind. */
  abstract set state(state: StateInput);

  /** The state as JSON text with its integers in full, for Python's `json.loads`. */
  get state_json(): string {
    return JSON.stringify(this.state).replace(/"(\d+)"/g, '$1');
  }

  /** Its kind, as in `PCG64`. */
  toString(): string {
    return this.state.bit_generator;
  }

  /** The state, so that `state` takes what `JSON.stringify` makes of a bit generator. */
  toJSON(): BitGeneratorState {
    return this.state;
  }

  /** What it was seeded from. */
  get seed_seq(): SeedSequence | null {
    return this.sequence;
  }

  /** The outputs as they are, as bigints: 32 bits each from an MT19937, and 64 from the others. */
  readonly random_raw: Method<'random_raw(size?)', 'bigints'> = withKeywords(
    'random_raw(size?)',
    ([size], { who }) => rawBigints(who, size, () => this.bits.nextRaw()),
  );

  /** Independent bit generators of the same kind. */
  spawn(n_children: number | { n_children: number }): this[] {
    if (!this.sequence)
      throw new TypeError('spawn: a generator with a key or the seeding of RandomState cannot spawn');
    const count = checkInteger(
      'spawn',
      'n_children',
      asNumber(bind('spawn(n_children)', [n_children])[0]),
      0,
      MOST_CHILDREN,
    );
    const Kind = this.constructor as new (seed: SeedSequence) => this;
    return this.sequence.spawn(count).map((child) => new Kind(child));
  }
}
