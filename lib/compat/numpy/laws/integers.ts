// Bounded integers: by Lemire's method (2019) in `Generator`, and by masking in `RandomState`.
import { broadcastShapes, operandOf, Stretched, type Operand } from '../../../matrix/dense/broadcast.js';
import { cellCount } from '../../../matrix/dense/shape.js';
import { checkBoolean, checkInteger, checkOneOf, mustBe } from '../../../random/base/check.js';
import { MAX_WORD } from '../../../random/base/constants.js';
import { CAPACITY } from '../../../random/kernels/kernels.generated.js';
import { asNumber, exactInteger, isSafe, lostDigits } from '../../common/integers.js';
import { build, checkedCount, forEachSet, resultShape, shapeOf, type Shape } from '../arguments/arrays.js';
import { nextBounded } from '../variates/bounded.js';
import { fillIntegers, fillLaw } from '../variates/kernel-fills.js';
import { drawnArray } from './draw-law.js';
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

function nextWide({ bits, legacy }: Draws, span: bigint): bigint {
  const range = span + 1n;
  for (const length = legacy ? span.toString(2).length : 64; ;) {
    const value = BigInt.asUintN(length, bits.nextUint64());
    if (legacy ? value <= span : BigInt.asUintN(64, value * range) >= (1n << 64n) % range)
      return legacy ? value : (value * range) >> 64n;
  }
}

/** Uniform on [0, span] for 0 < span < 2³². Narrow types share a word, whose rest is lost when the call ends. */
function narrowSampler(d: Draws, width: number): (span: number) => number {
  if (width >= 32) return (span) => nextBounded(d, 0, span);
  const { bits, legacy } = d;
  const mask = (1 << width) - 1;
  let [word, left] = [0, 0];
  const pieces = {
    nextUint32(): number {
      word = left > 0 ? word >>> width : bits.nextUint32() | 0;
      left = (left || 32) - width;
      return word & mask;
    },
  };
  return (span) => {
    if (legacy) return nextMasked(pieces, span);
    for (;;) {
      const product = pieces.nextUint32() * (span + 1);
      const rest = product & mask;
      if (rest > span || rest >= (mask + 1) % (span + 1)) return product >>> width;
    }
  };
}

/** Uniform on [0, span], as the default dtype is drawn. */
export const nextUpTo = (d: Draws, span: number): number => nextBounded(d, 0, span);

/** Whether [low, high] is a range that needs no bigints. */
const isSafeRange = (low: number, high: number): boolean =>
  Number.isSafeInteger(low) && Number.isSafeInteger(high) && high >= low && Number.isSafeInteger(high - low);

/** For two numbers as bounds, with a safe span. */
function fixedIntegers(d: Draws, shape: Shape, width: number, low: number, span: number): unknown {
  if (width >= 32) return drawnArray(d, shape, (target, count) => fillIntegers(d, target, count, low, span));
  const narrow = narrowSampler(d, width);
  if (width === 1) return build(shape, () => low + (span && narrow(span)) === 1);
  return drawnArray(d, shape, (target, count) => {
    for (let i = 0; i < count; i++) target[i] = low + (span && narrow(span));
  });
}

/** For arrays of numbers as bounds, with such spans. `excluded` is 1 if the upper ones are. */
function varyingIntegers(d: Draws, operands: Operand[], shape: Shape, excluded: number): unknown {
  const readers = operands.map((operand) => new Stretched(operand, shape));
  const columns = readers.map(() => new Float64Array(Math.min(cellCount(shape), CAPACITY)));
  const [lows, spans] = columns;
  return drawnArray(d, shape, (target, count) => {
    for (let done = 0; done < count; done += CAPACITY) {
      const run = Math.min(count - done, CAPACITY);
      readers.forEach((reader, j) => reader.read(columns[j], run));
      for (let i = 0; i < run; i++) spans[i] = spans[i] - excluded - lows[i];
      fillLaw(d, nextBounded, target.subarray(done), run, columns);
    }
  });
}

export function integers(
  d: Draws,
  who: string,
  [low, high, size, dtype, endpoint = false]: unknown[],
): unknown {
  if (size === null && dtype === 'int64' && endpoint === false && typeof low === 'number') {
    const from = high === null ? 0 : low;
    const to = high ?? low;
    if (Number.isSafeInteger(to) && isSafeRange(from, (to as number) - 1))
      return nextBounded(d, from, (to as number) - 1 - from);
  }
  const type = checkOneOf(who, 'dtype', dtype, DTYPES);
  if (endpoint !== 0 && endpoint !== 1) checkBoolean(who, 'endpoint', endpoint);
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

  const excluded = endpoint ? 0 : 1;
  const [floor, ceiling] = [Number(least), Number(most)];
  let safe = true as boolean;
  let plain = true as boolean;
  forEachSet(operands, broadcastShapes(who, names, shapes), (cells) => {
    const [first, last] = cells as number[];
    const areNumbers = typeof first === 'number' && Number.isSafeInteger(last);
    if (areNumbers && isSafeRange(first, last - excluded) && first >= floor && last - excluded <= ceiling)
      return;
    plain = false;
    const [from, to] = cells;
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
  if (plain && shapes.every(({ length }) => length === 0)) {
    const [from, to] = operands.map(({ lines }) => lines[0][0] as number);
    return fixedIntegers(d, shape, width, from, to - excluded - from);
  }
  if (plain && width >= 32) return varyingIntegers(d, operands, shape, excluded);

  const narrow = narrowSampler(d, width);
  const [lows, highs] = operands.map((operand) => new Stretched(operand, shape));
  return build(shape, () => {
    const from = lows.next() as number | bigint;
    const to = highs.next() as number | bigint;
    const near = Number(to) - Number(from) - excluded;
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
  const result = new Uint8Array(checkInteger(who, 'length', asNumber(length), 0, MAX_WORD));
  // NumPy draws a word even for no bytes.
  let word = bits.nextUint32();
  let i = 0;
  for (const words = new DataView(result.buffer); i + 4 < result.length; i += 4, word = bits.nextUint32())
    words.setUint32(i, word, true);
  for (; i < result.length; i++, word >>>= 8) result[i] = word;
  return result;
}
