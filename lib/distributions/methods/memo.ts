// What a method has worked out for the parameters of its last draw. It changes no value, and spares the set-up and
// the costly terms for as long as the parameters stay the same. The kernels have tables of the same names.

/** A number for the law, and three of its parameters. */
const MEMO_KEY = new Float64Array(6);
/** Counts the changes of key, so that one step forgets every term. */
const ERA = 4;
const REPEATS = 5;

/** The constants of the present key, at indices that each method names for itself. */
export const CONSTANTS = new Float64Array(16);

export const TERM_COUNT = 512;
export const TERMS = new Float64Array(TERM_COUNT + 1);
const TERM_ERAS = new Float64Array(TERM_COUNT);

/** All of it, for whoever must put it back. */
export const MEMO_TABLES = [MEMO_KEY, CONSTANTS, TERMS, TERM_ERAS];

export const POISSON = 1;
export const BINOMIAL = 2;
export const HYPERGEOMETRIC = 3;
export const ZIPF = 4;
export const TRUNCATED_NORMAL = 5;
export const BETA_BINOMIAL = 6;
export const ZIPFIAN = 7;

/** Whether the key differs from the last, and so the constants must be set. */
export function isNewKey(law: number, a: number, b: number, c: number): boolean {
  if (a === MEMO_KEY[1] && b === MEMO_KEY[2] && c === MEMO_KEY[3] && law === MEMO_KEY[0]) {
    if (MEMO_KEY[REPEATS] <= TERM_COUNT) MEMO_KEY[REPEATS] = MEMO_KEY[REPEATS] + 1;
    return false;
  }
  MEMO_KEY[REPEATS] = 0;
  MEMO_KEY[0] = law;
  MEMO_KEY[1] = a;
  MEMO_KEY[2] = b;
  MEMO_KEY[3] = c;
  MEMO_KEY[ERA] = MEMO_KEY[ERA] + 1;
  return true;
}

/** How many draws in a row had the present key before this one, counted to just past TERM_COUNT. */
export function repeats(): number {
  return MEMO_KEY[REPEATS];
}

/** Whether TERMS[index] was kept for the present key. Any whole number may be asked about. */
export function hasTerm(index: number): boolean {
  return index >= 0 && index < TERM_COUNT && TERM_ERAS[index] === MEMO_KEY[ERA];
}

/** Keeps the term if there is room at that index, and gives it back. */
export function keepTerm(index: number, term: number): number {
  if (index >= 0 && index < TERM_COUNT) {
    TERMS[index] = term;
    TERM_ERAS[index] = MEMO_KEY[ERA];
  }
  return term;
}
