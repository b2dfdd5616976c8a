// Faults that are small beside the largest variance, and yet too large for the variables that have them. Rounding
// leaves such faults too, in a posterior whose small variances are differences of large ones, so each is weighed
// against the other signs of rounding in the matrix.
import { moduliOf, partsIn } from './real-form.js';
import { addedVariances, independentGroups, partOf, type Clipped } from './repair.js';
import { deviationsOf, largestVariance, roughly, symmetryOf, worstPair, type Rows } from './square.js';

/** A fault up to this size is always taken for rounding. */
const alwaysNoise = (rows: Rows): number => Math.max(1e-5, 1e-10 * largestVariance(rows));

/** A slip in typing spoils only a few variables, so a fault that this many have is put down to rounding. */
const WIDESPREAD = 4;

const MOST_NAMED = 8;

/** A pair that gives two different correlations, in a matrix that is otherwise far more nearly symmetric. */
export function hiddenAsymmetry(rows: Rows, complex: boolean): string | undefined {
  const [sd, noise] = [deviationsOf(rows), alwaysNoise(rows)];
  const isFault = (gap: number, i: number, j: number): boolean =>
    gap > noise && gap > 1e-3 * sd[i] * sd[j] && gap <= 2 * sd[i] * sd[j];
  const { size, pair } = worstPair(rows, complex, (gap, i, j) => (isFault(gap, i, j) ? gap : 0));
  const isZero = (i: number, j: number): boolean => rows[i][j] === 0 && !(complex && rows[i + 1][j] !== 0);
  // An entry of 0 was more likely left out than rounded.
  const rounding = worstPair(rows, complex, (gap, i, j) =>
    isFault(gap, i, j) || isZero(i, j) || isZero(j, i) ? 0 : gap,
  );
  return size > 1e6 * rounding.size ? `${symmetryOf(complex)}, got ${pair}` : undefined;
}

/** Whether many variances near the size of the fault are negative, or are all but decided by one other variable. */
function isWidespread(rows: Rows, fault: number): boolean {
  const sd = deviationsOf(rows);
  const isSpoilt = (row: Float64Array, i: number): boolean =>
    row[i] < 1e4 * fault &&
    (row[i] <= 0 || row.some((x, j) => j !== i && Math.abs(x) > 0.99 * sd[i] * sd[j]));
  return rows.filter(isSpoilt).length >= WIDESPREAD;
}

function named(variables: readonly number[]): string {
  const more = variables.length - MOST_NAMED;
  const list = variables.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
  return variables.length === 1 ? `in variable ${list}` : `among variables ${list}`;
}

/** A negative eigenvalue whose repair would change some variances too much. `even` is `given`, made symmetric. */
export function hiddenIndefiniteness(
  given: Rows,
  even: Rows,
  repair: Clipped,
  slack: number,
  complex: boolean,
): string | undefined {
  const [fault, noise] = [-repair.least, alwaysNoise(even)];
  if (fault <= noise) return undefined;
  const [rows, step] = [complex ? moduliOf(even) : even, partsIn(complex)];
  const added = addedVariances(even, repair.factor()).filter((_, i) => i % step === 0);
  // Rounding does not pass between variables that are exactly independent.
  const atFault = independentGroups(rows).flatMap((group) => {
    const part = partOf(rows, group);
    const asGiven = partOf(given, complex ? group.flatMap((i) => [2 * i, 2 * i + 1]) : group);
    const allowed = Math.max(noise, 100 * worstPair(asGiven, complex).size);
    const total = Math.min(
      fault,
      group.reduce((sum, i) => sum + added[i], 0),
    );
    if (total <= allowed || (total <= slack * largestVariance(part) && isWidespread(part, total))) return [];
    return group.filter((i) => added[i] > Math.max(total / (10 * group.length), slack * rows[i][i]));
  });
  if (atFault.length === 0) return undefined;
  const where = named(atFault.sort((i, j) => i - j));
  return `positive semidefinite, got a negative eigenvalue, ${roughly(repair.least)}, ${where} (counted from 0)`;
}
