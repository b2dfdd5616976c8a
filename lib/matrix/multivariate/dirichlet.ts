import { nextGamma, nextLogGamma } from '../../distributions/continuous/gamma.js';
import { lawFill } from '../../distributions/law/method.js';
import { exp, log } from '../../distributions/special/elementary.js';
import { deviance, logGamma, logPoissonPeak } from '../../distributions/special/log-gamma.js';
import { checkCount, mustBe } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import { sumOf } from '../../random/base/totals.js';
import type { Source } from '../../random/generator/source.js';
import { DIRICHLET_KERNEL, GAMMA_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { RowDensity } from '../../random/tag/vector-law.js';
import { callText } from '../../random/tag/write.js';
import { fillByColumns } from './columns.js';
import { inBlocks, ON_SURFACE, rowsTag, type FillRows, type VectorDistribution } from './rows-tag.js';

/** A gamma, or its log if `byLogs` is 1. */
function nextComponent(source: Source, shape: number, byLogs: number): number {
  if (shape === 0) return byLogs === 1 ? -Infinity : 0;
  return byLogs === 1 ? nextLogGamma(source, shape) : nextGamma(source, shape, 1);
}

const fillComponents = lawFill(nextComponent, DIRICHLET_KERNEL);
const fillGammas = lawFill(nextGamma, GAMMA_LAW_KERNEL);

export function readAlphas(who: string, given: unknown, room?: Float64Array): Float64Array {
  const shapes = checkNumbers(who, 'alphas', given, 0, 1e300, room);
  if (shapes.length === 0) throw new RangeError(mustBe(who, 'alphas', 'at least one number', given));
  let most = 0;
  for (let i = 0; i < shapes.length; i++) {
    if (shapes[i] > 0 && shapes[i] < 1e-300)
      throw new RangeError(mustBe(who, `alphas[${i}]`, '0 or at least 1e-300', shapes[i]));
    if (shapes[i] > most) most = shapes[i];
  }
  if (most === 0) throw new RangeError(`${who}: at least one alpha must be above 0, got all zeros`);
  return shapes;
}

function normalize(values: Float64Array, from: number, to: number, byLogs: boolean): void {
  if (byLogs) {
    let largest = -Infinity;
    for (let i = from; i < to; i++) largest = Math.max(largest, values[i]);
    for (let i = from; i < to; i++) values[i] = exp(values[i] - largest);
  }
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  for (let i = from; i < to; i++) values[i] /= total;
}

/** `shapes` holds one or more rows of alphas, which are used in turn. */
export function dirichletRows(shapes: Float64Array, width: number): FillRows {
  const period = shapes.length;
  const byLogs = new Float64Array(period);
  let plain = true;
  for (let i = 0; i < period; i++) {
    if (shapes[i] >= 1) continue;
    plain = false;
    const first = i - (i % width);
    if (shapes[i] > 0 && byLogs[i] === 0) byLogs.fill(1, first, first + width);
  }
  return (source, values) => {
    fillByColumns(plain ? fillGammas : fillComponents, source, values, period, [shapes, plain ? 1 : byLogs]);
    for (let at = 0; at < values.length; at += width)
      normalize(values, at, at + width, !plain && byLogs[at % period] === 1);
  };
}

/** Below this alpha, the terms of the textbook formula are too small to cancel. */
const LARGE = 10;

/** With `total` for the sum of the alphas, it is a product of gamma densities at total·x, in Loader's form. */
function densityOf(shapes: Float64Array): RowDensity {
  const total = sumOf(shapes);
  const constantOf = (a: number): number =>
    a === 0 ? 0 : a < LARGE ? a * log(total) - logGamma(a) : logPoissonPeak(a) + log(a);
  const constant = sumOf(shapes.map(constantOf)) - logPoissonPeak(total) - log(total);
  return {
    width: shapes.length,
    logDensity(row) {
      if (!(Math.abs(sumOf(row) - 1) <= ON_SURFACE)) return -Infinity;
      let sum = constant;
      for (let i = 0; i < row.length; i++) {
        // prettier-ignore
        const a = shapes[i], x = row[i];
        if (x < 0 || (x === 0 ? a > 1 : a === 0)) return -Infinity;
        if (a >= LARGE) sum -= deviance(a, total * x) + log(x);
        else if (a > 0) sum += (a === 1 ? 0 : (a - 1) * log(x)) - total * x;
      }
      return sum;
    },
  };
}

/**
 * The Dirichlet law on vectors that sum to 1: gammas over their sum, by their logs if any could underflow.
 * An alpha of 0 gives a component of 0.
 * @throws RangeError unless each alpha is 0 or in [1e-300, 1e300], and at least one is above 0.
 */
export function dirichlet(alphas: RealList): VectorDistribution {
  const name = 'dirichlet';
  checkCount(name, '(alphas)', arguments.length, 1);
  const shapes = readAlphas(name, alphas);
  const fill = inBlocks(shapes.length, dirichletRows(shapes, shapes.length));
  return rowsTag({
    name,
    text: callText(name, arguments),
    width: shapes.length,
    fill,
    density: () => densityOf(shapes),
  });
}
