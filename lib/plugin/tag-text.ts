// Reads a tag from text such as "matrix(normal(0, ?))". It does not use mathjs's parser, whose numbers and lists
// follow the instance's configuration, and which an application may have disabled.
//
//   tag   = name | name "(" values ")"
//   value = tag | "?" | number | quoted text | "true" | "false" | "[" values "]" | "{" key ":" value, … "}"
import type { MathJsInstance } from 'mathjs';
import { show } from '../random/base/check.js';
import { isTag, type Tag } from '../random/tag/tag.js';
import { exactTagOf, takesExact } from './exact.js';
import { plainList } from './plain.js';
import * as tags from '../tags/all.js';

export type AnyTag = Tag<unknown[], unknown>;

const NAME = /^[A-Za-z_]\w*$/;
const NUMBER = /^[-+]?(?:\.?\d|Infinity$)/;
const QUOTED = /^['"]./s;
const TOKEN = /'[^'\\]*'|"[^"\\]*"|[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|Infinity\b)|\w+|\S/gu;

/** Far beyond any real tag, and well within every runtime's stack. */
const MOST_DEPTH = 32;

/** They take a function, or give what mathjs cannot compute with. */
const LEFT_OUT = ['apply', 'bytes', 'defineTag', 'lazy', 'mapOf', 'optional', 'record', 'setOf', 'tuple', 'typedArray'] as const;
export type Listed = Omit<typeof tags, (typeof LEFT_OUT)[number]>;
const listed = Object.fromEntries(Object.entries(tags).filter(([name]) => !LEFT_OUT.includes(name as never)));

/** Their first parameter is what they give back, so it stays as the caller wrote it. */
const GIVE_BACK = ['pick', 'constant'];

/** What each family of engines says when a call has more arguments than its stack holds. */
const OVERFLOW = /call stack size|too many (?:function )?arguments|too much recursion/i;

class Reader {
  private readonly tokens: string[];
  private at = 0;
  private depth = 0;

  /** Each `?` removes the first of `args`. */
  constructor(
    private readonly math: MathJsInstance,
    private readonly who: string,
    private readonly text: string,
    private readonly args: unknown[],
  ) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  whole(): AnyTag {
    const tag = this.tag('the name of a tag');
    if (this.at < this.tokens.length) throw this.expected('the end');
    return tag;
  }

  private fault(problem: string, Type = TypeError): Error {
    return new Type(`${this.who}: in the tag ${show(this.text)}, ${problem}`);
  }

  private expected(what: string): Error {
    const found = this.at < this.tokens.length ? show(this.tokens[this.at]) : 'the end';
    return this.fault(`expected ${what}, got ${found}`);
  }

  /** Moves past the next token and gives it, if it is that text or fits that pattern. */
  private take(wanted: string | RegExp): string | undefined {
    const token = this.tokens[this.at] ?? '';
    if (typeof wanted === 'string' ? token !== wanted : !wanted.test(token)) return undefined;
    this.at++;
    return token;
  }

  private itemsUntil<T>(close: string, item: () => T): T[] {
    if (++this.depth > MOST_DEPTH) throw this.fault(`brackets nest more than ${MOST_DEPTH} deep`, RangeError);
    const items: T[] = [];
    while (!this.take(close)) {
      if (items.length > 0 && !this.take(',')) throw this.expected(`"," or "${close}"`);
      items.push(item());
    }
    this.depth--;
    return items;
  }

  private tag(wanted: string): AnyTag {
    const name = this.take(NAME);
    if (!name) throw this.expected(wanted);
    if (!Object.hasOwn(listed, name)) {
      const help = `write ? for a variable, or one of ${Object.keys(listed).join(', ')}`;
      throw this.fault(`${show(name)} names no tag; ${help}`);
    }
    const named = exactTagOf(this.math, name) ?? (listed as Record<string, unknown>)[name];
    if (!this.take('(')) {
      if (isTag(named)) return named;
      throw this.fault(`${name} needs its parameters in brackets: ${name}(…)`);
    }
    if (typeof named !== 'function')
      throw this.fault(`${name} takes no brackets; its arguments follow the text, as in rand("int", 1, 6)`);
    const given = this.itemsUntil(')', () => this.value());
    const asWritten = given.splice(0, GIVE_BACK.includes(name) ? 1 : 0);
    const parameters = [...asWritten, ...plainList(name, given, takesExact(name))];
    try {
      return (named as (...parameters: unknown[]) => AnyTag)(...parameters);
    } catch (error) {
      if (!OVERFLOW.test(String(error))) throw error;
      const problem = `${name} has ${parameters.length} parameters, more than this runtime can pass`;
      throw this.fault(`${problem}; for many values, use pick(?)`, RangeError);
    }
  }

  private entry(): [string, unknown] {
    const key = this.take(NAME);
    if (!key) throw this.expected('the name of an option');
    if (!this.take(':')) throw this.expected('":"');
    return [key, this.value()];
  }

  private value(): unknown {
    if (this.take('?')) {
      if (this.args.length === 0) throw this.fault('a ? has no argument left to take');
      return this.args.shift();
    }
    if (this.take('[')) return this.itemsUntil(']', () => this.value());
    if (this.take('{')) return Object.fromEntries(this.itemsUntil('}', () => this.entry()));
    if (this.take('true')) return true;
    if (this.take('false')) return false;
    const number = this.take(NUMBER);
    if (number) return Number(number);
    return this.take(QUOTED)?.slice(1, -1) ?? this.tag('a value');
  }
}

/**
 * The tag that `text` describes, and the arguments that its `?` marks have left.
 * @throws TypeError for text that is malformed or has a name that is not listed; otherwise as the tag does.
 */
export function readTag(
  math: MathJsInstance,
  who: string,
  text: string,
  args: readonly unknown[],
): [tag: AnyTag, rest: unknown[]] {
  const rest = [...args];
  return [new Reader(math, who, text, rest).whole(), rest];
}
