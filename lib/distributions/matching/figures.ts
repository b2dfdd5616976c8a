// The figures that a law can be asked to have.
import { checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import { checkNumbers, listOf } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import type { LawFunctions, Moments } from '../../random/tag/formulas.js';

/** One or two figures for {@link matching}. */
export interface Figures {
  readonly mean?: number;
  /** The standard deviation. */
  readonly sd?: number;
  /** Pairs of a probability in (0, 1) and the quantile there. */
  readonly quantiles?: readonly (readonly number[])[];
}

export interface Figure {
  readonly name: string;
  readonly target: number;
  readonly isMoment: boolean;
  /** A law's own figure. */
  readonly of: (law: LawFunctions) => number;
  /** What the search follows in its place, which does not jump. */
  readonly smooth: (law: LawFunctions) => number;
}

/** A search needs thousands of them, which is too many to integrate. */
function momentsOf(law: LawFunctions): Moments {
  if (law.moments) return law.moments();
  throw new TypeError('matching: this law has no closed form for its mean or its sd, so give quantiles');
}

export const meanOf = (law: LawFunctions): number => momentsOf(law).mean;
export const sdOf = (law: LawFunctions): number => Math.sqrt(momentsOf(law).variance);

/**
 * A range of parameters gives a law of integers the same quantile k. This goes from k − ½ to k + ½ across that range,
 * and is k where p lies in the middle of k's mass, or of the part of it that p can reach at an end of the support.
 */
function smoothQuantile(law: LawFunctions, p: number): number {
  const k = law.quantile(p, false);
  if (!law.discrete || Math.abs(k) > 1e12) return k;
  if (law.min === law.max) return NaN;
  const share = (p > 0.5 ? law.tail(k - 1, true) - (1 - p) : p - law.tail(k - 1, false)) / law.density(k);
  const reached = k === law.min ? (share - p) / (1 - p) : k === law.max ? share / p : share;
  return k - 0.5 + Math.min(Math.max(reached, 0), 1);
}

function quantilesOf(given: unknown): Figure[] {
  const pairs = Array.from(listOf('matching', 'quantiles', given), (pair, i) => {
    const name = `quantiles[${i}]`;
    const numbers = typeof pair === 'number' ? [] : checkNumbers('matching', name, pair);
    if (numbers.length !== 2) throw new TypeError(mustBe('matching', name, 'a pair [p, x]', pair));
    if (numbers[0] > 0 && numbers[0] < 1) return numbers;
    throw new RangeError(mustBe('matching', `the p of ${name}`, 'above 0 and below 1', numbers[0]));
  }).sort(([p], [q]) => p - q);
  return pairs.map(([p, target], i) => {
    if (i > 0 && (p === pairs[i - 1][0] || target < pairs[i - 1][1]))
      throw new RangeError(
        'matching: the quantiles must have different probabilities, and not fall as those rise',
      );
    return {
      name: p === 0.5 ? 'median' : `${p} quantile`,
      target,
      isMoment: false,
      of: (law) => law.quantile(p, false),
      smooth: (law) => smoothQuantile(law, p),
    };
  });
}

/** A figure of position comes before the sd. */
export function checkFigures(given: Figures): Figure[] {
  checkOptions('matching', given, ['mean', 'sd', 'quantiles']);
  const { mean, sd, quantiles = [] } = given;
  const moment = (name: string, value: unknown, of: Figure['of'], min?: number): Figure[] =>
    value === undefined
      ? []
      : [
          {
            name,
            target: checkNumber('matching', name, toDouble(value), min),
            isMoment: true,
            of,
            smooth: of,
          },
        ];
  const figures = [...moment('mean', mean, meanOf), ...quantilesOf(quantiles), ...moment('sd', sd, sdOf, 0)];
  if (figures.length === 1 || figures.length === 2) return figures;
  throw new TypeError(`matching: expected one or two figures, such as { mean, sd }, got ${figures.length}`);
}
