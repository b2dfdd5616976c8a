// The search for a density's mass. All is in logs, so that no scale overflows.
import { exp, log } from '../special/elementary.js';
import type { Curve, Probe } from './curve.js';
import { spacing } from './pieces.js';

/** 2⁻¹⁰⁴⁰, where doubles still have digits enough to show the power of a pole at 0. */
export const NEAREST = Number.MIN_VALUE * 17179869184;

/** How many points the octave from this distance gets. Most go to the sizes that people use. */
function pointsFor(distance: number): number {
  if (distance >= 0.125 && distance < 1e6) return 64;
  return distance > 1e-6 && distance < 1e12 ? 8 : 1;
}

/** Octaves out from the point nearest 0, even steps over a finite interval, and a ladder down to each anchor. */
function grid(anchors: readonly number[], fineness: number): number[] {
  const [min, max] = [anchors[0], anchors[anchors.length - 1]];
  const origin = Math.max(min, Math.min(0, max));
  const steps = 1024 * fineness;
  const step = max / steps - min / steps;
  const points = [...anchors];
  if (step < Infinity) for (let i = 1; i < steps; i++) points.push(min + (i / 2) * step + (i / 2) * step);
  const far = Math.max(max - origin, origin - min);
  for (let distance = NEAREST; distance < far;) {
    const dense = pointsFor(distance) * fineness;
    const count = distance / dense < step ? dense : 1;
    for (let i = 0; i < count; i++) {
      const offset = distance * (1 + i / count);
      points.push(origin - offset, origin + offset);
    }
    distance *= (distance > 1e-20 && distance < 1e20) || distance > 1e305 ? 2 : 256;
  }
  for (const anchor of anchors) {
    if (anchor === 0) continue;
    // Inside a power of two, doubles are twice as close.
    points.push(anchor - (Math.sign(anchor) * spacing(anchor)) / 2);
    for (let i = 0, offset = spacing(anchor); i < 28; i++, offset *= 4)
      points.push(anchor - offset, anchor + offset);
  }
  return points;
}

function probesAt(curve: Curve, points: number[], min: number, max: number): Probe[] {
  const probes: Probe[] = [];
  let last = NaN;
  for (const x of Float64Array.from(points).sort()) {
    if (x === last || !(x >= min && x <= max && Number.isFinite(x))) continue;
    last = x + 0;
    probes.push({ x: last, log: curve.logAt(last) });
  }
  return probes;
}

function merged(probes: readonly Probe[], more: readonly Probe[]): Probe[] {
  const all = probes.concat(more).sort((a, b) => a.x - b.x);
  return all.filter((probe, i) => i === 0 || probe.x !== all[i - 1].x);
}

/** Climbs from each probe that is above its neighbours, since it may be far down the side of a narrow mode. */
function withPeaks(curve: Curve, probes: readonly Probe[]): Probe[] {
  const found: Probe[] = [];
  for (let i = 1; i < probes.length - 1; i++) {
    let left = probes[i - 1];
    let top = probes[i];
    let right = probes[i + 1];
    if (!(top.log > left.log && top.log >= right.log)) continue;
    for (let steps = 0; steps < 200 && top.log - Math.min(left.log, right.log) > 0.25; steps++) {
      const far = top.x - left.x > right.x - top.x ? left : right;
      const x = top.x + (far.x - top.x) * 0.375;
      if (x === top.x) break;
      const probe = { x, log: curve.sureAt(x) };
      found.push(probe);
      if (probe.log > top.log) [left, top, right] = far === left ? [left, probe, top] : [top, probe, right];
      else if (far === left) left = probe;
      else right = probe;
    }
  }
  return merged(probes, found);
}

/** A low estimate of the log of the integral, and the probe at which most of it was seen. */
function weigh(probes: readonly Probe[]): { logTotal: number; heaviest: Probe } {
  let [most, sum, heaviest] = [-Infinity, 0, probes[0]];
  for (let i = 1; i < probes.length; i++) {
    const cell = Math.min(probes[i - 1].log, probes[i].log) + log(probes[i].x - probes[i - 1].x);
    if (cell > most) [most, sum, heaviest] = [cell, sum * exp(most - cell) + 1, probes[i]];
    else if (cell > most - 20) sum += exp(cell - most);
  }
  return { logTotal: most + log(sum), heaviest };
}

/**
 * Probes in ascending order, among them the finite anchors, which ascend from one bound to the other. `logTotal` is
 * −Infinity if no mass was found.
 */
export function scan(curve: Curve, anchors: readonly number[]): { probes: Probe[]; logTotal: number } {
  const [min, max] = [anchors[0], anchors[anchors.length - 1]];
  let probes = probesAt(curve, grid(anchors, 1), min, max);
  if (!probes.some((probe) => probe.log > -Infinity)) probes = probesAt(curve, grid(anchors, 64), min, max);
  probes = withPeaks(curve, probes);
  const { logTotal, heaviest } = weigh(probes);
  if (logTotal === -Infinity) return { probes, logTotal };
  // Other modes are likely at the scale of the one found, where the first grid may be coarse.
  const around: number[] = [];
  for (let i = 0, offset = exp(logTotal - heaviest.log) / 4; i < 160; i++, offset *= 1.045)
    around.push(heaviest.x - offset, heaviest.x + offset);
  probes = withPeaks(curve, merged(probes, probesAt(curve, around, min, max)));
  return { probes, logTotal: weigh(probes).logTotal };
}
