import { checkCount, mustBe } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import { sumOf } from '../../random/base/totals.js';
import type { Formulas } from '../../random/tag/formulas.js';
import type { Restriction } from '../../random/tag/known-law.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { fixedTag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { Pieces, ROW } from '../inversion/pieces.js';
import type { Distribution } from '../law/law.js';
import { exactSum, levelShare, pooled } from '../law/pooled.js';
import { FAINT, fromEnd } from '../law/uniform.js';
import { log } from '../special/elementary.js';
import { logRatio } from '../special/logs.js';
import { piecesFormulas, tableSampler } from './table-sampler.js';

function binFormulas(pieces: Pieces): Formulas {
  const table = piecesFormulas(pieces);
  const end = (upper: boolean): number => (upper ? pieces.max : pieces.min);
  function logDensity(x: number): number {
    const [mass, width] = pieces.pieceAt(x);
    return log(mass) - log(width);
  }
  return {
    ...table,
    density(x) {
      const [mass, width] = pieces.pieceAt(x);
      return mass / width;
    },
    logDensity,
    // So faint a tail lies in the outermost bin.
    logTail(x, upper) {
      const logP = table.logTail(x, upper);
      return logP > log(FAINT) ? logP : log(Math.abs(x - end(upper))) + logDensity(end(upper));
    },
    quantile: (p, logP, upper) =>
      p > FAINT ? table.quantile(p, logP, upper) : fromEnd(end(upper), logP - logDensity(end(upper)), upper),
    moments: () =>
      pooled(pieces.list().map(([left, right, weight]) => ({ weight, ...levelShare(left, right - left) }))),
    entropy: () => exactSum(pieces.list(), ([left, right, mass]) => mass * logRatio(right - left, mass)),
    knots: () => pieces.list().flatMap(([left, right]) => [left, right]),
  };
}

/** The part of the bins that lies in [min, max]. Its `logMass` is the log of its count. */
function binsWithin(
  counts: Float64Array,
  edges: Float64Array,
  min: number,
  max: number,
): Restriction<Sampler<number>> | undefined {
  const clipped = edges.map((edge) => Math.max(min, Math.min(edge, max)));
  const parts = counts.map(
    (count, i) => count && count * ((clipped[i + 1] - clipped[i]) / (edges[i + 1] - edges[i])),
  );
  const most = parts.reduce((largest, part) => Math.max(largest, part), 0);
  if (most === 0) return undefined;
  // Whole counts stay exact unless their sum could overflow.
  const unit = most > 1e290 ? most : 1;
  const weights = parts.map((part) => part / unit);
  const rows = new Float64Array(ROW * weights.length);
  let end = 0;
  weights.forEach((weight, i) => {
    if (weight / (most / unit) > 1e-300) rows.set([clipped[i], clipped[i + 1], weight], ROW * end++);
  });
  const pieces = new Pieces(rows.subarray(0, ROW * end));
  const logMass = log(sumOf(weights)) + log(unit);
  const sampler = tableSampler(pieces, [pieces.min, pieces.max], binFormulas(pieces), (from, to) => {
    const part = binsWithin(counts, edges, from, to);
    return part && { sampler: part.sampler, logMass: part.logMass - logMass };
  });
  return { sampler, logMass };
}

/**
 * A value in [edges[i], edges[i + 1]) with probability proportional to `counts[i]`, and uniform within that bin.
 * The counts need not be whole, and the bins need not be equally wide.
 * @throws RangeError unless the counts are finite, non-negative and not all zero, and the edges are finite, ascending
 * and one more in number.
 * @example rand(histogram([5, 20, 10], [0, 1, 2, 4]))
 */
export function histogram(counts: RealList, edges: RealList): Distribution {
  const name = 'histogram';
  checkCount(name, '(counts, edges)', arguments.length, 2);
  const weights = checkNumbers(name, 'counts', counts, 0);
  const ends = checkNumbers(name, 'edges', edges);
  if (ends.length !== weights.length + 1) {
    const allowed = `${weights.length + 1}, one more than the number of counts`;
    throw new RangeError(mustBe(name, 'the number of edges', allowed, ends.length));
  }
  weights.forEach((weight, i) => {
    const width = ends[i + 1] - ends[i];
    if (width === Infinity) throw new RangeError(mustBe(name, `the width of bin ${i}`, 'finite', width));
    // Quantiles of tied data give edges that repeat, with nothing between them.
    if (width < 0 || (width === 0 && weight > 0))
      throw new RangeError(mustBe(name, `edges[${i + 1}]`, `above edges[${i}] (${ends[i]})`, ends[i + 1]));
  });
  const whole = binsWithin(weights, ends, -Infinity, Infinity);
  if (whole) return fixedTag({ name, text: callText(name, arguments), sampler: whole.sampler });
  throw new RangeError(
    `${name}: at least one count must be above 0, got ${weights.length === 0 ? 'none' : 'all zeros'}`,
  );
}
