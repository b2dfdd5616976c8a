// Speed tricks for a law whose parameters change at every draw, as in rand(normal, m, s) and rand(normal(m, s)).
// Nothing here decides a value or an error: usual parameters skip the checks that they are sure to pass, and all
// others take the checked way of law.ts.
import { checkNoArguments } from '../../random/base/check.js';
import { Source } from '../../random/generator/source.js';
import type { Definition, Described, Spec, TagText } from '../../random/tag/definition.js';
import type { Family } from '../../random/tag/family.js';
import type { OfFamily } from '../../random/tag/known-law.js';
import { wrapSpec, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import type { Method } from './method.js';
import { real } from './parameters.js';

/** A law's checked way to draw. */
interface Checked {
  readonly name: string;
  readonly family: Family;
  readonly next: Method;
  readonly prepare: Definition<number>['prepare'];
  readonly bind: (args: readonly unknown[]) => Tag<[], number>;
}

/** All of a call but its first two parameters, so that calls with no more can share it. */
interface Call {
  readonly checked: Checked;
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
    return this.#call.checked.name;
  }

  get prepare(): Spec<number>['prepare'] {
    return (args) => {
      checkNoArguments(this.name, args.length);
      return this.#call.checked.prepare(this.#args());
    };
  }

  describe(args: readonly unknown[]): Described<number> {
    if (args.length > 0) checkNoArguments(this.name, args.length);
    return this;
  }

  get known(): OfFamily {
    const { checked, c, d } = this.#call;
    return { form: 'family', family: checked.family, parameters: [this.#a, this.#b, c, d] };
  }

  #args(): number[] {
    const { c, d, given } = this.#call;
    return [this.#a, this.#b, c, d].slice(0, given);
  }

  text(most: number): string {
    return callText(this.name, this.#args())(most);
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

const NO_PARAMETER = real('', 0, 0, { fallback: 0 });

/** The law's single draw, and the function that binds its parameters. */
export function fastPaths(checked: Checked): {
  draw: Spec<number>['draw'];
  call: (...args: unknown[]) => Tag<[], number>;
} {
  const { family, next, prepare, bind } = checked;
  const { parameters } = family;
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
  const bindRest = (...args: unknown[]): Tag<[], number> => {
    const [a = fallback, b = secondFallback, c = thirdFallback, d = fourthFallback] = args as number[];
    return args.length <= most && isUsualWithRest(a, b, c, d)
      ? wrapSpec(new Bound({ checked, next, given: args.length, c, d }, a as number, b as number))
      : bind(args);
  };
  const few = Math.min(most, 2);

  const calls = [0, 1, 2].map((given): Call => ({
    checked,
    next,
    given,
    c: thirdFallback,
    d: fourthFallback,
  }));
  return {
    draw(source, ...args) {
      const a = args[0] === undefined ? fallback : args[0];
      const b = args[1] === undefined ? secondFallback : args[1];
      if (args.length <= few && isUsual(a, b))
        return next(source, a as number, b as number, thirdFallback, fourthFallback);
      return drawRest(source, ...args);
    },
    call(...args) {
      const a = args[0] === undefined ? fallback : args[0];
      const b = args[1] === undefined ? secondFallback : args[1];
      if (args.length > few || !isUsual(a, b)) return bindRest(...args);
      return wrapSpec(new Bound(calls[args.length], a as number, b as number));
    },
  };
}
