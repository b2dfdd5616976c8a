// Picking from arrays and reordering them.
import { copyOperand } from '../../../matrix/dense/broadcast.js';
import { cellCount } from '../../../matrix/dense/shape.js';
import { isTypedArray, toIndices } from '../../../random/base/arrays.js';
import { checkBoolean, checkInteger, mustBe } from '../../../random/base/check.js';
import { TWO_32 } from '../../../random/base/constants.js';
import { bisect } from '../../../random/base/totals.js';
import { asNumber } from '../../common/integers.js';
import {
  checkCopies,
  joinNumbers,
  readAsNumbers,
  shuffleItems,
  shuffleLane,
  writeNumbers,
} from '../../common/picks.js';
import { PlaceSet } from '../../common/place-set.js';
import {
  arrayOf,
  build,
  cellOf,
  checkedCount,
  classOf,
  overwrite,
  reshape,
  shapeOf,
  targetOf,
  type Shape,
} from '../arguments/arrays.js';
import { carefulSum, checkCell, COUNT, vectorOf, type Rule } from '../arguments/parameters.js';
import { slicedCells, slicedNumbers, take, type Places } from '../arguments/slices.js';
import { nextLemire } from '../variates/bounded.js';
import { fillIntegers, fillUniform } from '../variates/kernel-fills.js';
import { nextMasked, shuffled } from '../variates/legacy.js';
import type { Draws } from '../variates/standard-variates.js';
import { drawnArray } from './draw-law.js';
import { nextUpTo } from './integers.js';

const PROBABILITY: Rule = ['a finite number of at least 0', (x) => x >= 0 && x < Infinity];
/** The square roots of the two precisions. */
const SLACK = 1.4901161193847656e-8;
const SLACK_32 = 0.0003452669770922512;
const COUNT_OR_ARRAY = 'an integer or an array';

function axisOf(who: string, axis: unknown, { length }: Shape): number {
  return (checkInteger(who, 'axis', asNumber(axis), -length, length - 1) + length) % length;
}

const isInteger = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';

function flagOf(who: string, name: string, value: unknown): boolean {
  if (value !== 0 && value !== 1) checkBoolean(who, name, value);
  return Boolean(value);
}

function fillPlaces(d: Draws, n: number, places: Float64Array, count: number): void {
  if (count > 1 && n <= TWO_32) fillIntegers(d, places, count, 0, n - 1);
  else for (let i = 0; i < count; i++) places[i] = nextUpTo(d, n - 1);
}

function weighted(d: Draws, p: Float64Array, count: number): Places {
  const shares = new Float64Array(p.length);
  let total = 0;
  for (let i = 0; i < p.length; i++) shares[i] = total += p[i];
  for (let i = 0; i < p.length; i++) shares[i] /= total;
  const places = new Float64Array(count);
  fillUniform(d, places);
  for (let i = 0; i < count; i++) places[i] = bisect(shares, places[i]);
  return places;
}

/** Draws as many as are missing, drops the repeats, and takes away the weight of what is found. */
function weightedDistinct(d: Draws, p: Float64Array, count: number): Places {
  const places = new Float64Array(count);
  for (let found = 0; found < count;) {
    const tried = weighted(d, p, count - found);
    for (let i = 0; i < tried.length; i++) {
      if (p[tried[i]] > 0) places[found++] = tried[i];
      p[tried[i]] = 0;
    }
  }
  return places;
}

/** The end of a shuffle for a large share of many, and otherwise Floyd's method. */
function distinct(d: Draws, who: string, n: number, count: number, mixed: boolean): Places {
  if (d.legacy || (n > 10000 && count > Math.floor(n / (mixed ? 50 : 20)))) {
    checkInteger(who, 'the size of a population to shuffle', n, 0, 0x7fffffff);
    return d.legacy
      ? shuffled(d.bits, n).subarray(0, count)
      : shuffled(d.bits, n, nextLemire, count).subarray(n - count);
  }
  const [taken, places] = [new PlaceSet(count), new Float64Array(count)];
  for (let i = 0, last = n - count; i < count; i++, last++) {
    if (!taken.add((places[i] = nextUpTo(d, last)))) taken.add((places[i] = last));
  }
  if (mixed) shuffleLane(places, 0, 1, count, d.bits, nextLemire);
  return places;
}

