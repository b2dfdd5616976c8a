// A typed array as the target of `randomize`. One of floats also takes complex values, a whole dense matrix, or a
// batch of such matrices one after another.
import { isComplex, isComplexSampler } from '../../complex/parts.js';
import { isList, type Floats, type TypedArray } from '../../random/base/arrays.js';
import { checkInteger, mustBe, show } from '../../random/base/check.js';
import { Source } from '../../random/generator/source.js';
import { asOneResult } from '../../random/limits/budget.js';
import { chosenPart, fillTypedArray, ownTag } from '../../random/numbers/typed-fill.js';
import type { Spec } from '../../random/tag/definition.js';
import { drawList } from '../../random/tag/feed.js';
import { guarded } from '../../random/tag/guarded.js';
import { givesNumbers, type FlatRows, type Sampler } from '../../random/tag/sampler.js';
import { isDense, isMatrix } from '../mathjs/fields.js';
import { checkNoCount, WHO, type FillCall } from './fill-call.js';
import { copierTo, fillRun, flattened } from './flat-cells.js';
import { cellCount, showShape } from './shape.js';

const isFloats = (target: TypedArray): target is Floats => /^Float(32|64)/.test(target[Symbol.toStringTag]);

/** `what` is to hold this many cells. */
function checkLength(target: Floats, cells: number, complex: boolean | undefined, what: () => string): void {
  const length = complex ? 2 * cells : cells;
  if (length === target.length) return;
  const allowed = `${length} for ${what()}${complex ? ', with two numbers for each complex value' : ''}`;
  throw new RangeError(mustBe(WHO, "the target's length", allowed, target.length));
}

const checkShape = (target: Floats, shape: readonly number[], complex?: boolean): void =>
  checkLength(target, cellCount(shape), complex, () => `a matrix of size ${showShape(shape)}`);

function checkEven({ length }: Floats): void {
  if (length % 2 === 0) return;
  const allowed = 'even, with two numbers for each complex value';
  throw new RangeError(mustBe(WHO, "the target's length", allowed, length));
}

const roomIn = (target: Floats): Float64Array | undefined =>
  target[Symbol.toStringTag] === 'Float64Array' ? (target as Float64Array) : undefined;

/** Single values of a known kind. */
function fillValues(source: Source, target: Floats, values: Sampler<unknown>): void {
  if (!isComplexSampler(values)) return fillTypedArray(WHO, source, target, values);
  checkEven(target);
  if (values.re === values.im) return fillTypedArray(WHO, source, target, values.re);
  const copy = copierTo(WHO, target, { element: values });
  copy(fillRun(values, source, roomIn(target) ?? new Float64Array(target.length)));
}

/** The slow way, from the objects that `rand` would give. */
function copyValue(target: Floats, value: unknown, copy = copierTo(WHO, target)): void {
  const { cells, complex } = flattened(WHO, target[Symbol.toStringTag], value);
  if (isDense(value)) checkShape(target, value.size(), complex);
  checkLength(target, cells.length / (complex ? 2 : 1), complex, () => `the values in ${show(value)}`);
  copy(cells);
}

/** Checks the target once, and gives what fills it with one matrix. */
function matrixFiller(
  source: Source,
  target: Floats,
  sampler: Sampler<unknown>,
  rows?: FlatRows,
): () => void {
  const { shape = [], element, plain, complex, draw } = sampler.dense ?? {};
  // Only a draw shows whether a user's function gives complex cells, which take twice the room.
  const mayBeComplex = !rows && !draw && !element?.kind && target.length === 2 * cellCount(shape);
  if (!mayBeComplex) checkShape(target, shape, complex);
  if (rows) return () => rows.fill(source, target);
  if (element && plain && !mayBeComplex) return () => fillValues(source, target, element);
  const [copy, room] = [copierTo(WHO, target, sampler.dense), roomIn(target)];
  return draw ? () => copy(draw(source, room)) : () => copyValue(target, sampler.next(source), copy);
}

