// Numerical inversion from the density alone (Derflinger, Hörmann and Leydold, 2010).
import { exp, log } from '../special/elementary.js';
import { polynomialThrough, type Panel, type Series } from './chebyshev.js';
import type { Curve, Probe } from './curve.js';
import { integrate } from './panels.js';
import { bend, Pieces, spacing } from './pieces.js';
import type { Pole } from './poles.js';
import { scan } from './scan.js';
import { stretchOf, type Stretch } from './stretches.js';

/** The error in probability that a piece may have where it is tested. Integration and the places between take the rest. */
const TOLERANCE = 4e-11;
/** Chebyshev's nodes for a quintic, stretched so that the two left out here are 0 and 1. */
const NODES = [0.13397459621556135, 0.36602540378443865, 0.6339745962155614, 0.8660254037844386];
const FLAT = [0, 0, 0, 0];

/** The bend of the piece [from, to] of a series, and its largest error as a share of the piece's mass. */
function fit(series: Series, from: number, to: number): { terms: number[]; error: number } {
  const start = series.shareTo(from);
  const mass = series.shareTo(to) - start;
  const shareAt = (s: number): number => (series.shareTo(from + (to - from) * s) - start) / mass;
  const shares = NODES.map(shareAt);
  const terms = polynomialThrough(
    shares,
    shares.map((v, j) => (NODES[j] - v) / (v * (1 - v))),
  );
  // A bend this small cannot turn the polynomial back, so the inverse rises.
  const [a, b, c, d] = terms;
  if (!(Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) < 0.9)) return { terms, error: 1 };
  let error = 0;
  for (let j = 0; j <= 4; j++) {
    const v = ((j > 0 ? shares[j - 1] : 0) + (j < 4 ? shares[j] : 1)) / 2;
    error = Math.max(error, Math.abs(shareAt(v + v * (1 - v) * bend(terms, 0, v)) - v));
  }
  return { terms, error };
}

/** Cuts a panel of this mass into pieces, each as wide as the tolerance allows. */
function addPieces({ left, right, series }: Panel, mass: number, rows: number[]): void {
  if (!series || mass < TOLERANCE) return void rows.push(left, right, mass, ...FLAT);
  const width = right - left;
  for (let x = left, step = width; x < right;) {
    const least = 2 * spacing(x);
    const end = 1.05 * step >= right - x ? right : Math.min(x + Math.max(step, least), right);
    const [from, to] = [(x - left) / width, (end - left) / width];
    const part = mass * (series.shareTo(to) - series.shareTo(from));
    const flat = part < TOLERANCE || step <= least;
    const { terms, error } = flat ? { terms: FLAT, error: 0 } : fit(series, from, to);
    const excess = (error * part) / TOLERANCE;
    // The error goes as the sixth power of the width.
    step = (end - x) * Math.max(0.25, Math.min(0.9 * exp(-log(excess + 1e-9) / 6), 2));
    if (excess > 1) continue;
    if (part > 0) rows.push(x, end, part, ...terms);
    x = end;
  }
}

function stretchesOf(
  curve: Curve,
  anchors: readonly number[],
): { stretches: Stretch[]; probes: Probe[]; logTotal: number } {
  const { probes, logTotal } = scan(curve, anchors);
  const stretches: Stretch[] = [];
  for (let i = 1, at = 0; i < anchors.length; i++) {
    while (at < probes.length && probes[at].x <= anchors[i - 1]) at++;
    const first = at;
    while (at < probes.length && probes[at].x < anchors[i]) at++;
    // With no mass found, this only looks for faults.
    const scale = logTotal > -Infinity ? logTotal : Infinity;
    const stretch = stretchOf(curve, anchors[i - 1], anchors[i], probes.slice(first, at), scale);
    if (stretch) stretches.push(stretch);
  }
  return { stretches, probes, logTotal };
}

export interface Inverted {
  readonly pieces: Pieces;
  /** The log of the density's integral. */
  readonly logTotal: number;
  /** Every point looked at in the search, and the ends of the panels, in no order. */
  readonly knots: Float64Array;
  readonly poles: readonly Pole[];
}

/**
 * The law of a density on [min, max]; undefined if no mass is found. The search looks
 * closely at the bounds, at 0 and at each point of `near`, and those may be poles.
 */
export function invert(curve: Curve, min: number, max: number, near: Iterable<number>): Inverted | undefined {
  const inside = [...new Set([0, ...near])].filter((x) => x > min && x < max).sort((a, b) => a - b);
  const { stretches, probes: seen, logTotal: estimate } = stretchesOf(curve, [min, ...inside, max]);
  const halfSpan = stretches.reduce(
    (sum, { probes }) => sum + (probes[probes.length - 1].x - probes[0].x) / 2,
    0,
  );
  const logNoise = halfSpan > 0 ? estimate - log(halfSpan) - 28 : -Infinity;
  curve.checkSign(logNoise);
  const poles = stretches.flatMap((stretch) => stretch.poles);
  const panels = poles.flatMap((pole) => pole.panels);
  for (const stretch of stretches) integrate(curve, stretch, estimate, panels);
  curve.checkSign(logNoise);

  const most = panels.reduce((largest, panel) => Math.max(largest, panel.logMass), -Infinity);
  if (most === -Infinity) return undefined;
  const total = panels.reduce((sum, panel) => sum + exp(panel.logMass - most), 0);
  const rows: number[] = [];
  for (const panel of panels.sort((a, b) => a.left - b.left)) {
    const mass = exp(panel.logMass - most) / total;
    if (mass > 1e-300) addPieces(panel, mass, rows);
  }
  const knots = new Float64Array(seen.length + panels.length).map((_, i) =>
    i < seen.length ? seen[i].x : panels[i - seen.length].right,
  );
  return { pieces: new Pieces(Float64Array.from(rows)), logTotal: most + log(total), knots, poles };
}
