// Laws whose value is a vector, which becomes the last axis of the result.
import { Stretched } from '../../../matrix/dense/broadcast.js';
import { checkInteger, checkOneOf, mustBe } from '../../../random/base/check.js';
import { sumOf } from '../../../random/base/totals.js';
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

/** `draw` is given each vector in turn, as zeros. */
function vectors(who: string, outer: Shape, length: number, draw: (vector: Float64Array) => void): unknown {
  const shape = [...outer, length];
  const values = new Float64Array(checkedCount(who, shape));
  for (let at = 0; at < values.length; at += length) draw(values.subarray(at, at + length));
  return reshape(values, shape);
}

/** Gammas over their sum; where all would underflow, a stick broken by betas. */
export function dirichlet(d: Draws, who: string, [given, size]: unknown[]): unknown {
  const alpha = vectorOf(who, 'alpha', given, d.legacy ? POSITIVE : NON_NEGATIVE);
  const last = alpha.length - 1;
  if (d.legacy || !alpha.every((a) => a < 0.1)) {
    return vectors(who, shapeOf(who, size), alpha.length, (vector) => {
      for (let i = 0; i <= last; i++) vector[i] = gamma(d, alpha[i]);
      const scale = 1 / sumOf(vector);
      for (let i = 0; i <= last; i++) vector[i] *= scale;
    });
  }
  const onward = alpha.slice();
  for (let i = last - 1; i >= 0; i--) onward[i] += onward[i + 1];
  return vectors(who, shapeOf(who, size), alpha.length, (vector) => {
    let stick = onward[0] > 0 ? 1 : 0;
    for (let i = 0; i < last && onward[i] > 0; i++) {
      const share = beta(d, alpha[i], onward[i + 1]);
      vector[i] = stick * share;
      stick *= 1 - share;
    }
    vector[last] = stick;
  });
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
  for (const line of chances.lines) {
    const sum = carefulSum(Float64Array.from(line, Number).subarray(0, -1));
    if (sum > 1 + 1e-12)
      throw new RangeError(mustBe(who, 'the sum of pvals without the last', 'at most 1', sum));
  }
  const outer = resultShape(
    who,
    ['n', 'the rows of pvals'],
    [trials.shape, chances.shape.slice(0, -1)],
    size,
  );
  const [counts, cells] = [new Stretched(trials, outer), new Stretched(chances, [...outer, length])];
  return vectors(who, outer, length, (vector) => {
    let [left, mass] = [Number(counts.next()), 1];
    for (let i = 0; i < length; i++) {
      const p = Number(cells.next());
      left -= vector[i] = i === length - 1 ? left : binomial(d, left, p / mass, false);
      mass -= p;
    }
  });
}

/** Each colour against those after it. */
function byMarginals(
  d: Draws,
  colors: Float64Array,
  total: number,
  sample: number,
): (vector: Float64Array) => void {
  return (vector) => {
    for (let i = 0, left = sample, others = total; left > 0; left -= vector[i++]) {
      others -= colors[i];
      vector[i] = i === colors.length - 1 ? left : hypergeometric(d, colors[i], others, left);
    }
  };
}

/** Shuffles the start of one urn, which keeps its order from each vector to the next. */
function byCount(
  d: Draws,
  colors: Float64Array,
  total: number,
  sample: number,
): (vector: Float64Array) => void {
  const urn = new Int32Array(total);
  colors.reduce((at, count, color) => (urn.fill(color, at, at + count), at + count), 0);
  return (vector) => {
    for (let i = 0; i < sample; i++) {
      const j = i + nextMasked(d.bits, total - i - 1);
      [urn[i], urn[j]] = [urn[j], urn[i]];
      vector[urn[i]]++;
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
  return vectors(who, shapeOf(who, size), colors.length, (vector) => {
    draw(vector);
    if (sample > total / 2) colors.forEach((count, i) => (vector[i] = count - vector[i]));
  });
}
