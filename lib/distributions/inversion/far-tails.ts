// The tails of a density where a table's absolute error would be too large a part of them.
import { bisect } from '../../random/base/totals.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logSum } from '../special/logs.js';
import { cutsOf, type Terrain } from './knots.js';
import { logMassOf, patchesOf, type Patch } from './patches.js';

const TOLERANCE = 1e-11;
/** What lies beyond is left out once it is at most e to this power of the rest. */
const NEGLIGIBLE = -30;

/** The log of a tail. Whole intervals are integrated once, and an answer does not depend on earlier questions. */
export function farTails(terrain: Terrain): (x: number, upper: boolean) => number {
  const { logAt, centre } = terrain;
  const { cuts, tails } = cutsOf(terrain);
  const heights = cuts.map(logAt);
  const between = (a: number, b: number): Patch[] =>
    a === b ? [] : patchesOf(terrain, Math.min(a, b), Math.max(a, b), TOLERANCE);

  const sides = tails.map((tail, side) => {
    // Both lists run from the far end inward.
    const [xs, logs] = [cuts, heights].map((list) => (side ? list.slice().reverse() : list));
    const logPower = (x: number): number =>
      tail ? logAt(x) + log(Math.abs(x - centre)) - log(tail.index) : -Infinity;
    let bound = logPower(xs[0]);
    const bounds = xs.map((x, i) =>
      i ? (bound = logSum(bound, Math.max(logs[i - 1], logs[i]) + log(Math.abs(x - xs[i - 1])))) : bound,
    );
    const [cells, totals] = [new Map<number, Patch[]>(), new Float64Array(xs.length).fill(NaN)];
    /** Between cuts i − 1 and i. */
    function cell(i: number): Patch[] {
      const patches = cells.get(i) ?? between(xs[i - 1], xs[i]);
      cells.set(i, patches);
      return patches;
    }
    function logBeyond(first: number): number {
      let sum = -Infinity;
      for (let i = first; i >= 0 && bounds[i] > sum + NEGLIGIBLE; i--)
        sum = logSum(sum, i ? logMassOf(cell(i)) : bounds[0]);
      return sum;
    }
    return (x: number): number => {
      const i = side ? cuts.length - 1 - bisect(cuts, x) : bisect(cuts, x) - 1;
      if (i < 0) return logPower(x);
      if (Number.isNaN(totals[i])) totals[i] = logBeyond(i);
      const [{ left, right, logMass, heights: series }, second] = cell(i + 1);
      // The interval's own series serves, unless its error would be large beside what lies beyond.
      if (second || !series || logMass === -Infinity || logMass > totals[i] + 4)
        return logSum(totals[i], logMassOf(between(x, xs[i])));
      const share = series.shareTo((x - left) / (right - left));
      return totals[i] + log1p((side ? 1 - share : share) * exp(logMass - totals[i]));
    };
  });
  return (x, upper) => sides[+upper](x);
}
