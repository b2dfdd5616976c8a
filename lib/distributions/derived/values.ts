// A list of numbers as a law.
import { bisect } from '../../random/base/totals.js';
import type { LawFunctions } from '../../random/tag/formulas.js';
import type { Given, Restriction } from '../../random/tag/known-law.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { lawFunctions } from '../law/functions.js';
import { pointFunctions } from '../law/points.js';
import { pooledPoints } from '../law/pooled.js';
import { tableFormulas } from '../law/table.js';
import { aliasDraw } from '../methods/alias.js';
import { exp, log } from '../special/elementary.js';
import { logSum } from '../special/logs.js';

/** Weights, and their logs if they were given so. The largest log is then 0. */
type Weights = { readonly values: Float64Array; readonly logs?: Float64Array };

/** Distinct values in ascending order, each with some mass. */
interface Tally {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  readonly logs?: Float64Array;
}

function tallyOf(items: readonly number[], given: Weights | undefined): Tally {
  const counts = (i: number): boolean =>
    !given || (given.logs ? given.logs[i] > -Infinity : given.values[i] > 0);
  const sorted = Float64Array.from(items, (x) => x + 0)
    .filter((_, i) => counts(i))
    .sort();
  const values = sorted.filter((x, i) => x !== sorted[i - 1]);
  const weights = new Float64Array(values.length);
  const logs = given?.logs && weights.slice().fill(-Infinity);
  // Ties add up, and the sum must not overflow.
  const unit = given?.values.some((weight) => weight > 1e290) ? Number.EPSILON : 1;
  items.forEach((x, i) => {
    if (!counts(i)) return;
    const k = bisect(values, x) - 1;
    weights[k] += given ? unit * given.values[i] : 1;
    if (logs && given?.logs) logs[k] = logSum(logs[k], given.logs[i]);
  });
  return { values, weights, logs };
}

function functionsOf({ values, weights, logs }: Tally): LawFunctions {
  const index = lawFunctions(true, [0, values.length - 1], () => tableFormulas(weights, 0, logs));
  const at = (k: number): number => values[k];
  const points = { index, at, near: (x: number) => bisect(values, x) - 1, blur: () => 0 };
  return pointFunctions(points, values.every(Number.isSafeInteger), () => pooledPoints(weights, at));
}

const logTotalOf = ({ weights, logs = weights.map(log) }: Tally): number => logs.reduce(logSum, -Infinity);

/** The values in [min, max], which are drawn as by a `categorical` of their weights. */
function within(whole: Tally, min: number, max: number): Restriction<Sampler<number>> | undefined {
  const first = bisect(whole.values, min);
  const [from, to] = [whole.values[first - 1] === min ? first - 1 : first, bisect(whole.values, max)];
  if (from >= to) return undefined;
  const [values, weights, logs] = [whole.values, whole.weights, whole.logs].map((list) =>
    list?.subarray(from, to),
  );
  const peak = logs?.reduce((most, each) => Math.max(most, each)) ?? 0;
  const lowered = logs?.map((each) => each - peak);
  const part = { values, weights: lowered?.map(exp) ?? weights, logs: lowered } as Tally;
  const nextIndex = aliasDraw(part.weights);
  const ends = [whole.values[from], whole.values[to - 1]] as const;
  const sampler: Sampler<number> = {
    next: (source) => part.values[nextIndex(source)],
    law: lawOf(() => part),
    ...(part.values.every(Number.isSafeInteger)
      ? { kind: 'integer', range: ends }
      : { kind: 'float64', reach: Math.max(-ends[0], ends[1]), bounds: ends }),
  };
  return { sampler, logMass: peak + logTotalOf(part) - logTotalOf(whole) };
}

function lawOf(make: () => Tally): Given<Sampler<number>> {
  let tally: Tally | undefined;
  let functions: LawFunctions | undefined;
  return {
    form: 'given',
    formulas: { functions: () => (functions ??= functionsOf((tally ??= make()))) },
    support: [-Infinity, Infinity],
    within: (min, max) => within((tally ??= make()), min, max),
  };
}

/** Undefined unless every item is a finite number. They are sorted only once a formula is asked for. */
export function lawOfValues(
  items: readonly unknown[],
  weights: () => Weights | undefined,
): Given<Sampler<number>> | undefined {
  return items.every(Number.isFinite) ? lawOf(() => tallyOf(items as number[], weights())) : undefined;
}
