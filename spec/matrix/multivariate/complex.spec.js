import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { beside } from '../../support/covariances.js';
import { COMPLEX, expectNear, fromPairs, HERMITIAN, withPhases, z } from '../../support/hermitian.js';
import { square } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { readJson } from '../../support/vectors.js';

const { logDensity, multivariateNormal, multivariateT, rand, randomize } = L;

const centred = (given, options) =>
  multivariateNormal(Array((given.precision ?? given).length).fill(0), given, { ...COMPLEX, ...options });

/** The F for which each draw is F·w, where w is the standard complex normals of the same seed. */
function drawnFactor(given, options) {
  const [[rng, judge], n] = [twins(), (given.precision ?? given).length];
  const X = rng.rand(centred(given, options), 2 * n).toArray();
  const W = judge.rand(L.matrix(L.complexNormal), 2 * n, n).toArray();
  const F = math.transpose(
    math.multiply(math.inv(math.multiply(math.ctranspose(W), W)), math.ctranspose(W), X),
  );
  expectNear(math.multiply(W, math.transpose(F)), X, 1e-11, (_, j) => Math.max(1e-300, z(X[0][j]).abs()));
  return F;
}

function expectCovariance(given, options, expected, tolerance = 1e-12) {
  const F = drawnFactor(given, options);
  const sd = (i) => Math.sqrt(math.re(expected[i][i])) || 1;
  expectNear(math.multiply(F, math.ctranspose(F)), expected, tolerance, (i, j) => sd(i) * sd(j));
}

const gramOf = (n, rank) => {
  const G = L.createRandom({ seed: 5 }).rand(L.matrix(L.complexNormal), n, rank).toArray();
  return math.multiply(G, math.ctranspose(G));
};

