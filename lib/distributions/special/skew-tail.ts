// The short tail of the skew-normal law, from which all its other tails follow without cancellation.
import { exp, log } from './elementary.js';
import { integralPast } from './normal-integral.js';
import { normalCentre, scaledNormalTail } from './normal.js';
import { meanOver } from './quadrature.js';

/** 2·T(h, a)·e^(h²/2), where T is Owen's function, for a ≤ 1 and h·a ≤ 2. */
const scaledOwen = (h: number, a: number): number =>
  (a * meanOver(a, (t) => exp(-0.5 * (h * t) * (h * t)) / (1 + t * t))) / Math.PI;

/** log P(X < −h) = log(Φ(−h) − 2·T(h, shape)), for h ≥ 0 and shape ≥ 0. */
export function logShortTail(h: number, shape: number): number {
  const g = h * shape;
  const squares = h * h + g * g;
  if (!(squares < Infinity)) return -Infinity;
  if (g > 2) {
    // The difference would cancel, so this is Owen's integral from `shape` on.
    const integral = integralPast(g, (r) => 1 / (1 + (r * (2 * g + r)) / squares));
    return log(integral / Math.PI) + log(h) - log(squares) - 0.5 * squares;
  }
  if (shape <= 1) return log(scaledNormalTail(h) - scaledOwen(h, shape)) - 0.5 * h * h;
  return log(scaledOwen(g, 1 / shape) - 2 * scaledNormalTail(g) * normalCentre(h)) - 0.5 * g * g;
}
