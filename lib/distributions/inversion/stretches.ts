// What is worth integrating between two neighbouring anchors, and whether its ends are sound.
import { log } from '../special/elementary.js';
import type { Curve, Probe } from './curve.js';
import { spacing } from './pieces.js';
import { poleAt, type Pole } from './poles.js';

/** Logs of shares of the whole: an end this light is cut off, and one this heavy may not be lost. */
const NEGLIGIBLE = -41;
const NOTICEABLE = -30;

export interface Stretch {
  /** They ascend from one end to the other. */
  readonly probes: readonly Probe[];
  readonly logAt: (x: number) => number;
  /** Their mass lies beyond the ends. */
  readonly poles: readonly Pole[];
}

const isSound = (probe: Probe): boolean => !Number.isNaN(probe.log);

/** The log of the most mass that two neighbours suggest between them. */
const cellOf = (a: Probe, b: Probe): number => Math.max(a.log, b.log) + log(Math.abs(b.x - a.x));

/** Refuses a tail that still has mass where doubles end, or where f overflows, as x / (1 + x²) does to 0. */
function checkTail(curve: Curve, inward: readonly Probe[], logTotal: number): void {
  const i = inward.findIndex((probe) => probe.log > -Infinity);
  if (i < 0) return;
  const { x, log: last } = inward[i];
  const bulk = Math.abs(x - inward[inward.length - 1].x);
  if (bulk < 1e20 || last + log(bulk) < logTotal + NOTICEABLE) return;
  if (i > 0 && isSound(inward[i - 1])) {
    const [middle, first] = [1 / 16, 1 / 256].map((part) =>
      curve.logAt(x - Math.sign(x) * bulk * (1 - part)),
    );
    const fall = middle - last;
    if (!(fall > 0.03 && Math.abs(first - middle - fall) < 0.1 * fall)) return;
  }
  throw curve.notIntegrable(x, 'its tail holds mass beyond that');
}

/**
 * Where the stretch ends on one side, given the probes from that side inward. Formulas overflow far out and near 0,
 * as x²·exp(−x) does, so faults are forgiven beyond the place where the mass has died out.
 */
function endOf(
  curve: Curve,
  anchor: number,
  inward: readonly Probe[],
  logTotal: number,
): Probe | Pole | null {
  if (!Number.isFinite(anchor)) checkTail(curve, inward, logTotal);
  const first = inward.findIndex(isSound);
  if (first < 0) throw curve.fault(inward[inward.length >> 1].x);
  let i = first;
  while (i + 1 < inward.length && !(cellOf(inward[i], inward[i + 1]) >= logTotal + NEGLIGIBLE)) i++;
  if (i > first) return i + 1 < inward.length ? inward[i] : null;

  const step = inward[i].x - anchor;
  if (i === 0 || Math.abs(step) <= (anchor === 0 ? 1e-15 : 64 * spacing(anchor))) {
    const room = Math.abs(inward[inward.length - 1].x - anchor);
    const pole = poleAt(curve, anchor, step, room, logTotal);
    if (pole) return pole;
  }
  if (i > 0 && cellOf(inward[i], inward[i + 1] ?? inward[i]) >= logTotal + NOTICEABLE)
    throw curve.fault(inward[i - 1].x);
  if (i > 0 || !Number.isFinite(anchor)) return inward[i];
  const there = curve.logAt(anchor);
  return { x: anchor, log: Number.isNaN(there) ? inward[0].log : there };
}

/** `inside` are the probes strictly between the anchors. Undefined if there is no mass to speak of. */
export function stretchOf(
  curve: Curve,
  low: number,
  high: number,
  inside: readonly Probe[],
  logTotal: number,
): Stretch | undefined {
  if (inside.length === 0) return undefined;
  const reversed = [...inside].reverse();
  const [first, last] = [inside.find(isSound)?.x ?? NaN, reversed.find(isSound)?.x ?? NaN];
  const mended = inside.map((probe) =>
    isSound(probe) || !(probe.x > first && probe.x < last)
      ? probe
      : { x: probe.x, log: curve.sureAt(probe.x) },
  );
  const start = endOf(curve, low, mended, logTotal);
  const end = endOf(curve, high, [...mended].reverse(), logTotal);
  if (!start || !end) return undefined;

  const poles = [start, end].filter((side): side is Pole => 'edge' in side);
  const poleOver = (x: number): Pole | undefined => poles.find((pole) => pole.covers(x));
  const logAt = (x: number): number => poleOver(x)?.logAt(x) ?? curve.sureAt(x);
  const [left, right] = [start, end].map((side) =>
    'edge' in side ? { x: side.edge, log: logAt(side.edge) } : side,
  );
  const between = mended.filter(({ x }) => x > left.x && x < right.x && !poleOver(x));
  return { probes: [left, ...between, right], logAt, poles };
}
