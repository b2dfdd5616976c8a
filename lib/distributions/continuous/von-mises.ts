import { VON_MISES_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { atan, exp, log } from '../special/elementary.js';
import { nextOpen } from '../methods/open-uniform.js';
import { cosPi, sinPi } from '../special/half-turns.js';
import { bySmallerTail, logComplement, logDifference, logSum } from '../special/logs.js';
import { normalScore } from '../special/normal.js';
import { FULL_FALL, meanOver } from '../special/quadrature.js';
import { standardCauchy } from './cauchy.js';

const TURN = 2 * Math.PI;

/**
 * Best and Fisher's wrapped Cauchy envelope (1979), in y = tan(θ / 2), so that no step subtracts a cosine from 1.
 * @ownPass
 */
function halfAngleTangent(source: Source, kappa: number): number {
  // Their κ(r − 1).
  const least = 0.5 + 0.5 / (Math.sqrt(1 + 4 * kappa * kappa) + 2 * kappa);
  const spread = Math.sqrt(least / (least + 2 * kappa));
  for (;;) {
    const y = spread * standardCauchy(source);
    const c = least + (2 * kappa * y * y) / (1 + y * y);
    if (nextOpen(source) <= c * exp(1 - c)) return y;
  }
}

function nextVonMises(source: Source, mu: number, kappa: number): number {
  const centre = mu % TURN;
  const angle = (centre + 2 * atan(halfAngleTangent(source, kappa))) % TURN;
  return angle > Math.PI ? angle - TURN : angle < -Math.PI ? angle + TURN : angle;
}

const halfSine = (angle: number): number => sinPi(angle / TURN);
const halfCosine = (angle: number): number => cosPi(angle / TURN);

/** As much of the arc from `start` to start + length as adds to its area. */
function arcWidth(kappa: number, start: number, length: number): number {
  const sine = halfSine(start);
  const more = FULL_FALL / 2 / kappa;
  const endSquare = sine * sine + more;
  if (!(endSquare < 1)) return length;
  const step = more / (Math.sqrt(endSquare) * halfCosine(start) + sine * Math.sqrt(1 - endSquare));
  return step < 1 ? Math.min(length, 2 * atan(step / Math.sqrt(1 - step * step))) : length;
}

/** The log of the area under e^(κ(cos θ − 1)) from `start` to start + length, both in [0, π]. */
function logArc(kappa: number, start: number, length: number): number {
  const sine = halfSine(start);
  const width = arcWidth(kappa, start, length);
  const mean = meanOver(width, (t) => exp(-2 * kappa * halfSine(t) * halfSine(2 * start + t)));
  return log(width) + log(mean) - 2 * kappa * sine * sine;
}

/** The mean of how far the log density is below its peak, which is κ(1 − I₁(κ) / I₀(κ)). */
function meanFall(kappa: number): number {
  const width = arcWidth(kappa, 0, Math.PI);
  const fall = (t: number): number => 2 * kappa * halfSine(t) * halfSine(t);
  return meanOver(width, (t) => fall(t) * exp(-fall(t))) / meanOver(width, (t) => exp(-fall(t)));
}

function vonMisesFormulas(mu: number, kappa: number): Formulas {
  const turned = mu % TURN;
  const centre = Math.abs(turned) > Math.PI ? turned - Math.sign(turned) * TURN : turned;
  const distance = (x: number, mode: number): number =>
    Math.abs(x - mode) > Math.PI ? Math.PI - Math.abs(x) + (Math.PI - Math.abs(mode)) : Math.abs(x - mode);
  const logWhole = Math.LN2 + logArc(kappa, 0, Math.PI);
  /** The log of the area from −π to x, in arcs that end at the mode and opposite it. */
  function areaFromLeft(mode: number): (x: number) => number {
    const ends = mode > 0 ? [-Math.PI, mode - Math.PI, mode] : [-Math.PI, mode, mode + Math.PI];
    const arc = (from: number, to: number): number =>
      logArc(kappa, Math.min(distance(from, mode), distance(to, mode)), to - from);
    const before = [-Infinity];
    return (x) => {
      const i = x > ends[2] ? 2 : x > ends[1] ? 1 : 0;
      for (let j = before.length; j <= i; j++) before.push(logSum(before[j - 1], arc(ends[j - 1], ends[j])));
      return logSum(before[i], arc(ends[i], x));
    };
  }
  const [below, above] = [areaFromLeft(centre), areaFromLeft(-centre)];
  const logShare = (x: number, upper: boolean): number => (upper ? above(-x) : below(x)) - logWhole;
  function logDensity(x: number): number {
    const sine = halfSine(distance(x, centre));
    return -2 * kappa * sine * sine - logWhole;
  }
  let logWrapped: number | undefined;
  return {
    logDensity,
    logTail: bySmallerTail(logShare),
    entropy: () => logWhole + meanFall(kappa),
    slope: (x) => -kappa * halfSine(2 * (x - centre)),
    guess(_, logP, upper) {
      const level = exp(logP - logDensity(Math.PI));
      if (level * (1 + kappa) < 0.1 || kappa < 0.5) return upper ? Math.PI - level : level - Math.PI;
      // Counted from the point opposite the mode, the tail is nearly that of a normal in the chord from the mode.
      const mode = upper ? -centre : centre;
      logWrapped ??= logArc(kappa, Math.PI - Math.abs(mode), Math.abs(mode)) - logWhole;
      const early = mode > 0 && logP < logWrapped;
      const logTail =
        mode > 0
          ? logDifference(Math.max(logP, logWrapped), Math.min(logP, logWrapped))
          : logSum(logP, logWrapped);
      const logLess = Math.min(logTail, logComplement(logTail));
      const chord =
        normalScore(exp(logLess), logLess, early === (logLess === logTail)) / Math.sqrt(4 * kappa + 1);
      const angle =
        mode + 2 * atan(chord / Math.sqrt(Math.max(1 - chord * chord, 0.01))) - (early ? TURN : 0);
      return upper ? -angle : angle;
    },
  };
}

/**
 * The von Mises law of angles in [−π, π], around `mu` with concentration `kappa`; uniform at `kappa` = 0.
 * @throws RangeError unless `mu` is in [−1e6, 1e6] and `kappa` in [0, 1e150].
 */
export const vonMises: Law<[mu: number, kappa: number]> = defineLaw({
  name: 'vonMises',
  parameters: [real('mu', -1e6, 1e6), real('kappa', 0, 1e150)],
  next: nextVonMises,
  kernel: VON_MISES_LAW_KERNEL,
  reach: () => Math.PI,
  support: () => [-Math.PI, Math.PI],
  formulas: vonMisesFormulas,
});
