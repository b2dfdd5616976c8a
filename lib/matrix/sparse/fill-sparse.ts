// A sparse matrix, or a view of one, as the target of `randomize`.
import { asOneResult } from '../../random/limits/budget.js';
import { drawWhole, elementFor, WHO, type FillCall } from '../dense/fill-call.js';
import { adoptColumns, columnsOf, keepDatatypeOnlyIf, type MatrixLike } from '../mathjs/fields.js';
import { blazeSparse, blazeView } from './samplers.js';
import { replaced, type Window } from './window.js';

/** All of the target, or a window of it. */
export function fillSparse(call: FillCall, target: MatrixLike, window?: Window): void {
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
