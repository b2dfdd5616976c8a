import { expect } from 'chai';
import * as math from 'mathjs';
import { categorical, dirichlet, multinomial, normal, rand, randomize, rowwise } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { onBothPaths } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

// prettier-ignore
const KINDS = [[0.2, 0.3, 0.5], [0, 1, 0], [0.9, 0, 0.1]];
const P = upTo(1000).map((i) => KINDS[i % 3]);
const WEIGHTS = P.map((row, i) => row.map((p) => p * (1 + (i % 20))));
const TRIALS = upTo(1000).map((i) => (i * i) % 500);

onBothPaths('rowwise', () => {
  const CASES = {
    categorical: [[rowwise(categorical), WEIGHTS], (i) => categorical(WEIGHTS[i])],
    dirichlet: [[rowwise(dirichlet), math.matrix(WEIGHTS)], (i) => dirichlet(WEIGHTS[i])],
    multinomial: [[rowwise(multinomial), 40, math.sparse(P)], (i) => multinomial(40, P[i])],
    'multinomial with weights and an n for each row': [
      [rowwise(multinomial), TRIALS, { weights: WEIGHTS }],
      (i) => multinomial(TRIALS[i], { weights: WEIGHTS[i] }),
    ],
  };
  for (const [title, [call, tagOf]] of Object.entries(CASES)) {
    it(`draws what a loop over the rows does, for ${title}`, () => {
      const [rng, judge] = twins();
      const loop = () => P.map((_, i) => judge.rand(tagOf(i)).valueOf());
      const result = rng.rand(...call);
      expect(result.valueOf()).to.deep.equal(loop());
      expect(rng.randomize(result, ...call).valueOf()).to.deep.equal(loop());
      const flat = loop().flat();
      expect([...rng.randomize(new Float64Array(flat.length), ...call)]).to.deep.equal(flat);
      expect(rng.getState()).to.deep.equal(judge.getState());
    });
  }
});

describe('rowwise', () => {
  it('fills arrays of integers, and its own parameters', () => {
    const [rng, judge] = twins();
    expect([...rng.randomize(new Uint8Array(3), rowwise(categorical), KINDS)]).to.deep.equal(
      judge.rand(rowwise(categorical), KINDS).valueOf(),
    );
    const own = structuredClone(KINDS);
    expect(rng.randomize(own, rowwise(dirichlet), own)).to.deep.equal(
      judge.rand(rowwise(dirichlet), KINDS).valueOf(),
    );
  });

  it('takes no rows, one column, and Fractions', () => {
    expect(rand(rowwise(categorical), []).size()).to.deep.equal([0]);
    expect(rand(rowwise(dirichlet), math.zeros(0, 3)).size()).to.deep.equal([0, 3]);
    expect(rand(rowwise(multinomial), 4, [[math.fraction(1)], [1]]).valueOf()).to.deep.equal([[4], [4]]);
  });

  // prettier-ignore
  itRefuses([
    [() => rowwise(normal), TypeError, 'for a law of numbers, use elementwise'],
    [() => rowwise(dirichlet, KINDS), TypeError, 'its parameters in rand(rowwise(law), …)'],
    [() => rand(rowwise(categorical), [1, 2]), TypeError, 'a row for each draw, got a single list of 2'],
    [() => rand(rowwise(categorical), [[1, 2], [0, 0]]), RangeError, 'rowwise(categorical), at row 1: at least one weight'],
    [() => rand(rowwise(dirichlet), [[1, 2], [3]]), RangeError, 'at row 1: the length must be 2, as in row 0'],
    [() => rand(rowwise(dirichlet), [[1, -2]]), RangeError, 'at row 0: alphas[1] must be'],
    [() => rand(rowwise(dirichlet), math.zeros(1e5, 1e5, 'sparse')), RangeError, 'the limit on the JavaScript heap'],
    [() => rand(rowwise(multinomial), KINDS), TypeError, '(n, probabilities)'],
    [() => rand(rowwise(multinomial), 3, WEIGHTS), RangeError, 'at row 1: the sum of the probabilities'],
    [() => rand(rowwise(multinomial), [1, 2], KINDS), RangeError, 'the length of n must be 3'],
    [() => rand(rowwise(multinomial), [1, 2.5, 3], KINDS), RangeError, 'n[1] must be a safe integer'],
    [() => randomize(math.zeros(3, 2), rowwise(dirichlet), KINDS), RangeError, 'must have size [3, 3], got [3, 2]'],
    [() => randomize(new Uint8Array(9), rowwise(multinomial), 300, KINDS), RangeError, 'holds integers in [0, 255]'],
  ]);
});
