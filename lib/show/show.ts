// Which picture a value gets.
import { functionsOfSpec } from '../distributions/law/functions-of.js';
import type { View } from '../matrix/dense/view.js';
import type { MatrixLike } from '../matrix/mathjs/fields.js';
import type { TypedArray } from '../random/base/arrays.js';
import { checkCount, checkNumber, checkOneOf, checkOptions, mustBe } from '../random/base/check.js';
import type { Sampler } from '../random/tag/sampler.js';
import { isTag, specOf, type Tag } from '../random/tag/tag.js';
import { noPicture } from './cells.js';
import { isSmall } from './corners.js';
import { drawsOf } from './draws.js';
import { plainText } from './format.js';
import { heatmap } from './heatmap.js';
import { histogram, type Law } from './histogram.js';
import { withSummary, type Data, type Numbers } from './numbers.js';
import { pattern } from './pattern.js';
import { Shown, type Picture } from './picture.js';
import { read, type Sketch } from './read.js';
import { scatter } from './scatter.js';
import type { Drawing } from './svg.js';
import { table } from './table.js';

type Kind = 'table' | 'heatmap' | 'pattern' | 'histogram' | 'scatter';

/** The objects are mathjs's Complex, BigNumber and Fraction. */
type Cell =
  number | bigint | boolean | { re: number; im: number } | { toNumber(): number } | { n: bigint; d: bigint };
type Nested = MatrixLike | TypedArray | readonly (Cell | Nested)[];
type Showable = Nested | View | Sketch | Tag<[], Cell>;

type ShowOptions = {
  /** Another picture than the one that the value would get. */
  as?: Kind;
  /** A law whose density or masses go over the histogram. */
  law?: Tag<[], number>;
  title?: string;
  /** In pixels, from 100 to 4000. It is 480 by default, and for a table what its numbers need. */
  width?: number;
};

const DRAW: Record<Kind, (data: Data, width: number, law?: Law) => Drawing> = {
  table,
  heatmap,
  pattern,
  histogram,
  scatter,
};
const KINDS = Object.keys(DRAW) as Kind[];

const WIDTH = 480;
/** A narrower picture is drawn this wide and scaled down, since its labels would not fit. */
const LEAST_WIDTH = 280;

function kindFor(numbers: Numbers): Kind {
  const { form, columns, im } = numbers;
  if (form === 'vector') return im ? 'scatter' : 'histogram';
  if (form !== 'matrix') return form === 'sparse' ? 'pattern' : 'heatmap';
  return isSmall(numbers) ? 'table' : columns === 2 && !im ? 'scatter' : 'heatmap';
}

const MOST_TEXT = 120;

/** A list of long numbers shows fewer of them. */
function textOf(tag: unknown): string {
  const spec = specOf('show', tag);
  const text = spec.text(8);
  return plainText(text.length > MOST_TEXT ? spec.text(2) : text, MOST_TEXT);
}

/** A tag that needs arguments has no values, and so no picture. */
function samplerOf(tag: unknown): Sampler<unknown> {
  try {
    return specOf('show', tag).prepare([]);
  } catch (error) {
    throw error instanceof TypeError ? noPicture(tag, `it needs arguments (${error.message})`) : error;
  }
}

function ofNumbers(numbers: Numbers, as: Kind | undefined, law: Law | undefined, width?: number): Drawing {
  const [data, kind] = [withSummary(numbers), law ? 'histogram' : (as ?? kindFor(numbers))];
  const room = width ?? (kind === 'table' ? LEAST_WIDTH : WIDTH);
  if (data.rows * data.columns > 0) return DRAW[kind](data, room, law);
  return { width: width ?? LEAST_WIDTH, height: 0, body: '', caption: [...data.caption, 'empty'], lines: [] };
}

/** It need not be one that can be drawn from. */
function lawOf(tag: unknown): Law {
  return { functions: functionsOfSpec('show', specOf('show', tag, 'law')), text: textOf(tag) };
}

/** Undefined for a tag that has no formulas, or needs arguments. */
function ownLaw(tag: unknown): Law | undefined {
  try {
    return lawOf(tag);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function ofTag(tag: unknown, as: Kind | undefined, law: Law | undefined, width?: number): Drawing {
  const own = ownLaw(tag);
  if (own && !as && !law) return histogram(undefined, width ?? WIDTH, own);
  const draws = drawsOf(tag, textOf(tag), samplerOf(tag));
  return ofNumbers(draws, as, law ?? (as === 'histogram' ? own : undefined), width);
}

/**
 * A picture of `value`, for a notebook, a file or a terminal. A small matrix is a table, a large one or a sketch a
 * heat map, and a sparse one its pattern. A vector is a histogram, and complex values or many rows of two columns are
 * a scatter plot. A law is its density or masses. The same value gives the same bytes, and no generator moves.
 * @throws TypeError for a value that has no picture, an unknown option, or a `law` that has no formula. RangeError for
 * a `width` outside [100, 4000], or an `as` that does not fit the value.
 * @example show(rand(matrix(normal), 500, 500))
 * @example show(rand(typedArray(gamma(3)), 10_000), { law: gamma(3), title: 'Waiting times' }).svg
 */
export function show(value: Showable, options: ShowOptions = {}): Picture {
  checkCount('show', '(value, options?)', arguments.length, 1, 2);
  checkOptions('show', options, ['as', 'law', 'title', 'width']);
  const { as, law, title = '', width } = options;
  if (as !== undefined) checkOneOf('show', 'as', as, KINDS);
  if (typeof title !== 'string') throw new TypeError(mustBe('show', 'title', 'a string', title));
  if (width !== undefined) checkNumber('show', 'width', width, 100, 4000);
  if (law !== undefined && as && as !== 'histogram')
    throw new RangeError(mustBe('show', 'as', '"histogram" beside a law', as));
  const over = law === undefined ? law : lawOf(law);
  const room = width && Math.max(Math.round(width), LEAST_WIDTH);
  const drawing = isTag(value) ? ofTag(value, as, over, room) : ofNumbers(read(value), as, over, room);
  return new Shown(drawing, plainText(title, 200).trim(), width);
}
