// From a law's definition to a tag that takes its parameters, and that is also the function which binds them.
import { checkNoArguments } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Source } from '../../random/generator/source.js';
import { withCall } from '../../random/tag/callable.js';
import type { LawFormulas } from '../../random/tag/formulas.js';
import type { Sampler } from '../../random/tag/sampler.js';
import {
  fixedTag,
  quoteNumbers,
  simpleTag,
  tagOf,
  type Definition,
  type Spec,
  type Tag,
  type TagText,
} from '../../random/tag/tag.js';
import { lawFill, type FillLaw, type Formula, type Method } from './method.js';
import { checkParameter, checkParameterCount, checkReach, real, type Parameter } from './parameters.js';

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
} & LawFormulas &
  (
    | {
        /** Bounds the magnitude of every draw. Parameters that make it infinite are refused. */ readonly reach: Formula<number>;
      }
    | { /** Every draw is an integer in this range. */ readonly range: Formula<[min: number, max: number]> }
  );

/** What `elementwise` needs in order to draw a law in bulk. */
export interface LawParts {
  readonly parameters: readonly Parameter[];
  readonly fill: FillLaw;
}

const PARTS = new WeakMap<object, LawParts>();

/** Undefined for the `prepare` of any tag but a bare law of numbers. */
export const partsOf = (prepare: Spec<unknown>['prepare']): LawParts | undefined => PARTS.get(prepare);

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

/** All of a call but its first two parameters, so that calls with no more can share it. */
interface Call {
  readonly bare: Definition<number>;
  readonly next: Method;
  readonly given: number;
  readonly c: number;
  readonly d: number;
}

/**
 * The spec of `normal(m, s)`. Loops make one for every draw, so it does no more than note the parameters. Its fields
 * are private because freezing them would cost as much as all the rest.
 */
class Bound implements Spec<number> {
  readonly #call: Call;
  readonly #a: number;
  readonly #b: number;

  constructor(call: Call, a: number, b: number) {
    this.#call = call;
    this.#a = a;
    this.#b = b;
  }

  get name(): string {
    return this.#call.bare.name;
  }

  get prepare(): Spec<number>['prepare'] {
    return (args) => {
      checkNoArguments(this.name, args.length);
      return this.#call.bare.prepare(this.#args());
    };
  }

  #args(): number[] {
    const { c, d, given } = this.#call;
    return [this.#a, this.#b, c, d].slice(0, given);
  }

  text(): string {
    return `${this.name}(${quoteNumbers(this.#args())(0)})`;
  }

  quote(): TagText {
    return () => '';
  }

  draw(source: Source, ...args: unknown[]): number {
    if (args.length > 0) checkNoArguments(this.name, args.length);
    const { next, c, d } = this.#call;
    return next(source, this.#a, this.#b, c, d);
  }
}

const quoteParameters = (args: readonly unknown[]): TagText => quoteNumbers(args.map(toDouble));

const NO_PARAMETER = real('', 0, 0, { fallback: 0 });

export function defineLaw<Args extends unknown[]>(law: LawDefinition): Law<Args> {
  const { name, parameters, next } = law;
  const fill = lawFill(next, law.kernel);
  const prepare = (args: readonly unknown[]): Sampler<number> => {
    const values = checkEach(law, args);
    const [a, b, c, d] = values;
    const { kind, reach, range } = extentOf(law, a, b, c, d);
    return {
      kind,
      reach,
      range,
      bounds: law.support(a, b, c, d),
      law,
      parameters: values,
      next: (source) => next(source, a, b, c, d),
      fill: (source, target, count) => fill(source, target, count, values),
    };
  };
  PARTS.set(prepare, { parameters, fill });

  // Usual parameters need no sampler, nor any check but these comparisons.
  const [first, second = NO_PARAMETER, third = NO_PARAMETER, fourth = NO_PARAMETER] = parameters;
  const limits = Float64Array.of(...first.usual, ...second.usual, ...third.usual, ...fourth.usual);
  const { fallback } = first;
  const { fallback: secondFallback } = second;
  const { fallback: thirdFallback = 0 } = third;
  const { fallback: fourthFallback = 0 } = fourth;
  // Laws that need three or more have rules that tie them together.
  const most = third.fallback === undefined || fourth.fallback === undefined ? -1 : parameters.length;
  const anyWhole = first.whole || second.whole;
  const areWhole = (a: number, b: number): boolean =>
    (!first.whole || Number.isInteger(a)) && (!second.whole || Number.isInteger(b));
  const isUsual = (a: unknown, b: unknown): boolean =>
    typeof a === 'number' &&
    typeof b === 'number' &&
    a >= limits[0] &&
    a <= limits[1] &&
    b >= limits[2] &&
    b <= limits[3] &&
    (!anyWhole || areWhole(a, b));
  const isUsualWithRest = (a: unknown, b: unknown, c: unknown, d: unknown): boolean =>
    isUsual(a, b) &&
    typeof c === 'number' &&
    typeof d === 'number' &&
    c >= limits[4] &&
    c <= limits[5] &&
    d >= limits[6] &&
    d <= limits[7];
  // The third and fourth have functions of their own, so that a call with two stays small enough to be inlined.
  const drawRest = (source: Source, ...args: unknown[]): number => {
    if (args.length <= most) {
      const [a = fallback, b = secondFallback, c = thirdFallback, d = fourthFallback] = args as number[];
      if (isUsualWithRest(a, b, c, d)) return next(source, a as number, b as number, c, d);
    }
    return prepare(args).next(source);
  };
  const bindRest = (...args: unknown[]): Distribution => {
    const [a = fallback, b = secondFallback, c = thirdFallback, d = fourthFallback] = args as number[];
    return args.length <= most && isUsualWithRest(a, b, c, d)
      ? tagOf(new Bound({ bare, next, given: args.length, c, d }, a as number, b as number))
      : fixedTag(name, prepare(args), { text: () => `${name}(${quoteParameters(args)(0)})` });
  };
  const few = Math.min(most, 2);

  const bare: Definition<number> = {
    name,
    prepare,
    quote: quoteParameters,
    takes: [parameters.length, parameters.filter((parameter) => parameter.fallback === undefined).length],
    draw(source, ...args) {
      const a = args[0] === undefined ? fallback : args[0];
      const b = args[1] === undefined ? secondFallback : args[1];
      if (args.length <= few && isUsual(a, b))
        return next(source, a as number, b as number, thirdFallback, fourthFallback);
      return drawRest(source, ...args);
    },
  };
  const calls = [0, 1, 2].map((given): Call => ({ bare, next, given, c: thirdFallback, d: fourthFallback }));
  return withCall(simpleTag(bare), (...args) => {
    const a = args[0] === undefined ? fallback : args[0];
    const b = args[1] === undefined ? secondFallback : args[1];
    if (args.length > few || !isUsual(a, b)) return bindRest(...args);
    return tagOf(new Bound(calls[args.length], a as number, b as number));
  });
}
