// A pole at an anchor. Doubles cannot come near enough to it to integrate, so the power that it follows is carried on.
import { exp, log } from '../special/elementary.js';
import type { Panel } from './chebyshev.js';
import type { Curve } from './curve.js';
import { spacing } from './pieces.js';
import { NEAREST } from './scan.js';

/** Integration starts this many steps from the pole, and each of those steps is a panel. */
const STEPS = 256;
const LOG_8 = 3 * Math.LN2;

export interface Pole {
  readonly anchor: number;
  /** Where integration starts. */
  readonly edge: number;
  /** The mass between the anchor and the edge. */
  readonly panels: Panel[];
  /** Whether x is so near that f's own rounding errors make `logAt` the better value. */
  readonly covers: (x: number) => boolean;
  readonly logAt: (x: number) => number;
}

/** At a distance t, the log density is about level + (power − 1)·log(t / reach) + drift·t / reach. */
interface Fit {
  readonly reach: number;
  readonly level: number;
  readonly power: number;
  readonly drift: number;
}

/**
 * The pole at `anchor`, if there is one. `step` leads to the nearest x at which the density is known, and `room` is
 * how far it is known.
 */
export function poleAt(
  curve: Curve,
  anchor: number,
  step: number,
  room: number,
  logTotal: number,
): Pole | undefined {
  const sign = Math.sign(step);
  const nearest = STEPS * Math.abs(step);
  if (!(512 * nearest < room)) return undefined;
  const at = (distance: number): number => curve.sureAt(anchor + sign * distance);
  const logs = [at(nearest)];
  const [inner, outer] = [at(nearest / 16) - logs[0], logs[0] - at(2 * nearest)];
  // A power rises four times as much over the inner span, and a smooth density about as much.
  if (!(inner > 1e-3 && outer > 0 && inner > 2 * outer)) return undefined;

  const fits: Fit[] = [];
  logs.push(at(8 * nearest));
  for (let k = 0, reach = nearest; k < 11 && 64 * reach < room; k++, reach *= 8) {
    logs.push(at(64 * reach));
    const drift = (logs[k + 2] - 2 * logs[k + 1] + logs[k]) / 49;
    fits.push({
      reach,
      level: logs[k] - drift,
      power: 1 + (logs[k + 1] - logs[k] - 7 * drift) / LOG_8,
      drift,
    });
  }
  // Rounding spoils the nearest fits and curvature the farthest. The best is the one that its neighbours agree with.
  const doubts = fits.slice(1).map((next, k) => {
    const { power } = fits[k];
    return Math.max(Math.abs(next.power - power), Math.abs(fits[Math.max(k - 1, 0)].power - power));
  });
  const best = doubts.reduce((least, doubt, k) => (doubt < doubts[least] ? k : least), 0);
  const { reach, level, power, drift } = fits[best];
  const model = (t: number): number => level + (power - 1) * (log(t) - log(reach)) + drift * (t / reach);
  const logMassTo = (t: number): number =>
    model(t) + log(t) - log(power) - (drift * (t / reach)) / (power + 1);
  if (!(power > 1e-9 && Math.min(1, exp(logMassTo(nearest) - logTotal)) * doubts[best] < 1e-6 * power))
    throw curve.notIntegrable(anchor, 'its pole there is not close to a power of the distance');

  // Where f overflows, the model goes on alone.
  const unit = Math.min(Math.abs(step), Math.max(spacing(anchor), NEAREST));
  const logMass = logMassTo(STEPS * unit);
  const panels: Panel[] = [];
  for (let i = 1, before = 0; i <= STEPS; i++) {
    const share = exp(logMassTo(i * unit) - logMass);
    const [from, to] = [anchor + sign * (i - 1) * unit, anchor + sign * i * unit];
    const [left, right] = [Math.min(from, to), Math.max(from, to)];
    panels.push({ left, right, logMass: logMass + log(Math.max(share - before, 0)) });
    before = share;
  }
  return {
    anchor,
    edge: anchor + sign * STEPS * unit,
    panels,
    covers: (x) => Math.abs(x - anchor) < reach,
    logAt: (x) => model(Math.abs(x - anchor)),
  };
}
