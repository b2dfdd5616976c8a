// The functions of factor·X + shift, from those of X.
import type { LawFunctions, Moments, Points, Support } from '../../random/tag/formulas.js';
import { lawFunctions, pointMassAt } from '../law/functions.js';
import { entropyOf, knotsOf, momentsOf } from '../law/integrated.js';
import { standardised } from '../law/location-scale.js';
import { pointFunctions, pointsOf } from '../law/points.js';
import { exp, log } from '../special/elementary.js';

/** x ↦ factor·x + shift. A value that rounding takes out of `limits` is brought back. */
export interface Line {
  readonly factor: number;
  readonly shift: number;
  readonly limits?: Support;
}

/** Also for an infinite x, which a factor of 0 takes to the shift. */
export function along(
  { factor, shift, limits: [min, max] = [-Infinity, Infinity] }: Line,
  x: number,
): number {
  return Math.max(min, Math.min((factor && factor * x) + shift, max)) + 0;
}

export function imageOf(line: Line, min: number, max: number): Support {
  return line.factor < 0 ? [along(line, max), along(line, min)] : [along(line, min), along(line, max)];
}

export const isWhole = ({ factor, shift }: Line): boolean =>
  Number.isInteger(factor) && Number.isInteger(shift);

function momentsAlong({ factor, shift }: Line, law: LawFunctions): Moments {
  const { mean, variance, skewness, kurtosis } = momentsOf(law);
  return {
    mean: factor * mean + shift + 0,
    variance: factor * variance * factor,
    skewness: Math.sign(factor) * skewness + 0,
    kurtosis,
  };
}

/** The law of −K for a law of integers. Its quantiles are searched for anew, since each step closes on the other side. */
export function mirrored(law: LawFunctions): LawFunctions {
  return lawFunctions(true, [-law.max, -law.min], () => ({
    density: (k) => law.density(-k),
    logDensity: (k) => law.logDensity(-k),
    tail: (k, upper) => law.tail(-k - 1, !upper),
    logTail: (k, upper) => law.logTail(-k - 1, !upper),
    guess: (_, logP, upper) => -law.quantileOfLog(logP, !upper),
    entropy: () => entropyOf(law),
  }));
}

function pointsAlong(line: Line, { index, at, near, blur }: Points): Points {
  const { factor, shift } = line;
  const [sign, size] = [Math.sign(factor), Math.abs(factor)];
  const back = (x: number): number => standardised(x, shift, factor);
  // Three steps of 0.1 are not the double that 0.3 is, but they are what a user means by it.
  const rounding = (x: number): number =>
    isWhole(line) ? 0 : Math.min(2 * Number.EPSILON * Math.max(Math.abs(x), Math.abs(shift)), size / 4);
  return {
    index: sign < 0 ? mirrored(index) : index,
    at: (k) => along(line, at(sign * k + 0)),
    near: (x) => sign * near(back(x)),
    blur: (x) => rounding(x) + size * blur(back(x)),
  };
}

function smoothAlong(line: Line, law: LawFunctions, [min, max]: Support): LawFunctions {
  const { factor, shift } = line;
  const [flips, size] = [factor < 0, Math.abs(factor)];
  const logSize = log(size);
  const [first, last] = flips ? [law.max, law.min] : [law.min, law.max];
  // Rounding must not move a point across an end of the support.
  function back(x: number): number {
    if (x <= min || x >= max) return x <= min ? first : last;
    return Math.max(law.min, Math.min(standardised(x, shift, factor), law.max));
  }
  const forth = (z: number): number => (z === first ? min : z === last ? max : along(line, z));
  const logDensity = (x: number): number => law.logDensity(back(x)) - logSize;
  const { slope, gaps } = law;
  let ends: Float64Array | undefined;
  return lawFunctions(false, [min, max], () => ({
    density(x) {
      const height = law.density(back(x));
      return height > 1e-300 && height < Infinity ? height / size : exp(logDensity(x));
    },
    logDensity,
    tail: (x, upper) => law.tail(back(x), upper !== flips),
    logTail: (x, upper) => law.logTail(back(x), upper !== flips),
    quantile: (p, logP, upper) =>
      forth(p > 1e-300 ? law.quantile(p, upper !== flips) : law.quantileOfLog(logP, upper !== flips)),
    slope: slope && ((x) => slope(back(x)) / factor),
    gaps: gaps && (() => (ends ??= Float64Array.from(gaps(), forth).sort())),
    knots: law.knots && (() => knotsOf(law).map(forth)),
    moments: () => momentsAlong(line, law),
    entropy: () => entropyOf(law) + logSize,
  }));
}

/** `law` has no mass at a point unless all its mass is at points. */
export function scaledFunctions(
  line: Line,
  law: LawFunctions,
  support = imageOf(line, law.min, law.max),
): LawFunctions {
  const points = pointsOf(law);
  const discrete = law.discrete && isWhole(line);
  if (points && line.factor !== 0)
    return pointFunctions(pointsAlong(line, points), discrete, () => momentsAlong(line, law));
  if (support[0] < support[1]) return smoothAlong(line, law, support);
  // A factor of 0 leaves one value, which has a mass if the law's values had.
  return points
    ? scaledFunctions({ factor: 1, shift: support[0] }, pointMassAt(true, 0))
    : pointMassAt(false, support[0]);
}
