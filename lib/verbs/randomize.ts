import { classOf, complexSampler, isComplex, type ComplexLike } from '../complex/parts.js';
import { checkLength, fillFlat, type Floats } from '../matrix/dense/flat.js';
import { allCells, gridOf, overwrite, survey, type Cells } from '../matrix/dense/target-cells.js';
import { View } from '../matrix/dense/view.js';
import { asCells } from '../matrix/mathjs/cell-values.js';
import {
  adoptColumns,
  columnsOf,
  isDense,
  isImmutable,
  isSparse,
  keepDatatypeOnlyIf,
  type MatrixLike,
} from '../matrix/mathjs/fields.js';
import { blazeSparse, blazeView, type ElementSpec } from '../matrix/sparse/samplers.js';
import { replaced, windowOf, type Window } from '../matrix/sparse/window.js';
import { isTypedArray, type TypedArray } from '../random/base/arrays.js';
import { checkCount, checkInteger, isForeignTag, mustBe, TWO_COPIES } from '../random/base/check.js';
import { SPEC } from '../random/base/constants.js';
import type { Source } from '../random/generator/source.js';
import { footprintOf } from '../random/limits/footprint.js';
import { holds } from '../random/limits/holds.js';
import { float } from '../random/numbers/float.js';
import { fillTypedArray, ownTag } from '../random/numbers/typed-fill.js';
import { drawList, feedOf, ValueFeed, type Feed } from '../random/tag/feed.js';
import { asOneResult, grow } from '../random/limits/budget.js';
import { givesNumbers, guarded, type Sampler } from '../random/tag/sampler.js';
import { drawOnce, isTag, specOf, type Spec } from '../random/tag/tag.js';

const WHO = 'randomize';

interface Call {
  readonly source: Source;
  readonly tag: Spec<unknown> | undefined;
  readonly args: readonly unknown[];
}

/** The tag given; or else complex values if the target starts with one, and floats otherwise. */
function elementFor({ tag }: Call, first: unknown): ElementSpec {
  if (tag || !isComplex(first)) return tag ?? float[SPEC];
  return { prepare: (args) => complexSampler(classOf(first), float[SPEC], args) };
}

/** A tag of rows would take a stray argument as their count. */
function checkNoCount({ name }: Spec<unknown>, args: readonly unknown[]): void {
  checkCount(WHO, `no arguments after ${name}, since the target gives the count`, args.length, 0);
}

/** The whole matrix that a tag such as `symmetric` gives at this shape; undefined for an element tag. */
function drawWhole(
  { source, tag, args }: Call,
  shape: readonly number[],
  storage: string,
): MatrixLike | undefined {
  if (!tag?.fills) return undefined;
  if (tag.fills.storage !== storage) {
    const hint = storage === 'sparse' ? '; use sparse(E, { density, structure })' : '';
    throw new TypeError(
      `${WHO}: ${tag.name} gives a ${tag.fills.storage} matrix, and the target is ${storage}${hint}`,
    );
  }
  if (tag.fills.flat) checkNoCount(tag, args);
  return drawOnce(tag.prepare([...tag.fills.sizeFor(shape), ...args]), source) as MatrixLike;
}

function replaying(lines: readonly unknown[][]): Feed<unknown> {
  let [i, j] = [0, 0];
  return new ValueFeed(() => {
    if (j === lines[i].length) [i, j] = [i + 1, 0];
    return lines[i][j++];
  });
}

function datatypeOf(sampler: Sampler<unknown>): string | undefined {
  return givesNumbers(sampler) ? 'number' : sampler.kind === 'bigint' ? 'bigint' : undefined;
}

function fillCells(call: Call, cells: Cells, target: unknown): void {
  const owner = target instanceof View ? target.matrix : target;
  const { source, args } = call;
  if (isImmutable(owner))
    throw new TypeError(
      `${WHO}: the target is an ImmutableDenseMatrix; fill a copy, from math.matrix(A.toArray())`,
    );
  const { count, first } = survey(WHO, cells);
  const whole = drawWhole(call, cells.shape, 'dense');
  let datatype: string | undefined;
  if (whole) {
    overwrite(cells, replaying(gridOf(WHO, whole).lines));
  } else {
    const sampler = asCells(
      WHO,
      call.tag?.cells?.(args, cells.shape, target) ?? elementFor(call, first).prepare(args),
    );
    datatype = datatypeOf(sampler);
    const footprint = holds(WHO, { cells: count, of: sampler });
    // A sampler of unknown kind may throw, so its values wait in a list until all are drawn.
    const stage = (): unknown[] => {
      grow(WHO, { footprint });
      grow(WHO, { footprint: holds(WHO, { cells: count }) });
      return drawList(sampler, source, count);
    };
    const staged = sampler.kind ? undefined : asOneResult(source, stage);
    overwrite(cells, staged ? replaying([staged]) : feedOf(sampler, source, count));
  }
  if (isDense(owner)) keepDatatypeOnlyIf(owner, datatype);
}

