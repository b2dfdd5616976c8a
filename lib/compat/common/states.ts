// States as Python writes them.
import { fileText } from '../../random/base/file-text.js';
import { show } from '../../random/base/check.js';
import type { Engine } from '../../random/engines/engine.js';
import type { Snapshot } from '../../random/generator/snapshot.js';

/** A state's JSON text, or the bytes of a file that holds it in UTF-8 or UTF-16. */
export type StateFile = string | Uint8Array | DataView | ArrayBufferLike;

/** Why a text is not JSON, as far as its looks tell. */
function faultOf(text: string): string {
  if (/^\(|^[[{]\s*'|array\(|None/.test(text))
    return "looks like Python's repr or print; save it with json.dumps";
  return 'is truncated, or is not the JSON that json.dumps writes';
}

/** A state, or what its {@link StateFile} holds. Integers too long for a number become decimal strings. */
export function parseState(who: string, state: unknown): unknown {
  const text = fileText(who, 'the state', state);
  if (text === undefined) return state;
  const quoted = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^\d{16,}$/.test(token) ? `"${token}"` : token,
  );
  let parsed: unknown;
  try {
    parsed = JSON.parse(quoted);
  } catch (cause) {
    throw new TypeError(`${who}: the state ${faultOf(text)}, got ${show(text)}`, { cause });
  }
  // `state_json` is text already, so `JSON.stringify` encodes it a second time.
  return text.startsWith('"') ? parseState(who, parsed) : parsed;
}

export function checkState(who: string, engine: Engine, state: Uint32Array): Uint32Array {
  const fault = engine.check?.(state);
  if (fault) throw new RangeError(`${who}: the state cannot be used: ${fault}`);
  return state;
}

/** Another library's state has no seed of ours. */
export function unseeded(state: Uint32Array, spare?: number): Snapshot {
  return { seed: undefined, stream: undefined, spare, state };
}
