// Bounded integers: by Lemire's method (2019) in `Generator`, and by masking in `RandomState`.
import { broadcastShapes, operandOf, Stretched } from '../../../matrix/dense/broadcast.js';
import { checkBoolean, checkInteger, checkOneOf, mustBe } from '../../../random/base/check.js';
import { MAX_WORD } from '../../../random/base/constants.js';
import { mulHigh } from '../../../random/engines/wide.js';
import { exactInteger, isSafe, lostDigits } from '../../common/integers.js';
import { build, checkedCount, forEachSet, resultShape, shapeOf } from '../arguments/arrays.js';
import type { Bits } from '../bit-generators/output-reader.js';
import type { Draws } from '../variates/standard-variates.js';
import { nextMasked } from '../variates/legacy.js';

export const DTYPES = [
  'int64',
  'int32',
  'int16',
  'int8',
  'uint64',
  'uint32',
  'uint16',
  'uint8',
  'bool',
  'int',
] as const;

/** Uniform on [0, span] for span < 2³². */
export function nextLemire(bits: Bits, span: number): number {
  if (span === 0) return 0;
  if (span === MAX_WORD) return bits.nextUint32();
  for (const range = span + 1; ;) {
    const word = bits.nextUint32();
    const rest = Math.imul(word, range) >>> 0;
    if (rest >= range || rest >= (MAX_WORD - span) % range) return mulHigh(word, range);
  }
}

function nextWide({ bits, legacy }: Draws, span: bigint): bigint {
  const range = span + 1n;
  for (const length = legacy ? span.toString(2).length : 64; ;) {
    const value = BigInt.asUintN(length, bits.nextUint64());
    if (legacy ? value <= span : BigInt.asUintN(64, value * range) >= (1n << 64n) % range)
      return legacy ? value : (value * range) >> 64n;
  }
}

/** Uniform on [0, span] for 0 < span < 2³². Narrow types share a word, whose rest is lost when the call ends. */
function narrowSampler({ bits, legacy }: Draws, width: number): (span: number) => number {
  if (width >= 32) return (span) => (legacy ? nextMasked : nextLemire)(bits, span);
  let [word, left] = [0, 0];
  const pieces = {
    nextUint32(): number {
      word = left > 0 ? word >>> width : bits.nextUint32();
      left = (left || 32) - width;
      return word & ((1 << width) - 1);
    },
  };
  return (span) => {
    if (legacy) return nextMasked(pieces, span);
    for (;;) {
      const product = pieces.nextUint32() * (span + 1);
      if (product % (1 << width) >= (1 << width) % (span + 1)) return product >>> width;
    }
  };
}

/** Uniform on [0, span], as the default dtype is drawn. */
export function nextUpTo(d: Draws, span: number): number {
  if (span > MAX_WORD) return Number(nextWide(d, BigInt(span)));
  return span === 0 ? 0 : (d.legacy ? nextMasked : nextLemire)(d.bits, span);
}

export function integers(
  d: Draws,
  who: string,
  [low, high, size, dtype, endpoint = false]: unknown[],
): unknown {
  const type = checkOneOf(who, 'dtype', dtype, DTYPES);
  checkBoolean(who, 'endpoint', endpoint);
  const asked = shapeOf(who, size);
  // NumPy does not look at the bounds of an empty result.
  if (checkedCount(who, asked) === 0) return build(asked, () => 0);
  const width = type === 'bool' ? 1 : Number(type.replace(/\D+/, '') || 64);
  const least = type.startsWith('int') ? -1n << BigInt(width - 1) : 0n;
  const most = least + (1n << BigInt(width)) - 1n;
  const names = ['low', 'high'];
  const operands = (high === null ? [0, low] : [low, high]).map((bound, i) =>
    operandOf(who, names[i], bound),
  );
  const shapes = operands.map(({ shape }) => shape);
  const shape = resultShape(who, names, shapes, size);
  checkedCount(who, shape);

  let safe = true as boolean;
  forEachSet(operands, broadcastShapes(who, names, shapes), ([from, to]) => {
    const min = exactInteger(who, 'low', from);
    const max = exactInteger(who, 'high', to) - (endpoint ? 0n : 1n);
    if (min < least) throw new RangeError(mustBe(who, 'low', `at least ${least} for ${type}`, from));
    if (max > most)
      throw new RangeError(mustBe(who, 'high', `at most ${endpoint ? most : most + 1n} for ${type}`, to));
    if (min > max)
      throw new RangeError(mustBe(who, 'high', `${endpoint ? 'at least' : 'above'} low (${min})`, to));
    if (!isSafe(min) && typeof from === 'number') throw lostDigits(who, 'low', from);
    if (!isSafe(max) && typeof to === 'number') throw lostDigits(who, 'high', to);
    safe &&= isSafe(min) && isSafe(max);
  });
  checkedCount(who, shape, safe ? undefined : { kind: 'bigint' });

  const narrow = narrowSampler(d, width);
  const [lows, highs] = operands.map((operand) => new Stretched(operand, shape));
  return build(shape, () => {
    const from = lows.next() as number | bigint;
    const to = highs.next() as number | bigint;
    const near = Number(to) - Number(from) - (endpoint ? 0 : 1);
    if (safe && near <= MAX_WORD) {
      const value = Number(from) + (near && narrow(near));
      return type === 'bool' ? value === 1 : value;
    }
    const span = BigInt(to) - BigInt(from) - (endpoint ? 0n : 1n);
    const value = BigInt(from) + (span > MAX_WORD ? nextWide(d, span) : span && BigInt(narrow(Number(span))));
    return safe ? Number(value) : value;
  });
}

export function rawBigints(who: string, size: unknown, next: () => bigint): unknown {
  const shape = shapeOf(who, size);
  checkedCount(who, shape, { kind: 'bigint' });
  return build(shape, next);
}

export function bytes({ bits }: Draws, who: string, [length]: unknown[]): Uint8Array {
  const result = new Uint8Array(checkInteger(who, 'length', length, 0, MAX_WORD));
  // NumPy draws a word even for no bytes.
  let word = bits.nextUint32();
  for (let i = 0; i < result.length; i++, word >>>= 8) {
    if (i > 0 && i % 4 === 0) word = bits.nextUint32();
    result[i] = word;
  }
  return result;
}
