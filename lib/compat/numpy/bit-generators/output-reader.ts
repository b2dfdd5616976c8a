import { TWO_53 } from '../../../random/base/constants.js';
import type { Engine } from '../../../random/engines/engine.js';
import { Source } from '../../../random/generator/source.js';
import { unseeded } from '../../common/states.js';
import { twisterDouble } from '../../common/twister.js';

/** An engine's words, in the order in which NumPy's bit generators give them. */
export class Bits {
  readonly source: Source;
  /** A wide engine keeps the high half of an output for the next 32-bit draw, whatever is drawn in between. */
  hasHalf = false;
  half = 0;
  /** The low word of the last `nextHigh`, as a signed integer so that V8 need not box it. */
  low = 0;

  /** @param wide Whether an output is two words, as those of all but MT19937 are. */
  constructor(
    engine: Engine,
    state: Uint32Array,
    readonly wide: boolean,
  ) {
    this.source = new Source(engine, unseeded(state));
  }

  restore(state: Uint32Array, hasHalf = false, half = 0): void {
    this.source.restore(unseeded(state));
    this.hasHalf = hasHalf;
    this.half = half;
  }

  nextUint32(): number {
    if (!this.wide) return this.source.nextUint32();
    this.hasHalf = !this.hasHalf;
    if (!this.hasHalf) return this.half;
    this.half = this.nextHigh();
    return this.low >>> 0;
  }

  /** For after words were read straight from the source, whose buffer always holds whole outputs. */
  keepOddWord(): void {
    if (!this.wide || this.source.at % 2 === 0) return;
    this.half = this.source.nextUint32();
    this.hasHalf = true;
  }

  /** Draws 64 bits, and returns the high word. */
  nextHigh(): number {
    const first = this.source.nextUint32();
    const second = this.source.nextUint32();
    this.low = (this.wide ? first : second) | 0;
    return this.wide ? second : first;
  }

  nextUint64(): bigint {
    return (BigInt(this.nextHigh()) << 32n) | BigInt(this.low >>> 0);
  }

  nextRaw(): bigint {
    return this.wide ? this.nextUint64() : BigInt(this.nextUint32());
  }

  nextDouble(): number {
    return this.wide ? (this.nextHigh() * 0x200000 + (this.low >>> 11)) / TWO_53 : twisterDouble(this.source);
  }
}
