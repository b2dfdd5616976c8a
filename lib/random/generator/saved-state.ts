// The saved form of a generator. A state of any released version must open in every later release.
import { isList, isTypedArray } from '../base/arrays.js';
import { checkAtMost, checkBigInteger, isPlainObject, mustBe, show } from '../base/check.js';
import { MAX_WORD } from '../base/constants.js';
import { fileText } from '../base/file-text.js';
import type { Engine } from '../engines/engine.js';
import { checkSeed, type Seed } from './seed.js';
import { sha256 } from './sha256.js';
import { seeded, type Snapshot } from './snapshot.js';
import type { Source } from './source.js';

const FORMAT = 'blaze-rand';
const VERSION = 1;

/** A generator's state as plain JSON. Save it whole: a checksum guards against edits. */
export interface State {
  /** Always `"blaze-rand"`. */
  format: string;
  /** Of the format. Every released one opens in every later release. */
  version: number;
  /** The engine's name. */
  engine: string;
  /** Null in a state that came from C++. */
  seed: number | string | number[] | { bigint: string } | null;
  /** The `stream` option in decimal, if one was given. */
  stream: string | null;
  /** The engine's state just before the next word. */
  words: number[];
  /** The unused second value of NumPy's normal. */
  spare: number | null;
  /** A hash of the other fields. */
  checksum: string;
}

/** A state as it comes back from storage: the object, which may have lost its nulls, its JSON text, or a file's bytes. */
export type SavedState =
  | (Omit<State, 'words' | Nullable> &
      Partial<Pick<State, Nullable>> & { words: readonly number[] | Uint32Array })
  | string
  | Uint8Array
  | DataView
  | ArrayBufferLike;

type Nullable = 'seed' | 'stream' | 'spare';

function checksumOf({ version, engine, seed, stream, words, spare }: Omit<State, 'checksum'>): string {
  // Only an edit puts a bigint here, and it should fail the checksum and not JSON.
  const printable = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? `${value}n` : value);
  const text = JSON.stringify([version, engine, seed, stream, words, spare], printable);
  // A text seed means the same in either of Unicode's forms, and some programs convert between them.
  const digest = sha256(text.normalize('NFC'));
  return digest[0].toString(16).padStart(8, '0') + digest[1].toString(16).padStart(8, '0');
}

function saveState(engine: Engine, { seed, stream, state, spare }: Snapshot): State {
  const saved = {
    format: FORMAT,
    version: VERSION,
    engine: engine.name,
    seed:
      typeof seed === 'bigint'
        ? { bigint: String(seed) }
        : typeof seed === 'object'
          ? [...seed]
          : (seed ?? null),
    stream: stream === undefined ? null : String(stream),
    words: [...state],
    spare: spare ?? null,
  };
  return { ...saved, checksum: checksumOf(saved) };
}

function parse(who: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new RangeError(`${who}: the state is truncated or is not JSON (${(cause as Error).message})`, {
      cause,
    });
  }
}

/** A {@link SavedState} as an object of a known version. Its contents are still to be checked. */
export function openState(who: string, input: unknown): State {
  const text = fileText(who, 'the state', input);
  if (text === undefined && (typeof input !== 'object' || input === null || isTypedArray(input))) {
    throw new TypeError(
      mustBe(who, 'the state', 'what getState() gives, its JSON text or the bytes of that', input),
    );
  }
  const state = (text === undefined ? input : parse(who, text)) as State | string | null;
  if (typeof state === 'string') {
    throw new RangeError(
      `${who}: the state is the JSON of a string, as if encoded twice; call JSON.stringify once, or JSON.parse this text first`,
    );
  }
  if (state?.format !== FORMAT)
    throw new RangeError(`${who}: this is not a saved state: it lacks "format": "${FORMAT}"`);
  if (state.version === VERSION) return state;
  if (typeof state.version === 'number' && state.version > VERSION) {
    throw new RangeError(
      `${who}: the state has the newer version ${state.version}; upgrade blaze-rand, which reads ${VERSION}`,
    );
  }
  throw new RangeError(mustBe(who, "the state's version", String(VERSION), state.version));
}