describe('the complex multivariateNormal', () => {
  const mean = [z(1, -2), 3, z(0, 5)];
  const law = multivariateNormal(mean, HERMITIAN, COMPLEX);

  for (const method of ['cholesky', 'symmetric']) {
    it(`is a linear map of circular normals with E[zzᴴ] as given, by the ${method} method`, () => {
      const scaled = square(3, (i, j) => z(HERMITIAN[i][j]).mul([1e-9, 1, 1e9][i] * [1e-9, 1, 1e9][j]));
      for (const C of [
        [[4]],
        HERMITIAN,
        scaled,
        gramOf(4, 2),
        gramOf(19, 25),
        gramOf(20, 17),
        beside(1, 0, 2),
      ])
        expectCovariance(C, { method }, C);
      for (const precision of [[[4]], HERMITIAN, gramOf(19, 40)])
        expectCovariance({ precision }, { method }, math.inv(precision));
    });
  }

  it('has the Hermitian square root for its symmetric factor', () => {
    const F = drawnFactor(HERMITIAN, { method: 'symmetric' });
    expectNear(math.multiply(F, F), HERMITIAN, 1e-12);
  });

  it('adds its mean, and gives Complex cells', () => {
    const [rng, judge] = twins();
    const drawn = rng.rand(law).toArray();
    expect(drawn.every(math.isComplex)).to.equal(true);
    expectNear([drawn], [math.add(mean, judge.rand(centred(HERMITIAN)).toArray())], 0);
    expect(rng.rand(law, 0).size()).to.deep.equal([0, 3]);
    expect(rng.rand(multivariateNormal([], [], COMPLEX)).size()).to.deep.equal([0]);
  });

  it('takes mathjs matrices, a column for its mean, and exact numbers', () => {
    const draw = (...args) => twins()[0].rand(multivariateNormal(...args, COMPLEX), 2);
    const exact = math.map(HERMITIAN, (x) => (math.isComplex(x) ? x : math.fraction(x)));
    for (const C of [math.matrix(HERMITIAN), math.sparse(HERMITIAN), exact])
      expect(draw(math.matrix(mean.map((x) => [x])), C)).to.deep.equal(draw(mean, HERMITIAN));
  });

  it('fills a flat array with parts in turn, and a matrix with its cells', () => {
    const drawn = twins()[0].rand(law, 5000).toArray();
    const parts = drawn.flat().flatMap(({ re, im }) => [re, im]);
    for (const Type of [Float64Array, Float32Array])
      for (const count of [[], [5000]])
        expect(twins()[0].randomize(new Type(30000), law, ...count)).to.deep.equal(Type.from(parts));
    expect(twins()[0].randomize(math.zeros(4, 3), law).toArray()).to.deep.equal(drawn.slice(0, 4));
  });

  it('forgives rounding, also on the diagonal', () => {
    const C = gramOf(5, 3);
    const single = math.map(C, (x, [i, j]) => z(Math.fround(x.re), Math.fround(x.im) + (i <= j ? 1e-7 : 0)));
    for (const method of ['cholesky', 'symmetric']) expectCovariance(single, { method }, C, 1e-6);
    expectCovariance(withPhases(beside(1, -1e-3)), { tolerance: 0.01 }, beside(1, 0));
    const tiny = math.multiply(single, 1e-300);
    expectCovariance(tiny, {}, math.multiply(C, 1e-300), 1e-6);
    const precision = math.map(HERMITIAN, (x) => z(0, 1e-7).add(x));
    expectCovariance({ precision }, {}, math.inv(HERMITIAN));
  });

  it("has mpmath's density", () => {
    for (const { mean, matrix, x, asCovariance, asPrecision } of readJson('vectors/wishart.json').vectors) {
      const [centre, C, point] = [fromPairs(mean, 1), fromPairs(matrix, 2), fromPairs(x, 1)];
      for (const method of ['cholesky', 'symmetric']) {
        for (const [given, log] of [
          [C, asCovariance],
          [{ precision: C }, asPrecision],
        ]) {
          const tag = multivariateNormal(centre, given, { ...COMPLEX, method });
          expect(logDensity(tag, point)).to.be.closeTo(log, 1e-13 * Math.max(1, Math.abs(log)));
        }
      }
    }
  });

  it('has a density at rows, at real cells and at parts in turn', () => {
    const one = logDensity(law, [z(1, 0), z(2, 3), z(0, 0)]);
    expect(logDensity(law, Float64Array.of(1, 0, 2, 3, 0, 0))).to.equal(one);
    const rows = math.matrix([[1, z(2, 3), 0], [z(0, Infinity), 0, 0]]); // prettier-ignore
    expect(logDensity(law, rows).toArray()).to.deep.equal([one, -Infinity]);
  });

  // prettier-ignore
  const [IMPOSSIBLE, LOPSIDED, HALF, UNCONJUGATED] = [
    [[100, 90, 90], [90, 100, -90], [90, -90, 100]],
    [[100, 90], [-90, 100]],
    [[100, 0], [90, 100]],
    [[2, z(0, 1)], [z(0, 1), 2]],
  ];
  const HINT = 'got a Complex; for a complex law, pass { complex: true }';
  itRefuses([
    [() => centred(UNCONJUGATED), RangeError, 'Hermitian, got 0 + 1i at [1][0] and 0 + 1i at [0][1]'],
    [() => centred(beside(1, z(1, -0.5))), RangeError, 'Hermitian, got 1 - 0.5i at [1][1]; that is off by 1'],
    [() => centred(withPhases(IMPOSSIBLE)), RangeError, 'a negative eigenvalue, -80; that is off by 0.8'],
    [() => centred(withPhases(beside(2.5e9, IMPOSSIBLE))), RangeError, '-80, among variables 1, 2, 3 ('],
    [() => centred(beside(4e8, -100, -100)), RangeError, '-100, among variables 1, 2 ('],
    [() => centred(withPhases(beside(2.5e9, LOPSIDED))), RangeError, /Hermitian, got .* at \[2\]\[1\] and/],
    [() => centred(withPhases(beside(HALF, 2.5e9))), RangeError, 'small only beside the largest variance'],
    [() => centred(beside(2.5e9, UNCONJUGATED)), RangeError, 'small only beside the largest variance'],
    [() => centred({ precision: UNCONJUGATED }), RangeError, 'precision must be Hermitian, got 0 + 1i'],
    [() => centred({ precision: beside(1, -1) }), RangeError, 'positive definite, got -1 at [1][1]'],
    [() => centred({ precision: gramOf(3, 2) }), RangeError, 'singular or has a negative eigenvalue'],
    [() => centred([[1, 0]]), RangeError, 'square, got a row of 2 among 1 rows'],
    [() => centred([[z(1, Infinity)]]), RangeError, 'covariance[0][0].im must be a finite number'],
    [() => centred([['1 + i']]), TypeError, 'covariance[0][0] must be a number or a Complex'],
    [
      () => multivariateNormal([], math.zeros(2049, 2049, 'sparse'), COMPLEX),
      RangeError,
      'the limit is 4096³',
    ],
    [
      () => multivariateNormal([0], HERMITIAN, COMPLEX),
      RangeError,
      'must be 3, as that of covariance, got 1',
    ],
    [() => multivariateNormal([0], [[1]], { complex: 1 }), TypeError, 'complex must be true or false'],
    [
      () => multivariateNormal([0, 0, 0], HERMITIAN),
      TypeError,
      `covariance[0][1] must be a real number, ${HINT}`,
    ],
    [() => multivariateNormal([0, 0, 0], { precision: HERMITIAN }), TypeError, HINT],
    [() => multivariateNormal([z(0, 1)], [[1]], { complex: false }), TypeError, HINT],
    [() => multivariateT(3, [0, 0, 0], HERMITIAN), TypeError, 'multivariateT has no complex form'],
    [() => multivariateT(3, [z(0, 1)], [[1]]), TypeError, 'drop them with math.re'],
    [() => multivariateT(3, [0], [[1]], COMPLEX), TypeError, 'unknown option "complex"'],
    [() => L.truncated(law, 0, 1), TypeError, 'complex values have no order'],
    [() => randomize(new Float64Array(9), law), RangeError, 'a multiple of twice the dimension 3, got 9'],
    [() => rand(law, 3e7), RangeError, 'multivariateNormal'],
    [() => logDensity(law, [0, 0, '1']), TypeError, 'x[2] must be a number or a Complex'],
    [() => logDensity(law, [0, NaN, 0]), RangeError, 'each part of x[1] must be a number other than NaN'],
    [() => logDensity(centred(gramOf(3, 2)), mean), RangeError, 'its covariance is singular'],
  ]);
});

describe('multivariateT at the ends of df', () => {
  const S = [[2, 1], [1, 2]]; // prettier-ignore

  it('is the normal law at Infinity', () => {
    const [rng, judge] = twins();
    const [t, normal] = [multivariateT(Infinity, [1, 2], S), multivariateNormal([1, 2], S)];
    expect(rng.rand(t, 9)).to.deep.equal(judge.rand(normal, 9));
    expect(logDensity(t, [3, -1])).to.equal(logDensity(normal, [3, -1]));
  });

  it('has a density where it cannot be drawn', () => {
    // In the plane, the constant does not depend on df. This point is at a squared distance of 2.
    const peak = -Math.log(2 * Math.PI * Math.sqrt(3));
    for (const df of [1e-3, 1e305]) {
      const expected = peak - (df / 2 + 1) * Math.log1p(2 / df);
      expect(logDensity(multivariateT(df, [0, 0], S), [1, -1])).to.be.closeTo(expected, 1e-13);
    }
  });
});
