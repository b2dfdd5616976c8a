// A density that is known only by its values, and the refusals of one.
import { mustBe } from '../../random/base/check.js';
import { log } from '../special/elementary.js';
import { spacing } from './pieces.js';

/** So that a density which can never be resolved is refused within a second. */
const MOST_VALUES = 600_000;

/** The log of the density at x. It is NaN at a fault, where the density is NaN or infinite. */
export interface Probe {
  readonly x: number;
  readonly log: number;
}

export class Curve {
  #count = 0;
  #lowest = { x: 0, value: 0 };

  constructor(
    readonly who: string,
    private readonly f: (x: number) => unknown,
    private readonly inLogs: boolean,
  ) {}

  valueAt(x: number): number {
    const { f } = this;
    const value = f(x);
    if (typeof value === 'number') return value;
    throw new TypeError(mustBe(this.who, `f(${x})`, 'a number', value));
  }

  /** A negative value counts as 0 until `checkSign`. */
  logAt(x: number): number {
    if (++this.#count > MOST_VALUES) {
      throw new RangeError(
        `${this.who}: the density is too rough to integrate near x = ${x}, after ${MOST_VALUES} values; ` +
          'f must be free of noise, and must not oscillate without end',
      );
    }
    const value = this.valueAt(x);
    if (!(value < Infinity)) return NaN;
    if (this.inLogs) return value;
    if (value < this.#lowest.value) this.#lowest = { x, value };
    return value > 0 ? log(value) : -Infinity;
  }

  /** For x between two points that have no fault. A lone NaN, as of sin(x − 1) / (x − 1), takes its neighbour's value. */
  sureAt(x: number): number {
    const value = this.logAt(x);
    if (!Number.isNaN(value)) return value;
    const beside = Number.isNaN(this.valueAt(x)) ? this.logAt(x + spacing(x)) : NaN;
    if (Number.isNaN(beside)) throw this.fault(x);
    return beside;
  }

  /** Refuses a negative value, unless its log size is at most this, which makes it a rounding error. */
  checkSign(logNoise: number): void {
    const { x, value } = this.#lowest;
    if (value === -Infinity || log(-value) > logNoise) throw this.fault(x, value);
  }

  fault(x: number, value = this.valueAt(x)): RangeError {
    const allowed = this.inLogs ? 'a number below Infinity' : 'finite and at least 0';
    const hint =
      value === Infinity
        ? '; a pole must be integrable, and at a bound or a point of { near }'
        : value < 0
          ? '; if f is the log of the density, pass { log: true }'
          : '';
    return new RangeError(`${mustBe(this.who, 'f', allowed, value)} at x = ${x}${hint}`);
  }

  notIntegrable(x: number, or: string): RangeError {
    return new RangeError(`${this.who}: the density is not integrable near x = ${x}, or ${or}`);
  }
}
