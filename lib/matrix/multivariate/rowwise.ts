import type { Matrix } from 'mathjs';
import { categorical } from '../../distributions/discrete/categorical.js';
import { aliasTable, nextAlias, type AliasTable } from '../../distributions/methods/alias.js';
import { isList, isTypedArray, toNumbers } from '../../random/base/arrays.js';
import { checkCount, checkInteger, mustBe } from '../../random/base/check.js';
import { checkWeights, flatListOf, listOf, type RealList } from '../../random/base/lists.js';
import type { Source } from '../../random/generator/source.js';
import { holds } from '../../random/limits/holds.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { createTag, type Tag } from '../../random/tag/tag.js';
import type { FillsTypedArrays } from '../dense/fills-typed.js';
import { cellCount, showShape } from '../dense/shape.js';
import { denseMatrix, realMatrix } from '../mathjs/constructors.js';
import { dataOf, isDense, isMatrix } from '../mathjs/fields.js';
import { dirichlet, dirichletRows, readAlphas } from './dirichlet.js';
import { multinomialRows } from './multinomial-rows.js';
import { multinomial, sharesIn } from './multinomial.js';
import type { FillRows } from './rows-tag.js';

/** A matrix or an array of lists, with the parameters of one draw in each row. */
type ParameterRows = { size(): number[]; toArray(): unknown } | readonly RealList[];

/** What `rowwise` makes of a law. It takes `Args`, and gives a mathjs matrix with one draw for each row. */
export interface Rowwise<Args extends unknown[]> extends Tag<Args, Matrix<number>>, FillsTypedArrays {}

/** All the draws of one call, as a flat run of numbers, and what is known of those. */
interface Draws extends Pick<Sampler<number>, 'kind' | 'range' | 'reach'> {
  readonly shape: readonly number[];
  readonly fill: FillRows;
}

type ReadRow = (who: string, row: unknown, room?: Float64Array) => Float64Array;

/** A checked copy of the rows, one after another. */
function readRows(
  who: string,
  name: string,
  given: unknown,
  read: ReadRow,
): [cells: Float64Array, count: number, width: number] {
  // Before it is copied: a sparse matrix may be too large for the heap once it is dense.
  if (isMatrix(given)) holds(who, { dense: given.size() });
  const list = isDense(given) ? dataOf(given) : listOf(who, name, given);
  if (typeof list[0] === 'number')
    throw new TypeError(`${who}: ${name} must have a row for each draw, got a single list of ${list.length}`);
  const width =
    list.length > 0 ? read(`${who}, at row 0`, list[0]).length : isMatrix(given) ? (given.size()[1] ?? 0) : 0;
  holds(who, { dense: [list.length, width] });
  const [cells, room] = [new Float64Array(list.length * width), new Float64Array(list.length && width)];
  const readRow = (here: string, i: number): void => {
    const row = read(here, list[i], room);
    if (row.length !== width)
      throw new RangeError(mustBe(here, 'the length', `${width}, as in row 0`, row.length));
    for (let j = 0; j < width; j++) cells[i * width + j] = row[j];
  };
  for (let i = 0; i < list.length; i++) {
    // Naming a row takes longer than reading it, so only one that is refused is read again under its name.
    try {
      readRow(who, i);
    } catch {
      readRow(`${who}, at row ${i}`, i);
    }
  }
  return [cells, list.length, width];
}

function categoricalDraws(who: string, args: readonly unknown[]): Draws {
  checkCount(who, '(weights), with a row for each draw', args.length, 1);
  const [weights, count, width] = readRows(who, 'weights', args[0], (here, row, room) =>
    checkWeights(here, row, undefined, room),
  );
  const fill: FillRows = (source, values) => {
    let table: AliasTable | undefined;
    const row = new Float64Array(count && width);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < width; j++) row[j] = weights[i * width + j];
      table = aliasTable(row, table);
      values[i] = nextAlias(source, table);
    }
  };
  return { shape: [count], kind: 'integer', range: [0, width - 1], fill };
}

