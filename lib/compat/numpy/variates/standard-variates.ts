import { Spare } from '../../../random/generator/snapshot.js';
import type { Bits } from '../bit-generators/output-reader.js';
import { invertExponential, nextPolar } from './legacy.js';
import { inverseExponential, zigguratExponential, zigguratNormal } from './ziggurat.js';

export const uniformOf = (draws: Draws): number => draws.uniform();
export const normalOf = (draws: Draws): number => draws.normal();
export const exponentialOf = (draws: Draws): number => draws.exponential();
export const invertedExponentialOf = (draws: Draws): number => inverseExponential(draws);

/** The three standard laws that all others are made from, as one of NumPy's classes draws them. */
export class Draws {
  /** Whether the methods are `RandomState`'s. */
  readonly legacy: boolean;
  /** Whether the arithmetic is float32. */
  readonly single: boolean;
  readonly spare = new Spare();

  constructor(
    readonly bits: Bits,
    style: 'float64' | 'float32' | 'legacy',
  ) {
    this.legacy = style === 'legacy';
    this.single = style === 'float32';
  }

  round(x: number): number {
    return this.single ? Math.fround(x) : x;
  }

  uniform(): number {
    return this.single ? (this.bits.nextUint32() >>> 8) / 0x1000000 : this.bits.nextDouble();
  }

  normal(): number {
    return this.legacy ? nextPolar(this, uniformOf) : zigguratNormal(this);
  }

  exponential(): number {
    return this.legacy ? invertExponential(this.uniform()) : zigguratExponential(this);
  }

  /** Runs `action`, which makes no 32-bit draw before a refusal; if it throws, nothing has been drawn. */
  atomically<T>(action: () => T): T {
    const spare = this.spare.value;
    try {
      return this.bits.source.atomically(action);
    } catch (error) {
      this.spare.value = spare;
      throw error;
    }
  }
}
