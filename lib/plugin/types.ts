// The types of what `install` adds. A tag's text gives the same result type as the tag itself.
import type { Matrix } from 'mathjs';
import type { Seed } from '../random/generator/seed.js';
import type { Tag } from '../random/tag/tag.js';
import type { Randomize } from '../verbs/randomize-types.js';
import type { rand } from '../verbs/top-level.js';
import type { Listed } from './tag-text.js';

type NamesOf<Kind> = { [Name in keyof Listed]: Listed[Name] extends Kind ? Name : never }[keyof Listed];
type Maker<Made = unknown> = (...parameters: never) => Made;

type BareName = NamesOf<{ with: unknown }>;
type CallText = `${NamesOf<Maker> | `${BareName}.with`}(${string})`;
/** Text that is only known at run time. */
type LateText<Text> = string extends Text ? Text : never;

type ArgsOf<T> = T extends Tag<infer Args, unknown> ? Args : never;
type ValueOf<T> = T extends { map(transform: (value: infer Value) => unknown): unknown }
  ? Value
  : T extends Maker<infer Made>
    ? ValueOf<Made>
    : never;

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;
type Trimmed<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;
type Named<Name> = Name extends 'pick' | 'constant' | 'oneOf' | 'elementwise'
  ? unknown
  : Name extends keyof Listed
    ? ValueOf<Listed[Name]>
    : unknown;

type FirstName<Text> = Trimmed<Before<Before<Before<Before<Text, '('>, ')'>, ','>, '.'>>;

/** A cell is a single value, whose type the first name settles. */
type Cell<Text> = Named<FirstName<Text>>;

type Called<Name, Inner> = Name extends 'array'
  ? Drawn<Trimmed<Inner>>[]
  : Name extends 'banded'
    ? Matrix<Before<Inner, ')'> extends `${string},${string},${infer Element}` ? Cell<Element> : number>
    : Name extends BareName
      ? Named<Name> extends { storage: unknown }
        ? Matrix<Cell<Inner>>
        : Named<Name>
      : Named<Name>;

/** What follows the tag, such as a closing bracket or a `with`, does not change its type. */
type Drawn<Text> = Text extends `${FirstName<Text> & string}(${infer Inner}`
  ? Called<FirstName<Text>, Inner>
  : Cell<Text>;

interface RandByText {
  <Name extends BareName>(name: Name, ...args: ArgsOf<Listed[Name]>): Drawn<Name>;
  <Text extends CallText>(text: Text, ...args: unknown[]): Drawn<Text>;
  <Text extends string>(text: LateText<Text>, ...args: unknown[]): unknown;
}

interface RandomizeByText {
  <Target extends object>(target: Target, text: BareName | CallText, ...args: unknown[]): Target;
  <Target extends object, Text extends string>(
    target: Target,
    text: LateText<Text>,
    ...args: unknown[]
  ): Target;
}

/** What `install` adds to a mathjs instance. */
export interface Verbs {
  /**
   * As the library's `rand`, and the tag may be text. Each `?` in it takes the next argument.
   * @example math.rand('matrix(normal(0, ?))', sigma, 3, 3)
   */
  rand: typeof rand & RandByText;
  /**
   * As the library's `randomize`, and the tag may be text.
   * @example math.randomize(A, 'symmetric', -1, 1)
   */
  randomize: Randomize & RandomizeByText;
  /** Restarts the stream of the installed generator. */
  setSeed: (seed: Seed) => void;
  /** The seed of the installed generator. */
  getSeed: () => Seed;
}
