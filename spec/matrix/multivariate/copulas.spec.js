import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { sobol } from 'blaze-rand/qmc';
import { square } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf, expectFrequencies } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';

const { beta, cdf, createRandom, density, exponential, float, gamma, joint, logDensity, normal, rand } = L;
const REFERENCE = readJson('vectors/copulas.json');
const { cuts } = REFERENCE;

const rowsOf = (tag, count) => createRandom({ seed: 6 }).rand(tag, count).toArray();
const column = (rows, j) => rows.map((row) => row[j]);
const equal = (n, r) => square(n, (i, j) => (i === j ? 1 : r));
const TWO = [exponential(2), normal(1, 3)];

/** Counts draws of TWO between the cuts of their probabilities. Cells that expect only a few are counted as one. */
function expectCells(options, masses) {
  const rows = rowsOf(joint(TWO, options), 20_000);
  const [across, along] = TWO.map((law, j) =>
    cdf(law, column(rows, j)).map((u) => cuts.findLastIndex((cut) => cut < u)),
  );
  const largest = masses.indexOf(Math.max(...masses));
  const [counts, pooled] = [masses.map(() => 0), masses.map(() => 0)];
  const placeOf = (cell) => (masses[cell] < 3e-4 ? largest : cell);
  across.forEach((i, at) => counts[placeOf(4 * i + along[at])]++);
  masses.forEach((mass, cell) => (pooled[placeOf(cell)] += mass));
  expectFrequencies(
    counts.filter((_, cell) => pooled[cell] > 0),
    pooled.filter((mass) => mass > 0),
  );
}

describe('joint with a t copula', () => {
  for (const { df, r, masses } of REFERENCE.cells) {
    const options = r ? { df, correlation: equal(2, r) } : { df };
    it(`has the tails of df ${df} and correlation ${r}`, () => expectCells(options, masses));
    it('has them from points too', () => expectCells({ ...options, points: sobol(2) }, masses));
  }

  it('makes a multivariate t of t laws', () => {
    for (const points of [undefined, sobol(4)]) {
      const correlation = equal(4, 0.4);
      const inverse = math.inv(correlation);
      const rows = rowsOf(joint(Array(4).fill(L.studentT(2.5)), { correlation, df: 2.5, points }), 1000);
      const ratios = rows.map((x) => math.dot(x, math.multiply(inverse, x)) / 4);
      expectCdf(ratios, (x) => cdf(L.fisherF(4, 2.5), x));
    }
  });

  it('keeps its marginals at the least df', () => {
    const rows = rowsOf(joint(TWO, { correlation: equal(2, 0.9), df: 0.2 }), 3000);
    TWO.forEach((law, j) => expectCdf(column(rows, j), (x) => cdf(law, x)));
    const corner = rand(joint(TWO, { points: L.constant([0, 1]), df: 0.2 })).toArray();
    expect(corner.every(Number.isFinite)).to.equal(true);
  });

  for (const { df, rank, r } of REFERENCE.ranks) {
    it(`finds the correlation for Spearman's ${rank} at df ${df}`, () => {
      // The second score is r times the first, since its own share is the median, 0.
      const options = { rankCorrelation: equal(2, rank), df, points: L.constant([0.8, 0.5]) };
      const [x, y] = rand(joint([L.studentT(df), L.studentT(df)], options)).toArray();
      expect(y / x).to.be.closeTo(r, 1e-7);
    });
  }

  it('ties coordinates exactly at a rank correlation of −1', () => {
    for (const [x, y] of rowsOf(joint([normal, normal], { rankCorrelation: equal(2, -1), df: 3 }), 20))
      expect(y).to.equal(-x);
  });

  it('is the Gaussian copula at an infinite df', () => {
    const rankCorrelation = equal(2, 0.3);
    expect(rowsOf(joint(TWO, { rankCorrelation, df: Infinity }), 9)).to.deep.equal(
      rowsOf(joint(TWO, { rankCorrelation }), 9),
    );
  });

  itRefuses([
    [() => joint(TWO, { df: 0.1 }), RangeError, 'df must be'],
    [() => joint(TWO, { df: '4' }), TypeError, 'df must be'],
    [
      () => joint([...TWO, float], { rankCorrelation: equal(3, -0.49), df: 2 }),
      RangeError,
      'fits no t copula',
    ],
  ]);
});

