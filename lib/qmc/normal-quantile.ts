import { standardQuantile } from '../distributions/special/normal.js';
import { checkNumber } from '../random/base/check.js';

/**
 * The value below which a standard normal falls with probability `p`, as SciPy's `norm.ppf` and R's `qnorm`. It is
 * accurate to 10⁻¹⁴ relative, and has the same bits on every runtime. 0 gives −Infinity, and 1 gives Infinity.
 * @throws RangeError unless `p` is in [0, 1].
 * @example rand(sobol(252), 4096).map(normalQuantile)
 */
export function normalQuantile(p: number): number;
// Defaults keep the function's length at 1, so that mathjs's `map` need not make an index for each cell.
export function normalQuantile(p: number, mean: unknown = null, sd: unknown = null): number {
  // `map` passes an index and its container in these places, so only two numbers are a mistake.
  if (typeof mean === 'number' && typeof sd === 'number')
    throw new TypeError(
      'normalQuantile: expected (p); for another normal, use mean + sd * normalQuantile(p)',
    );
  return standardQuantile(checkNumber('normalQuantile', 'p', p, 0, 1));
}
