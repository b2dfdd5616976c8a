// The densities of the Wishart and inverse Wishart laws, by way of the Bartlett triangle that would have given the
// matrix. Its diagonal has gamma laws, whose saddle-point form (Loader 2000) does not cancel at a large df.
import { log } from '../../distributions/special/elementary.js';
import { deviance, logPoissonPeak } from '../../distributions/special/log-gamma.js';
import type { OfRows, RowDensity } from '../../random/tag/vector-law.js';
import type { Triangle } from '../algebra/cholesky.js';
import { fullTriangle, type Factor } from '../algebra/covariance.js';
import { partsIn, realForm, rowsOf } from '../algebra/real-form.js';
import { solveLower } from '../algebra/solve.js';
import { definiteTriangle, deviationsOf, symmetrized, worstPair } from '../algebra/square.js';
import { dot, largestMagnitude } from '../algebra/vectors.js';
import { ON_SURFACE } from '../multivariate/rows-tag.js';

export interface WishartLaw {
  readonly name: string;
  readonly df: number;
  readonly scale: Factor;
  readonly complex: boolean;
  readonly inverse: boolean;
}

/** Cholesky's triangle of a matrix with its variables in this order; undefined off the open cone. */
function triangleAt(
  cells: Float64Array,
  order: readonly number[],
  complex: boolean,
): Float64Array | undefined {
  if (largestMagnitude(cells) === Infinity) return undefined;
  const size = order.length;
  const given = complex ? realForm(cells, size / 2) : cells;
  const ordered = new Float64Array(size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) ordered[i * size + j] = given[order[i] * size + order[j]];
  const rows = rowsOf(ordered, size);
  const sd = deviationsOf(rows);
  const asymmetry = worstPair(rows, complex, (gap, i, j) => gap / sd[i] / sd[j]).size;
  if (asymmetry > ON_SURFACE) return undefined;
  return definiteTriangle(asymmetry > 0 ? symmetrized(rows) : rows, complex);
}

function densityOf({ df, complex, inverse }: WishartLaw, { lower, order }: Triangle): RowDensity {
  const [size, step] = [order.length, partsIn(complex)];
  const [n, half] = [size / step, step / 2];
  // The measure that no change of variables alters is dX over this power of the determinant.
  const power = half * (n - 1) + 1;
  const shapeAt = (i: number): number => half * (df - i);
  let constant = -((half * n * (n - 1)) / 2) * log(Math.PI);
  for (let i = 0; i < n; i++) constant += logPoissonPeak(shapeAt(i)) + log(shapeAt(i));
  return {
    width: n,
    square: true,
    complex,
    logDensity(cells) {
      const own = triangleAt(cells, order, complex);
      if (!own) return -Infinity;
      const [over, under] = inverse ? [lower, own] : [own, lower];
      // Its rows become the columns of under⁻¹·over.
      const bartlett = new Float64Array(n * size);
      for (let i = 0; i < n; i++)
        for (let k = step * i; k < size; k++) bartlett[i * size + k] = over[k * size + step * i];
      solveLower(under, size, bartlett);
      let sum = constant;
      for (let i = 0; i < n; i++) {
        const [at, corner, shape] = [i * size + step * i, step * i * (size + 1), shapeAt(i)];
        const gamma = half * bartlett[at] * bartlett[at];
        const logGamma = log(half) + 2 * (log(over[corner]) - log(under[corner]));
        sum -= gamma > 1e-300 ? deviance(shape, gamma) : shape * (log(shape) - logGamma - 1);
        sum -= half * dot(bartlett, at + step, bartlett, at + step, size - step * (i + 1));
        sum += half * i * logGamma - 2 * power * log(own[corner]);
      }
      // An overflow on the way may have made it NaN.
      return sum > -Infinity ? sum : -Infinity;
    },
  };
}

export function wishartLaw(law: WishartLaw): OfRows {
  const { name, df, scale, complex } = law;
  const n = scale.n / partsIn(complex);
  let known: RowDensity | undefined;
  return {
    form: 'rows',
    density(who) {
      if (df <= n - 1) {
        throw new RangeError(
          `${who}: ${name} has no density unless df is above n − 1 = ${n - 1}, since its draws are singular; got ${df}`,
        );
      }
      return (known ??= densityOf(law, fullTriangle(who, [name, 'scale'], scale, complex)));
    },
  };
}
