// The repair of a symmetric matrix that is not quite semidefinite, even as correlations.
import { nearestSemidefinite } from './eigen.js';
import {
  deviationsOf,
  divided,
  inOwnOrder,
  mendedCorrelations,
  scaleRows,
  triangleOf,
  type Rows,
} from './square.js';
import { dot } from './vectors.js';

/** A repair of the matrix as it stands. `unit` is its largest entry, and the rounding errors are relative to that. */
export interface Clipped {
  readonly least: number;
  readonly unit: number;
  readonly factor: () => Float64Array;
}

/** Sets the negative eigenvalues to zero. */
export function clipped(rows: Rows): Clipped {
  const unit = rows.reduce((most, row) => row.reduce((x, y) => Math.max(x, Math.abs(y)), most), 0);
  const scales = rows.map(() => Math.sqrt(unit));
  const { least, factor } = nearestSemidefinite(divided(rows, scales), rows.length);
  let made: Float64Array | undefined;
  return { least: least * unit, unit, factor: () => (made ??= scaleRows(factor(), scales)) };
}

/** How much the factor adds to each variance. */
export const addedVariances = (rows: Rows, factor: Float64Array): number[] =>
  rows.map(({ length: n }, i) => dot(factor, i * n, factor, i * n, n) - rows[i][i]);

/** The variables in as many groups as leave every covariance between two groups exactly 0. */
export function independentGroups(rows: Rows): number[][] {
  const left = new Set(rows.keys());
  const groups: number[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const i of group) for (const j of left) if (rows[i][j] !== 0 && left.delete(j)) group.push(j);
    groups.push(group.sort((i, j) => i - j));
  }
  return groups;
}

export const partOf = (rows: Rows, group: readonly number[]): Rows =>
  group.map((i) => Float64Array.from(group, (j) => rows[i][j]));

/** Writes the factor of a group into that of the whole. */
function place(part: Float64Array, group: readonly number[], whole: Float64Array, n: number): Float64Array {
  group.forEach((i, a) => group.forEach((j, b) => (whole[i * n + j] = part[a * group.length + b])));
  return whole;
}

function asCorrelations(rows: Rows, slack: number): Float64Array | undefined {
  const triangle = triangleOf(rows, slack);
  return triangle ? inOwnOrder(triangle) : mendedCorrelations(rows, slack);
}

/** The largest entry that no covariance matrix could have, whose variable must then be all noise. */
function largestImpossible(rows: Rows, slack: number): number {
  const sd = deviationsOf(rows);
  const inRow = (row: Float64Array, i: number): number =>
    row.reduce(
      (most, x, j) => (Math.abs(x) <= (1 + slack) * sd[i] * sd[j] ? most : Math.max(most, Math.abs(x))),
      0,
    );
  return rows.reduce((most, row, i) => Math.max(most, inRow(row, i)), 0);
}

/** The difference of two nearly equal doubles has few significant bits. Veltkamp's split keeps the first 23. */
function hasFewBits(x: number): boolean {
  const spread = x * 0x40000001;
  return spread - (spread - x) === x;
}

/** Keeps as many of the largest variances as can be factored as correlations, if those reach down to `variance`. */
function withoutSmallest(rows: Rows, variance: number, slack: number): Float64Array | undefined {
  const n = rows.length;
  const descending = [...rows.keys()].sort((i, j) => rows[j][j] - rows[i][i]);
  const keeping = (count: number): Float64Array | undefined => {
    const group = descending.slice(0, count);
    const part = asCorrelations(partOf(rows, group), slack);
    return part && place(part, group, new Float64Array(n * n), n);
  };
  let enough = descending.filter((i) => rows[i][i] >= variance).length;
  let best = keeping(enough);
  for (let tooMany = n; best && tooMany - enough > 1;) {
    const count = (enough + tooMany) >> 1;
    const factor = keeping(count);
    if (factor) [best, enough] = [factor, count];
    else tooMany = count;
  }
  return best;
}

/**
 * The clipped matrix's factor, unless that has lost a sound variance in the rounding of the large ones. Independent
 * groups are then repaired one by one, and a single group gives up the smallest variances, which are its noise.
 */
export function repairedFactor(
  rows: Rows,
  slack: number,
  { unit, factor }: Clipped = clipped(rows),
): Float64Array {
  const n = rows.length;
  const added = addedVariances(rows, factor());
  const anyNoise = largestImpossible(rows, slack);
  const cancelled = rows.some((row, i) => row[i] === 0 && row.some((x) => x !== 0));
  const isLost = (i: number): boolean => {
    const variance = rows[i][i];
    if (variance <= 0 || (hasFewBits(variance) && (cancelled || variance < 1e3 * anyNoise))) return false;
    return variance < 1e3 * n * Number.EPSILON * unit && Math.abs(added[i]) > variance / 100;
  };
  if (!added.some((_, i) => isLost(i))) return factor();
  const groups = independentGroups(rows);
  const sound = groups.flatMap((group) => {
    const noise = largestImpossible(partOf(rows, group), slack);
    return group.filter((i) => isLost(i) && rows[i].some((x) => Math.abs(x) > 1e3 * noise));
  });
  if (sound.length === 0) return factor();
  if (groups.length === 1)
    return withoutSmallest(rows, Math.max(...sound.map((i) => rows[i][i])), slack) ?? factor();
  return groups.reduce<Float64Array>(
    (whole, group) => {
      const part = partOf(rows, group);
      return place(asCorrelations(part, slack) ?? repairedFactor(part, slack), group, whole, n);
    },
    new Float64Array(n * n),
  );
}
