// Picking from arrays and reordering them.
import { copyOperand, type Operand } from '../../../matrix/dense/broadcast.js';
import { cellCount } from '../../../matrix/dense/shape.js';
import { toIndices } from '../../../random/base/arrays.js';
import { checkBoolean, checkInteger, mustBe } from '../../../random/base/check.js';
import { bisect, runningTotals } from '../../../random/base/totals.js';
import {
  arrayOf,
  build,
  cellOf,
  checkedCount,
  classOf,
  overwrite,
  shapeOf,
  targetOf,
  type Shape,
} from '../arguments/arrays.js';
import type { Draws } from '../variates/standard-variates.js';
import { nextLemire, nextUpTo } from './integers.js';
import { shuffled } from '../variates/legacy.js';
import { carefulSum, checkCell, COUNT, vectorOf, type Rule } from '../arguments/parameters.js';

const PROBABILITY: Rule = ['a finite number of at least 0', (x) => x >= 0 && x < Infinity];
/** The square roots of the two precisions. */
const SLACK = 1.4901161193847656e-8;
const SLACK_32 = 0.0003452669770922512;
const COUNT_OR_ARRAY = 'an integer or an array';

function axisOf(who: string, axis: unknown, { length }: Shape): number {
  return (checkInteger(who, 'axis', axis, -length, length - 1) + length) % length;
}

/** The cells, in row-major order, of an array that has `count` slices along an axis, slice i being `place(i)`. */
function slices(
  array: Operand,
  axis: number,
  count: number,
  place: (i: number) => number,
): (flat: number) => unknown {
  const inner = cellCount(array.shape.slice(axis + 1));
  return (flat) => {
    const slice = Math.floor(flat / inner);
    const from = Math.floor(slice / count) * array.shape[axis] + place(slice % count);
    return cellOf(array, from * inner + (flat % inner));
  };
}

function weighted(d: Draws, p: Float64Array, count: number): Float64Array {
  const totals = runningTotals(p);
  const shares = totals.map((total) => total / totals[p.length - 1]);
  return new Float64Array(count).map(() => bisect(shares, d.uniform()));
}

/** Draws as many as are missing, drops the repeats, and takes away the weight of what is found. */
function weightedDistinct(d: Draws, p: Float64Array, count: number): number[] {
  const found: number[] = [];
  while (found.length < count) {
    for (const place of weighted(d, p, count - found.length)) {
      if (p[place] > 0) found.push(place);
      p[place] = 0;
    }
  }
  return found;
}

/** The end of a shuffle for a large share of many, and otherwise Floyd's method. */
function distinct(d: Draws, who: string, n: number, count: number, mixed: boolean): ArrayLike<number> {
  if (d.legacy || (n > 10000 && count > Math.floor(n / (mixed ? 50 : 20)))) {
    checkInteger(who, 'the size of a population to shuffle', n, 0, 0x7fffffff);
    return d.legacy ? shuffled(d.bits, n) : shuffled(d.bits, n, nextLemire, count).subarray(n - count);
  }
  // A Set holds at most 2²⁴ entries.
  checkInteger(who, 'the size of a sample from so many', count, 0, 0x1000000);
  const taken = new Set<number>();
  for (let last = n - count; last < n; last++) {
    const place = nextUpTo(d, last);
    taken.add(taken.has(place) ? last : place);
  }
  const places = [...taken];
  return mixed ? Array.from(shuffled(d.bits, count, nextLemire), (i) => places[i]) : places;
}

function probabilitiesOf(who: string, given: unknown, n: number): Float64Array {
  const p = vectorOf(who, 'p', given, PROBABILITY);
  if (p.length !== n)
    throw new RangeError(mustBe(who, 'the length of p', `${n}, one for each item`, p.length));
  const sum = carefulSum(p);
  if (Math.abs(sum - 1) <= (classOf(given) === 'Float32Array' ? SLACK_32 : SLACK)) return p;
  throw new RangeError(mustBe(who, 'the sum of p', '1', sum));
}