/** Refuses words that `engine` cannot run from. */
export function checkWords(who: string, engine: Engine, words: unknown): Uint32Array {
  const { length } = seeded(engine, 0).state;
  if (!Array.isArray(words) || words.length !== length) {
    const got = show(Array.isArray(words) ? words.length : words);
    throw new RangeError(
      `${who}: the state is truncated or too long: ${engine.name} needs ${length} words, got ${got}`,
    );
  }
  const state = Uint32Array.from(words, (word: unknown, i) => {
    if (typeof word === 'number' && word >>> 0 === word) return word;
    throw new RangeError(mustBe(who, `word ${i} of the state`, `an integer in [0, ${MAX_WORD}]`, word));
  });
  const fault = engine.check?.(state);
  if (fault) throw new RangeError(`${who}: ${engine.name} cannot run from this state: ${fault}`);
  return state;
}

export function checkStream(who: string, engine: Engine, stream: unknown): bigint {
  if (engine.streams !== undefined) return checkBigInteger(who, 'stream', stream, 0n, engine.streams - 1n);
  throw new TypeError(`${who}: ${engine.name} has no stream option; rng.stream(key) works on every engine`);
}

function loadDecimal(who: string, name: string, text: unknown): bigint {
  if (typeof text === 'string' && /^-?\d+$/.test(text)) return BigInt(text);
  throw new RangeError(mustBe(who, `the state's ${name}`, 'the text of an integer', text));
}

function loadSeed(who: string, seed: State['seed']): Seed | undefined {
  if (seed === null) return undefined;
  const isBig = typeof seed === 'object' && !Array.isArray(seed);
  return checkSeed(who, isBig ? loadDecimal(who, 'seed', seed.bigint) : seed);
}

/** A list that was kept as a typed array, or as the object that JSON makes of one, as the array that was saved. */
function asSaved<T>(field: T): T {
  if (isList(field)) return Array.from(field) as T;
  return isPlainObject(field) && 0 in (field as object) ? (Object.values(field as object) as T) : field;
}

export function loadState(who: string, engine: Engine, opened: State): Snapshot {
  // Many stores drop a null field. The checksum tells whether it was null.
  const { seed = null, stream = null, spare = null, words } = opened;
  const saved = { ...opened, seed: asSaved(seed), stream, words: asSaved(words), spare };
  const missing = (['engine', 'words', 'checksum'] as const).find((key) => saved[key] === undefined);
  if (missing) throw new RangeError(`${who}: the state is truncated: it lacks "${missing}"`);
  if (saved.engine !== engine.name) {
    const hint = 'createRandom({ state }) resumes it on its own engine';
    throw new RangeError(
      `${who}: the state is of the engine ${show(saved.engine)}, not ${engine.name}; ${hint}`,
    );
  }
  const state = checkWords(who, engine, saved.words);
  if (saved.checksum !== checksumOf(saved)) {
    const zero = state.every((word) => word === 0) ? ', and is all zero' : '';
    const absent = (['seed', 'stream', 'spare'] as const).filter((key) => opened[key] === undefined);
    const lacks = absent.length > 0 ? `, and it lacks ${absent.map(show).join(', ')}` : '';
    throw new RangeError(`${who}: the state was altered${zero}: its checksum does not match${lacks}`);
  }
  if (spare !== null && !Number.isFinite(spare))
    throw new RangeError(mustBe(who, "the state's spare", 'a finite number or null', spare));
  return {
    seed: loadSeed(who, saved.seed),
    stream:
      saved.stream === null ? undefined : checkStream(who, engine, loadDecimal(who, 'stream', saved.stream)),
    state,
    spare: saved.spare ?? undefined,
  };
}

export function getStateOf(source: Source): State {
  return saveState(source.engine, source.snapshot());
}

export function setStateOf(source: Source, state: SavedState): void {
  checkAtMost('setState', arguments.length - 1, 1);
  source.restore(loadState('setState', source.engine, openState('setState', state)));
}
