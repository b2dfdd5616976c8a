import { expect } from 'chai';
import * as L from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { upTo } from '../../support/lists.js';

const { array, direction, float, gamma, int, matrix, poisson, rand } = L;

describe('tag.chain', () => {
  it('draws both values from the generator that runs it', () => {
    const [[rng, judge], global] = [twins(), L.getState()];
    const counts = rng.rand(array(gamma.chain((rate) => poisson(rate))), 50, 2, 30);
    expect(counts).to.deep.equal(upTo(50).map(() => judge.rand(poisson, judge.rand(gamma, 2, 30))));
    expect(L.getState()).to.deep.equal(global);
  });

  const forever = L.bool.chain(() => forever);
  itRefuses([
    [() => float.chain(3), TypeError, 'float.chain: next must be a function'],
    [() => rand(float.chain((x) => x)), TypeError, 'for a plain value, use map'],
    [() => rand(float.chain(() => gamma)), TypeError, 'gamma: shape must be'],
    [() => rand(forever), RangeError, 'nest too deep'],
    [() => L.randomize(new Float32Array(1), forever), RangeError, 'nest too deep'],
  ]);
});

describe('a container of single values, given an element of many', () => {
  it('may still be empty', () => expect(rand(matrix(direction), 0, 3).size()).to.deep.equal([0, 3]));

  itRefuses([
    [() => rand(matrix(direction), 5, 3), TypeError, 'use rand(array(direction), 5, 3)'],
    [() => rand(matrix(L.permutation), [5, 3]), TypeError, 'use rand(array(permutation), 5, 3)'],
    [() => rand(L.vector(L.orthogonal), 5, 3), TypeError, 'use rand(array(orthogonal), 5, 3)'],
    [() => rand(L.typedArray(array(int)), 5, 3), TypeError, 'use rand(array(array(int)), 5, 3)'],
    [() => rand(L.symmetric(L.tuple(int, int)), 5), TypeError, 'use rand(array(tuple(int, int)), 5)'],
    [() => rand(matrix(L.dirichlet([1, 2])), 5, 2), TypeError, 'use rand(dirichlet([1, 2]), 5)'],
    [() => rand(matrix(direction.with(3)), 5, 3), TypeError, 'use rand(array(tag), count)'],
    [() => L.randomize([[0]], direction), TypeError, 'use rand(array(tag), count)'],
  ]);
});
