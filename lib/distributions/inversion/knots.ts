// Where to cut a whole density into intervals, and how its tails go on past the last of them.
import { log } from '../special/elementary.js';
import { coarseNear, type Shape } from './patches.js';

/** A law whose density can be integrated. */
export interface Terrain extends Shape {
  readonly min: number;
  readonly max: number;
  /** No narrow peak lies between two of them. */
  readonly knots: ArrayLike<number>;
  /** A point in the bulk, and about how wide that is. */
  readonly centre: number;
  readonly scale: number;
  /** The log density below which values cannot be trusted. */
  readonly floor?: number;
}

/** Past `from`, a tail goes as the distance from the centre to the power −`index`. Nearer in it had `earlier`. */
export interface PowerTail {
  readonly from: number;
  readonly index: number;
  readonly earlier: number;
}

/** How many steps, each to four times the distance, an index is measured over. */
const BASELINE = 16;

/** Steps out to an infinite end for as long as the density can be known. */
function outward(terrain: Terrain, sign: number): { steps: number[]; tail?: PowerTail } {
  const { logAt, centre, scale, discrete, floor = -Infinity } = terrain;
  const steps: number[] = [];
  let known = 0;
  for (let distance = scale; distance < 1e290 || steps.length < 8; distance *= 4) {
    const x = centre + sign * (discrete ? Math.ceil(distance) : distance);
    if (!Number.isFinite(x)) break;
    steps.push(x);
    if (logAt(x) > floor) known = steps.length;
  }
  if (known <= 2 * BASELINE) return { steps };
  const [earlier, index] = [known - 1 - BASELINE, known - 1].map((i) => {
    const [near, far] = [steps[i - BASELINE], steps[i]];
    const found = (logAt(near) - logAt(far)) / log((far - centre) / (near - centre)) - 1;
    // Whether a moment exists turns on whether the index is exactly its order.
    return Math.abs(found - Math.round(found)) < 1e-11 ? Math.round(found) : found;
  });
  if (!(index > 0 && index < 100 && earlier > 0)) return { steps };
  return { steps: steps.slice(0, known), tail: { from: steps[known - 1], index, earlier } };
}

/** The cuts ascend, and are finite. The tails are the lower and the upper. */
export function cutsOf(terrain: Terrain): { cuts: Float64Array; tails: (PowerTail | undefined)[] } {
  const { min, max, knots, logAt, discrete } = terrain;
  const sides = [min, max].map((end) =>
    Number.isFinite(end) ? { steps: [end], tail: undefined } : outward(terrain, Math.sign(end)),
  );
  const [least, most] = [sides[0].tail?.from ?? min, sides[1].tail?.from ?? max];
  const all = Float64Array.from(new Set([...sides[0].steps, ...sides[1].steps, ...Array.from(knots)]))
    .filter((x) => x >= least && x <= most && Number.isFinite(x))
    .sort();
  const isSingular = (x: number): boolean =>
    x === min || x === max ? !Number.isFinite(logAt(x)) : logAt(x) === Infinity;
  const singular = discrete ? [] : Array.from(all.filter(isSingular));
  // The doubles beside a pole or a zero are left whole, for a power to cover.
  const crowds = (x: number): boolean =>
    x !== min && x !== max && singular.some((at) => x !== at && Math.abs(x - at) < coarseNear(at));
  return { cuts: all.filter((x) => !crowds(x)), tails: sides.map((side) => side.tail) };
}
