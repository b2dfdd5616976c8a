// Where the tables of lib/distributions/methods lie, under the same names.
import { MEMO, TABLE, TABLES } from '../memory';

/** @replaces distributions/methods/ziggurat.ts */
export const NORMAL_EDGES: usize = TABLES;
/** @replaces distributions/methods/ziggurat.ts */
export const NORMAL_HEIGHTS: usize = TABLES + 8 * TABLE;
/** @replaces distributions/methods/ziggurat.ts */
export const EXPONENTIAL_EDGES: usize = TABLES + 16 * TABLE;
/** @replaces distributions/methods/ziggurat.ts */
export const EXPONENTIAL_HEIGHTS: usize = TABLES + 24 * TABLE;
/** @replaces distributions/special/elementary.ts */
export const ROOTS: usize = TABLES + 32 * TABLE;
/** @replaces distributions/methods/counts.ts */
export const LOG_FACTORIALS: usize = TABLES + 40 * TABLE;

/** @replaces distributions/methods/memo.ts */
export const MEMO_KEY: usize = MEMO;
/** @replaces distributions/methods/memo.ts */
export const CONSTANTS: usize = MEMO + 64;
/** @replaces distributions/methods/memo.ts */
export const TERM_ERAS: usize = MEMO + 256;
/** @replaces distributions/methods/memo.ts */
export const TERMS: usize = TERM_ERAS + 4096;
