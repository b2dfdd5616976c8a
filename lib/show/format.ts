// Numbers as a reader sees them. Only conversions that ECMAScript defines exactly are used, and no locale.

/** The power of ten of the first digit. */
export const exponentOf = (x: number): number => Number(x.toExponential().split('e')[1]);

const typeset = (text: string): string => text.replace('e+', 'e').replaceAll('-', '−');

export const grouped = (whole: number): string => typeset(String(whole).replace(/\B(?=(\d{3})+$)/g, ','));

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** All the digits of a number, with an exponent where that saves many zeros. */
export function exactly(x: number): string {
  if (!Number.isFinite(x)) return typeset(String(x).replace('Infinity', '∞'));
  const [plain, short] = [String(x), x.toExponential()];
  const size = Math.abs(x);
  return typeset((size >= 1e6 || size < 1e-4) && short.length < plain.length ? short : plain);
}

/** The labels of one axis have exponents together, and only if that makes them much shorter. */
export function tickLabels(ticks: readonly number[]): string[] {
  const longest = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length));
  const plain = ticks.map((x) => typeset(String(x)));
  const short = ticks.map((x, i) =>
    x === 0 || (Math.abs(x) >= 1e-3 && Math.abs(x) < 1e4) ? plain[i] : typeset(x.toExponential()),
  );
  return longest(plain) > 5 && longest(short) < longest(plain) - 1 ? short : plain;
}

export function rounded(x: number, digits = 3): string {
  if (Number.isSafeInteger(x)) return exactly(x);
  // Rounding the largest doubles up would overflow, so their digits stay text.
  if (Number.isFinite(x) && Math.abs(x) > 1e308) return typeset(x.toPrecision(digits).replace(/\.?0*e/, 'e'));
  return exactly(Number(x.toPrecision(digits)));
}

export const withDecimals = (x: number, decimals: number): string => typeset(x.toFixed(decimals));

/** With enough digits to show how far apart the ends are. */
export function interval(min: number, max: number): string {
  if (min === max) return `all ${rounded(min, 6)}`;
  const lost = exponentOf(Math.max(-min, max)) - exponentOf(Math.min(max - min, Number.MAX_VALUE));
  const digits = Math.min(3 + Math.max(lost, 0), 17);
  return `from ${rounded(min, digits)} to ${rounded(max, digits)}`;
}

/** A user's text on one line of at most `most` characters, with none that XML forbids or that a terminal obeys. */
export function plainText(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return (characters.length > most ? [...characters.slice(0, most - 1), '…'] : characters)
    .join('')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Control}\p{Surrogate}\uFFFE\uFFFF\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}
