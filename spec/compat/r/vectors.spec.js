import { expect } from 'chai';
import { expectDigest } from '../../support/digest.js';
import { readJson } from '../../support/vectors.js';
import { replay } from './support.js';

describe('the R port against R 4.2', () => {
  for (const vector of readJson('vectors/r.json')) {
    it(`${vector.words ? 'forced words' : `seed ${vector.seed}`}${vector.kind ? ', by rounding' : ''}: ${vector.call}`, () => {
      const { values, next } = replay(vector);
      expectDigest(
        values,
        vector.digest,
        /^(runif|rexp|rpois|rbinom|rgeom|rnbinom|rhyper|rsignrank|rwilcox|rmultinom|sample)/.test(
          vector.call,
        ),
      );
      expect(next * 2 ** 32, 'the next word').to.equal(vector.next);
    });
  }
});
