// The one page of memory is scratch space. Generators keep their state in JavaScript, so they share it safely.

/** The most words, or values, that one call handles. Words and values together stay in the L1 cache. */
export const CAPACITY: i32 = 2496;

/** Where a conversion reports the index of the first word that it did not use. */
export const CURSOR: usize = 0;
export const STATE: usize = 64;
/** Has spare room on both sides, so that an engine may write whole vectors. */
export const WORDS: usize = 2688;
export const VALUES: usize = 12800;
/** For a kernel's own use. */
export const SCRATCH: usize = 32768;
/** The 257 edges of a ziggurat. */
export const TABLE: usize = 35328;
