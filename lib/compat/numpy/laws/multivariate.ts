// Laws whose value is a vector, which becomes the last axis of the result.
import { Stretched } from '../../../matrix/dense/broadcast.js';
import { checkInteger, checkOneOf, mustBe } from '../../../random/base/check.js';
import { sumOf } from '../../../random/base/totals.js';
import { CAPACITY } from '../../../random/kernels/kernels.generated.js';
import { fillLaw } from '../variates/kernel-fills.js';
import { checkedCount, reshape, resultShape, shapeOf, type Shape } from '../arguments/arrays.js';
import { beta, gamma } from './continuous.js';
import { binomial } from './discrete.js';
import type { Draws } from '../variates/standard-variates.js';
import { hypergeometric } from './hypergeometric.js';
import { nextMasked } from '../variates/legacy.js';
import {
  carefulSum,
  CHANCE,
  checkCell,
  COUNT,
  NON_NEGATIVE,
  parameterOf,
  POSITIVE,
  vectorOf,
} from '../arguments/parameters.js';

/** Writes one vector over the zeros that start at `at`. */
type DrawVector = (values: Float64Array, at: number) => void;

function vectors(who: string, outer: Shape, length: number, draw: DrawVector): unknown {
  const shape = [...outer, length];
  const values = new Float64Array(checkedCount(who, shape));
  for (let at = 0; at < values.length; at += length) draw(values, at);
  return reshape(values, shape);
}

/** The shapes take turns. */
function fillGammas(d: Draws, shapes: Float64Array, values: Float64Array): void {
  const column = new Float64Array(Math.min(values.length, CAPACITY));
  for (let done = 0, turn = 0; done < values.length; done += CAPACITY) {
    const count = Math.min(values.length - done, CAPACITY);
    for (let i = 0; i < count; i++, turn = turn + 1 < shapes.length ? turn + 1 : 0) column[i] = shapes[turn];
    fillLaw(d, gamma, done > 0 ? values.subarray(done) : values, count, [column]);
  }
}

/** Gammas over their sum; where all would underflow, a stick broken by betas. */
export function dirichlet(d: Draws, who: string, [given, size]: unknown[]): unknown {
  const alpha = vectorOf(who, 'alpha', given, d.legacy ? POSITIVE : NON_NEGATIVE);
  const last = alpha.length - 1;
  if (d.legacy || !alpha.every((a) => a < 0.1)) {
    const shape = [...shapeOf(who, size), alpha.length];
    const values = new Float64Array(checkedCount(who, shape));
    fillGammas(d, alpha, values);
    for (let at = 0; at < values.length; at += alpha.length) {
      let sum = 0;
      for (let i = 0; i <= last; i++) sum += values[at + i];
      const scale = 1 / sum;
      for (let i = 0; i <= last; i++) values[at + i] *= scale;
    }
    return reshape(values, shape);
  }
  const onward = alpha.slice();
  for (let i = last - 1; i >= 0; i--) onward[i] += onward[i + 1];
  return vectors(who, shapeOf(who, size), alpha.length, (values, at) => {
    let stick = onward[0] > 0 ? 1 : 0;
    for (let i = 0; i < last && onward[i] > 0; i++) {
      const share = beta(d, alpha[i], onward[i + 1]);
      values[at + i] = stick * share;
      stick *= 1 - share;
    }
    values[at + last] = stick;
  });
}

/** The chance of each outcome, given that none before it has happened. */
function conditional(who: string, line: ArrayLike<unknown>): Float64Array {
  const chances = new Float64Array(line as ArrayLike<number>);
  const sum = carefulSum(chances.subarray(0, -1));
  if (sum > 1 + 1e-12)
    throw new RangeError(mustBe(who, 'the sum of pvals without the last', 'at most 1', sum));
  for (let i = 0, mass = 1; i < chances.length; i++) {
    const chance = chances[i];
    chances[i] /= mass;
    mass -= chance;
  }
  return chances;
}

export function multinomial(d: Draws, who: string, [n, pvals, size]: unknown[]): unknown {
  const trials = parameterOf(who, 'n', n, COUNT);
  const chances = parameterOf(who, 'pvals', pvals, CHANCE);
  const length = chances.shape.at(-1);
  if (!length)
    throw new (length === 0 ? RangeError : TypeError)(
      mustBe(who, 'pvals', 'an array of at least one number', pvals),
    );
  if (d.legacy && trials.shape.length + chances.shape.length > 1)
    throw new TypeError(`${who}: RandomState takes one n and a one-dimensional pvals`);
  const lines = chances.lines.map((line) => conditional(who, line));
  const outer = resultShape(
    who,
    ['n', 'the rows of pvals'],
    [trials.shape, chances.shape.slice(0, -1)],
    size,
  );
  const counts = new Stretched(trials, outer);
  const rows = new Stretched({ shape: chances.shape, lines }, [...outer, length]);
  const row = lines.length === 1 ? lines[0] : new Float64Array(length);
  return vectors(who, outer, length, (values, at) => {
    if (lines.length > 1) rows.read(row, length);
    let left = Number(counts.next());
    for (let i = 0; i < length - 1 && left !== 0; i++)
      left -= values[at + i] = binomial(d, left, row[i], false);
    values[at + length - 1] = left;
  });
}

/** Each colour against those after it. */
function byMarginals(d: Draws, colors: Float64Array, total: number, sample: number): DrawVector {
  return (values, at) => {
    for (let i = 0, left = sample, others = total; left > 0; left -= values[at + i++]) {
      others -= colors[i];
      values[at + i] = i === colors.length - 1 ? left : hypergeometric(d, colors[i], others, left);
    }
  };
}

/** Shuffles the start of one urn, which keeps its order from each vector to the next. */
function byCount(d: Draws, colors: Float64Array, total: number, sample: number): DrawVector {
  const urn = new Int32Array(total);
  colors.reduce((at, count, color) => (urn.fill(color, at, at + count), at + count), 0);
  return (values, at) => {
    for (let i = 0; i < sample; i++) {
      const j = i + nextMasked(d.bits, total - i - 1);
      const color = urn[j];
      urn[j] = urn[i];
      urn[i] = color;
      values[at + color]++;
    }
  };
}

export function multivariateHypergeometric(
  d: Draws,
  who: string,
  [given, nsample, size, method]: unknown[],
): unknown {
  const sampler =
    checkOneOf(who, 'method', method, ['marginals', 'count']) === 'count' ? byCount : byMarginals;
  const colors = vectorOf(who, 'colors', given, COUNT);
  const total = checkInteger(who, 'the sum of colors', sumOf(colors), 0, 1e9 - 1);
  const sample = checkInteger(who, 'nsample', checkCell(who, 'nsample', nsample, COUNT), 0, total);
  const draw = sampler(d, colors, total, Math.min(sample, total - sample));
  return vectors(who, shapeOf(who, size), colors.length, (values, at) => {
    draw(values, at);
    if (sample > total / 2)
      for (let i = 0; i < colors.length; i++) values[at + i] = colors[i] - values[at + i];
  });
}
