// A multinomial row is a binomial for each outcome, given those before it.
import { nextSuccesses } from '../../distributions/discrete/binomial.js';
import { setUp } from '../../distributions/law/method.js';
import type { Source } from '../../random/generator/source.js';
import { COLUMN, COLUMNS, MULTINOMIAL_KERNEL } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import type { FillLaw } from '../../random/tag/family.js';
import { fillInBulk, float64Values, type Conversion } from '../../random/tag/kernel-fill.js';
import { fillByColumns } from './columns.js';
import type { FillRows } from './rows-tag.js';

/** The trials that are left after an outcome. `trials` is −1 for all but the first of a row. @chained */
function nextLeft(source: Source, trials: number, p: number, q: number, previous: number): number {
  const left = trials < 0 ? previous : trials;
  return left > 0 ? left - nextSuccesses(source, left, p, q) : 0;
}

const CHAIN = { next: nextLeft, kernel: MULTINOMIAL_KERNEL };
const chainKernel = kernel<Conversion<[varying: number, first: number]>>(CHAIN.kernel);
const kernelPrevious = region(Float64Array, COLUMNS + 8 * 3 * COLUMN, 1);

/** As `lawFill`, but the kernel and `nextLeft` hand each other the last value, also from one run to the next. */
function chainedFill(): FillLaw {
  let previous = 0;
  return (source, target, count, columns) => {
    const [trials, p, q] = columns as Float64Array[];
    let done = 0;
    let varying: number | undefined;
    fillInBulk(source, target, count, {
      next: () => (previous = nextLeft(source, trials[done], p[done], q[done++], previous)),
      kernel: chainKernel,
      values: float64Values,
      convert(run, at, end, made, wanted) {
        varying ??= setUp(columns, count);
        kernelPrevious()[0] = previous;
        const reached = run(at, end, made, wanted, varying, done);
        if (reached > 0) previous = float64Values()[reached - 1];
        done += reached;
        return reached;
      },
    });
  };
}

/** `shares` holds a row for each number of trials in `counts`. The rows are used in turn. */
export function multinomialRows(counts: ArrayLike<number>, shares: Float64Array, width: number): FillRows {
  const period = shares.length;
  const [trials, p, q] = [
    new Float64Array(period).fill(-1),
    new Float64Array(period),
    new Float64Array(period),
  ];
  for (let row = 0; row < counts.length; row++) {
    trials[row * width] = counts[row];
    // Summing from the end leaves the last possible outcome a share of exactly 1, and so no trial for those after it.
    for (let i = (row + 1) * width - 1, rest = 0; i >= row * width; rest += shares[i--]) {
      p[i] = shares[i] / (rest + shares[i]);
      q[i] = rest / (rest + shares[i]);
    }
  }
  return (source, values) => {
    fillByColumns(chainedFill(), source, values, period, [trials, p, q]);
    for (let at = 0; at < values.length; at += width) {
      for (let i = at + width - 1; i > at; i--) values[i] = values[i - 1] - values[i];
      values[at] = trials[at % period] - values[at];
    }
  };
}
