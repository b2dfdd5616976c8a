import { expect } from 'chai';
import * as math from 'mathjs';
import { inverse, Matrix } from 'ml-matrix';
import * as L from 'blaze-rand';
import { beside, centred, drawnCovariance, relativeError } from '../../support/covariances.js';
import { square, upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf, expectFrequencies } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';

const { rand, complexNormal, inverseWishart, multivariateNormal, multivariateT, vonMisesFisher } = L;
const { spheres, fDeciles, chiSquaredDeciles, root } = readJson('vectors/multivariate.json');

const drawn = (...call) =>
  L.createRandom({ seed: 1 })
    .rand(...call)
    .valueOf();
const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const length = (x) => Math.sqrt(dot(x, x));
const times = (rows, x) => rows.map((row) => dot(row, x));
const decaying = (n) => square(n, (i, j) => 0.5 ** Math.abs(i - j) * (1 + (i % 3)) * (1 + (j % 3)));

function expectDeciles(values, deciles) {
  const counts = Array(10).fill(0);
  for (const value of values) counts[deciles.filter((edge) => value > edge).length]++;
  expectFrequencies(counts, Array(10).fill(0.1));
}

describe('multivariateNormal by its precision', () => {
  it('has the inverse for its covariance', () => {
    for (const precision of [[[4]], root.rows, decaying(70)]) {
      const expected = inverse(new Matrix(precision)).to2DArray();
      expect(relativeError(drawnCovariance({ precision }), expected)).to.be.below(1e-12);
    }
  });

  it('keeps mixed units, a weak prior and the mean', () => {
    expect(
      relativeError(drawnCovariance({ precision: beside(1e-200, 1e200) }), beside(1e200, 1e-200)),
    ).to.be.below(1e-14);
    const weak = [[1, -1], [-1, 1 + 2 ** -30]]; // prettier-ignore
    expect(drawnCovariance({ precision: weak }).get(1, 1) / 2 ** 30).to.be.closeTo(1, 1e-5);
    expect(drawn(multivariateNormal([3, -4], { precision: math.sparse(beside(1e40, 1e40)) }))).to.deep.equal([
      3, -4,
    ]);
  });

  const ring = square(40, (i, j) => (i === j ? 2 : [1, 39].includes(Math.abs(i - j)) ? -1 : 0));
  itRefuses([
    [() => centred({ precision: ring }), RangeError, 'singular or has a negative eigenvalue'],
    [() => centred({ precision: square(2, (i, j) => (i === j ? 1 : 2)) }), RangeError, 'negative eigenvalue'],
    [() => centred({ precision: beside(1e9, 0) }), RangeError, 'positive definite, got 0 at [1][1]'],
    [
      () =>
        centred({
          precision: beside(
            1e12,
            square(2, (i, j) => (i < j ? 0 : 1)),
          ),
        }),
      RangeError,
      'symmetric, got 1 at [2][1]',
    ],
    [() => multivariateNormal([0], { precision: beside(1, 1) }), RangeError, '2, as that of precision'],
    [() => multivariateNormal([0], { precison: [[1]] }), TypeError, '{ precision } alone, got { precison }'],
    [() => multivariateNormal([0], { precision: [[1]], tolerance: 0 }), TypeError, 'options come third'],
  ]);
});

describe('multivariateT', () => {
  for (const [d, df, deciles] of fDeciles) {
    it(`has an F law for its squared distance, in ${d} dimensions with df ${df}`, () => {
      const [location, scale] = [upTo(d), decaying(d)];
      const precision = inverse(new Matrix(scale)).to2DArray();
      const offsets = drawn(multivariateT(df, location, scale), 5000).map((x) =>
        x.map((value, i) => value - i),
      );
      expectDeciles(
        offsets.map((x) => dot(x, times(precision, x)) / d),
        deciles,
      );
    });
  }

  it('is Cauchy along any line at df 1', () => {
    const [line, scale] = [[1, -2, 0, 1, 3], root.rows];
    const width = Math.sqrt(dot(line, times(scale, line)));
    const values = drawn(multivariateT(1, Array(5).fill(0), scale), 5000).map((x) => dot(x, line) / width);
    expectCdf(values, (x) => 0.5 + Math.atan(x) / Math.PI);
  });

  itRefuses([
    [() => multivariateT(0, [0], [[1]]), RangeError, 'df must be a number above 0'],
    [() => rand(multivariateT(0.1, [0], [[1]])), RangeError, 'df must be a number in [0.2, 1e+300]'],
    [() => multivariateT(3, [0, 0], [[1]]), RangeError, 'the length of location must be 1, as that of scale'],
    [() => multivariateT([0], [[1]]), TypeError, '(df, location, scale, options?)'],
  ]);
});

describe('inverseWishart', () => {
  const CASES = [[1, 3], [2, 0.25], [5, 4], [5, 1e12], [36, 3]]; // prettier-ignore
  for (const [n, spare] of CASES) {
    it(`has aᵀΨa / aᵀXa chi-squared with df − n + 1 = ${spare}, for n = ${n}`, () => {
      const scale = decaying(n);
      const draws = drawn(L.array(inverseWishart(n - 1 + spare, scale)), n > 9 ? 300 : 2000).map((X) =>
        X.valueOf(),
      );
      expect(draws[0]).to.deep.equal(math.transpose(draws[0]));
      for (const a of [upTo(n).map((i) => +(i === 0)), upTo(n).map((i) => (i % 2 ? -i : 1))]) {
        const given = dot(a, times(scale, a));
        expectDeciles(
          draws.map((X) => given / dot(a, times(X, a))),
          chiSquaredDeciles[spare],
        );
      }
    });
  }

  it("is the inverse of the same seed's Wishart, for the identity", () => {
    const identity = beside(...Array(40).fill(1));
    const [X, W] = [inverseWishart, L.wishart].map((law) => new Matrix(drawn(law(60, identity))));
    expect(X.mmul(W).sub(identity).abs().max()).to.be.below(1e-12);
  });

  itRefuses([
    [() => inverseWishart(1, beside(1, 1)), RangeError, 'df must be above n − 1 = 1, got 1'],
    [() => rand(inverseWishart(1.1, beside(1, 1))), RangeError, 'df must be at least n − 0.8 = 1.2, got 1.1'],
    [() => rand(L.array(inverseWishart(0.2, [[1e308]])), 50), RangeError, 'beyond the largest double'],
  ]);
});

