import { checkInteger, checkNumber, mustBe } from '../../random/base/check.js';
import { MAX_WORD, TWO_32 } from '../../random/base/constants.js';
import { OneLine } from '../../random/base/one-line.js';
import { freshSeed } from '../../random/generator/seed.js';

const { fround } = Math;
const LARGEST_FLOAT32 = 3.4028234663852886e38;

const checkSeed = (who: string, seed: unknown): number =>
  checkInteger(who, 'seed', seed, -0x80000000, MAX_WORD);

/**
 * The `rand()` of Microsoft's C runtime, for replaying old programs and for nothing else. Without a seed, it
 * seeds itself. `get` and `getf` take **max first**.
 */
export class MsvcRandom extends OneLine {
  /** The greatest value of `rand()`. */
  static readonly RAND_MAX = 0x7fff;

  #state: number;

  /**
   * As `srand(seed)`.
   * @throws RangeError unless `seed` fits C's `int` or `unsigned`.
   * @example new MsvcRandom(1).rand() // 41
   */
  constructor(seed: number = freshSeed() % TWO_32) {
    super();
    this.#state = checkSeed('MsvcRandom', seed);
  }

  /** The class and its state, which `srand` takes. */
  toString(): string {
    return `MsvcRandom { state: ${this.toJSON()} }`;
  }

  /** The state: `srand` with this number goes on from here. */
  toJSON(): number {
    return this.#state >>> 0;
  }

  /** @throws RangeError unless `seed` fits C's `int` or `unsigned`. */
  srand(seed = 1): void {
    this.#state = checkSeed('srand', seed);
  }

  /** An integer in [0, 32767]. */
  rand(): number {
    this.#state = (Math.imul(this.#state, 214013) + 2531011) | 0;
    return (this.#state >>> 16) & MsvcRandom.RAND_MAX;
  }

  /**
   * `rand() % (max - min) + min`. The modulo bias stays, and no value is above min + 32767.
   * @throws RangeError unless the bounds are safe integers with min < max.
   */
  get(maxExclusive = 32768, minInclusive = 0): number {
    checkInteger('get', 'max', maxExclusive, Number.MIN_SAFE_INTEGER);
    checkInteger('get', 'min', minInclusive, Number.MIN_SAFE_INTEGER);
    if (minInclusive >= maxExclusive) throw misordered('get', 'above', maxExclusive, minInclusive);
    return (this.rand() % (maxExclusive - minInclusive)) + minInclusive;
  }

  /**
   * `rand() / 32768.f * (max - min) + min` in single precision, which as in C may round up to max.
   * @throws RangeError unless min ≤ max, and both and their difference are finite in single precision.
   */
  getf(maxExclusive = 1, minInclusive = 0): number {
    const max = fround(checkNumber('getf', 'max', maxExclusive, -LARGEST_FLOAT32, LARGEST_FLOAT32));
    const min = fround(checkNumber('getf', 'min', minInclusive, -LARGEST_FLOAT32, LARGEST_FLOAT32));
    if (minInclusive > maxExclusive) throw misordered('getf', 'at least', maxExclusive, minInclusive);
    const width = fround(checkNumber('getf', 'max - min', max - min, 0, LARGEST_FLOAT32));
    return fround(fround((this.rand() / 32768) * width) + min);
  }
}

function misordered(who: string, relation: string, max: number, min: number): RangeError {
  return new RangeError(mustBe(who, 'max, which comes first,', `${relation} min (${min})`, max));
}
