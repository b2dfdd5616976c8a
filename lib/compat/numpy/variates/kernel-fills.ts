// Long runs of each law, through the kernel that the build compiles from the methods listed here.
import { ROOTS } from '../../../distributions/special/elementary.js';
import { COLUMN, COLUMNS } from '../../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../../random/kernels/loader.js';
import { integerSampler } from '../../../random/numbers/int.js';
import type { Columns } from '../../../random/tag/family.js';
import { fillInBulk, float64Values, kernelFill, type Conversion } from '../../../random/tag/kernel-fill.js';
import { completeLogs, LOGS, ROOT_TAILS } from '../../common/rounded-math.js';
import { completeAngles, COSINES, SINES } from '../../common/rounded-trig.js';
import {
  HELD,
  NUMPY_LAWS_KERNEL,
  NUMPY_RANDOM_KERNEL,
  PORT_TABLE,
  PORT_TABLES,
  ROOTS_TABLE,
} from '../kernels.generated.js';
import { hypergeometric } from '../laws/hypergeometric.js';
import { nextBounded } from './bounded.js';
import {
  exponentialOf,
  invertedExponentialOf,
  normalOf,
  uniformOf,
  type Draws,
} from './standard-variates.js';
import { EXPONENTIAL, EXPONENTIAL_32, NORMAL, NORMAL_32 } from './ziggurat.js';
import * as real from '../laws/continuous.js';
import * as whole from '../laws/discrete.js';

/** Draws one value for parameters that have passed their checks. */
export type Method = (d: Draws, a: number, b: number, c: number) => number;

type Lists = Record<'singles' | 'doubles' | 'ofNormal' | 'ofExponential', Method[]>;

/** The compiler reads these lists. The kernel knows a method by its place, counted through `singles` and on. */
const COMPILED: Lists & { kernel: string; tables: Float64Array[] } = {
  kernel: NUMPY_LAWS_KERNEL,
  singles: [uniformOf, normalOf, exponentialOf, invertedExponentialOf, real.gamma],
  doubles: [
    invertedExponentialOf,
    nextBounded,
    hypergeometric,
    real.beta,
    real.cauchy,
    real.centralFisher,
    real.chiSquare,
    real.fisher,
    real.gamma,
    real.gumbel,
    real.laplace,
    real.logistic,
    real.negativeBinomial,
    real.noncentralChiSquare,
    real.scaledGamma,
    real.student,
    real.triangular,
    real.uniform,
    real.vonMises,
    real.wald,
    real.weibull,
    whole.geometric,
    whole.logSeries,
    whole.ownBinomial,
    whole.poisson,
    whole.zipf,
  ],
  // Each is a draw, and then the formulas of one such draw. Their ziggurats are the first two tables.
  ofNormal: [normalOf, real.normal, real.lognormal],
  ofExponential: [exponentialOf, real.exponential, real.pareto, real.power, real.rayleigh],
  tables: [NORMAL, EXPONENTIAL, NORMAL_32, EXPONENTIAL_32, LOGS, ROOT_TAILS, SINES, COSINES],
};

const DOUBLES = [...COMPILED.doubles, ...COMPILED.ofNormal, ...COMPILED.ofExponential];

const randomKernel = kernel<Conversion<[wide: number]>>(NUMPY_RANDOM_KERNEL);
const lawsKernel = kernel<Conversion<[varying: number, first: number, place: number]>>(COMPILED.kernel);

const kernelColumns = region(Float64Array, COLUMNS, 3 * COLUMN);
const kernelTables = region(Float64Array, PORT_TABLES, COMPILED.tables.length * PORT_TABLE);
const kernelRoots = region(Float64Array, ROOTS_TABLE, ROOTS.length);
/** What a generator holds beside its words, as kernels/numpy/bits.ts reads it. */
const kernelHeld = region(Float64Array, HELD, 5);

let tablesSet = false;
let anglesSet = false;

function setTables(method: Method): void {
  // The angles take milliseconds, and only one law needs them.
  const needsAngles = method === real.vonMises && !anglesSet;
  if (tablesSet && !needsAngles) return;
  if (needsAngles) completeAngles();
  completeLogs();
  COMPILED.tables.forEach((table, i) => kernelTables().set(table, i * PORT_TABLE));
  kernelRoots().set(ROOTS);
  tablesSet = true;
  anglesSet ||= needsAngles;
}

/** Bit j of the result says that parameter j has a column. */
function setColumns(columns: Columns, count: number): number {
  let varying = 0;
  columns.forEach((column, j) => {
    if (typeof column === 'number') return void kernelColumns().fill(column, j * COLUMN, j * COLUMN + 1);
    kernelColumns().set(column.subarray(0, count), j * COLUMN);
    varying |= 1 << j;
  });
  return varying;
}

const valueAt = (column: Columns[number] | undefined, i: number): number =>
  typeof column === 'object' ? column[i] : (column ?? 0);

/** Draws `count` values into the start of `target`. Where a parameter has a column, `count` is at most CAPACITY. */
export function fillLaw(
  d: Draws,
  method: Method,
  target: Float64Array,
  count: number,
  columns: Columns = [],
): void {
  const { bits, spare } = d;
  if (method === uniformOf && !d.single)
    return kernelFill(
      () => bits.nextDouble(),
      randomKernel,
      float64Values,
      Number(bits.wide),
    )(bits.source, target, count);
  const [a, b, c] = columns;
  const index = (d.single ? COMPILED.singles : DOUBLES).indexOf(method);
  let done = 0;
  let varying: number | undefined;
  fillInBulk(bits.source, target, count, {
    next: () => method(d, valueAt(a, done), valueAt(b, done), valueAt(c, done++)),
    kernel: index < 0 ? () => null : lawsKernel,
    values: float64Values,
    convert(run, at, end, made, wanted) {
      setTables(method);
      varying ??= setColumns(columns, count);
      const held = kernelHeld();
      held[0] = Number(bits.wide);
      held[1] = Number(d.legacy);
      held[2] = Number(bits.hasHalf);
      held[3] = bits.half;
      held[4] = spare.value ?? NaN;
      const reached = run(
        at,
        end,
        made,
        wanted,
        varying,
        done,
        d.single ? index : COMPILED.singles.length + index,
      );
      bits.hasHalf = held[2] === 1;
      bits.half = held[3];
      spare.value = Number.isNaN(held[4]) ? undefined : held[4];
      done += reached;
      return reached;
    },
  });
}

export const fillUniform = (d: Draws, target: Float64Array): void =>
  fillLaw(d, uniformOf, target, target.length);

export const fillNormal = (d: Draws, target: Float64Array): void =>
  fillLaw(d, normalOf, target, target.length);

/** As `nextBounded`, `count` times. */
export function fillIntegers(d: Draws, target: Float64Array, count: number, low: number, span: number): void {
  const { bits } = d;
  const plain = d.legacy || span === 0 || count < 64 ? undefined : integerSampler(low + 0, low + span).fill;
  if (!plain) return fillLaw(d, nextBounded, target, count, [low, span]);
  // With no half kept, the words come in the buffer's order, and this is the method of `int` with its quicker kernel.
  let done = 0;
  while (bits.hasHalf && done < count - 1) target[done++] = nextBounded(d, low, span);
  plain(bits.source, target.subarray(done), count - 1 - done);
  bits.keepOddWord();
  // The state shows the last high word even once it is used, so the last value is drawn in the usual way.
  target[count - 1] = nextBounded(d, low, span);
}
