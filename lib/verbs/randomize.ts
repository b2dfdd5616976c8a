import { classOf, isComplex, type ComplexLike } from '../complex/parts.js';
import { elementFor, WHO, type FillCall } from '../matrix/dense/fill-call.js';
import { fillCells } from '../matrix/dense/fill-cells.js';
import { fillFlat } from '../matrix/dense/fill-flat.js';
import { allCells, gridOf } from '../matrix/dense/target-cells.js';
import { View } from '../matrix/dense/view.js';
import { isDense, isSparse } from '../matrix/mathjs/fields.js';
import { fillNonzeros } from '../matrix/sparse/fill-nonzeros.js';
import { fillSparse } from '../matrix/sparse/fill-sparse.js';
import { windowOf } from '../matrix/sparse/window.js';
import { isTypedArray } from '../random/base/arrays.js';
import { isForeignTag, mustBe, TWO_COPIES } from '../random/base/check.js';
import type { Source } from '../random/generator/source.js';
import { guarded } from '../random/tag/guarded.js';
import { drawOnce } from '../random/tag/single-draws.js';
import { isTag, specOf } from '../random/tag/tag.js';

function fillComplex(call: FillCall, target: ComplexLike): void {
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
  const call: FillCall = {
    source,
    tag: tagged ? specOf(WHO, first) : undefined,
    args: tagged ? args.slice(1) : args,
  };
  if (isTypedArray(target)) {
    fillFlat(call, target);
  } else if (target instanceof View) {
    if (target.nonzeros) fillNonzeros(call, target);
    else if (isSparse(target.matrix)) fillSparse(call, target.matrix, windowOf(target.region()));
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
