import { VON_MISES_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { VON_MISES_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Formulas } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { atan, exp, log } from '../special/elementary.js';
import { nextOpen } from '../methods/open-uniform.js';
import { cosPi, sinPi } from '../special/half-turns.js';
import { bySmallerTail, logComplement, logDifference, logSum } from '../special/logs.js';
import { normalScore } from '../special/normal.js';
import { FULL_FALL, meanOver } from '../special/quadrature.js';
import { sumError } from '../special/rounding-errors.js';
import { standardCauchy } from './cauchy.js';

const TURN = 2 * Math.PI;
/** What Math.PI lacks of π. */
const PI_REST = 1.2246467991473532e-16;

/** What mu % TURN lacks of the same angle as mu. */
const driftOf = (mu: number): number => -2 * PI_REST * ((mu - (mu % TURN)) / TURN);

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
  const drift = driftOf(mu);
  // It is made up only where it would move the law by a thousandth of its spread.
  const centre = kappa * drift * drift > 1e-6 ? (mu % TURN) + drift : mu % TURN;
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

/** An angle as the sum of a double and a far smaller one. */
type Angle = readonly [value: number, rest: number];

/**
 * PI_REST if the law is narrow enough to tell the true circle from that of 2·Math.PI, and its mass is near the cut at π
 * or beyond. Otherwise 0, which leaves every `rest` at 0.
 */
function spareOf(mu: number, kappa: number): number {
  const steepest = Math.min(kappa, 40 * Math.sqrt(kappa));
  return Math.abs(mu) > 2.5 && steepest * (Math.abs(driftOf(mu)) + 2 * PI_REST) > 2e-13 ? PI_REST : 0;
}

/** mu, brought into [−π, π]. */
function modeOf(mu: number, kappa: number): Angle {
  const spare = spareOf(mu, kappa);
  const [turned, drift, side] = [mu % TURN, spare && driftOf(mu), Math.sign(mu)];
  const wraps = Math.abs(turned) - Math.PI + side * drift > spare;
  const [value, rest] = wraps ? [turned - side * TURN, drift - 2 * side * spare] : [turned, drift];
  return [value + rest, sumError(value, rest)];
}

/** The shorter way round from x to the mode. `shift` is the rest of x less that of the mode. */
function distance(x: number, mode: number, shift: number, spare: number): number {
  const around =
    Math.PI - Math.abs(x) + (Math.PI - Math.abs(mode)) + (2 * spare + (mode > 0 ? shift : -shift));
  return Math.abs(Math.abs(x - mode) > Math.PI ? around : x - mode + shift);
}

const logWholeOf = (kappa: number): number => Math.LN2 + logArc(kappa, 0, Math.PI);

function logHeight(x: number, kappa: number, mode: number, rest: number, spare: number): number {
  const sine = halfSine(distance(x, mode, -rest, spare));
  return -2 * kappa * sine * sine;
}

/** The log of the area from −π to x, in arcs that end at the mode and opposite it. */
function areaFromLeft(kappa: number, [mode, rest]: Angle, spare: number): (x: number) => number {
  const ends: Angle[] =
    mode > 0
      ? [
          [-Math.PI, -spare],
          [mode - Math.PI, rest - spare],
          [mode, rest],
        ]
      : [
          [-Math.PI, -spare],
          [mode, rest],
          [mode + Math.PI, rest + spare],
        ];
  const away = (angle: Angle): number => distance(angle[0], mode, angle[1] - rest, spare);
  const arc = (from: Angle, to: Angle): number =>
    logArc(kappa, Math.min(away(from), away(to)), Math.max(to[0] - from[0] + (to[1] - from[1]), 0));
  const before = [-Infinity];
  return (x) => {
    const i = x - ends[2][0] > ends[2][1] ? 2 : x - ends[1][0] > ends[1][1] ? 1 : 0;
    for (let j = before.length; j <= i; j++) before.push(logSum(before[j - 1], arc(ends[j - 1], ends[j])));
    return logSum(before[i], arc(ends[i], [x, 0]));
  };
}

function vonMisesFormulas(mu: number, kappa: number): Partial<Formulas> {
  const spare = spareOf(mu, kappa);
  const [centre, rest] = modeOf(mu, kappa);
  const logWhole = logWholeOf(kappa);
  const [below, above] = [1, -1].map((side) => areaFromLeft(kappa, [side * centre, side * rest], spare));
  const logShare = (x: number, upper: boolean): number => (upper ? above(-x) : below(x)) - logWhole;
  let logWrapped: number | undefined;
  return {
    logTail: bySmallerTail(logShare),
    entropy: () => logWhole + meanFall(kappa),
    slope: (x) => -kappa * halfSine(2 * (x - centre)),
    guess(_, logP, upper) {
      const level = exp(logP - (logHeight(Math.PI, kappa, centre, rest, spare) - logWhole));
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
  plain: {
    constants: [
      (mu, kappa) => modeOf(mu, kappa)[0],
      (mu, kappa) => modeOf(mu, kappa)[1],
      spareOf,
      (_, kappa) => logWholeOf(kappa),
    ],
    logDensity: (x, _, kappa, mode, rest, spare, logWhole) =>
      logHeight(x, kappa, mode, rest, spare) - logWhole,
    kernel: VON_MISES_FORMULAS,
  },
  formulas: vonMisesFormulas,
});
