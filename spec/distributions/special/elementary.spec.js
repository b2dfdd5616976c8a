import { expect } from 'chai';
import { createRandom, float } from 'blaze-rand/core';
import * as internal from '../../../dist/internal.js';
import { readJson } from '../../support/vectors.js';

/** The bounds that the source and the manual state, in units in the last place. */
const ULPS = { log: 1, exp: 1.1, log1p: 1.5, expm1: 2.2, atan: 3.5, log1pMinusX: 12 };

function ulp(x) {
  const bits = new BigUint64Array(Float64Array.of(x).buffer);
  bits[0] &= 0x7ffn << 52n;
  return Math.max(new Float64Array(bits.buffer)[0] * Number.EPSILON, Number.MIN_VALUE);
}

describe('the elementary functions', () => {
  const reference = readJson('vectors/elementary.json');
  for (const [name, bound] of Object.entries(ULPS)) {
    it(`${name} is within ${bound} ulps of mpmath`, () => {
      for (const [x, nearest, remainder] of reference[name]) {
        const error = (internal[name](x) - nearest) / ulp(nearest) - remainder;
        expect(Math.abs(error), `${name}(${x})`).to.be.below(bound);
      }
    });
  }

  // The engine's own functions are within an ulp, which is enough to show that no binade is mishandled.
  const rng = createRandom({ seed: 1 });
  const positive = Array.from({ length: 2098 }, (_, i) => 2 ** (i - 1074) * rng.rand(float, 1, 2));
  const signed = [...positive, ...positive.map((x) => -x)];
  for (const [name, points] of Object.entries({
    log: positive,
    log1p: signed.filter((x) => x > -1),
    exp: Array.from({ length: 5819 }, (_, i) => -745 + i / 4),
    expm1: signed.filter((x) => x < 709),
    atan: signed,
  })) {
    it(`${name} agrees with Math.${name} at every scale`, () => {
      const error = (x) => Math.abs(internal[name](x) - Math[name](x)) / ulp(Math[name](x));
      expect(points.filter((x) => !(error(x) <= ULPS[name] + 1))).to.deep.equal([]);
    });
  }

  for (const [name, x, exact] of [
    ['log', 0, -Infinity],
    ['log', 1, 0],
    ['exp', 0, 1],
    ['exp', -745.14, 0],
    ['exp', -746, 0],
    ['exp', -Infinity, 0],
    ['exp', 709.7827128933841, Infinity],
    ['exp', 710, Infinity],
    ['exp', Infinity, Infinity],
    ['log1p', 0, 0],
    ['expm1', 0, 0],
    ['expm1', -Infinity, -1],
    ['atan', 0, 0],
    ['atan', -Infinity, -Math.PI / 2],
  ]) {
    it(`${name}(${x}) is ${exact}`, () => expect(internal[name](x)).to.equal(exact));
  }
});
