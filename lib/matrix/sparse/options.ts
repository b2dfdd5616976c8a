// The options of `sparse`.
import { checkNumber, checkOptions, mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import { toDouble } from '../../random/base/to-double.js';
import { isTag } from '../../random/tag/tag.js';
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
  checkOptions('sparse', options, ['density', 'structure', 'order']);
  const { density, structure, order = 'rowMajor' } = options as Record<string, unknown>;
  if (order !== 'rowMajor' && order !== 'columnMajor') {
    const refusal = mustBe('sparse', 'order', "'rowMajor' or 'columnMajor'", order);
    throw typeof order === 'string' ? new RangeError(refusal) : new TypeError(refusal);
  }
  return {
    density: density === undefined ? undefined : checkNumber('sparse', 'density', toDouble(density), 0, 1),
    rule: ruleOf(structure),
    columnMajor: order === 'columnMajor',
  };
}

/** Refuses a size that the structure cannot have, and `args` with no count where only a count could say how many. */
export function checkCall(
  { rule, density }: Layout,
  m: number,
  n: number,
  args: readonly unknown[],
  element: ElementSpec,
): void {
  if (m !== n && Object.values(STRUCTURES).includes(rule))
    throw new RangeError(`sparse: a structure must be square, got ${m}×${n}`);
  if (density === undefined && !hasCount('sparse', args, element) && rule.below + rule.above === Infinity)
    throw new TypeError('sparse: this structure needs { density }, or a count of nonzeros after the size');
}
