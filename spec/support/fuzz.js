// Seeded choices and mutations for the fuzzers of the readers. Set FUZZ_CASES for a longer run.
import { createRandom, int } from 'blaze-rand/core';

export const casesOr = (usual) => Number(process.env.FUZZ_CASES ?? usual);

export function fuzzer(seed) {
  const rng = createRandom({ seed });
  const below = (n) => rng.rand(int, 0, n - 1);
  const oneOf = (...items) => items[below(items.length)];
  /** One stretch is replaced by a scrap, by many of one, by another stretch or by nothing. */
  const mutated = (text, scraps) => {
    const [from, other] = [
      oneOf(below(text.length + 1), below(60), text.length - below(60)),
      below(text.length + 1),
    ];
    const scrap = oneOf(
      '',
      oneOf(...scraps),
      oneOf(...scraps),
      oneOf(...scraps).repeat(below(50)),
      text.slice(other, other + 12),
    );
    return text.slice(0, from) + scrap + text.slice(from + oneOf(0, 0, 1, 1, below(12), text.length));
  };
  return { below, oneOf, mutated };
}

/** What `read` gives, or undefined if it throws one of the library's own errors, which start with who refused. */
export function unlessRefused(read, input) {
  try {
    return read(input);
  } catch (error) {
    const isOwn =
      /^[a-z][\w.(), …[\]]*: /.test(error.message) && [TypeError, RangeError].includes(error.constructor);
    if (isOwn) return undefined;
    throw new Error(
      `${error} for ${String(typeof input === 'string' ? input : JSON.stringify(input)).slice(0, 400)}`,
      { cause: error },
    );
  }
}
