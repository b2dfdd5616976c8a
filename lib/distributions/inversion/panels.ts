// Adaptive integration. Each panel keeps its series, so that inverting the cdf needs no more values of the density.
import { exp, log } from '../special/elementary.js';
import { nodeOf, Series, type Panel } from './chebyshev.js';
import type { Curve, Probe } from './curve.js';
import { spacing } from './pieces.js';
import type { Stretch } from './stretches.js';

const DEGREE = 16;
/** A panel may be wrong by this share of the whole mass, or by `RELATIVE` of its own. */
const ABSOLUTE = 1e-13;
const RELATIVE = 5e-12;
/** With fewer doubles than this between its ends, a panel's nodes would fall together. */
export const FEWEST_DOUBLES = 128;

/** An interval still to be done. Its series must agree with every value seen in it so far, or a mode could be lost. */
interface Task {
  readonly left: Probe;
  readonly right: Probe;
  readonly seen: readonly Probe[];
  /** The log of the error of the interval that it was cut from. */
  readonly lastError: number;
}

/** The two neighbouring doubles between which the density jumps, if its largest step among the nodes is a jump. */
function jumpAmong(
  logAt: Stretch['logAt'],
  nodes: readonly Probe[],
  values: readonly number[],
  peak: number,
): [Probe, Probe] | undefined {
  const steps = values.slice(1).map((value, j) => Math.abs(value - values[j]));
  const size = Math.max(...steps);
  const at = steps.indexOf(size);
  let allowance = steps.reduce((sum, step, j) => (j === at ? sum : sum + step), 0);
  let [left, right, low, high] = [nodes[at], nodes[at + 1], values[at], values[at + 1]];
  while (size > 0 && allowance >= 0 && Math.abs(high - low) > 0.75 * size) {
    const x = left.x + (right.x - left.x) / 2;
    if (x === left.x || x === right.x) return [left, right];
    const probe = { x, log: logAt(x) };
    const value = exp(probe.log - peak);
    // Beside a jump the density varies as it does elsewhere in the panel, and beside a pole far more.
    allowance -= Math.min(Math.abs(value - low), Math.abs(high - value));
    if (Math.abs(value - low) > Math.abs(high - value)) [right, high] = [probe, value];
    else [left, low] = [probe, value];
  }
  return undefined;
}

/** One flat panel from each double to the next. */
function doubleByDouble(
  curve: Curve,
  stretch: Stretch,
  task: Task,
  count: number,
  logTotal: number,
): Panel[] {
  const panels: Panel[] = [];
  let steep = 0;
  for (let i = 1, left = task.left; i <= count; i++) {
    const x = task.left.x + (task.right.x - task.left.x) * (i / count);
    const right = i === count ? task.right : { x, log: stretch.logAt(x) };
    const [low, high] = [Math.min(left.log, right.log), Math.max(left.log, right.log)];
    const logMass = high + log((1 + exp(low - high)) / 2) + log(right.x - left.x);
    if (low > -Infinity) panels.push({ left: left.x, right: right.x, logMass });
    // One such step is a jump, and more are a pole.
    if (high - low > 0.1 && logMass > logTotal - 23 && ++steep > 2)
      throw curve.notIntegrable(
        x,
        'changes too fast for doubles; a pole must be at a bound or a point of { near }',
      );
    left = right;
  }
  return panels;
}

/** Adds the stretch's panels to `panels`. `logTotal` is at most about the log of the whole integral. */
export function integrate(curve: Curve, stretch: Stretch, logTotal: number, panels: Panel[]): void {
  const { probes, logAt } = stretch;
  const tasks: Task[] = [
    { left: probes[0], right: probes[probes.length - 1], seen: probes, lastError: Infinity },
  ];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const { left, right, seen } = task;
    const width = right.x - left.x;
    const doubles = width / Math.max(spacing(left.x), spacing(right.x));
    if (doubles < FEWEST_DOUBLES) {
      panels.push(...doubleByDouble(curve, stretch, task, Math.ceil(doubles), logTotal));
      continue;
    }
    const nodes = [left];
    for (let j = 1; j < DEGREE; j++) {
      const x = left.x + width * nodeOf(j, DEGREE);
      nodes.push({ x, log: logAt(x) });
    }
    nodes.push(right);
    const all = seen.concat(nodes);
    const peak = all.reduce((most, probe) => Math.max(most, probe.log), -Infinity);
    if (peak === -Infinity) continue;

    const values = nodes.map((node) => exp(node.log - peak));
    const placeOf = ({ x }: Probe): number => (x - left.x) / width;
    const series = new Series(nodes.map(placeOf), values);
    const logBox = peak + log(width);
    const enough = Math.max(ABSOLUTE * exp(logTotal - logBox), RELATIVE * series.mean);
    // What rounding does to f, through its value and through x. It is forgiven once halving no longer helps.
    const noise =
      Math.max(1e-10, 1e-15 * Math.abs(peak)) * series.mean +
      (2 * (Math.max(...values) - Math.min(...values))) / doubles;
    const allowed = series.error > exp(task.lastError - logBox) / 4 ? Math.max(enough, noise) : enough;
    const agrees = (probe: Probe): boolean =>
      Math.abs(series.at(placeOf(probe)) - exp(probe.log - peak)) <= 8 * allowed;
    if (enough > 1 || (series.error <= allowed && seen.every(agrees))) {
      const logMass = logBox + log(Math.max(series.mean, 0));
      panels.push({ left: left.x, right: right.x, logMass, series });
      logTotal = Math.max(logTotal, logMass);
      continue;
    }

    const middle = nodes[DEGREE / 2];
    const [before, after] = jumpAmong(logAt, nodes, values, peak) ?? [middle, middle];
    panels.push({
      left: before.x,
      right: after.x,
      logMass: Math.min(before.log, after.log) + log(after.x - before.x),
    });
    const lastError = logBox + log(series.error);
    tasks.push(
      { left, right: before, seen: all.filter(({ x }) => x > left.x && x < before.x), lastError },
      { left: after, right, seen: all.filter(({ x }) => x > after.x && x < right.x), lastError },
    );
  }
}
