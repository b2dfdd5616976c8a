// The port's part of the memory. The compiler puts constants and scratch tables at its start.
import { NUMPY } from '../memory';

/** What a generator holds beside its words, as five doubles. */
export const HELD: usize = NUMPY + 16384;
/** The tables that the port lists, of PORT_TABLE doubles each. */
export const PORT_TABLES: usize = HELD + 64;
export const PORT_TABLE: i32 = 816;