describe('the density of joint', () => {
  const laws = [normal(1, 2), gamma(2), beta(2, 5)];

  for (const { options, logs } of REFERENCE.densities) {
    it(`is mpmath's for a df of ${options.df ?? Infinity}, far into the tails`, () => {
      logDensity(joint(laws, options), REFERENCE.points).forEach((found, i) =>
        expect(found).to.be.closeTo(logs[i], 1e-12 * Math.max(10, Math.abs(logs[i]))),
      );
    });
  }

  it('is a product without a copula, of any laws', () => {
    const found = density(joint([exponential, L.int.with(1, 4)]), [[2, 3], [0, 1], [2, 2.5]]); // prettier-ignore
    [Math.exp(-2) / 4, 1 / 4, 0].forEach((expected, i) => expect(found[i]).to.be.closeTo(expected, 1e-15));
  });

  it("follows Spearman's coefficient", () => {
    // At the medians, a Gaussian copula's density is 1 / √(1 − r²).
    const law = joint([float, float], { rankCorrelation: equal(2, 0.6) });
    expect(density(law, [0.5, 0.5])).to.be.closeTo(1 / Math.sqrt(1 - 4 * Math.sin(Math.PI / 10) ** 2), 1e-14);
  });

  it('is 0 outside the support, at infinity and on the faces', () => {
    for (const df of [Infinity, 3]) {
      const law = joint(TWO, { correlation: equal(2, 0.5), df });
      expect(density(law, [[-1, 0], [1, Infinity], [0, 1]])).to.deep.equal([0, 0, 0]); // prettier-ignore
    }
  });

  const at = (given, options) => density(joint(given, options), [1, 1]);
  itRefuses([
    [() => at([normal, L.poisson(3)], { df: 3 }), TypeError, 'laws[1] has mass at single points'],
    [() => at([normal(1, 0), normal], { df: 3 }), TypeError, 'laws[0] has mass at single points'],
    [() => at(TWO, { correlation: equal(2, 1) }), RangeError, 'its correlation is singular'],
    [() => at(TWO, { points: sobol(2) }), TypeError, 'joint has no density with points'],
  ]);
});

describe("joint's points", () => {
  const theta = 2;
  const clayton = L.defineTag((source) => {
    const shared = source.draw(gamma(1 / theta));
    return [0, 1].map(() => (1 + source.draw(exponential) / shared) ** (-1 / theta));
  });

  it('can be a Clayton copula', () => {
    const below = (i, j) => (cuts[i] ** -theta + cuts[j] ** -theta - 1) ** (-1 / theta);
    const masses = square(4, (i, j) => below(i + 1, j + 1) - below(i, j + 1) - below(i + 1, j) + below(i, j));
    expectCells({ points: clayton }, masses.flat());
  });

  it('are one a draw from a tag of your own, whatever the count', () => {
    for (const points of [clayton, L.tuple(float, float), L.dirichlet([1, 1])]) {
      for (const count of [0, 1, 2, 3]) {
        const [rng, twin] = twins();
        const expected = twin.rand(L.array(points), count).map((point) => point.valueOf());
        expect(rng.rand(joint([float, float], { points }), count).toArray()).to.deep.equal(expected);
        expect(rng.getState()).to.deep.equal(twin.getState());
      }
    }
  });

  it('are a whole set from a tag of your own that takes their count', () => {
    const points = L.defineTag((_, count) => Array.from({ length: count }, (_, i) => [i / count, 0.5]));
    expect(rowsOf(joint([float, float], { points }), 2).flat()).to.deep.equal([0, 0.5, 0.5, 0.5]);
  });

  const from = (points) => rand(joint(TWO, { points }), 5);
  itRefuses([
    [() => from(() => [0.1, 0.2]), TypeError, 'wrap a function of your own in defineTag'],
    [() => from([[0.1, 0.2]]), TypeError, 'to take points that you have through the laws'],
    [() => from(L.vector), TypeError, 'pass vector.with(2)'],
    [() => from(L.matrix.with(5, 2)), TypeError, 'gives 5 at once'],
    [() => from(L.rowwise(L.multinomial)), TypeError, 'needs arguments'],
    [() => from(L.record({ u: float })), TypeError, 'a point from record must be an array of 2 numbers'],
    [() => from(L.constant([0.5, 3])), RangeError, 'got 3; they are probabilities'],
  ]);
});
