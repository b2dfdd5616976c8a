import { charsets } from '../data/values/text.js';
import { checkCount, mustBe } from '../random/base/check.js';
import { fileText } from '../random/base/file-text.js';
import { isTag, type Tag } from '../random/tag/tag.js';
import { isLiteral } from '../random/tag/write.js';
import * as tags from '../tags/all.js';
import { readTag } from './reader.js';

const WHO = 'parseTag';

/** The names that other entry points have, and how to pass them. */
const ELSEWHERE: readonly (readonly [names: RegExp, entry: string])[] = [
  [/^(sobol|halton|latinHypercube)$/, 'qmc'],
  [/^(implicit|sparseSign|hadamardSketch)$/, 'sketch'],
  [/^np(?=\.)/, 'numpy'],
];

function help(name: string): string {
  for (const [names, entry] of ELSEWHERE) {
    const [own] = names.exec(name) ?? [];
    if (own)
      return `import ${own === 'np' ? '* as np' : 'it'} from 'blaze-rand/${entry}', and pass { ${own} } as the second argument`;
  }
  return 'a second argument adds names of your own';
}

/** A module or an object literal, as opposed to a tag, a list or another value that a name may stand for. */
const isGroup = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !isTag(value) && isLiteral(value);

/** The members of a group, such as a module, have its name and a dot in front. */
function entriesOf(names: object): [string, unknown][] {
  return Object.entries(names).flatMap(([name, value]): [string, unknown][] => [
    [name, value],
    ...Object.entries(isGroup(value) ? value : {}).map(([member, held]): [string, unknown] => [
      `${name}.${member}`,
      held,
    ]),
  ]);
}

/** The text itself, or what is inside it if it is still the JSON of one string. */
function unquoted(text: string): string {
  try {
    return text.startsWith('"') ? (JSON.parse(text) as string) : text;
  } catch {
    return text;
  }
}

/**
 * The tag that `String(tag)` or `JSON.stringify(tag)` wrote, or that someone typed in the same way. It gives the same
 * numbers. The text is never evaluated: it can call only this entry point's tags, and those in `names`.
 * `T` is what the tag gives, which only the caller knows.
 * @throws TypeError for malformed text, an unknown name or a `…`, with its position; otherwise as the tag does.
 * @example rand(parseTag<number>('gamma(2, 3)'))
 * @example parseTag('joint([normal(0, 1), float], { points: sobol(2) })', { sobol })
 */
export function parseTag<T = unknown, Args extends unknown[] = unknown[]>(
  text: string | Uint8Array,
  names: object = {},
): Tag<Args, T> {
  checkCount(WHO, '(text, names?)', arguments.length, 1, 2);
  const read = fileText(WHO, 'the text', text);
  if (read === undefined)
    throw new TypeError(mustBe(WHO, 'the text', 'a string, or the bytes of a file', text));
  if (typeof names !== 'object' || names === null || isTag(names) || Symbol.iterator in names)
    throw new TypeError(mustBe(WHO, 'names', 'an object such as { sobol }', names));
  const dialect = {
    who: WHO,
    names: new Map([...Object.entries(tags), ...entriesOf({ charsets, ...names })]),
    help,
  };
  return readTag(dialect, unquoted(read)) as Tag<Args, T>;
}
