// The entropy of a mixture: of the choice between its masses and its density, and of each of those.
import type { LawFunctions } from '../../random/tag/formulas.js';
import { log } from '../special/elementary.js';
import { entropyOf, integratedEntropy, terrainOf } from './integrated.js';
import { isAtomic, type Member } from './mixture-steps.js';
import { pointsOf } from './points.js';
import { exactSum } from './pooled.js';

const MOST_VALUES = 1 << 22;

/** A part's own entropy, in which a lone value counts as a mass. */
const ownEntropy = (law: LawFunctions): number => (law.min === law.max ? 0 : entropyOf(law));

/** The values that hold all but 10⁻¹⁸ of an atomic law. */
function valuesOf(law: LawFunctions): { count: number; at: (i: number) => number } {
  const points = pointsOf(law);
  if (!points) return { count: 1, at: () => law.min };
  const [first, last] = [false, true].map((upper) => points.index.quantile(1e-18, upper));
  return { count: last - first + 1, at: (i) => points.at(first + i) };
}

/** The part with the most values gives its own entropy, which is then corrected at the values of the others. */
function ofMasses(members: readonly Member[], mixture: LawFunctions): number {
  const lists = members.map(({ law }) => valuesOf(law));
  const longest = lists.reduce((most, { count }, i) => (count > lists[most].count ? i : most), 0);
  lists.splice(longest, 1);
  if (!(exactSum(lists, ({ count }) => count) <= MOST_VALUES)) {
    if (members.every(({ law }) => law.discrete && !law.points)) return integratedEntropy(terrainOf(mixture));
    throw new RangeError(`entropy: the parts of the mixture have more than ${MOST_VALUES} values to compare`);
  }
  const sorted = Float64Array.from(
    lists.flatMap(({ count, at }) => Array.from({ length: count }, (_, i) => at(i))),
  ).sort();
  // Values that differ only by rounding are one.
  const isNew = (x: number, i: number): boolean =>
    x !== sorted[i - 1] && !members.some(({ law }) => law.points && x - sorted[i - 1] <= law.points.blur(x));
  const { law, share, logShare } = members[longest];
  const term = (mass: number): number => mass && -mass * log(mass);
  const own = (x: number): number => (law.min === law.max ? +(x === law.min) : law.density(x));
  return (
    share * (ownEntropy(law) - logShare) +
    exactSum(Array.from(sorted.filter(isNew)), (x) => term(mixture.density(x)) - term(share * own(x)))
  );
}

/** `mix` makes the mixture of some of the members. */
export function mixtureEntropy(
  members: readonly Member[],
  mix: (some: readonly Member[]) => LawFunctions,
): number {
  const groups = [true, false].map((atomic) => members.filter(({ law }) => isAtomic(law) === atomic));
  return exactSum(groups, (group) => {
    const total = exactSum(group, ({ share }) => share);
    if (total === 0) return 0;
    const logTotal = group.length === members.length ? 0 : log(total);
    const within = group.map(({ law, share, logShare }) => ({
      law,
      share: share / total,
      logShare: logShare - logTotal,
    }));
    const byStart = [...within].sort((a, b) => a.law.min - b.law.min);
    const atomic = group === groups[0];
    const apart = byStart.every(
      ({ law }, i) =>
        i === 0 || (atomic ? law.min > byStart[i - 1].law.max : law.min >= byStart[i - 1].law.max),
    );
    const entropy = apart
      ? exactSum(within, ({ law, share, logShare }) => share * (ownEntropy(law) - logShare))
      : atomic
        ? ofMasses(within, mix(group))
        : integratedEntropy(terrainOf(mix(group)));
    return total * (entropy - logTotal);
  });
}
