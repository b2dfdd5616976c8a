import { checkCount, checkInteger, checkOptions, mustBe } from '../../random/base/check.js';
import type { DrawFlat } from '../../random/tag/sampler.js';
import { callText } from '../../random/tag/write.js';
import type { Scalars } from '../algebra/scalars.js';
import { checkWork } from '../algebra/work-limit.js';
import { scalarsFor, type CellFor } from './complex-option.js';
import { ensembleSampler, withArrays, writeNormals } from './ensemble-sampler.js';
import { ensemble, type Ensemble } from './ensemble-tag.js';

function normalProduct({ complex, parts, timesInto }: Scalars, m: number, n: number, r: number): DrawFlat {
  const [left, numbers] = [parts * m * r, parts * (m + n) * r];
  const arrays = (): Float64Array[] => {
    const factors = new Float64Array(numbers);
    return [factors, factors.subarray(left)];
  };
  return withArrays(numbers, arrays, ([factors, right], source, room = new Float64Array(parts * m * n)) => {
    writeNormals(source, factors, 0, numbers);
    // Each part of a circular normal has variance ½, and halving one factor stands for both.
    if (complex) for (let k = 0; k < left; k++) factors[k] /= 2;
    return timesInto(room, factors, right, m, n, r);
  });
}

/**
 * As the real `lowRank`. With `complex: true`, G·Hᴴ for circular normal G and H, so E|a|² = r in each cell.
 * @example rand(lowRank(2, { complex: true }), 6, 4)
 */
export function lowRank<IsComplex extends boolean = false>(
  r: number,
  options: { complex?: IsComplex },
): Ensemble<CellFor<IsComplex>>;
/**
 * An m×n matrix of rank `r`: G·Hᵀ for standard normal m×r and n×r matrices, so each entry has variance r.
 * @throws RangeError if r > min(m, n), or m·n·r is above 4096³ (a quarter of that if complex).
 * @example rand(lowRank(2), 6, 4)
 */
export function lowRank(r: number): Ensemble;
export function lowRank(r: number, options: { complex?: boolean } = {}): Ensemble<unknown> {
  const name = 'lowRank';
  checkCount(name, '(r, options?)', arguments.length, 1, 2);
  checkInteger(name, 'r', r);
  checkOptions(name, options, ['complex']);
  const scalars = scalarsFor(name, options.complex);
  return ensemble({
    name,
    text: callText(name, arguments),
    build: (m, n) => {
      if (r > Math.min(m, n))
        throw new RangeError(mustBe(name, 'r', `at most min(m, n) = ${Math.min(m, n)}`, r));
      checkWork(name, scalars.cost * m * n * r);
      const draw = normalProduct(scalars, m, n, r);
      return ensembleSampler({ name, shape: [m, n], complex: scalars.complex, draw });
    },
  });
}
