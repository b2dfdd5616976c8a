// Finds the functions of a tag's law.
import { TWO_64 } from '../../random/base/constants.js';
import { sumOf } from '../../random/base/totals.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { specOf } from '../../random/tag/tag.js';
import { lawFunctions, type LawFunctions } from './functions.js';
import { mixtureFunctions } from './mixture.js';
import { uniformFormulas } from './uniform.js';

const NO_PARAMETERS = [0, 0, 0, 0];

type Part = Sampler<unknown>;
type Mixture = NonNullable<Part['mixture']>;

/** The weight of each part that is not itself a mixture. A mixture that recurs is opened only once. */
function leavesOf([parts, weights]: Mixture, opened: Map<Mixture, Map<Part, number>>): Map<Part, number> {
  const leaves = new Map<Part, number>();
  const unit = weights.some((weight) => weight > 1e290) ? 1 / TWO_64 : 1;
  parts.forEach((part, i) => {
    const { mixture } = part;
    const inner = mixture ? (opened.get(mixture) ?? leavesOf(mixture, opened)) : new Map([[part, 1]]);
    if (mixture) opened.set(mixture, inner);
    const total = sumOf(Float64Array.from(inner.values()));
    for (const [leaf, weight] of inner)
      leaves.set(leaf, (leaves.get(leaf) ?? 0) + unit * weights[i] * (weight / total));
  });
  return leaves;
}

function ofMixture(mixture: Mixture): LawFunctions | string {
  const leaves = [...leavesOf(mixture, new Map())].filter(([, weight]) => weight > 0);
  const parts = leaves.map(([leaf]) => functionsOfSampler(leaf));
  const cause = parts.find((part) => typeof part === 'string');
  if (cause) return `for one of its tags, ${cause}`;
  return mixtureFunctions(
    parts as LawFunctions[],
    Float64Array.from(leaves, ([, weight]) => weight),
  );
}

/** For a sampler that has none, the cause. */
export function functionsOfSampler(sampler: Sampler<unknown>): LawFunctions | string {
  const { law, parameters = NO_PARAMETERS, kind, uniform, mixture } = sampler;
  if (law) {
    const [a, b, c, d] = parameters;
    return lawFunctions(kind === 'integer', law.support(a, b, c, d), () => law.formulas(a, b, c, d));
  }
  if (uniform) {
    const [min, max] = (uniform === 1 ? sampler.range : uniform) as [number, number];
    // A `constant` has no kind.
    const discrete = kind ? kind === 'integer' : Number.isInteger(min);
    return lawFunctions(discrete, [min, max], () => uniformFormulas(min, max, discrete ? 1 : 0));
  }
  if (mixture) return ofMixture(mixture);
  if (sampler.rowDensity) return 'it is a law of vectors, which has only a density';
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
  const functions = functionsOfSampler(sampler);
  if (typeof functions !== 'string') return { name: spec.name, sampler, functions };
  throw new TypeError(
    `${who}: ${name} must be a tag with a formula for its probabilities; ${spec.name} has none: ${functions}`,
  );
}
