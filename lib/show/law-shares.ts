// How a law shares its probability among the parts of an axis. Differences of its tails miss no narrow peak, and
// stay finite at a pole, as samples of its density would not.
import type { LawFunctions } from '../distributions/law/functions.js';
import type { Spread } from './bins.js';
import { finite } from './scale.js';

/** A single point that has a probability of its own, in a law that is not of integers. */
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

const justBelow = (x: number): number => x - Math.max(Math.abs(x) * Number.EPSILON, Number.MIN_VALUE);

/** The probability of each bin, apart from the atoms. An atom is found if it has half of its bin's, and 0.1% of all. */
export function sharesOf(law: LawFunctions, edges: readonly number[]): { shares: number[]; atoms: Atom[] } {
  const hasAtoms = !law.discrete && (law.atoms === true || law.min === law.max);
  const below = edges.map((x, i) => law.tail(i === 0 && hasAtoms ? justBelow(x) : x, false));
  const atoms: Atom[] = [];
  const shares = below.slice(1).map((end, i) => {
    const share = Math.max(end - below[i], 0);
    if (!hasAtoms || share < TAIL) return share;
    const x = law.quantile(end - share / 2, false);
    const mass = law.tail(x, false) - law.tail(justBelow(x), false);
    if (mass < share / 2) return share;
    atoms.push({ x, mass });
    // What rounding leaves of an atom's bin is no density.
    return share - mass > 1e-12 ? share - mass : 0;
  });
  return { shares, atoms };
}
