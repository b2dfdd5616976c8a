// A copula's correlations, checked and factored.
import { mustBe } from '../../random/base/check.js';
import { factorCovariance } from '../algebra/covariance.js';
import { readSquare, type Rows } from '../algebra/square.js';
import { correlationOfRank } from './spearman.js';

/** How far rounding may have taken a correlation matrix from being one. */
const TOLERANCE = 1e-5;

function factorOf(who: string, name: string, rows: Rows): Float64Array {
  try {
    return factorCovariance(who, name, rows, { tolerance: TOLERANCE }).factor;
  } catch (error) {
    // The rest is about variances, and an option that a copula does not have.
    throw new RangeError((error as Error).message.split(';')[0], { cause: error });
  }
}

/** A d×d F with rows of length 1, for which F·Fᵀ is the correlation matrix of the normals. */
export function copulaFactor(
  who: string,
  d: number,
  given: unknown,
  ofRanks: boolean,
  df: number,
): Float64Array {
  const name = ofRanks ? 'rankCorrelation' : 'correlation';
  const rows = readSquare(who, name, given);
  if (rows.length !== d)
    throw new RangeError(mustBe(who, `the size of ${name}`, `${d}, the number of laws`, rows.length));
  rows.forEach((row, i) =>
    row.forEach((r, j) => {
      if (i === j ? Math.abs(r - 1) > TOLERANCE : Math.abs(r) > 1 + TOLERANCE)
        throw new RangeError(mustBe(who, `${name}[${i}][${j}]`, i === j ? '1' : 'in [-1, 1]', r));
    }),
  );
  let factor = factorOf(who, name, rows);
  if (ofRanks) {
    const convert = correlationOfRank(df);
    const converted = rows.map((row) => row.map(convert));
    const subject =
      df === Infinity
        ? 'Gaussian copula: its matrix of 2·sin(πρ/6)'
        : 't copula: the correlation that it needs';
    factor = factorOf(who, `${name} fits no ${subject}`, converted);
  }
  // What was forgiven must not change the marginals.
  for (let at = 0; at < factor.length; at += d) {
    const row = factor.subarray(at, at + d);
    const length = Math.sqrt(row.reduce((sum, x) => sum + x * x, 0));
    for (let j = 0; j < d; j++) row[j] /= length;
  }
  return factor;
}
