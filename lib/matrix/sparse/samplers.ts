// Sparse matrices as compressed columns, with no need of mathjs.
import { checkInteger, mustBe, show } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { MOST_NUMBERS } from '../../random/limits/footprint.js';
import { holds } from '../../random/limits/holds.js';
import { integerSampler } from '../../random/numbers/int.js';
import type { Spec } from '../../random/tag/definition.js';
import { givesNumbers, type Sampler } from '../../random/tag/sampler.js';
import { briefly } from '../../random/tag/write.js';
import { asNumeric, withZero, type Numeric } from '../mathjs/cell-values.js';
import type { Columns } from '../mathjs/fields.js';
import { ALL_FREE, freeCells, transposed, type Rule } from '../structured/rules.js';
import { drawByColumns } from './by-columns.js';
import { drawByRows } from './by-rows.js';
import { withDiagonal } from './diagonal.js';
import { drawIndependently } from './independent.js';
import { blazeCounts, uniformCounts } from './positions.js';

/** What a sparse matrix needs of its element's tag. */
export type ElementSpec = Pick<Spec<unknown>, 'prepare' | 'takes'>;

function checkDimensions(m: number, n: number): void {
  checkInteger('sparse', 'rows', m, 0, MOST_NUMBERS);
  checkInteger('sparse', 'columns', n, 0, MOST_NUMBERS);
}

/** Whether `args` start with a count. Bounds come in pairs, and a law has all its parameters or only those it needs. */
export function hasCount(who: string, args: readonly unknown[], element: ElementSpec): boolean {
  const { takes } = element;
  if (!takes) return args.length % 2 === 1;
  const counted = takes.includes(args.length - 1);
  if (!counted || !takes.includes(args.length)) return counted;
  throw new TypeError(
    `${who}: ${show(args[0])} could be the count of nonzeros or the law's first parameter; ` +
      'give the law its parameters first, as in sparse(gamma(2, 1))',
  );
}

/** Refuses a share of the cells in the place of their count. `meant` gives the call with that density and the rest. */
export function checkNoShare(
  who: string,
  args: readonly unknown[],
  element: ElementSpec,
  meant: (share: number, rest: string[]) => string,
): void {
  const [count, ...rest] = args;
  if (typeof count !== 'number' || !(count > 0 && count < 1) || !hasCount(who, args, element)) return;
  const call = meant(count, rest.map(briefly));
  throw new RangeError(
    `${mustBe(who, 'nonzeros', 'a whole count', count)}; for a share of the cells, use ${call}`,
  );
}

/** Splits `[nonzeros,] ...element arguments`, for a matrix with this many free cells. */
function readCount(
  who: string,
  args: readonly unknown[],
  free: number,
  element: ElementSpec,
): [nonzeros: number | undefined, cells: Sampler<Numeric>] {
  if (!hasCount(who, args, element)) return [undefined, asNumeric(who, element.prepare(args))];
  const [count] = args;
  return [checkInteger(who, 'nonzeros', count, 0, free), asNumeric(who, element.prepare(args.slice(1)))];
}

/** With no count given, Blaze draws one of up to half the cells. */
function blazeSampler(
  who: string,
  [m, n]: readonly number[],
  args: readonly unknown[],
  element: ElementSpec,
  draw: (source: Source, nonzeros: number, cells: Sampler<Numeric>) => Columns,
): Sampler<Columns> {
  const [count, cells] = readCount(who, args, m * n, element);
  const most = count ?? Math.ceil((m * n) / 2);
  const blamed =
    count === undefined ? `${who}, with no count of nonzeros given, may fill half the cells` : who;
  holds(blamed, { sparse: most, columns: n, of: cells });
  return {
    // Many of them together hold the mean count.
    footprint: holds(who, { sparse: count ?? Math.ceil(most / 2), columns: n, of: cells }),
    next: (source) => draw(source, count ?? (most && integerSampler(1, most).next(source)), cells),
  };
}

/** Blaze's sparse matrix, for `args` of the form `[nonzeros,] ...element arguments`. */
export function blazeSparse(
  m: number,
  n: number,
  args: readonly unknown[],
  element: ElementSpec,
  columnMajor = false,
): Sampler<Columns> {
  checkDimensions(m, n);
  return blazeSampler('sparse', [m, n], args, element, (source, nonzeros, cells) =>
    columnMajor
      ? drawByColumns(source, ALL_FREE, blazeCounts(source, n, m, nonzeros), m, cells)
      : drawByRows(source, ALL_FREE, blazeCounts(source, m, n, nonzeros), n, cells),
  );
}

/** Blaze's sparse vector as one column, with `args` as for {@link blazeSparse}. */
export function blazeVector(n: number, args: readonly unknown[], element: ElementSpec): Sampler<Columns> {
  checkInteger('sparseVector', 'n', n, 0, MOST_NUMBERS);
  return blazeSampler('sparseVector', [n, 1], args, element, (source, nonzeros, cells) =>
    drawByColumns(source, ALL_FREE, Int32Array.of(nonzeros), n, cells),
  );
}

/** The inside of an m×n view, with `args` as for {@link blazeSparse}. As in Blaze, every pattern is equally likely. */
export function blazeView(
  m: number,
  n: number,
  args: readonly unknown[],
  element: ElementSpec,
): Sampler<Columns> {
  checkDimensions(m, n);
  return blazeSampler('sparse', [m, n], args, element, (source, nonzeros, cells) =>
    drawByColumns(source, ALL_FREE, uniformCounts(source, ALL_FREE, n, m, nonzeros, m * n), m, cells),
  );
}

/** What the options of `sparse` ask for. */
export interface Layout {
  readonly rule: Rule;
  readonly density: number | undefined;
  readonly probability: number | undefined;
  readonly columnMajor: boolean;
}

/** A share, a count or all of the rule's free cells, every choice of so many equally likely. */
export function uniformSparse(
  m: number,
  n: number,
  args: readonly unknown[],
  element: ElementSpec,
  { rule, density, probability, columnMajor }: Layout,
): Sampler<Columns> {
  checkDimensions(m, n);
  const free = freeCells(rule, m, n);
  const share = density ?? probability;
  const [nonzeros = free, cells] =
    share === undefined
      ? readCount('sparse', args, free, element)
      : [Math.round(share * free), asNumeric('sparse', element.prepare(args))];
  const entries = (rule.mirror ? 2 * nonzeros : nonzeros) + (rule.diagonal ? n : 0);
  const turned = transposed(rule);
  const draw = (source: Source, values: Sampler<Numeric>): Columns => {
    if (probability !== undefined)
      return drawIndependently(source, rule, [m, n], { p: probability, mean: nonzeros }, values);
    // A mirrored matrix has the same pattern either way.
    return columnMajor && !rule.mirror
      ? drawByColumns(source, turned, uniformCounts(source, turned, n, m, nonzeros, free), m, values)
      : drawByRows(source, rule, uniformCounts(source, rule, m, n, nonzeros, free), n, values);
  };
  return {
    footprint: holds('sparse', { sparse: entries, columns: n, of: cells }),
    next(source) {
      if (!rule.diagonal) return draw(source, cells);
      const [watched, zero] = withZero(cells);
      const off = draw(source, watched);
      return withDiagonal(off, rule.diagonal, zero(), givesNumbers(cells));
    },
  };
}
