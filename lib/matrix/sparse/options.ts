// The options of `sparse`.
import { checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import { toDouble } from '../../random/base/to-double.js';
import { structureText, type Spec } from '../../random/tag/definition.js';
import { isTag } from '../../random/tag/tag.js';
import { briefly, SHOWN_ITEMS } from '../../random/tag/write.js';
import { ALL_FREE, RULES, type Rule } from '../structured/rules.js';
import { hasCount, type ElementSpec, type Layout } from './samplers.js';

/** By the kind that the dense tag declares. The last two draw only cells off the diagonal, which then outweighs them. */
const STRUCTURES: Record<string, Rule> = {
  ...RULES,
  positiveDefinite: { ...RULES.strictlyLower, mirror: 'conjugate', diagonal: 'dominant' },
  diagonallyDominant: { ...ALL_FREE, skipsDiagonal: true, diagonal: 'dominant' },
};

function ruleOf(structure: unknown): Rule {
  if (structure === undefined) return ALL_FREE;
  const declared = isTag(structure) ? structure[SPEC].structure : undefined;
  const rule = typeof declared === 'string' ? STRUCTURES[declared] : declared;
  if (rule) return rule;
  const allowed = `one of the bare tags ${Object.keys(STRUCTURES).join(', ')} or banded(below, above)`;
  throw new TypeError(mustBe('sparse', 'structure', allowed, structure));
}

export function readOptions(options: unknown): Layout {
  checkOptions('sparse', options, ['density', 'probability', 'structure', 'order']);
  const { density, probability, structure, order = 'rowMajor' } = options as Record<string, unknown>;
  if (order !== 'rowMajor' && order !== 'columnMajor') {
    const refusal = mustBe('sparse', 'order', "'rowMajor' or 'columnMajor'", order);
    throw typeof order === 'string' ? new RangeError(refusal) : new TypeError(refusal);
  }
  if (density !== undefined && probability !== undefined)
    throw new TypeError(
      'sparse: expected density, which fixes the count of nonzeros, or probability, which leaves it to chance; got both',
    );
  const share = (name: string, value: unknown): number | undefined =>
    value === undefined ? undefined : checkNumber('sparse', name, toDouble(value), 0, 1);
  return {
    density: share('density', density),
    probability: share('probability', probability),
    rule: ruleOf(structure),
    columnMajor: order === 'columnMajor',
  };
}

/** Refuses a size that the structure cannot have, and `args` with no count where only a count could say how many. */
export function checkCall(
  { rule, density, probability }: Layout,
  m: number,
  n: number,
  args: readonly unknown[],
  element: ElementSpec,
): void {
  if (m !== n && Object.values(STRUCTURES).includes(rule))
    throw new RangeError(`sparse: a structure must be square, got ${m}×${n}`);
  if (
    (density ?? probability) === undefined &&
    !hasCount('sparse', args, element) &&
    rule.below + rule.above === Infinity
  )
    throw new TypeError(
      'sparse: this structure needs { density }, { probability } or a count of nonzeros after the size',
    );
}

/** The call of `sparse` that was meant where a structure's tag stands as its element. Undefined for any other tag. */
export function meantAsStructure({ fills }: Spec<unknown>, args: readonly unknown[]): string | undefined {
  if (!fills?.pattern) return undefined;
  const { structure, element } = fills.pattern;
  const rule = typeof structure === 'string' ? STRUCTURES[structure] : structure;
  // A square structure takes one size, so that is what the user may have given.
  const [m, n = m, ...rest] = args;
  const needsShare = rule.below + rule.above === Infinity && !hasCount('sparse', rest, element);
  const options = `{ structure: ${structureText(structure)}${needsShare ? ', density: 0.1' : ''} }`;
  const sizes = [m, typeof structure === 'string' ? m : n];
  return `rand(sparse(${element.text(SHOWN_ITEMS)}, ${options}), ${[...sizes, ...rest].map(briefly).join(', ')})`;
}
