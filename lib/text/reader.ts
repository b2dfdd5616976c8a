// Reads a tag from text such as "matrix(normal(0, 2))". It evaluates nothing, and calls only the names that it is
// given. It does not use mathjs's parser, whose numbers and lists follow an instance's configuration.
//
//   tag   = name ["(" values ")"] {".with(" values ")"}
//   value = tag | name | "?" | number | bigint | quoted text | word | "[" values "]" | "{" key ":" value, … "}"
//         | "new" class "(" value ")" | "math." maker "(" values ")"
import { show } from '../random/base/check.js';
import { SPEC } from '../random/base/constants.js';
import { checkTextCost } from '../random/limits/text-cost.js';
import { isTag, type Tag } from '../random/tag/tag.js';
import { UNWRITTEN } from '../random/tag/write.js';
import { arithmeticHint } from './arithmetic.js';
import { nearestOf } from './nearest.js';
import { CLASSES, instanceOf, MATHJS_MAKERS, WORDS } from './values.js';

export type AnyTag = Tag<unknown[], unknown>;

/** What the text means to one kind of caller. */
export interface Dialect {
  readonly who: string;
  readonly names: ReadonlyMap<string, unknown>;
  /** What a name stands for, if that is not what `names` has. */
  readonly own?: (name: string) => unknown;
  /** What to do about a name that is not among them. */
  readonly help: (name: string) => string;
  /** The values of the `?` marks, of which each removes the first. */
  readonly marks?: unknown[];
  /** The parameters that a call receives for those written. */
  readonly parameters?: (name: string, written: unknown[]) => unknown[];
}

const NAME = /^[A-Za-z_$][\w$]*$/;
const NUMBER = /^[-+]?(?:\.?\d|Infinity$)/;
const QUOTED = /^['"]./s;
const TOKEN =
  /'[^'\\]*'|"[^"\\]*(?:\\.[^"\\]*)*"|[-+]?(?:\d+n|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|Infinity\b)|[\w$]+|\S/g;

/** Far beyond any real tag, and well within every runtime's stack. */
const MOST_DEPTH = 32;

/** A long list is read in pieces of this length, since growing it whole would take two and a half times its room. */
const PIECE = 1 << 16;

/** What each family of engines says when a call has more arguments than its stack holds. */
const OVERFLOW = /call stack size|too many (?:function )?arguments|too much recursion/i;
/** And when a class, which is the one function that text can name and no tag takes, is called as a function. */
const CALLED_CLASS = /requires 'new'|without new/;

