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

/**
 * The spec of `normal(m, s)`. Loops make one for every draw, so it does no more than note the parameters. Its fields
 * are private because freezing them would cost as much as all the rest.
 */
class Bound implements Spec<number> {
  readonly #bare: Definition<number>;
  readonly #next: Method;
  readonly #a: number;
  readonly #b: number;
  readonly #c: number;
  readonly #d: number;
  readonly #given: number;

  constructor(
    bare: Definition<number>,
    next: Method,
    a: number,
    b: number,
    c: number,
    d: number,
    given: number,
  ) {
    this.#bare = bare;
    this.#next = next;
    this.#a = a;
    this.#b = b;
    this.#c = c;
    this.#d = d;
    this.#given = given;
  }

  get name(): string {
    return this.#bare.name;
  }

  get prepare(): Spec<number>['prepare'] {
    return (args) => {
      checkNoArguments(this.name, args.length);
      return this.#bare.prepare(this.#args());
    };
  }

  #args(): number[] {
    return [this.#a, this.#b, this.#c, this.#d].slice(0, this.#given);
  }

  text(): string {
    return `${this.name}(${quoteNumbers(this.#args())(0)})`;
  }

  quote(): TagText {
    return () => '';
  }

  draw(source: Source, ...args: unknown[]): number {
    if (args.length > 0) checkNoArguments(this.name, args.length);
    return this.#next(source, this.#a, this.#b, this.#c, this.#d);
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
  const { whole, fallback } = first;
  const { whole: secondWhole, fallback: secondFallback } = second;
  const { fallback: thirdFallback = 0 } = third;
  const { fallback: fourthFallback = 0 } = fourth;
  // Laws that need three or more have rules that tie them together.
  const most = third.fallback === undefined || fourth.fallback === undefined ? -1 : parameters.length;
  const isUsual = (a: unknown, b: unknown): boolean =>
    typeof a === 'number' &&
    typeof b === 'number' &&
    a >= limits[0] &&
    a <= limits[1] &&
    b >= limits[2] &&
    b <= limits[3] &&
    (!whole || Number.isInteger(a)) &&
    (!secondWhole || Number.isInteger(b));
  const isUsualRest = (c: unknown, d: unknown): boolean =>
    typeof c === 'number' &&
    typeof d === 'number' &&
    c >= limits[4] &&
    c <= limits[5] &&
    d >= limits[6] &&
    d <= limits[7];
  const drawChecked = (source: Source, ...args: unknown[]): number => prepare(args).next(source);
  const bindChecked = (...args: unknown[]): Distribution =>
    fixedTag(name, prepare(args), { text: () => `${name}(${quoteParameters(args)(0)})` });

  const bare: Definition<number> = {
    name,
    prepare,
    quote: quoteParameters,
    takes: [parameters.length, parameters.filter((parameter) => parameter.fallback === undefined).length],
    draw(source, ...args) {
      const a = args[0] === undefined ? fallback : args[0];
      const b = args[1] === undefined ? secondFallback : args[1];
      const c = args[2] === undefined ? thirdFallback : args[2];
      const d = args[3] === undefined ? fourthFallback : args[3];
      if (args.length <= most && isUsual(a, b) && (args.length < 3 || isUsualRest(c, d)))
        return next(source, a as number, b as number, c as number, d as number);
      return drawChecked(source, ...args);
    },
  };
  return withCall(simpleTag(bare), (...args) => {
    const a = args[0] === undefined ? fallback : args[0];
    const b = args[1] === undefined ? secondFallback : args[1];
    const c = args[2] === undefined ? thirdFallback : args[2];
    const d = args[3] === undefined ? fourthFallback : args[3];
    if (args.length > most || !isUsual(a, b) || (args.length > 2 && !isUsualRest(c, d)))
      return bindChecked(...args);
    return tagOf(new Bound(bare, next, a as number, b as number, c as number, d as number, args.length));
  });
}