function countPositive(p: Float64Array): number {
  let count = 0;
  for (let i = 0; i < p.length; i++) if (p[i] > 0) count++;
  return count;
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
  [a, size, replacing, weights, along = 0, shuffling = true]: unknown[],
): unknown {
  const replace = flagOf(who, 'replace', replacing);
  const mixed = flagOf(who, 'shuffle', shuffling);
  const array = isInteger(a) ? undefined : arrayOf(who, 'a', a, COUNT_OR_ARRAY);
  if (d.legacy && array && array.shape.length > 1)
    throw new RangeError(mustBe(who, 'a', 'one-dimensional', a));
  const axis = array ? axisOf(who, along, array.shape) : 0;
  const n = array ? array.shape[axis] : checkCell(who, 'a', a, COUNT);
  const picked = shapeOf(who, size);
  const shape =
    array && array.shape.length > 1
      ? [...array.shape.slice(0, axis), ...picked, ...array.shape.slice(axis + 1)]
      : picked;
  const count = checkedCount(who, picked);
  if (array) checkCopies(who, shape, array.lines);
  if (n === 0 && count > 0) throw new RangeError(`${who}: a must not be empty or 0, unless size is 0`);
  const p = weights === null ? undefined : probabilitiesOf(who, weights, n);
  const available = p && !replace ? countPositive(p) : n;
  if (!replace && count > available)
    throw new RangeError(
      `${who}: cannot take ${count} without replacement from ${available} that can be chosen`,
    );

  if (replace && !p && !array && count > 1)
    return drawnArray(d, shape, (target, run) => fillPlaces(d, n, target, run));
  let places: Places;
  if (p) places = (replace ? weighted : weightedDistinct)(d, p, count);
  else if (replace) fillPlaces(d, n, (places = new Float64Array(count)), count);
  else places = distinct(d, who, n, count, mixed);
  if (array) return take(array, axis, places, shape);
  return reshape(places instanceof Float64Array ? places : new Float64Array(places), shape);
}

export function permutation(d: Draws, who: string, [x, axis = 0]: unknown[]): unknown {
  if (isInteger(x)) {
    axisOf(who, axis, [0]);
    return toIndices(shuffled(d.bits, checkedCount(who, [checkCell(who, 'x', x, COUNT)])));
  }
  const array = arrayOf(who, 'x', x, COUNT_OR_ARRAY);
  checkCopies(who, array.shape, array.lines);
  const along = axisOf(who, axis, array.shape);
  return take(array, along, shuffled(d.bits, array.shape[along]), array.shape);
}

export function shuffle(d: Draws, who: string, [x, axis = 0]: unknown[]): void {
  // Along the first axis an array is a Python list, whose items may be anything.
  if (axis === 0 && Array.isArray(x) && !Object.isFrozen(x)) return shuffleItems(x, d.bits, nextMasked);
  const target = targetOf(who, 'x', x);
  const { shape, lines } = target;
  const along = axisOf(who, axis, shape);
  if (cellCount(shape) === 0) return;
  if (shape.length === 1) return shuffleItems(lines[0] as unknown[], d.bits, nextMasked);
  const order = shuffled(d.bits, shape[along]);
  if (readAsNumbers(lines, cellCount(shape))) writeNumbers(lines, slicedNumbers(target, along, order));
  else overwrite(target, slicedCells(copyOperand(target), along, order));
}

function canHold(target: unknown, values: ArrayLike<unknown>): boolean {
  const kind = classOf(target);
  if (kind === undefined || kind === classOf(values)) return true;
  return (
    kind === 'Float64Array' &&
    Array.prototype.findIndex.call(values, (value) => typeof value !== 'number') < 0
  );
}

export function permuted(d: Draws, who: string, [x, axis, out]: unknown[]): unknown {
  const given = arrayOf(who, 'x', x);
  const { shape } = given;
  const count = cellCount(shape);
  const along = axis === null ? undefined : axisOf(who, axis, shape);
  const target = out === null ? undefined : targetOf(who, 'out', out, shape);
  checkCopies(who, shape, target?.lines.every(isTypedArray) ? [] : given.lines);
  const wrong = target?.lines.find((line, i) => !canHold(line, given.lines[i]));
  if (wrong) throw new TypeError(mustBe(who, 'out', 'of a type that can hold the values of x', wrong));

  const length = along === undefined ? count : shape[along];
  const inner = along === undefined ? 1 : cellCount(shape.slice(along + 1));
  // Numbers are shuffled themselves, and other cells by their places.
  const numbers = readAsNumbers(given.lines, count);
  const cells = numbers ? joinNumbers(given.lines) : new Float64Array(count);
  if (!numbers) for (let i = 0; i < count; i++) cells[i] = i;
  for (let lane = 0; lane * length < count; lane++) {
    const first = Math.floor(lane / inner) * inner * length + (lane % inner);
    shuffleLane(cells, first, inner, length, d.bits, nextMasked);
  }
  const array = target && !numbers ? copyOperand(given) : given;
  const cell = (flat: number): unknown => cellOf(array, cells[flat]);
  if (!target) return numbers ? reshape(cells, shape) : build(shape, cell);
  if (numbers) writeNumbers(target.lines, cells);
  else overwrite(target, cell);
  return out;
}
