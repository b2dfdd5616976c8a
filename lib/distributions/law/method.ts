// A law's method, and its way into bulk.
import type { Source } from '../../random/generator/source.js';
import { COLUMN, COLUMNS, TABLE, TABLES } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import type { Columns, FillLaw } from '../../random/tag/family.js';
import { fillInBulk, float64Values, type Conversion } from '../../random/tag/kernel-fill.js';
import { LOG_FACTORIALS } from '../methods/counts.js';
import { EXPONENTIAL_EDGES, EXPONENTIAL_HEIGHTS, NORMAL_EDGES, NORMAL_HEIGHTS } from '../methods/ziggurat.js';
import { ROOTS } from '../special/elementary.js';

/** A function of a law's parameters, of which there are at most four. */
export type Formula<T> = (a: number, b: number, c: number, d: number) => T;

/** Draws one value for parameters that have passed their checks. */
export type Method = (source: Source, a: number, b: number, c: number, d: number) => number;

/** Bit j of `varying` says that parameter j has a column, which is read from index `first` on. */
type LawKernel = Conversion<[varying: number, first: number]>;

const kernelColumns = region(Float64Array, COLUMNS, 4 * COLUMN);
const kernelTables = region(Float64Array, TABLES, 6 * TABLE);
let tablesSet = false;

export function setUp(columns: Columns, count: number): number {
  if (!tablesSet) {
    const tables = [
      NORMAL_EDGES,
      NORMAL_HEIGHTS,
      EXPONENTIAL_EDGES,
      EXPONENTIAL_HEIGHTS,
      ROOTS,
      LOG_FACTORIALS,
    ];
    tables.forEach((table, i) => kernelTables().set(table, i * TABLE));
    tablesSet = true;
  }
  let varying = 0;
  columns.forEach((column, j) => {
    if (typeof column === 'number') return void kernelColumns().fill(column, j * COLUMN, j * COLUMN + 2);
    kernelColumns().set(column.subarray(0, count), j * COLUMN);
    varying |= 1 << j;
  });
  return varying;
}

const valueAt = (column: number | Float64Array | undefined, i: number): number =>
  typeof column === 'object' ? column[i] : (column ?? 0);

/**
 * Fills by a method and the kernel that the build compiled from it. Where a parameter has a column, `count` is at
 * most CAPACITY.
 */
export function lawFill(method: Method, code: string): FillLaw {
  const compiled = kernel<LawKernel>(code);
  return (source, target, count, columns) => {
    const [a, b, c, d] = columns;
    let done = 0;
    let varying: number | undefined;
    fillInBulk(source, target, count, {
      next: () => method(source, valueAt(a, done), valueAt(b, done), valueAt(c, done), valueAt(d, done++)),
      kernel: compiled,
      values: float64Values,
      convert(run, at, end, made, wanted) {
        const reached = run(at, end, made, wanted, (varying ??= setUp(columns, count)), done);
        done += reached;
        return reached;
      },
    });
  };
}
