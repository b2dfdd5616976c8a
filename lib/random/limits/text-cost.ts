// What reading a tag's text puts on the heap. It is counted from the characters, so that a refusal comes at once.
import { COMPLEX, EMPTY_LIST, listBytes, objectBytes, SLOT } from './bytes.js';
import { MOST_BYTES } from './footprint.js';

/** An item has a slot in its list, and another in the tag's copy of that list. */
const ITEM = 2 * SLOT;
/** A bound law, which is the least that a call of a tag makes. */
const CALL = 120;
/** A tag that `with` made, with its sampler. */
const BOUND = 700;

/** The place of the quote that ends the text in quotes which starts at `at`. */
function endOfQuote(text: string, at: number): number {
  let end = at + 1;
  for (const quote = text[at]; end < text.length && text[end] !== quote; end++) if (text[end] === '\\') end++;
  return end;
}

function costOfCall(text: string, at: number): number {
  if (text.endsWith('.with', at)) return BOUND;
  return text.endsWith('math.complex', at) ? COMPLEX - SLOT : CALL;
}

/** Refuses text whose values could exhaust the heap. */
export function checkTextCost(who: string, text: string): void {
  if (text.length * BOUND < MOST_BYTES) return;
  let bytes = 0;
  for (let at = 0; at < text.length && bytes <= MOST_BYTES; at++) {
    const character = text[at];
    if (character === ',') bytes += ITEM;
    else if (character === '[') bytes += text[at + 1] === ']' ? listBytes(0) : EMPTY_LIST + SLOT;
    else if (character === '{') bytes += objectBytes(4);
    else if (character === '(') bytes += costOfCall(text, at);
    else if (character === '"' || character === "'") at = endOfQuote(text, at);
  }
  if (bytes > MOST_BYTES)
    throw new RangeError(
      `${who}: the values in this text would take more than the limit of ${MOST_BYTES} bytes on the JavaScript heap; keep such data in a file of its own, and give it a name`,
    );
}
