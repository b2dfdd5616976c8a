// What the records share: values at the ends of what a parameter allows, common supports, a refusal and a call.
export const { MAX_VALUE: MOST, MIN_VALUE: LEAST, MAX_SAFE_INTEGER: SAFE } = Number;

export const POSITIVE = [
  ...[LEAST, 1e-300, 1e-30, 1e-15, 0.006, 0.063, 0.2, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 1.06, 2, 10],
  ...[709, 1e6, 1e12, 2 ** 52, 1e150, 1e291, 1e300, 4e306, MOST],
];
export const SIZE = [0, ...POSITIVE];
export const REAL = [...SIZE, ...POSITIVE.map((x) => -x)];
export const BOUND = [...REAL, ...Array(6).fill([-Infinity, Infinity]).flat()];
export const CHANCE = [...SIZE.filter((p) => p <= 1), 1e-14, 3.1e-10, 0.5 + 2 ** -53];
export const WHOLE = [0, 1, 2, 19, 20, 21, 1000, 16000000, 2 ** 32, 1e12, 2 ** 52 - 1, 2 ** 52, SAFE];

export const anywhere = () => [-MOST, MOST];
export const fromZero = () => [0, MOST];

/** A call that truncates laws to far intervals. That inverts their tails, and so pins their formulas too. */
export const inverted = (L, ...cuts) => [L.tuple(...cuts.map((cut) => L.truncated(...cut)))];

export const OVERFLOW = 'can give values beyond the largest double';
