import { expect } from 'chai';
import * as L from 'blaze-rand';
import * as math from 'mathjs';

// prettier-ignore
const S = [[2, 1, 0.5], [1, 1, 0.2], [0.5, 0.2, 3]];
const mean = [1, -2, 3];

describe('a density over many rows', () => {
  for (const law of [
    L.multivariateNormal(mean, S),
    L.multivariateNormal(mean, { precision: S }),
    L.multivariateNormal(mean, S, { complex: true }),
    L.multivariateT(3, mean, S),
    L.multinomial(12, [0.3, 0, 0.7]),
    L.dirichlet([1, 2, 30]),
  ]) {
    it(`is that of each row alone, for ${law}`, () => {
      // More than one block, with points off the support among them.
      const rows = L.createRandom({ seed: 1 }).rand(law, 8011).toArray();
      rows.splice(
        5,
        0,
        [Infinity, 0, -Infinity],
        [1e200, 0, 0],
        [13, 0, -1],
        [0.5, 0, 11.5],
        [1, 1, 10],
        [1, 0, 1],
      );
      for (const formula of [L.logDensity, L.density]) {
        const together = formula(law, rows);
        expect(rows.findIndex((row, i) => !Object.is(formula(law, row), together[i]))).to.equal(-1);
      }
    });
  }

  it('takes an array of mathjs vectors, as a batch of draws is', () => {
    const law = L.multivariateNormal(mean, S);
    const batch = L.createRandom({ seed: 1 }).rand(L.array(law), 3);
    expect(L.logDensity(law, batch)).to.deep.equal(batch.map((x) => L.logDensity(law, x)));
  });

  it('names a bad cell in a later block', () => {
    const rows = Array.from({ length: 9000 }, (_, i) => [0, i === 8500 ? NaN : 0, 0]);
    expect(() => L.density(L.multivariateNormal(mean, S), rows)).to.throw(RangeError, 'x[8500][1] must be');
  });
});

describe("a point from mathjs's solver", () => {
  it('is one point, in nested arrays as in a matrix', () => {
    const [law, column] = [L.multivariateNormal(mean, S), math.lusolve(S, mean)];
    const expected = L.logDensity(law, column.flat());
    expect([L.logDensity(law, column), L.logDensity(law, math.matrix(column))]).to.deep.equal([
      expected,
      expected,
    ]);
  });
});
