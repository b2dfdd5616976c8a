// The saddle point of minimax tilting (Botev, 2017). The unknowns here are the centres t of the proposal's cut normals.
// Their means y are then always inside the box, and the best tilt for each y is t itself, so the saddle point is the
// top of a function that is concave in y. Newton's method with halved steps climbs it from any start.
import { log } from '../../distributions/special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../../distributions/special/logs.js';
import { solveLower } from '../algebra/solve.js';
import { gram, transpose } from '../algebra/products.js';
import { triangleOf } from '../algebra/square.js';
import { dot } from '../algebra/vectors.js';
import type { Chain } from './box-order.js';
import { cutNormal, movedBy, moveOf, type Cut } from './cut-normal.js';

export interface Tilt {
  readonly cuts: readonly Cut[];
  /** The log of the mass in the box over the share of tilted proposals that are accepted. */
  readonly logBound: number;
}

interface Point {
  readonly cuts: readonly Cut[];
  /** The standard normals that give their means. */
  readonly x: Float64Array;
}

// These three are values of the slope along Newton's step. Its root is about the relative error in the draws' density.
const NEAR = 1e-6;
const GOOD_ENOUGH = 1e-14;
const SETTLED = 1e-24;
const MOST_STEPS = 200;

interface Step {
  /** Newton's step in t. */
  readonly step: Float64Array;
  /** The function's slope along it. */
  readonly slope: number;
}

function pointOf({ n, lower, mean }: Chain, cuts: readonly Cut[]): Point {
  const deviations = Float64Array.from(cuts, ({ peak, offset }, k) => peak + offset - mean[k]);
  return { cuts, x: solveLower(lower, n, deviations) };
}

const cutsAt = ({ low, high }: Chain, centres: Float64Array): Cut[] =>
  Array.from(centres, (centre, k) => cutNormal(centre, low[k], high[k]));

/** The function is the sum of these, less |x|² / 2. */
const heightOf = ({ centre, peak, area, offset }: Cut): number =>
  log(area) - LOG_ROOT_TWO_PI + offset * (peak - centre + offset / 2);

/** By differences, since far from the mean the rounding of |x|² would hide it. */
function rise({ n, lower }: Chain, from: Point, to: readonly Cut[]): number {
  const moves = Float64Array.from(to, (cut, k) => moveOf(from.cuts[k], cut));
  return solveLower(lower, n, moves).reduce(
    (sum, dx, k) => sum + (heightOf(to[k]) - heightOf(from.cuts[k])) - dx * (from.x[k] + dx / 2),
    0,
  );
}

const times = (matrix: Float64Array, vector: Float64Array): Float64Array =>
  vector.map((_, i) => dot(matrix, i * vector.length, vector, 0, vector.length));

/** Undefined unless the matrix is positive definite. */
function solveDefinite(rows: readonly Float64Array[], right: Float64Array): Float64Array | undefined {
  const [n, triangle] = [right.length, triangleOf(rows, undefined, false)];
  if (triangle?.rank !== n) return undefined;
  const { lower } = triangle;
  const x = solveLower(lower, n, right);
  for (let i = n - 1; i >= 0; i--) {
    x[i] /= lower[i * n + i];
    for (let j = 0; j < i; j++) x[j] -= lower[i * n + j] * x[i];
  }
  return x;
}

function stepper(chain: Chain): (point: Point) => Step | undefined {
  const { n, lower } = chain;
  const [upper, covariance] = [transpose(lower, n, n), gram(lower, n, n)];
  return ({ cuts, x }) => {
    const pulls = Float64Array.from(cuts, ({ centre, peak, offset }) => peak - centre + offset);
    const gradient = times(upper, pulls).map((pull, k) => pull - x[k]);
    // With the cuts' variances in V and R² = I − V, the step solves (V + covariance·R²)·step = L·gradient. The
    // symmetric form below divides by neither V nor R, each of which may be all but 0.
    const right = times(lower, gradient);
    const r = Float64Array.from(cuts, ({ variance }) => Math.sqrt(1 - variance));
    const rows = cuts.map(({ variance }, i) =>
      r.map((_, j) => r[i] * r[j] * covariance[i * n + j] + (i === j ? variance : 0)),
    );
    const weighted = right.map((value, k) => r[k] * value);
    const w = solveDefinite(rows, weighted)?.map((value, k) => r[k] * value);
    if (!w) return undefined;
    const moves = times(covariance, w).map((value, k) => right[k] - value);
    const step = moves.map((move, k) => (cuts[k].variance < 0.5 ? w[k] / (r[k] * r[k]) : move + w[k]));
    const dy = step.map((value, k) => cuts[k].variance * value);
    return { step, slope: Math.abs(dot(gradient, 0, solveLower(lower, n, dy), 0, n)) };
  };
}

/**
 * The whole step in t is best far out in a tail. But it bends in y, and where the covariance is nearly singular the
 * function is a narrow ridge, which only a straight line in y follows.
 */
function climb(chain: Chain, from: Point, { step, slope }: Step): readonly Cut[] | undefined {
  const centres = step.map((value, k) => from.cuts[k].centre + value);
  const whole = cutsAt(chain, centres);
  if (rise(chain, from, whole) > slope / 4) return whole;
  for (let share = 1; share > 1e-15; share /= 2) {
    const cuts = from.cuts.map((cut, k) =>
      movedBy(cut, share * cut.variance * step[k], chain.low[k], chain.high[k]),
    );
    if (!cuts.every((cut) => cut !== undefined)) continue;
    if (slope < NEAR || rise(chain, from, cuts) > (share * slope) / 4) return cuts;
  }
  return undefined;
}

/** Undefined if doubles cannot place the saddle point well enough for exact draws. */
export function tiltOf(chain: Chain): Tilt | undefined {
  const newton = stepper(chain);
  let point = pointOf(chain, cutsAt(chain, chain.centres));
  let [best, least] = [point, Infinity];
  for (let count = 0; count < MOST_STEPS; count++) {
    const found = newton(point);
    if (!found) break;
    // Once rounding keeps a step from helping, no later one will.
    if (found.slope < least) [best, least] = [point, found.slope];
    else if (least < GOOD_ENOUGH) break;
    const cuts = found.slope > SETTLED && climb(chain, point, found);
    if (!cuts) break;
    point = pointOf(chain, cuts);
  }
  if (!(least < GOOD_ENOUGH)) return undefined;
  const { cuts, x } = best;
  return { cuts, logBound: cuts.reduce((sum, cut, k) => sum + heightOf(cut) - (x[k] * x[k]) / 2, 0) };
}