class Reader {
  private readonly pattern = new RegExp(TOKEN);
  /** The next token, which is empty at the end, and where it starts. */
  private token = '';
  private at = 0;
  private depth = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly text: string,
  ) {
    this.advance();
  }

  whole(): AnyTag {
    const { at } = this;
    const tag = this.bound('the name of a tag');
    if (!isTag(tag)) throw this.fault(`the name stands for ${show(tag)}, which is no tag`, at);
    if (this.token) throw this.expected('the end');
    return tag;
  }

  private advance(): void {
    const found = this.pattern.exec(this.text);
    this.token = found?.[0] ?? '';
    this.at = found?.index ?? this.text.length;
  }

  private fault(problem: string, at = this.at, Type = TypeError): Error {
    return new Type(
      `${this.dialect.who}: in the tag ${show(this.text)}, ${problem} (at character ${at + 1})`,
    );
  }

  private expected(what: string): Error {
    if (this.token !== UNWRITTEN) {
      const hint = arithmeticHint(this.text, this.at);
      return this.fault(`expected ${what}, got ${this.token ? show(this.token) : 'the end'}${hint}`);
    }
    return this.fault(
      /^. \d+ more/.test(this.text.slice(this.at)) || this.text[this.at - 1] === '"'
        ? 'a list is cut short, as a console shows it; save String(tag), which is whole'
        : `${UNWRITTEN} stands for a function, or an object that text cannot make; make that tag in code, and give it a name`,
    );
  }

  /** Moves past the next token and gives it, if it is that text or fits that pattern. */
  private take(wanted: string | RegExp): string | undefined {
    const { token } = this;
    if (typeof wanted === 'string' ? token !== wanted : !wanted.test(token)) return undefined;
    this.advance();
    return token;
  }

  private need(wanted: string | RegExp, what = `"${String(wanted)}"`): string {
    const token = this.take(wanted);
    if (token === undefined) throw this.expected(what);
    return token;
  }

  private itemsUntil<T>(close: string, item: () => T): T[] {
    if (++this.depth > MOST_DEPTH)
      throw this.fault(`brackets nest more than ${MOST_DEPTH} deep`, this.at, RangeError);
    const pieces: T[][] = [[]];
    while (!this.take(close)) {
      if (pieces[pieces.length - 1].push(item()) === PIECE) pieces.push([]);
      if (this.token !== close) this.need(',', `"," or "${close}"`);
    }
    this.depth--;
    // This also drops the spare room that `push` leaves, which would outweigh a short list.
    return pieces[0].concat(...pieces.slice(1));
  }

  private values(close = ')'): unknown[] {
    return this.itemsUntil(close, () => this.value());
  }

  /** After the opening bracket. */
  private call(name: string, at: number, make: (...parameters: unknown[]) => unknown): AnyTag {
    const written = name === 'rowwise' ? this.itemsUntil(')', () => this.maker()) : this.values();
    const parameters = this.dialect.parameters?.(name, written) ?? written;
    let made: unknown;
    try {
      made = make(...parameters);
    } catch (error) {
      if (CALLED_CLASS.test(String(error)))
        throw this.fault(`${name} has a class where it calls a function, which text cannot hold`, at);
      if (!OVERFLOW.test(String(error))) throw error;
      const problem = `${name} has ${parameters.length} parameters, more than this runtime can pass`;
      throw this.fault(`${problem}; give them as one list`, at, RangeError);
    }
    if (isTag(made)) return made;
    throw this.fault(`${name} gives ${show(made)}, which is no tag`, at);
  }

  /** `rowwise` takes the function that makes a law, with no brackets. */
  private maker(): unknown {
    const { names } = this.dialect;
    return names.has(this.token) ? names.get(this.need(NAME)) : this.value();
  }

  /** A tag, or the data that a name stands for. */
  private named(wanted: string): unknown {
    const { at, dialect } = this;
    let name = this.need(NAME, wanted);
    const first = dialect.names.get(name);
    if (!isTag(first) && typeof first !== 'function' && this.take('.'))
      name += `.${this.need(NAME, 'a name')}`;
    if (!dialect.names.has(name)) {
      const nearest = nearestOf(name, dialect.names.keys());
      throw this.fault(
        `${show(name)} names no tag; ${dialect.help(name)}. The nearest name is ${nearest}`,
        at,
      );
    }
    const named = dialect.own?.(name) ?? dialect.names.get(name);
    if (!this.take('(')) {
      if (isTag(named) || typeof named !== 'function') return named;
      throw this.fault(`${name} needs its parameters in brackets: ${name}(…)`, at);
    }
    if (typeof named === 'function') return this.call(name, at, named as () => unknown);
    throw this.fault(
      `${name} takes no brackets${isTag(named) ? `; write ${name}.with${this.bracketed()}, or pass its arguments to rand` : ''}`,
      at,
    );
  }

  /** After an opening bracket: the arguments as they were written, if they are few and plain. */
  private bracketed(): string {
    return `(${/^[^()]{0,80}(?=\))/.exec(this.text.slice(this.at, this.at + 81))?.[0] ?? UNWRITTEN})`;
  }

  private bound(wanted: string): unknown {
    const { at } = this;
    const named = this.named(wanted);
    if (!isTag(named)) return named;
    let tag = named;
    for (let calls = 1; this.take('.'); calls++) {
      if (calls > MOST_DEPTH)
        throw this.fault(`with is called more than ${MOST_DEPTH} times over`, at, RangeError);
      if (this.take(/^(map|chain)$/))
        throw this.fault('map and chain take a function, which text cannot hold; call them in code');
      this.need('with');
      this.need('(');
      tag = this.call(tag[SPEC].name, at, tag.with.bind(tag));
    }
    return tag;
  }

  private quoted(): string | undefined {
    const { at } = this;
    const token = this.take(QUOTED);
    try {
      return token?.startsWith('"') && token.includes('\\')
        ? (JSON.parse(token) as string)
        : token?.slice(1, -1);
    } catch {
      throw this.fault('the quoted text has an escape that JSON lacks', at);
    }
  }

  private entry(): [string, unknown] {
    const key = this.quoted() ?? this.need(NAME, 'the name of an option');
    this.need(':');
    return [key, this.value()];
  }

  /** After `new` or `math.`: the name of one of the makers, and its arguments. */
  private object(makers: readonly string[], make: (name: string, args: unknown[]) => unknown): unknown {
    const { at, token } = this;
    if (!makers.includes(token)) throw this.expected(`one of ${makers.join(', ')}`);
    this.advance();
    this.need('(');
    const args = this.values();
    try {
      return make(token, args);
    } catch (error) {
      throw this.fault(`${token} refuses its arguments: ${(error as Error).message}`, at);
    }
  }

  private value(): unknown {
    const number = this.take(NUMBER);
    if (number) return number.endsWith('n') ? BigInt(number.slice(0, -1)) : Number(number);
    const { token, at } = this;
    const { marks, names } = this.dialect;
    if (marks && this.take('?')) {
      if (marks.length === 0) throw this.fault('a ? has no argument left to take', at);
      return marks.shift();
    }
    if (this.take('[')) return this.values(']');
    if (this.take('{')) return Object.fromEntries(this.itemsUntil('}', () => this.entry()));
    if (this.take('new')) return this.object(CLASSES, instanceOf);
    if (!names.has(token) && this.take('math') && this.need('.'))
      return this.object([...MATHJS_MAKERS.keys()], (name, args) => MATHJS_MAKERS.get(name)?.(...args));
    if (WORDS.has(token)) return WORDS.get(this.need(token));
    return this.quoted() ?? this.bound('a value');
  }
}

/** @throws TypeError for text that is malformed or has an unknown name; otherwise as the tag does. */
export function readTag(dialect: Dialect, text: string): AnyTag {
  checkTextCost(dialect.who, text);
  return new Reader(dialect, text).whole();
}
