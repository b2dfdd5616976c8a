// The multivariate normal law in a box.
import { isList } from '../../random/base/arrays.js';
import { checkNumber, mustBe } from '../../random/base/check.js';
import { flatListOf } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import { singlesWithin } from '../../random/numbers/float32.js';
import type { TagText } from '../../random/tag/definition.js';
import { roughly, triangleOf } from '../algebra/square.js';
import { isMatrix } from '../mathjs/fields.js';
import { chainOf, type Box, type Chain } from './box-order.js';
import { acceptanceOf, attemptFor, type Attempt } from './box-proposals.js';
import { clamp } from './cut-normal.js';
import { rowsTag, type FillRows, type VectorDistribution } from './rows-tag.js';
import { keepColumnWithin, type ToSingles } from './singles.js';
import { tiltOf } from './tilt.js';

const NAME = 'truncated';

interface BoxedOptions {
  readonly centre: Float64Array;
  /** In row-major order. It is symmetric, and may be singular. */
  readonly covariance: Float64Array;
  /** As the user gave them. */
  readonly min: unknown;
  readonly max: unknown;
  readonly text: TagText;
}

function readBound(name: string, given: unknown, n: number): Float64Array {
  const read = (label: string, value: unknown): number =>
    checkNumber(NAME, label, toDouble(value), -Infinity, Infinity);
  if (!isList(given) && !isMatrix(given)) return new Float64Array(n).fill(read(name, given));
  const list = flatListOf(NAME, name, given);
  if (list.length !== n)
    throw new RangeError(mustBe(NAME, `the length of ${name}`, `the law's dimension, ${n}`, list.length));
  return Float64Array.from(list, (value, i) => read(`${name}[${i}]`, value));
}

function checkNotEmpty(box: Box): Box {
  const i = box.min.findIndex((low, at) => low >= box.max[at]);
  if (i < 0) return box;
  throw new RangeError(
    `${NAME}: the box is empty, since coordinate ${i} has min ${box.min[i]} and max ${box.max[i]}; each min must be below its max`,
  );
}

function checkedChain(centre: Float64Array, covariance: Float64Array, box: Box): Chain {
  const n = centre.length;
  const rows = Array.from(centre, (_, i) => covariance.subarray(i * n, (i + 1) * n));
  const chain = triangleOf(rows)?.rank === n && chainOf(centre, covariance, box);
  if (chain) return chain;
  throw new RangeError(
    `${NAME}: the covariance is singular to working precision; leave out the variables that the others decide, or add a small amount to the diagonal`,
  );
}

function checkedAttempt(chain: Chain): Attempt {
  const tilt = tiltOf(chain);
  if (!tilt) {
    throw new RangeError(
      `${NAME}: doubles are too coarse for exact draws in this box; it is too far from the mean or too narrow, or the covariance is too nearly singular`,
    );
  }
  // A proposal costs about n·(n + 200) operations, and one draw may take 10⁹.
  const least = (chain.n * (chain.n + 200)) / 1e9;
  const share = acceptanceOf(chain, tilt, least);
  if (share >= least) return attemptFor(chain, tilt);
  throw new RangeError(
    `${NAME}: this box is too hard for exact draws; the share of proposals accepted would be about ${roughly(share)}, and ${chain.n} dimensions need ${roughly(least)}`,
  );
}

function filling({ n, order, origin, scale }: Chain, attempt: Attempt, { min, max }: Box): FillRows {
  return (source, values) => {
    const [y, x] = [new Float64Array(n), new Float64Array(n)];
    for (let at = 0; at < values.length; at += n) {
      while (!attempt(source, y, x));
      for (let k = 0; k < n; k++) {
        const i = order[k];
        values[at + i] = clamp(origin[k] + scale[k] * y[k], min[i], max[i]);
      }
    }
  };
}

function keepInBox({ min, max }: Box): ToSingles {
  return (rows, n) => {
    for (let j = 0; j < n; j++)
      keepColumnWithin(rows, j, n, singlesWithin(NAME, { bounds: [min[j], max[j]] }));
  };
}

function inBox(centre: Float64Array, covariance: Float64Array, box: Box, text: TagText): VectorDistribution {
  const n = centre.length;
  const chain = checkedChain(centre, covariance, checkNotEmpty(box));
  return rowsTag({
    name: NAME,
    text,
    width: n,
    fill: filling(chain, checkedAttempt(chain), box),
    toSingles: keepInBox(box),
    density(who) {
      throw new TypeError(
        `${who}: a truncated multivariateNormal has no density here, since the mass of its box has no formula; inside the box it is proportional to that of the law before truncation`,
      );
    },
    truncate(low, high, outerText) {
      const min = readBound('min', low, n).map((bound, i) => Math.max(bound, box.min[i]));
      const max = readBound('max', high, n).map((bound, i) => Math.min(bound, box.max[i]));
      return inBox(centre, covariance, { min, max }, outerText);
    },
  });
}

export function boxedNormal({ centre, covariance, min, max, text }: BoxedOptions): VectorDistribution {
  const n = centre.length;
  return inBox(centre, covariance, { min: readBound('min', min, n), max: readBound('max', max, n) }, text);
}
