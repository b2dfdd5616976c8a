import { expect } from 'chai';
import { expectDigest } from '../../support/digest.js';
import { readJson } from '../../support/vectors.js';
import { replay } from './support.js';

describe('the C++ port against libstdc++ 12', () => {
  for (const vector of readJson('vectors/cpp.json')) {
    const { bits, seed, words, call, program } = vector;
    it(`${bits} bits, ${words ? 'forced words' : `seed ${seed}`}: ${call ?? program}`, () => {
      const { values, next } = replay(vector);
      expectDigest(
        values,
        vector.digest,
        /^(uniform|bernoulli|poisson|discrete|shuffle|geometric|\w*binomial|piecewise)/.test(call),
      );
      expect(next, 'the next word').to.equal(vector.next);
    });
  }
});
