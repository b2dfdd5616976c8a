import { bind } from '../../common/keywords.js';
import { BitGenerator, sequenceOf, startOf, type Seed } from './bit-generator.js';
import {
  arrayAt,
  arrayWords,
  fieldsOf,
  halfOf,
  restoreWithHalf,
  type SFC64State,
  type StateInput,
} from './dictionaries.js';
import { sfc64 } from './engines.js';
import { Bits } from './output-reader.js';

/**
 * NumPy's `SFC64`. As in NumPy it cannot jump, so use `spawn` for parallel streams. Not for secrets.
 * @throws RangeError for a negative seed, or a number beyond the safe range.
 * @example new Generator(new SFC64(42))
 */
export class SFC64 extends BitGenerator {
  constructor(seed?: Seed | { seed?: Seed });
  constructor(...args: unknown[]) {
    const sequence = sequenceOf(bind('SFC64(seed?)', args)[0]);
    super(new Bits(sfc64, startOf(sfc64, sequence), true), sequence);
  }

  get state(): SFC64State {
    const state = arrayAt(this.bits.source.snapshot().state, 0, 4);
    return { bit_generator: 'SFC64', state: { state }, ...halfOf(this.bits) };
  }

  set state(given: StateInput) {
    const [fields, { state }] = fieldsOf('SFC64', given);
    restoreWithHalf('SFC64', this.bits, Uint32Array.from(arrayWords('SFC64', 'state', state, 4)), fields);
  }
}
