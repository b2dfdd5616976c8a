// A band matrix with a given spectrum in O(n²·width) steps, with the law of a dense one that is reduced to the band.
// That reduction depends only on the spectrum and on the first few rows of the Haar factors, for which normals serve.
// So the values join one at a time, each in a new row and column with its normals in a border before the first index,
// and rotations sweep those along the band: the method of Gragg and Harrod (1984), for any band and symmetry.
import type { Source } from '../../random/generator/source.js';
import type { Band } from '../algebra/band.js';
import { aim, rotate, type Rotation } from '../algebra/rotate.js';
import type { Scalars } from '../algebra/scalars.js';
import { dot } from '../algebra/vectors.js';
import { writeNormals } from './ensemble-sampler.js';

/** The band with its border, and after it the new row and the new column, which all lie in one array. */
class GrowingBand {
  readonly numbers: Float64Array;
  /** Entry (i, j) is at origin + i·down + j·parts. Rows start at −above, and columns at −below. */
  private readonly origin: number;
  private readonly down: number;
  /** Where entry 0 of the new row is, and that of the new column. Their common entry is kept in the row. */
  private readonly row: number;
  private readonly column: number;
  private readonly rotation: Rotation = { c: 1, re: 0, im: 0 };

  constructor(
    private readonly parts: number,
    private readonly band: Band,
    private readonly hermitian: boolean,
    height: number,
    private readonly n: number,
  ) {
    const { below, above } = band;
    this.down = parts * (below + above);
    this.origin = above * this.down + parts * (above + below);
    this.row = parts * ((above + height) * (below + above + 1) + below);
    this.column = this.row + parts * (n + above);
    this.numbers = new Float64Array(this.column + parts * n);
  }

  at(i: number, j: number): number {
    return this.origin + i * this.down + j * this.parts;
  }

  /** Adds row and column k, for this eigenvalue or singular value. */
  addValue(source: Source, k: number, value: number): void {
    const { numbers, parts, row, column, hermitian } = this;
    const { below, above } = this.band;
    const corner = row + k * parts;
    this.startRow(source);
    if (hermitian) {
      for (let p = 1; p <= above * parts; p++)
        numbers[column - p] = parts === 2 && p % 2 === 1 ? -numbers[row - p] : numbers[row - p];
      numbers[corner] = value;
    } else {
      // The normals of the column's border, and those of a uniform phase.
      writeNormals(source, numbers, column - above * parts, column);
      writeNormals(source, numbers, corner, corner + parts);
      const size = Math.sqrt(dot(numbers, corner, numbers, corner, parts));
      for (let p = corner; p < corner + parts; p++) numbers[p] = (numbers[p] / size) * value;
    }
    // With no diagonal below, a row's turn needs the same column's first.
    for (let i = 0; i < k && below + above > 0; i++) {
      if (below > 0) this.turnRow(i, k);
      this.turnColumn(i, k);
      if (below === 0) this.turnRow(i, k);
    }
    this.keepRow(k, k + 1);
    for (let i = k - above; i < k; i++)
      numbers.copyWithin(this.at(i, k), column + i * parts, column + (i + 1) * parts);
  }

  /** Adds row k of a tall matrix, which has all its columns. Only the first `height` rows are left with nonzeros. */
  addRow(source: Source, k: number, height: number): void {
    this.startRow(source);
    for (let i = 0; i < Math.min(k, height); i++) this.turnRow(i, this.n);
    if (k < height) this.keepRow(k, this.n);
  }

  private startRow(source: Source): void {
    this.numbers.fill(0, this.row);
    writeNormals(source, this.numbers, this.row - this.band.below * this.parts, this.row);
  }

  private keepRow(k: number, columns: number): void {
    const { numbers, parts, row } = this;
    const first = k - this.band.below;
    numbers.copyWithin(this.at(k, first), row + first * parts, row + columns * parts);
  }

  /** Rotates row i with the new one, to clear the new one's first entry. The band has k columns so far. */
  private turnRow(i: number, k: number): void {
    const { numbers, parts, row, rotation } = this;
    const first = i - this.band.below;
    const [x, y] = [this.at(i, first), row + first * parts];
    aim(rotation, numbers, x, y, parts);
    rotate(rotation, numbers, x, parts, y, parts, Math.min(i + this.band.above + 1, k) - first, parts);
    if (k < this.n) rotate(rotation, numbers, this.column + i * parts, 0, row + k * parts, 0, 1, parts);
  }

  /** The same for column j. In a Hermitian matrix it mirrors the row's turn, so that the two are a similarity. */
  private turnColumn(j: number, k: number): void {
    const { numbers, parts, row, rotation } = this;
    const first = j - this.band.above;
    const [x, y] = [this.at(first, j), this.column + first * parts];
    if (this.hermitian) rotation.im = -rotation.im;
    else aim(rotation, numbers, x, y, parts);
    rotate(rotation, numbers, x, this.down, y, parts, Math.min(j + this.band.below + 1, k) - first, parts);
    rotate(rotation, numbers, row + j * parts, 0, row + k * parts, 0, 1, parts);
  }
}

/** An m×n matrix in the band, with these singular values or, if it is `hermitian`, eigenvalues. None is far above 1. */
export function drawNarrowBand(
  source: Source,
  scalars: Scalars,
  values: Float64Array,
  [m, n]: readonly number[],
  band: Band,
  hermitian: boolean,
): Float64Array {
  const { below, above } = band;
  if (m < n) {
    const tall = drawNarrowBand(source, scalars, values, [n, m], { below: above, above: below }, hermitian);
    return scalars.transpose(tall, n, m);
  }
  const { parts } = scalars;
  const height = Math.min(m, n + below);
  const grown = new GrowingBand(parts, band, hermitian, height, n);
  values.forEach((value, k) => grown.addValue(source, k, value));
  // With no border, a further row would be all zeros.
  for (let k = n; k < m && below > 0; k++) grown.addRow(source, k, height);
  const a = new Float64Array(parts * m * n);
  for (let i = 0; i < height; i++) {
    const [first, end] = [Math.max(0, i - below), Math.min(i + above + 1, n)];
    a.set(grown.numbers.subarray(grown.at(i, first), grown.at(i, end)), parts * (i * n + first));
  }
  return a;
}
