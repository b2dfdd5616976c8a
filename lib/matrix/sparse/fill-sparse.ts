// A sparse matrix, or a view of one, as the target of `randomize`.
import { isComplex } from '../../complex/parts.js';
import { asOneResult } from '../../random/limits/budget.js';
import { SHOWN_ITEMS } from '../../random/tag/write.js';
import { drawWhole, elementFor, WHO, type FillCall } from '../dense/fill-call.js';
import { columnsOf, replaceColumns, type MatrixLike, type Columns } from '../mathjs/fields.js';
import { blazeSparse, blazeView, checkNoShare } from './samplers.js';
import { replaced, type Window } from './window.js';

/** The window's first stored value in row-major order, or else the matrix's first. */
function firstValue({ values, rows, starts }: Columns, window?: Window): unknown {
  let first = -1;
  for (let j = 0, k = 0; window && j < starts.length - 1; j++)
    for (; k < starts[j + 1]; k++)
      if ((first < 0 || rows[k] < rows[first]) && window.has(rows[k], j)) first = k;
  return values?.[Math.max(first, 0)];
}

/** Gives all of the target, or a window of it, a new pattern. */
export function fillSparse(call: FillCall, target: MatrixLike, window?: Window): void {
  const { source, tag, args } = call;
  if (Object.isFrozen(target)) throw new TypeError(`${WHO}: the target is frozen`);
  if (tag?.cells) throw new TypeError(`${WHO}: ${tag.name} needs a dense target, got a SparseMatrix`);
  const old = columnsOf(target);
  const [m, n] = window?.size ?? target.size();
  const first = tag ? undefined : firstValue(old, window);
  const element = elementFor(call, first);
  const drawElements = (): Columns => {
    const text = tag?.text(SHOWN_ITEMS) ?? (isComplex(first) ? 'complex' : 'float');
    checkNoShare(
      'sparse',
      args,
      element,
      (density, rest) =>
        `${WHO}(${['target', `sparse(${text}, { density: ${density} })`, ...rest].join(', ')})`,
    );
    return (window ? blazeView : blazeSparse)(m, n, args, element).next(source);
  };
  const columns = asOneResult(source, () => {
    const whole = drawWhole(call, [m, n], 'sparse');
    const drawn = whole ? columnsOf(whole) : drawElements();
    return window ? replaced(WHO, old, window, drawn) : drawn;
  });
  replaceColumns(target, columns);
}