describe('vonMisesFisher', () => {
  for (const { d, kappa, deciles } of spheres) {
    if (d > 10 && (d !== 1000 || ![0, 501, 1e12].includes(kappa))) continue;
    it(`has the right angle from its mode, in ${d} dimensions with kappa ${kappa}`, () => {
      const direction = upTo(d).map((i) => ((i + d) % 3) - 1.5);
      const mode = direction.map((x) => x / length(direction));
      const points = drawn(vonMisesFisher(direction, kappa), d > 10 ? 500 : 5000);
      expect(Math.max(...points.map((x) => Math.abs(length(x) - 1)))).to.be.below(1e-14);
      expectDeciles(
        points.map((x) => 2 * Math.asin(length(x.map((value, i) => value - mode[i])) / 2)),
        deciles,
      );
    });
  }

  it('is uniform around its mode', () => {
    for (const sign of [1, -1]) {
      const points = drawn(vonMisesFisher([sign, 2 * sign, 2 * sign], 3), 5000);
      expectCdf(
        points.map((x) => Math.atan2(dot(x, [2, 1, -2]), dot(x, [2, -2, 1]))),
        (t) => 0.5 + t / (2 * Math.PI),
      );
    }
    const left = drawn(vonMisesFisher([0, 1], 3), 5000).filter(([x]) => x < 0).length;
    expectFrequencies([left, 5000 - left], [0.5, 0.5]);
  });

  it('takes a direction of any length, and the largest kappa', () => {
    for (const size of [5e-324, 1e308]) {
      const [x, y] = drawn(vonMisesFisher([-size, 0], 1e300));
      expect(x).to.equal(-1);
      expect(Math.abs(y)).to.be.within(1e-153, 1e-149);
    }
  });

  itRefuses([
    [() => vonMisesFisher([1], 1), RangeError, 'the length of direction must be at least 2'],
    [() => vonMisesFisher([0, 0], 1), RangeError, 'got all zeros'],
    [() => vonMisesFisher([0, 1], -1), RangeError, 'kappa must be a number in [0, 1e+300]'],
    [() => vonMisesFisher([0, 1]), TypeError, '(direction, kappa)'],
  ]);
});

describe('ball', () => {
  for (const n of [1, 2, 3, 1000]) {
    it(`has a uniform volume within its radius, in ${n} dimensions`, () => {
      const radii = drawn(L.array(L.ball), n > 3 ? 500 : 5000, n).map(length);
      expect(Math.max(...radii)).to.be.below(1);
      expectCdf(radii, (r) => r ** n);
    });
  }

  it('has the marginal of a ball, and is a disc by default', () => {
    for (const i of [0, 2])
      expectCdf(
        drawn(L.array(L.ball), 5000, 3).map((x) => x[i]),
        (x) => (2 + 3 * x - x ** 3) / 4,
      );
    expect(drawn(L.ball)).to.have.length(2);
  });

  itRefuses([
    [() => rand(L.ball, 0), RangeError, 'ball: n must be a safe integer of at least 1'],
    [() => rand(L.ball, 2, 2), TypeError, 'no arguments or (n)'],
  ]);
});

describe('complexNormal', () => {
  for (const [mean, variance] of [[], [3, 1e-20], [math.complex(1, -2), 5], [0, 1e300]]) {
    it(`is circular, with an exponential squared distance, for (${mean}, ${variance})`, () => {
      const offsets = drawn(L.array(complexNormal), 5000, mean, variance).map((z) => z.sub(mean ?? 0));
      expectCdf(
        offsets.map((z) => z.abs() ** 2 / (variance ?? 1)),
        (x) => 1 - Math.exp(-x),
      );
      expectCdf(
        offsets.map((z) => z.arg()),
        (t) => 0.5 + t / (2 * Math.PI),
      );
    });
  }

  it('draws in bulk what it draws singly', () => {
    const [[bulk, single], tag] = [twins(), complexNormal(math.complex(1, -2), 5)];
    expect(bulk.rand(L.array(tag), 100)).to.deep.equal(upTo(100).map(() => single.rand(tag)));
  });

  it('is its mean at a variance of 0, and fills a Hermitian matrix', () => {
    expect(rand(complexNormal, math.fraction(1, 2), 0)).to.deep.equal(math.complex(0.5, 0));
    const H = drawn(L.hermitian(complexNormal), 3);
    expect(math.deepEqual(H, math.ctranspose(H))).to.equal(true);
  });

  itRefuses([
    [() => complexNormal(0, -1), RangeError, 'variance must be a finite number of at least 0'],
    [() => complexNormal(math.complex(0, Infinity)), RangeError, 'mean.im must be a finite number'],
    [() => complexNormal('1+i'), TypeError, 'mean must be a number or a Complex'],
    [() => rand(complexNormal, 0, 1, 5), TypeError, 'at most 2 parameters'],
  ]);
});
