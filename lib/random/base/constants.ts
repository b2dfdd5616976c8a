// Written out because `**` is engine-defined.
export const TWO_32 = 4294967296;
export const TWO_52 = 4503599627370496;
export const TWO_53 = 9007199254740992;
export const TWO_64 = 18446744073709551616;
export const MAX_WORD = 0xffffffff;

/** The key of a tag's insides. A mathjs expression can reach any key that is text, and no symbol. */
export const SPEC = Symbol('blaze-rand');

/** Node, Deno and Bun show an object by what its method of this name returns. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
