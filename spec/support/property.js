import * as fc from 'fast-check';

/** Checks a fast-check property, on the same cases in every run. Await it, or the spec ends before a case has run. */
export function forAll(arbitraries, check, numRuns = 200) {
  return fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 1, numRuns },
  );
}

export const anySeed = fc.nat();

/** Two values in order. */
export function ordered(arbitrary) {
  return fc.tuple(arbitrary, arbitrary).map(([a, b]) => (a <= b ? [a, b] : [b, a]));
}

export const finiteDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
export const finiteFloat = fc.float({ noNaN: true, noDefaultInfinity: true });
