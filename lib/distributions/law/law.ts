// From a law's definition to a tag that takes its parameters, and that is also the function which binds them.
import { toDouble } from '../../random/base/to-double.js';
import type { Described, TagText } from '../../random/tag/definition.js';
import type { Family } from '../../random/tag/family.js';
import type { OfFamily } from '../../random/tag/known-law.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { createTag, fixedTag, type Tag } from '../../random/tag/tag.js';
import { callText, quoteShared } from '../../random/tag/write.js';
import { fastPaths } from './fast-paths.js';
import { lawFill, type Formula, type Method } from './method.js';
import { checkDrawn, checkParameter, checkParameterCount, checkReach } from './parameters.js';

/** A tag that takes no arguments and gives a number. */
export type Distribution = Tag<[], number>;

/** A law takes its parameters in either place: `rand(normal, 0, 2)` draws what `rand(normal(0, 2))` does. */
export type Law<Parameters extends unknown[]> = Tag<Parameters, number> &
  ((...parameters: Parameters) => Distribution);

/** What is known of a law's values before any is drawn. */
type Extent = Pick<Sampler<number>, 'kind' | 'reach' | 'range'>;

type LawDefinition = {
  readonly name: string;
  /** A function declaration in the part of the language that compiles to `kernel`; see docs/kernels.md. */
  readonly next: Method;
  readonly kernel: string;
  /** Throws for parameters that are each allowed, but not together. */
  readonly check?: Formula<void>;
} & Family &
  (
    | {
        /** Bounds the magnitude of every draw. Parameters that make it infinite cannot be drawn from. */ readonly reach: Formula<number>;
      }
    | Required<Pick<Family, 'range'>>
  );

/** The law that the arguments give, with zeros up to four parameters. */
function checkAll(law: LawDefinition, args: readonly unknown[]): OfFamily {
  const { name, parameters } = law;
  const most = parameters.length;
  checkParameterCount(name, args.length, most);
  const values: Parameters<Formula<void>> = [0, 0, 0, 0];
  for (let i = 0; i < most; i++) values[i] = checkParameter(name, parameters[i], args[i]);
  law.check?.(...values);
  return { form: 'family', family: law, parameters: values };
}

function extentOf(law: LawDefinition, a: number, b: number, c: number, d: number): Extent {
  if ('reach' in law) return { kind: 'float64', reach: checkReach(law.name, law.reach(a, b, c, d)) };
  return { kind: 'integer', range: law.range(a, b, c, d) };
}

const quote = (args: readonly unknown[]): TagText => quoteShared(args.map(toDouble));

export function defineLaw<Args extends unknown[]>(law: LawDefinition): Law<Args> {
  const { name, parameters, next } = law;
  const fill = lawFill(next, law.kernel);
  const samplerOf = (known: OfFamily): Sampler<number> => {
    const values = known.parameters;
    const [a, b, c, d] = values;
    checkDrawn(name, parameters, values);
    const { kind, reach, range } = extentOf(law, a, b, c, d);
    return {
      next: (source) => next(source, a, b, c, d),
      fill: (source, target, count) => fill(source, target, count, values),
      kind,
      reach,
      range,
      bounds: law.support(a, b, c, d),
      law: known,
    };
  };
  const prepare = (args: readonly unknown[]): Sampler<number> => samplerOf(checkAll(law, args));
  const describe = (args: readonly unknown[]): Described<number> => {
    const known = checkAll(law, args);
    return { known, prepare: () => samplerOf(known) };
  };
  const bind = (args: readonly unknown[]): Distribution =>
    fixedTag({ name, sampler: describe(args), text: callText(name, args, quote) });
  return createTag({
    name,
    prepare,
    describe,
    quote,
    takes: [parameters.length, parameters.filter(({ fallback }) => fallback === undefined).length],
    law: { parameters, family: law, fill },
    ...fastPaths({ name, family: law, next, prepare, bind }),
  });
}
