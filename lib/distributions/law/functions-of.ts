// Finds the functions of a tag's law.
import type { Sampler } from '../../random/tag/sampler.js';
import { specOf } from '../../random/tag/tag.js';
import { lawFunctions, type LawFunctions } from './functions.js';

const NO_PARAMETERS = [0, 0, 0, 0];

/** Undefined for a sampler that has no formulas. */
export function functionsOfSampler(sampler: Sampler<unknown>): LawFunctions | undefined {
  const { law, parameters = NO_PARAMETERS, kind } = sampler;
  if (!law) return undefined;
  const [a, b, c, d] = parameters;
  return lawFunctions(kind === 'integer', law.support(a, b, c, d), () => law.formulas(a, b, c, d));
}

/** A tag as a scalar law: its sampler and its functions. `name` is what `who` calls that argument. */
export function scalarLaw(
  who: string,
  tag: unknown,
  name = 'the law',
): { name: string; sampler: Sampler<number>; functions: LawFunctions } {
  const spec = specOf<number>(who, tag, name);
  const sampler = spec.prepare([]);
  const functions = functionsOfSampler(sampler);
  if (functions) return { name: spec.name, sampler, functions };
  throw new TypeError(`${who}: ${name} must be a law of numbers with a formula, got the tag ${spec.name}`);
}
