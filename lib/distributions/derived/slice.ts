// The mass that a law has in an interval, and the inverse of its cdf there. Both come from its tails, in logs, unless
// those are so close that their difference would lose digits. They then come from its density.
import { bisect, runningTotals } from '../../random/base/totals.js';
import { nodeOf, Series } from '../inversion/chebyshev.js';
import { Curve } from '../inversion/curve.js';
import { invert } from '../inversion/invert.js';
import { FEWEST_DOUBLES } from '../inversion/panels.js';
import { spacing } from '../inversion/pieces.js';
import type { LawFunctions } from '../law/functions.js';
import { logTableFormulas } from '../law/table.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logDifference, logSum } from '../special/logs.js';

/** Differences between the logs of two tails. Below the first the density is better, and below the second needed. */
const NARROW = 1 / 64;
const CANCELS = 1e-4;
/** The most masses that are ever added one by one. */
const LONGEST_TABLE = 1 << 22;

export interface Slice {
  readonly logMass: number;
  /** The x with a share p ≤ ½ of the mass below it, or above it if `upper`. Rounding may take it past an end. */
  readonly invert: (p: number, logP: number, upper: boolean) => number;
  /** The log of the share at each end below which `invert` has lost four digits of the distance to that end. */
  readonly blur?: readonly [lower: number, upper: number];
  /** Its own tails, if they come from a table. */
  readonly logTail?: (x: number, upper: boolean) => number;
}

const EMPTY: Slice = { logMass: -Infinity, invert: () => NaN };
const LOG_BLUR = -9;

function byMasses(law: LawFunctions, min: number, max: number): Slice {
  const logs = new Float64Array(max - min + 1).map((_, i) => law.logDensity(min + i));
  const peak = logs.reduce((most, value) => Math.max(most, value));
  if (peak === -Infinity) return EMPTY;
  const weights = logs.map((value) => exp(value - peak));
  const totals = runningTotals(weights);
  const total = totals[max - min];
  let tails: Slice['logTail'];
  return {
    logMass: peak + log(total),
    invert: (p, _, upper) => min + bisect(totals, (upper ? 1 - p : p) * total),
    logTail: (k, upper) => (tails ??= logTableFormulas(logs, min).logTail)(k, upper),
  };
}

/** Undefined unless the density is smooth and nearly level. Each integer stands for the unit interval around it. */
function bySeries(law: LawFunctions, min: number, max: number): Slice | undefined {
  const cell = law.discrete ? 1 : 0;
  const width = max - min + cell;
  const degree = width < FEWEST_DOUBLES * Math.max(spacing(min), spacing(max)) ? 1 : 8;
  const [places, logs]: number[][] = [[], []];
  for (let j = 0; j <= degree; j++) {
    const offset = (max - min) * nodeOf(j, degree);
    const x = j === degree ? max : min + (cell ? Math.round(offset) : offset);
    places.push((x - min + cell / 2) / width);
    logs.push(law.logDensity(x));
  }
  const peak = Math.max(...logs);
  if (!(peak - Math.min(...logs) < 0.5)) return undefined;
  const series = new Series(
    places,
    logs.map((value) => exp(value - peak)),
  );
  if (degree > 1 && series.error > 1e-13 + 1e-15 * Math.abs(peak)) return undefined;
  return {
    logMass: peak + log(width) + log(series.mean),
    blur: [LOG_BLUR, LOG_BLUR],
    invert(p, _, upper) {
      const share = upper ? 1 - p : p;
      let s = share;
      for (let steps = 0, miss = 1; steps < 8 && Math.abs(miss) > 1e-8; steps++) {
        miss = series.shareTo(s) - share;
        s -= (miss * series.mean) / series.at(s);
      }
      return min + (cell ? Math.floor(s * width) : s * width);
    },
  };
}

/** For a kink, or a deep valley between two poles. */
function byInversion(law: LawFunctions, min: number, max: number): Slice {
  const found = invert(new Curve('truncated', (x) => law.logDensity(x), true), min, max, []);
  if (!found) return EMPTY;
  const { pieces, logTotal } = found;
  return {
    logMass: logTotal,
    invert: (p, _, upper) => pieces.quantile(p, upper),
    logTail: (x, upper) => log(pieces.tail(x, upper)),
  };
}

/** For min < max within the support, or min ≤ max for integers. */
export function sliceOf(law: LawFunctions, min: number, max: number): Slice {
  const before = law.discrete ? min - 1 : min;
  const [below, above] = [law.logTail(before, false), law.logTail(max, true)];
  // The interval is the difference of two tails on the side where they are smaller.
  const outer = Math.min(below, above);
  const inner = below > above ? law.logTail(before, true) : law.logTail(max, false);
  if (inner === -Infinity) return EMPTY;
  const logMass = logDifference(inner, outer);

  const gap = inner - outer;
  if (gap < NARROW && max - min < Infinity) {
    const cancels = gap < CANCELS;
    const count = law.discrete ? max - min + 1 : Infinity;
    if (count <= (cancels ? 4096 : 64)) return byMasses(law, min, max);
    const smooth = count > 4096 ? bySeries(law, min, max) : undefined;
    // Nine values can miss a spike in a table of masses, which the tails do not.
    if (smooth && Math.abs(exp(smooth.logMass - inner) - exp(logMass - inner)) < 1e-11 * (1 - inner))
      return smooth;
    if (cancels && count <= LONGEST_TABLE) return byMasses(law, min, max);
    if (cancels && !law.discrete && inner > -1e6) return byInversion(law, min, max);
  }
  return {
    // Far enough out, the logs of both tails round to one number, which is also that of the mass.
    logMass: gap > 0 || inner > -1e6 ? logMass : inner,
    blur: [below - logMass + LOG_BLUR, above - logMass + LOG_BLUR],
    invert(p, logP, upper) {
      const near = logSum(upper ? above : below, logP + logMass);
      if (near < -Math.LN2) return law.quantileOfLog(near, upper);
      return law.quantileOfLog(logSum(upper ? below : above, log1p(-p) + logMass), !upper);
    },
  };
}