/** False, with nothing drawn, unless it is known how much room each item takes. */
function fillBatch(
  source: Source,
  target: Floats,
  { of, count, rows }: NonNullable<Sampler<unknown>['items']>,
): boolean {
  const { shape, complex = of.kind === 'complex', draw, element } = of.dense ?? {};
  if (!of.kind && !(shape && (draw || rows || element?.kind))) return false;
  const each = shape ? `matrices of size ${showShape(shape)}` : 'values';
  checkLength(target, count * cellCount(shape ?? []), complex, () => `${count} ${each}`);
  const values = of.dense?.plain ? element : shape ? undefined : of;
  if (values) {
    fillValues(source, target, values);
    return true;
  }
  if (count === 0) return true;
  // They wait in a copy, since a later one may be refused.
  const [staged, one] = [target.slice(), target.slice(0, target.length / count)];
  const fillOne = matrixFiller(source, one, of, rows);
  for (let i = 0; i < count; i++) {
    fillOne();
    staged.set(one, i * one.length);
  }
  target.set(staged);
  return true;
}

/** The sampler, once it has drawn `first` from `part`: it gives that value again, and then goes on. */
function startingWith(first: unknown, part: Sampler<unknown>, sampler: Sampler<unknown>): Sampler<unknown> {
  let again: Sampler<unknown> | undefined = { ...part, choose: undefined, next: () => first };
  const choose = (): Sampler<unknown> => {
    const chosen = again ?? sampler;
    again = undefined;
    return chosen;
  };
  return { choose, next: (source) => choose().next(source) };
}

/** Where a draw decides what a tag gives, the first value shows it. The caller undoes the draws if this throws. */
function fillFloats(source: Source, target: Floats, sampler: Sampler<unknown>, rows?: FlatRows): void {
  if (sampler.kind) return fillValues(source, target, sampler);
  const part = chosenPart(sampler, source);
  if (part.dense?.shape) return matrixFiller(source, target, part, rows)();
  if (part.items && fillBatch(source, target, part.items)) return;
  const first = part.next(source);
  if (isList(first) || isMatrix(first)) return copyValue(target, first);
  const values = startingWith(first, part, sampler);
  if (!isComplex(first)) return fillTypedArray(WHO, source, target, values);
  checkEven(target);
  const complexes = guarded(WHO, values, 'a Complex, as the first is', isComplex);
  copyValue(target, drawList(complexes, source, target.length / 2));
}

/** The target gives a tag of rows their count, which may be stated too. */
function fillRows({ source, args }: FillCall, tag: Spec<unknown>, rows: FlatRows, target: TypedArray): void {
  if (!isFloats(target))
    throw new TypeError(
      mustBe(WHO, `a flat target of ${tag.name}`, 'a Float64Array or a Float32Array', target),
    );
  const [count] = args;
  if (args.length === 1 && typeof count === 'number')
    checkShape(target, [checkInteger(tag.name, 'count', count), rows.width]);
  else checkNoCount(tag, args);
  rows.fill(source, target);
}

/** Fills all of `target`, or throws and changes nothing. */
export function fillFlat(call: FillCall, target: TypedArray): void {
  const { source, tag, args } = call;
  if (tag?.fills?.rows) return fillRows(call, tag, tag.fills.rows, target);
  if (tag?.fills?.storage === 'sparse')
    throw new TypeError(`${WHO}: ${tag.name} gives a sparse matrix, and the target is a typed array`);
  const sampler = tag?.cells?.(args, [target.length], target) ?? (tag ?? ownTag(WHO, target)).prepare(args);
  const fills = (tag?.unbound ?? tag)?.fills;
  // An empty target of single values draws nothing, not even a first one.
  const isEmpty = target.length === 0 && !fills && !sampler.dense && !sampler.items;
  if (givesNumbers(sampler) || tag?.cells || !isFloats(target) || (isEmpty && !sampler.kind))
    fillTypedArray(WHO, source, target, sampler);
  else asOneResult(source, () => fillFloats(source, target, sampler, fills?.rows));
}
