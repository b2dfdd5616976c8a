import { float } from './float.js';
import { int } from './integer.js';
import type { Source } from './source.js';
import { specOf } from './tag.js';

// V8 treats these as constants, and an exported name as a variable.
const FLOAT = float;
const INT = int;
const drawFloat = float.spec.draw;
const drawInt = int.spec.draw;

/**
 * `rand` on any generator. The last line serves every tag; V8 cannot inline a call that has seen many, so the
 * two tags that fill inner loops have a call of their own, which halves their time.
 */
export function drawFrom(source: Source, tag: unknown, ...args: unknown[]): unknown {
  if (tag === FLOAT) return drawFloat(source, ...args);
  if (tag === INT) return drawInt(source, ...args);
  return specOf('rand', tag).draw(source, ...args);
}
