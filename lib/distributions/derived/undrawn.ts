// A law whose draws could overflow still has formulas, and so has a law that is derived from it.
import type { Described, Spec } from '../../random/tag/definition.js';
import type { Family } from '../../random/tag/family.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { functionsOfSampler } from '../law/functions-of.js';
import { asFormulas } from '../law/functions.js';

export const isStandIn = ({ reach }: Sampler<number>): boolean => reach === Infinity;

/** The tag's sampler, or for a continuous law that refuses to draw, one that has only its law. */
export function samplerOrStandIn(spec: Spec<number>): Sampler<number> {
  try {
    return spec.prepare([]);
  } catch (refusal) {
    const law = spec.describe?.([]).known;
    if (law?.form !== 'family' || law.family.range) throw refusal;
    return { law, kind: 'float64', reach: Infinity, next: (source) => spec.prepare([]).next(source) };
  }
}

/** What a tag is made from. If `derived` still cannot draw, it is refused as `spec` is. */
export function samplerOrDescribed(
  derived: Sampler<number>,
  spec: Spec<number>,
): Sampler<number> | Described<number> {
  if (!isStandIn(derived)) return derived;
  const functions = functionsOfSampler(derived);
  const prepare = (): Sampler<number> => spec.prepare([]);
  if (typeof functions === 'string') return prepare();
  const family: Family = {
    parameters: [],
    support: () => [functions.min, functions.max],
    formulas: () => asFormulas(functions),
  };
  return { known: { form: 'family', family, parameters: [0, 0, 0, 0] }, prepare };
}
