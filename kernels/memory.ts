// The layout of the one memory. Generators keep their state in JavaScript, so they share it safely.

/** Of 64 KiB each. Those that are never touched cost nothing. */
export const PAGES: i32 = 63;

/** The most words, or values, that one call handles. Words and values together stay in the L1 cache. */
export const CAPACITY: i32 = 2496;

/** Where a conversion reports the index of the first word that it did not use. */
export const CURSOR: usize = 0;
export const STATE: usize = 64;
/** Has spare room on both sides, so that an engine may write whole vectors and blocks. */
export const WORDS: usize = 2688;
export const VALUES: usize = 15232;
/** For a kernel's own use. */
export const SCRATCH: usize = 35200;
/** The laws' constant tables, of TABLE doubles each, which are set once. */
export const TABLES: usize = 37760;
export const TABLE: i32 = 258;
/** The parameters of a law: four columns of COLUMN doubles. */
export const COLUMNS: usize = 54272;
export const COLUMN: i32 = CAPACITY + 2;
/** What the laws remember of their last parameters. */
export const MEMO: usize = 135168;
/** The compiler puts constants here. */
export const LITERALS: usize = 144384;
/** For a kernel that needs more room. It is set up anew for each fill, and ends at LEFT. */
export const WORK: usize = 152576;
/** The shares of an alias table are at WORK, and its aliases here. */
export const MOST_SLOTS: i32 = 131072;
export const ALIASES: usize = WORK + 8 * MOST_SLOTS;
/** The vectors of two reflections, and the eight rows that they act on, of at most WIDTH doubles each. */
export const WIDTH: i32 = 6144;
export const NORMAL: usize = WORK;
export const LANES: usize = NORMAL + 16 * WIDTH;
/** The arguments, the result and the passes of a formula: 32 columns of POINT_COLUMN doubles. */
export const POINTS: usize = WORK;
export const POINT_COLUMN: i32 = 520;
/** Four blocks of a matrix product, of at most BLOCK×BLOCK doubles each. A law can be drawn into them. */
export const BLOCK: i32 = 240;
export const LEFT: usize = 32 << 16;
export const RIGHT: usize = LEFT + 8 * BLOCK * BLOCK;
export const PANELS: usize = RIGHT + 8 * BLOCK * BLOCK;
export const PRODUCT: usize = PANELS + 8 * BLOCK * BLOCK;
/** The constants of the formulas' kernel. */
export const FORMULA_LITERALS: usize = PRODUCT + 8 * BLOCK * BLOCK;
/** The NumPy port's constants and tables, which are set once. They take the rest of the memory. */
export const NUMPY: usize = FORMULA_LITERALS + 16384;
