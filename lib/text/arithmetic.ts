// Text holds no arithmetic. Where someone has typed some, the error gives the number to write.

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const BEFORE = new RegExp(String.raw`(?:^|[(,[:])\s*(-?)(${NUMBER})\s*$`);
const AFTER = new RegExp(String.raw`^(\*\*|[-+*/^])\s*(-?${NUMBER})\s*[,)\]}]`);
/** How much of the text on each side is looked at. */
const NEAR = 60;

function power(base: number, exponent: number): number {
  if (!Number.isInteger(exponent) || Math.abs(exponent) > 1074) return NaN;
  if (base === 10) return Number(`1e${exponent}`);
  let result = 1;
  for (let n = 0; n < Math.abs(exponent); n++) result *= base;
  return exponent < 0 ? 1 / result : result;
}

/** The value of two numbers around the operator at `at`, or NaN if there is more to it. */
function valueAround(text: string, at: number): number {
  const [before, after] = [
    BEFORE.exec(text.slice(Math.max(0, at - NEAR), at)),
    AFTER.exec(text.slice(at, at + NEAR)),
  ];
  if (!before || !after) return NaN;
  const [sign, size, y] = [before[1] ? -1 : 1, Number(before[2]), Number(after[2])];
  const x = sign * size;
  return { '+': x + y, '-': x - y, '*': x * y, '/': x / y }[after[1]] ?? sign * power(size, y);
}

/** For an error at `at`: a clause if an operator stands there, and otherwise nothing. */
export function arithmeticHint(text: string, at: number): string {
  if (!/^[-+*/^]/.test(text.slice(at, at + 1))) return '';
  const value = valueAround(text, at);
  const forms = [String(value), value.toExponential().replace('+', '')];
  const shortest = forms[forms[1].length < forms[0].length ? 1 : 0];
  return `; text holds no arithmetic, so write ${Number.isFinite(value) ? shortest : 'the number itself, as in 1e6'}`;
}
