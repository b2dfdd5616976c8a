// From a law's definition to a tag that takes its parameters, and that is also the function which binds them.
import { toDouble } from '../../random/base/to-double.js';
import type { TagText } from '../../random/tag/definition.js';
import type { Family, Parameter } from '../../random/tag/family.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { createTag, fixedTag, type Tag } from '../../random/tag/tag.js';
import { callText, quoteShared } from '../../random/tag/write.js';
import { fastPaths } from './fast-paths.js';
import { lawFill, type Formula, type Method } from './method.js';
import { checkParameter, checkParameterCount, checkReach } from './parameters.js';

/** A tag that takes no arguments and gives a number. */
export type Distribution = Tag<[], number>;

/** A law takes its parameters in either place: `rand(normal, 0, 2)` draws what `rand(normal(0, 2))` does. */
export type Law<Parameters extends unknown[]> = Tag<Parameters, number> &
  ((...parameters: Parameters) => Distribution);

/** What is known of a law's values before any is drawn. */
type Extent = Pick<Sampler<number>, 'kind' | 'reach' | 'range'>;

type LawDefinition = {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** A function declaration in the part of the language that compiles to `kernel`; see docs/kernels.md. */
  readonly next: Method;
  readonly kernel: string;
  /** Throws for parameters that are each allowed, but not together. */
  readonly check?: Formula<void>;
} & Family &
  (
    | {
        /** Bounds the magnitude of every draw. Parameters that make it infinite are refused. */ readonly reach: Formula<number>;
      }
    | { /** Every draw is an integer in this range. */ readonly range: Formula<[min: number, max: number]> }
  );

/** The parameters that the arguments give, each allowed, and zeros up to four. */
function checkEach({ name, parameters }: LawDefinition, args: readonly unknown[]): Parameters<Formula<void>> {
  const most = parameters.length;
  checkParameterCount(name, args.length, most);
  const values: Parameters<Formula<void>> = [0, 0, 0, 0];
  for (let i = 0; i < most; i++) values[i] = checkParameter(name, parameters[i], args[i]);
  return values;
}

function extentOf(law: LawDefinition, a: number, b: number, c: number, d: number): Extent {
  law.check?.(a, b, c, d);
  if ('range' in law) return { kind: 'integer', range: law.range(a, b, c, d) };
  return { kind: 'float64', reach: checkReach(law.name, law.reach(a, b, c, d)) };
}

const quote = (args: readonly unknown[]): TagText => quoteShared(args.map(toDouble));

export function defineLaw<Args extends unknown[]>(law: LawDefinition): Law<Args> {
  const { name, parameters, next } = law;
  const fill = lawFill(next, law.kernel);
  const prepare = (args: readonly unknown[]): Sampler<number> => {
    const values = checkEach(law, args);
    const [a, b, c, d] = values;
    const { kind, reach, range } = extentOf(law, a, b, c, d);
    return {
      next: (source) => next(source, a, b, c, d),
      fill: (source, target, count) => fill(source, target, count, values),
      kind,
      reach,
      range,
      bounds: law.support(a, b, c, d),
      law: { form: 'family', family: law, parameters: values },
    };
  };
  const bind = (args: readonly unknown[]): Distribution =>
    fixedTag({ name, sampler: prepare(args), text: callText(name, args, quote) });
  return createTag({
    name,
    prepare,
    quote,
    takes: [parameters.length, parameters.filter(({ fallback }) => fallback === undefined).length],
    law: { parameters, fill },
    ...fastPaths({ name, parameters, next, prepare, bind }),
  });
}
