import { RNG } from 'blaze-rand/r';

const seq = (n) => Array.from({ length: n }, (_, i) => i + 1);
const cycle = (n, k, plus = 0) => seq(n).map((i) => (i % k) + plus);
const decay = (n) => seq(n).map((i) => seq(n).map((j) => (i * j) / (1 + Math.abs(i - j))));

/** Runs a case of scripts/vectors/r.js, with the methods taken off their object. */
export function replay({ seed, kind, call, words }) {
  const rng = new RNG(seed, { sample_kind: kind });
  if (words) rng.Random_seed = rng.Random_seed.with(1, 1).toSpliced(3, words.length, ...words);
  const scope = { ...rng, seq, cycle, decay };
  const values = new Function(...Object.keys(scope), `return ${call}`)(...Object.values(scope));
  return { values: values.flat(2), next: rng.runif(1)[0] };
}
