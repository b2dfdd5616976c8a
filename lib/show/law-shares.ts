// How a law shares its probability among the parts of an axis. Differences of its tails miss no narrow peak, and
// stay finite at a pole, as samples of its density would not.
import type { LawFunctions } from '../distributions/law/functions.js';
import { firstFrom, lastUpTo } from '../distributions/law/points.js';
import type { Points } from '../random/tag/formulas.js';
import type { Spread } from './bins.js';
import { finite } from './scale.js';

/** A single point that has a probability of its own, and is drawn as a stem. */
export interface Atom {
  readonly x: number;
  readonly mass: number;
}

/** What is left out at each end. */
const TAIL = 0.001;

/** The central 99.8%. */
export const centralRange = (law: LawFunctions): [min: number, max: number] => [
  finite(law.quantile(TAIL, false)),
  finite(law.quantile(TAIL, true)),
];

/** That range, taken on to an end of the support which is close by. */
export function spreadOf(law: LawFunctions): Spread {
  const [low, high] = centralRange(law);
  const quantile = (p: number): number => law.quantile(p, false);
  const near = (finite(quantile(0.95)) / 2 - finite(quantile(0.05)) / 2) / 5;
  const [min, max] = [low - law.min <= near ? law.min : low, law.max - high <= near ? law.max : high];
  return { min, max, integers: law.discrete, quantile };
}

/** Beyond the rounding that a scaled law forgives. */
const justBelow = (x: number): number => x - Math.max(Math.abs(x) * 8 * Number.EPSILON, Number.MIN_VALUE);

const MOST_STEMS = 100;

/** Each of the points in [min, max], unless they are too many to tell apart. */
export function fewAtoms(points: Points, min: number, max: number): Atom[] | undefined {
  const [first, last] = [firstFrom(points, min), lastUpTo(points, max)];
  if (!(last - first < MOST_STEMS)) return undefined;
  const atom = (k: number): Atom => ({ x: points.at(k), mass: points.index.density(k) });
  return Array.from({ length: last - first + 1 }, (_, i) => atom(first + i)).filter(({ mass }) => mass > 0);
}

/** Moves each inner edge half way between two points if that is near, so that evenly spaced points make no ripples. */
export function betweenPoints(points: Points, edges: readonly number[]): number[] {
  return edges.map((x, i) => {
    const k = lastUpTo(points, x);
    if (k < points.index.min || k >= points.index.max) return x;
    const middle = points.at(k) / 2 + points.at(k + 1) / 2;
    return middle > edges[i - 1] / 2 + x / 2 && middle < x / 2 + edges[i + 1] / 2 ? middle : x;
  });
}

/** The probability of each bin, apart from the atoms. An atom is found if it has half of its bin's, and 0.1% of all. */
export function sharesOf(law: LawFunctions, edges: readonly number[]): { shares: number[]; atoms: Atom[] } {
  const hasAtoms = !law.discrete && (law.atoms === true || law.min === law.max);
  const below = edges.map((x, i) => law.tail(i === 0 && hasAtoms ? justBelow(x) : x, false));
  const atoms: Atom[] = [];
  const shares = below.slice(1).map((end, i) => {
    const share = Math.max(end - below[i], 0);
    if (!hasAtoms || law.points || share < TAIL) return share;
    const x = law.quantile(end - share / 2, false);
    const mass = law.tail(x, false) - law.tail(justBelow(x), false);
    if (mass < share / 2) return share;
    atoms.push({ x, mass });
    // What rounding leaves of an atom's bin is no density.
    return share - mass > 1e-12 ? share - mass : 0;
  });
  return { shares, atoms };
}
