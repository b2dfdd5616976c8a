// Finds the functions of a tag's law.
import { TWO_64 } from '../../random/base/constants.js';
import { sumOf } from '../../random/base/totals.js';
import type { Spec } from '../../random/tag/definition.js';
import type { Mixture, OfFamily } from '../../random/tag/known-law.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { specOf } from '../../random/tag/tag.js';
import { lawFunctions, type LawFunctions } from './functions.js';
import { mixtureFunctions } from './mixture.js';
import { formulasOf } from './plain.js';
import { uniformFormulas } from './uniform.js';

type Part = Sampler<unknown>;

/** The weight of each part that is not itself a mixture. A mixture that recurs is opened only once. */
function leavesOf(
  { parts, weights }: Mixture<Part>,
  opened: Map<Mixture<Part>, Map<Part, number>>,
): Map<Part, number> {
  const leaves = new Map<Part, number>();
  const unit = weights.some((weight) => weight > 1e290) ? 1 / TWO_64 : 1;
  parts.forEach((part, i) => {
    const mixture = part.law?.form === 'mixture' && part.law;
    const inner = mixture ? (opened.get(mixture) ?? leavesOf(mixture, opened)) : new Map([[part, 1]]);
    if (mixture) opened.set(mixture, inner);
    const total = sumOf(Float64Array.from(inner.values()));
    for (const [leaf, weight] of inner)
      leaves.set(leaf, (leaves.get(leaf) ?? 0) + unit * weights[i] * (weight / total));
  });
  return leaves;
}

function ofMixture(mixture: Mixture<Part>): LawFunctions | string {
  const leaves = [...leavesOf(mixture, new Map())].filter(([, weight]) => weight > 0);
  const parts = leaves.map(([leaf]) => functionsOfSampler(leaf));
  const cause = parts.find((part) => typeof part === 'string');
  if (cause) return `for one of its tags, ${cause}`;
  return mixtureFunctions(
    parts as LawFunctions[],
    Float64Array.from(leaves, ([, weight]) => weight),
  );
}

function ofFamily({ family, parameters }: OfFamily): LawFunctions | string {
  const support = family.support(parameters[0], parameters[1], parameters[2], parameters[3]);
  return lawFunctions(family.range !== undefined, support, () => formulasOf(family, parameters));
}

/** For a sampler that has none, the cause. */
export function functionsOfSampler({ law, kind }: Sampler<unknown>): LawFunctions | string {
  switch (law?.form) {
    case 'family':
      return ofFamily(law);
    case 'given':
      return lawFunctions(kind === 'integer', law.support, law.formulas);
    case 'uniform': {
      const { min, max, discrete } = law;
      return lawFunctions(discrete, [min, max], () => uniformFormulas(min, max, discrete ? 1 : 0));
    }
    case 'mixture':
      return ofMixture(law);
    case 'rows':
      return 'it is a law of vectors, which has only a density';
  }
  if (kind === 'float64' || kind === 'float32' || kind === 'integer') return 'it can only be drawn';
  return kind
    ? `it gives ${kind} values`
    : 'its values are not numbers, or are made by a function, as in map';
}

/** A tag as a scalar law: its sampler and its functions. `name` is what `who` calls that argument. */
export function scalarLaw(
  who: string,
  tag: unknown,
  name = 'the law',
  prepared?: Sampler<number>,
): { name: string; sampler: Sampler<number>; functions: LawFunctions } {
  const spec = specOf<number>(who, tag, name);
  const sampler = prepared ?? spec.prepare([]);
  return { name: spec.name, sampler, functions: orRefusal(who, spec, functionsOfSampler(sampler), name) };
}

function orRefusal(
  who: string,
  spec: Spec<unknown>,
  functions: LawFunctions | string,
  name = 'the law',
): LawFunctions {
  if (typeof functions !== 'string') return functions;
  throw new TypeError(
    `${who}: ${name} must be a tag with a formula for its probabilities; ${spec.name} has none: ${functions}`,
  );
}

export const functionsOfFamily = (who: string, spec: Spec<unknown>, law: OfFamily): LawFunctions =>
  orRefusal(who, spec, ofFamily(law));

/** Unlike `scalarLaw`, this takes a law that cannot be drawn from. */
export function functionsOfSpec(
  who: string,
  spec: Spec<unknown>,
  args: readonly unknown[] = [],
): LawFunctions {
  const law = spec.describe?.(args).known;
  if (!law) return orRefusal(who, spec, functionsOfSampler(spec.prepare(args)));
  return orRefusal(
    who,
    spec,
    law.form === 'family' ? ofFamily(law) : 'it has a law for each cell, not one law',
  );
}
