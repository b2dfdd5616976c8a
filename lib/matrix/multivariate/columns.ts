// Rows go through a law's kernel as one run of values, each with parameters of its own.
import type { Source } from '../../random/generator/source.js';
import { CAPACITY } from '../../random/kernels/kernels.generated.js';
import type { Columns, FillLaw } from '../../random/tag/family.js';

function repeated(column: Float64Array, length: number): Float64Array {
  if (length === column.length) return column;
  const longer = new Float64Array(length);
  longer.set(column);
  for (let done = column.length; done < length; done *= 2) longer.copyWithin(done, 0, done);
  return longer;
}

/** Overwrites all of `values`. The columns are `period` long, and start again as often as it takes. */
export function fillByColumns(
  fill: FillLaw,
  source: Source,
  values: Float64Array,
  period: number,
  columns: Columns,
): void {
  const span = period * Math.max(1, Math.floor(Math.min(CAPACITY, values.length) / period));
  const spans = columns.map((column) => (typeof column === 'number' ? column : repeated(column, span)));
  for (let done = 0; done < values.length;) {
    const at = done % span;
    const count = Math.min(CAPACITY, span - at, values.length - done);
    const run =
      at === 0 ? spans : spans.map((column) => (typeof column === 'number' ? column : column.subarray(at)));
    fill(source, done === 0 ? values : values.subarray(done), count, run);
    done += count;
  }
}
