// Samples with probabilities. Each function fills `out` with places counted from 1, and uses up `shares`.
import { runningTotals } from '../../random/base/totals.js';
import type { Source } from '../../random/generator/source.js';
import { firstReaching } from '../common/search-totals.js';
import { below, type SampleKind } from './below.js';
import { uniform } from './continuous.js';

/** Sorts downward by Williams's heapsort (1964), which decides the order of ties. Gives where each came from. */
function sortDown(shares: Float64Array): Int32Array {
  const places = new Int32Array(shares.length).map((_, i) => i + 1);
  /** Swaps two entries, and lets the one now at `hole` sink into the heap, whose least is on top. */
  const sink = (moved: number, hole: number, end: number): void => {
    const share = shares[moved];
    const place = places[moved];
    shares[moved] = shares[hole];
    places[moved] = places[hole];
    for (let child = 2 * hole + 1; child < end; hole = child, child = 2 * hole + 1) {
      if (child + 1 < end && shares[child + 1] < shares[child]) child++;
      if (share <= shares[child]) break;
      shares[hole] = shares[child];
      places[hole] = places[child];
    }
    shares[hole] = share;
    places[hole] = place;
  };
  for (let i = (shares.length >> 1) - 1; i >= 0; i--) sink(i, i, shares.length);
  for (let end = shares.length - 1; end > 0; end--) sink(end, 0, end);
  return places;
}

export function withoutReplacement(source: Source, out: number[], shares: Float64Array): void {
  const places = sortDown(shares);
  // Those before `first` are spent. Closing a gap from that side moves only what the search has passed.
  for (let first = 0, left = 1; first < out.length; first++) {
    const target = left * uniform(source);
    let at = first;
    for (let total = shares[at]; total < target && at < shares.length - 1;) total += shares[++at];
    out[first] = places[at];
    left -= shares[at];
    shares.copyWithin(first + 1, first, at);
    places.copyWithin(first + 1, first, at);
  }
}

function byInversion(source: Source, out: number[], shares: Float64Array): void {
  const places = sortDown(shares);
  const totals = runningTotals(shares);
  for (let i = 0; i < out.length; i++)
    out[i] = places[firstReaching(totals, uniform(source), totals.length - 1)];
}

/** Walker's alias method (1977), set up in one list as Ripley (1987) does: short columns first, and tall ones last. */
function byAliases(source: Source, kind: SampleKind, out: number[], shares: Float64Array): void {
  const n = shares.length;
  const heights = shares.map((share) => share * n);
  const columns = new Int32Array(n);
  const aliases = new Int32Array(n);
  let tall = n;
  for (let i = 0, short = 0; i < n; i++) columns[heights[i] < 1 ? short++ : --tall] = i;
  for (let k = 0; k < tall && tall < n; k++) {
    const donor = (aliases[columns[k]] = columns[tall]);
    heights[donor] += heights[columns[k]] - 1;
    if (heights[donor] < 1) tall++;
  }
  for (let i = 0; i < out.length; i++) {
    // By rounding, one uniform gives both the column and the height in it.
    const place = kind === 'Rounding' ? n * uniform(source) : below(source, kind, n);
    const column = Math.floor(place);
    const own = kind === 'Rounding' ? place < heights[column] + column : uniform(source) < heights[column];
    out[i] = 1 + (own ? column : aliases[column]);
  }
}

/** R turns to aliases when over 200 of the items are reasonably likely. */
export function withReplacement(source: Source, kind: SampleKind, out: number[], shares: Float64Array): void {
  const likely = shares.reduce((count, share) => count + (share * shares.length > 0.1 ? 1 : 0), 0);
  if (likely > 200) byAliases(source, kind, out, shares);
  else byInversion(source, out, shares);
}
