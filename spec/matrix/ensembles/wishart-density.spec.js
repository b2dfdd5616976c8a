import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { beside } from '../../support/covariances.js';
import { COMPLEX, fromPairs, HERMITIAN, z } from '../../support/hermitian.js';
import { square, upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { readJson } from '../../support/vectors.js';

const { density, inverseWishart, logDensity, wishart } = L;

const S = [[2, 1], [1, 3]]; // prettier-ignore

describe('the density of a Wishart law', () => {
  readJson('vectors/wishart.json').matrices.forEach(({ law, complex, df, scale, x, log }, k) => {
    it(`is mpmath's for ${law}, case ${k}`, () => {
      const [given, at] = [scale, x].map((rows) => (complex ? fromPairs(rows, 2) : rows));
      // At a df of 10⁸, half a unit in an entry's last place moves the log by 10⁻¹².
      const error = (df < 1e8 ? 1e-13 : 1e-11) * Math.max(1, Math.abs(log));
      for (const method of ['cholesky', 'symmetric'])
        expect(logDensity(L[law](df, given, { complex, method }), at)).to.be.closeTo(log, error);
    });
  });

  it('has the closed form at a multiple of its scale, in many dimensions', () => {
    // A random walk, whose determinant is 1.
    const [n, df] = [40, 50];
    const walk = square(n, (i, j) => Math.min(i, j) + 1);
    const logGamma = math.sum(
      upTo(n).map((i) => Math.log(math.factorial(df - i - 1)) + i * Math.log(Math.PI)),
    );
    const expected = (df - n) * n * Math.log(30) - 30 * n - logGamma;
    expect(logDensity(wishart(df, walk, COMPLEX), math.multiply(walk, 30))).to.be.closeTo(expected, 1e-9);
  });

  it('takes one matrix in any form, or an array of them', () => {
    const law = wishart(4, S);
    const one = logDensity(law, S);
    const forms = [math.matrix(S), math.sparse(S), S.map((row) => Float32Array.from(row))];
    for (const x of [...forms, Float64Array.from(S.flat())]) expect(logDensity(law, x)).to.equal(one);
    expect(logDensity(law, [S, ...forms])).to.deep.equal([one, one, one, one]);
    expect(density(law, forms)[0]).to.be.closeTo(Math.exp(one), 1e-16);
    expect(density(law, [])).to.deep.equal([]);
    expect(density(wishart(1, []), [])).to.equal(1);
  });

  it('forgives rounding in the symmetry', () => {
    const law = inverseWishart(4, HERMITIAN, COMPLEX);
    const rounded = math.map(HERMITIAN, (x) => z(0, 1e-7).add(x));
    expect(logDensity(law, rounded)).to.be.closeTo(logDensity(law, HERMITIAN), 1e-12);
  });

  it('is 0 off the cone', () => {
    // prettier-ignore
    const OFF = [
      [[1, 2], [2, 1]], [[1, 2], [2, 4]], [[2, 1], [0, 2]], [[2, 1], [1.001, 2]], [[0, 1], [0, 1]], beside(1, -1),
      beside(0, 0), beside(1, Infinity), [[1, Infinity], [Infinity, 1]],
    ];
    for (const law of [wishart, inverseWishart]) {
      for (const complex of [false, true])
        expect(density(law(1.5, S, { complex }), OFF)).to.deep.equal(OFF.map(() => 0));
      const unconjugated = [[2, z(0, 1)], [z(0, 1), 2]]; // prettier-ignore
      for (const x of [unconjugated, beside(1, z(1, 1))])
        expect(logDensity(law(3, S, COMPLEX), x)).to.equal(-Infinity);
    }
  });

  it('holds where the ratio to the scale is beyond a double', () => {
    // With 2 degrees of freedom, the law of one variable is exponential.
    expect(logDensity(wishart(2, [[1e308]]), [[1e-300]])).to.be.closeTo(-Math.log(1e308) - Math.LN2, 1e-12);
    expect(logDensity(wishart(2, [[1e-300]]), [[1e300]])).to.equal(-Infinity);
  });

  itRefuses([
    [() => density(wishart(1, S), S), RangeError, 'no density unless df is above n − 1 = 1'],
    [() => density(inverseWishart(3, beside(1, 0)), S), RangeError, 'when its scale is singular'],
    [() => density(wishart(3, S), [[1]]), RangeError, "the length of x must be the law's dimension, 2"],
    [() => density(wishart(3, S), [S, [[1, 0], [0]]]), RangeError, 'the length of x[1][1]'], // prettier-ignore
    [() => density(wishart(3, S), math.matrix([S])), RangeError, 'x must have size [2, 2], got [1, 2, 2]'],
    [() => density(wishart(3, S), beside(1, NaN)), RangeError, 'x[1][1] must be a number other than NaN'],
    [() => density(wishart(3, S), beside(1, z(1, 0))), TypeError, 'got a Complex'],
    [() => density(wishart(3, S), 1), TypeError, 'x must be an array or a matrix'],
    [() => L.rand(wishart(1e301, [[1e-9]])), RangeError, 'df must be a number in [1e-300, 1e+300]'],
  ]);
});
