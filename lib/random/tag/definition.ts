// What a tag is made from, and what other parts of the library may ask of it.
import { Source } from '../generator/source.js';
import type { LawParts } from './family.js';
import type { OfFamily } from './known-law.js';
import type { FlatRows, Sampler } from './sampler.js';

/** Makes code when it is asked for, with at most this many items of each list. */
export type TagText = (most: number) => string;

export interface Definition<T> extends Traits {
  readonly name: string;
  /** Checks the arguments and draws nothing. */
  readonly prepare: (args: readonly unknown[]) => Sampler<T>;
  /** A single draw that spares building a sampler, for tags that are called in tight loops. */
  readonly draw?: (source: Source, ...args: unknown[]) => T;
  /** The code that makes the tag. Its name, if absent. */
  readonly text?: TagText;
  /** Notes arguments that have passed `prepare`, for the text of `with`. */
  readonly quote?: (args: readonly unknown[]) => TagText;
}

/** A definition with its defaults filled in. */
export type Spec<T> = Definition<T> &
  Required<Pick<Definition<T>, 'draw' | 'text' | 'quote'>> & {
    /** Whether its text is just its name, as for the tags that are exported. */
    readonly bare?: boolean;
  };

/** What a tag declares for the containers and verbs that use it, before it has its arguments. */
export interface Traits {
  /** For a tag that `with` made: the one whose arguments it binds. */
  readonly unbound?: Spec<unknown>;
  /** For a tag whose value fits in no cell: one list, or `rows` of which `rand(tag, count)` gives many. */
  readonly gives?: 'list' | 'rows';
  /** For a law, or a tag that passes its arguments to one: how many it takes, with and without the optional ones. */
  readonly takes?: readonly number[];
  /** Whether it needs all the digits of its arguments, or passes them to a tag that does. */
  readonly exact?: boolean;
  /** For a bare law of numbers. */
  readonly law?: LawParts;
  /** For a law whose formulas take more than its draws do: checks the arguments for the formulas alone. */
  readonly describe?: (args: readonly unknown[]) => Described<unknown>;
  /** For a bare tag that can be the `structure` of another. */
  readonly structure?: Structure;
  readonly fills?: Fills;
  /** For a tag whose draws differ from cell to cell: a sampler that gives those of this target, once and in order. */
  readonly cells?: (args: readonly unknown[], shape: readonly number[], target: unknown) => Sampler<unknown>;
}

/** A law whose arguments suit its formulas. `prepare` throws if they cannot be drawn from. */
export interface Described<T> {
  readonly known: OfFamily | OfCells;
  readonly prepare: (args: readonly []) => Sampler<T>;
}

/** A tag with arguments of its own for each cell of a shape. */
export interface OfCells {
  readonly form: 'cells';
  readonly spec: Spec<unknown>;
  /** Each argument's shape and innermost arrays. For a bare law, each of its parameters, as doubles. */
  readonly operands: readonly {
    readonly shape: readonly number[];
    readonly lines: readonly ArrayLike<unknown>[];
  }[];
  readonly shape: readonly number[];
  /** The first argument that is not a lone value, of whose kind a result is. */
  readonly model: unknown;
}

/** For a tag that gives a whole matrix: how `randomize` uses it on an existing one. */
export interface Fills {
  readonly storage: 'dense' | 'sparse';
  /** The tag's size arguments for a target of this shape. */
  readonly sizeFor: (shape: readonly number[]) => unknown[];
  readonly rows?: FlatRows;
  readonly pattern?: Pattern;
}

/** For a structure: which it is, and the tag of its free cells. */
export interface Pattern {
  readonly structure: Structure;
  readonly element: Spec<unknown>;
}

/** A square structure by its kind, or a band by its diagonals under and over the main one. */
export type Structure =
  | 'symmetric'
  | 'hermitian'
  | 'lower'
  | 'upper'
  | 'strictlyLower'
  | 'strictlyUpper'
  | 'uniLower'
  | 'uniUpper'
  | 'diagonal'
  | 'positiveDefinite'
  | 'diagonallyDominant'
  | 'correlation'
  | { readonly below: number; readonly above: number };

/** The code of the bare tag that has this structure. */
export const structureText = (structure: Structure): string =>
  typeof structure === 'string' ? structure : `banded(${structure.below}, ${structure.above})`;