const isFloats = (target: TypedArray): target is Floats => /^Float(32|64)/.test(target[Symbol.toStringTag]);

/** The target gives a tag of rows their count, which may be stated too. */
function fillRows({ source, args }: Call, tag: Spec<unknown>, target: TypedArray): void {
  if (!isFloats(target))
    throw new TypeError(
      mustBe(WHO, `a flat target of ${tag.name}`, 'a Float64Array or a Float32Array', target),
    );
  const [count] = args;
  if (args.length === 1 && typeof count === 'number') {
    const width = footprintOf(tag.prepare([])).numbers;
    checkLength(WHO, target, [checkInteger(tag.name, 'count', count), width]);
  } else {
    checkNoCount(tag, args);
  }
  tag.fills?.flat?.(source, target);
}

function fillTyped(call: Call, target: TypedArray): void {
  const { source, tag, args } = call;
  if (tag?.fills?.flat) return fillRows(call, tag, target);
  if (tag?.fills?.storage === 'sparse')
    throw new TypeError(`${WHO}: ${tag.name} gives a sparse matrix, and the target is a typed array`);
  const sampler = tag?.cells?.(args, [target.length], target) ?? (tag ?? ownTag(WHO, target)).prepare(args);
  const fills = (tag?.unbound ?? tag)?.fills;
  // Some tags of matrices, such as a mixture of them, are known only by giving objects.
  const isWhole = fills || (!tag?.cells && !sampler.kind && footprintOf(sampler).objects >= 1);
  if (isWhole && isFloats(target)) fillFlat(WHO, source, target, sampler, fills?.flat);
  else fillTypedArray(WHO, source, target, sampler);
}

/** All of the target, or a window of it. */
function fillSparse(call: Call, target: MatrixLike, window?: Window): void {
  if (Object.isFrozen(target)) throw new TypeError(`${WHO}: the target is frozen`);
  if (call.tag?.cells)
    throw new TypeError(`${WHO}: ${call.tag.name} needs a dense target, got a SparseMatrix`);
  const [size, old] = [target.size(), columnsOf(target)];
  const [m, n] = window?.size ?? size;
  const element = elementFor(call, old.values?.[0]);
  const columns = asOneResult(call.source, () => {
    const whole = drawWhole(call, [m, n], 'sparse');
    const samplerOf = window ? blazeView : blazeSparse;
    const drawn = whole ? columnsOf(whole) : samplerOf(m, n, call.args, element).next(call.source);
    return window ? replaced(WHO, old, window, drawn) : drawn;
  });
  adoptColumns(target, columns, size);
  keepDatatypeOnlyIf(target, undefined);
}

function fillComplex(call: Call, target: ComplexLike): void {
  if (Object.isFrozen(target)) throw new TypeError(`${WHO}: the target is frozen`);
  if (Object.values(classOf(target)).includes(target))
    throw new TypeError(
      `${WHO}: the target is a constant that all of mathjs shares, as i is; use rand(complex)`,
    );
  const allowed = 'a Complex, such as complex(tag) gives';
  const sampler = guarded<ComplexLike>(WHO, elementFor(call, target).prepare(call.args), allowed, isComplex);
  const { re, im } = drawOnce(sampler, call.source);
  Object.assign(target, { re, im });
}

/** A view that `instanceof` does not know. */
function isForeignView(target: unknown): boolean {
  const view = Object(target) as Partial<View>;
  return typeof view.cells === 'function' && 'matrix' in view;
}

export function randomizeWith(source: Source, target: unknown, args: readonly unknown[]): unknown {
  // A function or a string in the tag's place is a mistaken tag, and `specOf` says how to mend it.
  const [first] = args;
  const tagged =
    isTag(first) ||
    typeof first === 'function' ||
    typeof first === 'string' ||
    (typeof first === 'object' && isForeignTag(first));
  const call: Call = {
    source,
    tag: tagged ? specOf(WHO, first) : undefined,
    args: tagged ? args.slice(1) : args,
  };
  if (isTypedArray(target)) {
    fillTyped(call, target);
  } else if (target instanceof View) {
    if (isSparse(target.matrix)) fillSparse(call, target.matrix, windowOf(target.region()));
    else fillCells(call, target.cells(), target);
  } else if (isDense(target) || Array.isArray(target)) {
    fillCells(call, allCells(gridOf(WHO, target)), target);
  } else if (isSparse(target)) {
    fillSparse(call, target);
  } else if (isComplex(target)) {
    fillComplex(call, target);
  } else if (isForeignView(target)) {
    throw new TypeError(`${WHO}: the target is a view ${TWO_COPIES}`);
  } else {
    throw new TypeError(
      mustBe(WHO, 'the target', 'a matrix, a view, an array, a typed array or a Complex', target),
    );
  }
  return target;
}
