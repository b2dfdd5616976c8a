// A call of `randomize`, apart from its target. Each kind of target has one function that takes it from here.
import { classOf, complexSampler, isComplex } from '../../complex/parts.js';
import { checkCount } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import { Source } from '../../random/generator/source.js';
import { float } from '../../random/numbers/float.js';
import { structureText, type Pattern, type Spec } from '../../random/tag/definition.js';
import { drawOnce } from '../../random/tag/single-draws.js';
import { briefly, SHOWN_ITEMS } from '../../random/tag/write.js';
import type { MatrixLike } from '../mathjs/fields.js';

export const WHO = 'randomize';

export interface FillCall {
  readonly source: Source;
  readonly tag: Spec<unknown> | undefined;
  readonly args: readonly unknown[];
}

/** The tag given; or else complex values if the target starts with one, and floats otherwise. */
export function elementFor({ tag }: FillCall, first: unknown): Pick<Spec<unknown>, 'prepare' | 'takes'> {
  if (tag || !isComplex(first)) return tag ?? float[SPEC];
  return { prepare: (args) => complexSampler(classOf(first), float[SPEC], args) };
}

/** A tag of rows would take a stray argument as their count. */
export function checkNoCount({ name }: Spec<unknown>, args: readonly unknown[]): void {
  checkCount(WHO, `no arguments after ${name}, since the target gives the count`, args.length, 0);
}

/** The call that gives a sparse target this structure. */
function asSparse({ structure, element }: Pattern, args: readonly unknown[]): string {
  const tag = `sparse(${element.text(SHOWN_ITEMS)}, { structure: ${structureText(structure)}, density: 0.1 })`;
  return `${WHO}(${['target', tag, ...args.map(briefly)].join(', ')})`;
}

/** The whole matrix that a tag such as `symmetric` gives at this shape; undefined for an element tag. */
export function drawWhole(
  { source, tag, args }: FillCall,
  shape: readonly number[],
  storage: string,
): MatrixLike | undefined {
  if (!tag?.fills) return undefined;
  if (tag.fills.storage !== storage) {
    const hint =
      storage === 'sparse' && tag.fills.pattern ? `; use ${asSparse(tag.fills.pattern, args)}` : '';
    throw new TypeError(
      `${WHO}: ${tag.name} gives a ${tag.fills.storage} matrix, and the target is ${storage}${hint}`,
    );
  }
  if (tag.fills.rows) checkNoCount(tag, args);
  return drawOnce(tag.prepare([...tag.fills.sizeFor(shape), ...args]), source) as MatrixLike;
}
