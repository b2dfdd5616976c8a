// The text of a tag in an expression, where `?` stands for an argument and numbers follow the instance.
import type { MathJsInstance } from 'mathjs';
import * as tags from '../tags/all.js';
import { readTag, type AnyTag } from '../text/reader.js';
import { exactTagOf, takesExact } from './exact.js';
import { plainList } from './plain.js';

/** They take a function, or give what mathjs cannot compute with. */
const LEFT_OUT = [
  'apply',
  'defineTag',
  'fromDensity',
  'gaussianField',
  'lazy',
  'bytes',
  'mapOf',
  'optional',
  'record',
  'setOf',
  'tuple',
  'typedArray',
] as const;

export type Listed = Omit<typeof tags, (typeof LEFT_OUT)[number]>;

/** Their first parameter is what they give back, so it stays as the caller wrote it. */
const GIVE_BACK = ['pick', 'constant'];

const NAMES = new Map<string, unknown>(
  Object.entries(tags).filter(([name]) => !(LEFT_OUT as readonly string[]).includes(name)),
);

/**
 * The tag that `text` describes, and the arguments that its `?` marks have left.
 * @throws TypeError for text that is malformed or has a name that is not listed; otherwise as the tag does.
 */
export function readMarked(
  math: MathJsInstance,
  who: string,
  text: string,
  args: readonly unknown[],
  exact: boolean,
): [tag: AnyTag, rest: unknown[]] {
  const marks = [...args];
  const own = (name: string): unknown => exactTagOf(math, name);
  const help = (): string => `write ? for a variable, or one of ${[...NAMES.keys()].join(', ')}`;
  const parameters = (name: string, written: unknown[]): unknown[] => [
    ...written.splice(0, GIVE_BACK.includes(name) ? 1 : 0),
    ...plainList(name, written, exact || takesExact(name)),
  ];
  return [readTag({ who, names: NAMES, own, help, marks, parameters }, text), marks];
}