function dirichletDraws(who: string, args: readonly unknown[]): Draws {
  checkCount(who, '(alphas), with a row for each draw', args.length, 1);
  const [shapes, count, width] = readRows(who, 'alphas', args[0], readAlphas);
  return { shape: [count, width], kind: 'float64', reach: 1, fill: dirichletRows(shapes, width) };
}

function readTrials(who: string, given: unknown, count: number): Float64Array {
  if (!isList(given) && !isMatrix(given)) return new Float64Array(count).fill(checkInteger(who, 'n', given));
  const list = flatListOf(who, 'n', given);
  if (list.length !== count)
    throw new RangeError(mustBe(who, 'the length of n', `${count}, one for each row`, list.length));
  return new Float64Array(count).map((_, i) => checkInteger(who, `n[${i}]`, list[i]));
}

function multinomialDraws(who: string, args: readonly unknown[]): Draws {
  checkCount(who, '(n, probabilities) or (n, { weights }), with a row for each draw', args.length, 2);
  const [matrix, read] = sharesIn(who, args[1]);
  const [shares, count, width] = readRows(
    who,
    matrix === args[1] ? 'probabilities' : 'weights',
    matrix,
    read,
  );
  const trials = readTrials(who, args[0], count);
  const range = [0, trials.reduce((most, n) => Math.max(most, n), 0)] as const;
  return { shape: [count, width], kind: 'integer', range, fill: multinomialRows(trials, shares, width) };
}

function rowwiseTag<Declared>(
  name: string,
  read: (who: string, args: readonly unknown[]) => Draws,
): Declared {
  const drawAll = ({ shape, fill }: Draws, source: Source): Float64Array => {
    const values = new Float64Array(cellCount(shape));
    fill(source, values);
    return values;
  };
  return createTag({
    name,
    gives: 'list',
    prepare(args) {
      const draws = read(name, args);
      const { shape } = draws;
      return {
        footprint: holds(name, { dense: shape }),
        dense: { shape },
        next(source) {
          const values = drawAll(draws, source);
          return shape.length === 1
            ? denseMatrix(toNumbers(values), shape)
            : realMatrix(values, shape[0], shape[1]);
        },
      };
    },
    cells(args, size, target): Sampler<number> {
      const draws = read(name, args);
      const { shape, kind, range, reach } = draws;
      const needed = isTypedArray(target) ? [cellCount(shape)] : shape;
      if (showShape(size) !== showShape(needed))
        throw new RangeError(
          `${name}: the target must have size ${showShape(needed)}, got ${showShape(size)}`,
        );
      let values: Float64Array | undefined;
      let at = 0;
      return { kind, range, reach, next: (source) => (values ??= drawAll(draws, source))[at++] };
    },
  });
}

/**
 * A tag that draws once for each row of a matrix of parameters, as a loop over the rows would. `categorical` gives a
 * mathjs vector of indices, and the others a matrix of that shape. A multinomial's `n` is a number, or one for each row.
 * @throws TypeError for any other law. RangeError for rows of different lengths; otherwise as the law does, with the row.
 * @example rand(rowwise(categorical), [[0.9, 0.1], [0.2, 0.8]])
 * @example rand(rowwise(multinomial), 10, [[0.9, 0.1], [0.2, 0.8]])
 */
export function rowwise(law: typeof categorical | typeof dirichlet): Rowwise<[rows: ParameterRows]>;
/** For `multinomial`, whose number of trials comes first. */
export function rowwise(
  law: typeof multinomial,
): Rowwise<[n: number | RealList, probabilities: ParameterRows | { weights: ParameterRows }]>;
export function rowwise(law: unknown): unknown {
  checkCount('rowwise', '(law), with its parameters in rand(rowwise(law), …)', arguments.length, 1);
  if (law === categorical) return rowwiseTag('rowwise(categorical)', categoricalDraws);
  if (law === dirichlet) return rowwiseTag('rowwise(dirichlet)', dirichletDraws);
  if (law === multinomial) return rowwiseTag('rowwise(multinomial)', multinomialDraws);
  const refusal = mustBe(
    'rowwise',
    'the law',
    'categorical, dirichlet or multinomial, with no parameters',
    law,
  );
  throw new TypeError(`${refusal}; for a law of numbers, use elementwise`);
}