export function choice(
  d: Draws,
  who: string,
  [a, size, replace, weights, along = 0, mixed = true]: unknown[],
): unknown {
  checkBoolean(who, 'replace', replace);
  checkBoolean(who, 'shuffle', mixed);
  const array =
    typeof a === 'number' || typeof a === 'bigint' ? undefined : arrayOf(who, 'a', a, COUNT_OR_ARRAY);
  if (d.legacy && array && array.shape.length > 1)
    throw new RangeError(mustBe(who, 'a', 'one-dimensional', a));
  const axis = array ? axisOf(who, along, array.shape) : 0;
  const n = array ? array.shape[axis] : checkCell(who, 'a', a, COUNT);
  const picked = shapeOf(who, size);
  const shape = array ? [...array.shape.slice(0, axis), ...picked, ...array.shape.slice(axis + 1)] : picked;
  const count = checkedCount(who, picked);
  checkedCount(who, shape);
  if (n === 0 && count > 0) throw new RangeError(`${who}: a must not be empty or 0, unless size is 0`);
  const p = weights === null ? undefined : probabilitiesOf(who, weights, n);
  const available = p && !replace ? p.filter((share) => share > 0).length : n;
  if (!replace && count > available)
    throw new RangeError(
      `${who}: cannot take ${count} without replacement from ${available} that can be chosen`,
    );

  let places: ArrayLike<number>;
  if (p) places = (replace ? weighted : weightedDistinct)(d, p, count);
  else if (replace) places = new Float64Array(count).map(() => nextUpTo(d, n - 1));
  else places = distinct(d, who, n, count, mixed as boolean);
  const place = (i: number): number => places[i];
  return build(shape, array ? slices(array, axis, count, place) : place);
}

/** The cells of an array whose slices along an axis are shuffled. */
function shuffledSlices(d: Draws, array: Operand, axis: number): (flat: number) => unknown {
  const order = shuffled(d.bits, array.shape[axis]);
  return slices(array, axis, order.length, (i) => order[i]);
}

export function permutation(d: Draws, who: string, [x, axis = 0]: unknown[]): unknown {
  if (typeof x === 'number' || typeof x === 'bigint') {
    axisOf(who, axis, [0]);
    return toIndices(shuffled(d.bits, checkedCount(who, [checkCell(who, 'x', x, COUNT)])));
  }
  const array = arrayOf(who, 'x', x, COUNT_OR_ARRAY);
  checkedCount(who, array.shape);
  return build(array.shape, shuffledSlices(d, array, axisOf(who, axis, array.shape)));
}

export function shuffle(d: Draws, who: string, [x, axis = 0]: unknown[]): void {
  // Along the first axis an array is a Python list, whose items may be anything.
  const list = axis === 0 && Array.isArray(x) && !Object.isFrozen(x);
  const target = list ? { shape: [x.length], lines: [x] } : targetOf(who, 'x', x);
  const along = axisOf(who, axis, target.shape);
  if (cellCount(target.shape) > 0) overwrite(target, shuffledSlices(d, copyOperand(target), along));
}

function canHold(target: unknown, values: ArrayLike<unknown>): boolean {
  const kind = classOf(target);
  if (kind === undefined || kind === classOf(values)) return true;
  return kind === 'Float64Array' && Array.from(values).every((value) => typeof value === 'number');
}

export function permuted(d: Draws, who: string, [x, axis, out]: unknown[]): unknown {
  const given = arrayOf(who, 'x', x);
  const { shape } = given;
  const count = checkedCount(who, shape);
  const along = axis === null ? undefined : axisOf(who, axis, shape);
  const target = out === null ? undefined : targetOf(who, 'out', out, shape);
  const wrong = target?.lines.find((line, i) => !canHold(line, given.lines[i]));
  if (wrong) throw new TypeError(mustBe(who, 'out', 'of a type that can hold the values of x', wrong));

  const length = along === undefined ? count : shape[along];
  const inner = along === undefined ? 1 : cellCount(shape.slice(along + 1));
  const from = new Int32Array(count);
  for (let lane = 0; lane * length < count; lane++) {
    const first = Math.floor(lane / inner) * inner * length + (lane % inner);
    shuffled(d.bits, length).forEach((place, i) => (from[first + i * inner] = first + place * inner));
  }
  const array = target ? copyOperand(given) : given;
  const cell = (flat: number): unknown => cellOf(array, from[flat]);
  if (!target) return build(shape, cell);
  overwrite(target, cell);
  return out;
}
