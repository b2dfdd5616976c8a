// A long list of another program's numbers, in a form short enough to commit.
import { expect } from 'chai';

const written = (value) => (Number.isFinite(value) ? value : String(value));

/** The length, the first values, and a sum in which each value and its place count. */
export function digest(values) {
  const term = (value) => (typeof value === 'bigint' ? Number(value % 1000003n) : Number(value));
  // Large integers would drown the low digits of the sum.
  const low = (value) => (Number.isSafeInteger(value) ? value % 1000003 : value);
  const sum = values.reduce((total, value, i) => total + low(term(value)) * (1 + (i % 97)), 0);
  const first = values.slice(0, values.length > 16 ? 2 : 16);
  return [values.length, sum, ...first.map((value) => (typeof value === 'boolean' ? +value : value))].map(
    written,
  );
}

/** Integers must be equal, and so must reals if they are `exact`. */
export function expectDigest(values, expected, exact) {
  const actual = digest(values);
  if (exact) return expect(actual).to.deep.equal(expected);
  expect(actual).to.have.length(expected.length);
  expected.forEach((value, i) => {
    if (typeof value === 'string') expect(actual[i]).to.equal(value);
    else expect(actual[i]).to.be.closeTo(value, 1e-12 * Math.max(1, Math.abs(value)));
  });
}
