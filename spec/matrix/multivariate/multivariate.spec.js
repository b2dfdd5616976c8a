import { expect } from 'chai';
import * as math from 'mathjs';
import { createRandom, dirichlet, multinomial, multivariateNormal, rand, randomize } from 'blaze-rand';
import { square } from '../../support/lists.js';
import { twins } from '../../support/seeded.js';
import { itRefuses } from '../../support/refusal.js';
import { scripted } from '../../support/scripted.js';
import { expectCdf, expectFrequencies, tally } from '../../support/statistics.js';

const rowsOf = (tag, count = 10000) => createRandom({ seed: 1 }).rand(tag, count).valueOf();
const sum = (values) => values.reduce((x, y) => x + y, 0);
const dot = (u, v) => sum(u.map((x, i) => x * v[i]));
const normalCdf = (z) => (1 + math.erf(z / Math.SQRT2)) / 2;

describe('multivariateNormal', () => {
  /** A vector is normal with that mean and covariance just if its projections are. */
  function expectProjections(mean, covariance, directions) {
    const rows = rowsOf(multivariateNormal(mean, covariance));
    for (const w of directions) {
      const sd = Math.sqrt(sum(covariance.map((row, i) => w[i] * dot(row, w))));
      expectCdf(
        rows.map((row) => (dot(row, w) - dot(mean, w)) / sd),
        normalCdf,
      );
    }
    return rows;
  }
  // prettier-ignore
  const [DIRECTIONS, FULL, SINGULAR] = [
    [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, -1, 0], [1, 0, 1], [0, 1, -1]],
    [[4, 5.4, -1], [5.4, 9, -0.6], [-1, -0.6, 1]],
    [[2, 1, 3], [1, 5, 6], [3, 6, 9]],
  ];

  it('has the mean and covariance given', () => void expectProjections([1, -2, 30], FULL, DIRECTIONS));

  it('keeps to the plane of a singular covariance', () => {
    const rows = expectProjections([1, 2, 3], SINGULAR, DIRECTIONS);
    expect(Math.max(...rows.map(([x, y, z]) => Math.abs(x + y - z)))).to.be.below(1e-13);
  });

  it('keeps variables of very different scales', () => {
    const scales = [1e-150, 1, 1e150];
    expectProjections(
      [0, 0, 0],
      square(3, (i, j) => FULL[i][j] * scales[i] * scales[j]),
      DIRECTIONS.map((w) => w.map((x, i) => x / scales[i])),
    );
  });

  it('takes a smooth kernel, which rounding makes slightly indefinite', () => {
    const kernel = square(40, (i, j) => Math.exp(-(((i - j) / 15) ** 2)));
    const difference = (i, j) => kernel.map((_, k) => (k === i) - (k === j));
    expectProjections(Array(40).fill(0), kernel, [difference(0, 39), difference(20, 21)]);
  });

  it('gives the mean where there is no variance', () => {
    const rows = rowsOf(multivariateNormal([7, 0], math.diag([0, 1])), 20);
    expect(rows.map(([x]) => x)).to.deep.equal(Array(20).fill(7));
    expect(rowsOf(multivariateNormal([7, 0], math.zeros(2, 2)), 1)).to.deep.equal([[7, 0]]);
  });

  it('takes dense and sparse matrices and typed arrays, and copies them', () => {
    const [mean, covariance] = [[1, 2, 3], math.clone(FULL)];
    const tags = [
      multivariateNormal(mean, covariance),
      multivariateNormal(math.matrix(mean), math.matrix(FULL)),
      multivariateNormal(Int8Array.from(mean), math.sparse(FULL)),
      multivariateNormal(
        mean,
        FULL.map((row) => Float64Array.from(row)),
      ),
    ];
    const expected = rowsOf(multivariateNormal([1, 2, 3], FULL), 5);
    mean[0] = covariance[0][0] = 100;
    for (const tag of tags) expect(rowsOf(tag, 5)).to.deep.equal(expected);
  });

  const centred = (...rows) => multivariateNormal(Array(rows.length).fill(0), rows);

  it('forgives asymmetry from rounding', () => {
    expect(rowsOf(centred([1, 0.1 + 0.2], [0.3, 1]), 5)).to.deep.equal(
      rowsOf(centred([1, 0.3], [0.3, 1]), 5),
    );
  });

  itRefuses([
    [() => centred([1, 2], [2, 1]), RangeError, 'covariance must be positive semidefinite'],
    [() => centred([1, 1.0001], [1.0001, 1]), RangeError, 'negative eigenvalue'],
    [() => centred([1, -0.6, -0.6], [-0.6, 1, -0.6], [-0.6, -0.6, 1]), RangeError, 'negative eigenvalue'],
    [() => centred([0, 1], [1, 0]), RangeError, 'negative eigenvalue'],
    [() => centred([0, 0.01], [0.01, 1]), RangeError, 'negative eigenvalue'],
    [() => centred([1, 0], [0, -1]), RangeError, 'got a negative eigenvalue, -1;'],
    [() => centred([1, 0.5], [0.4, 1]), RangeError, 'symmetric, got 0.4 at [1][0] and 0.5 at [0][1]'],
    [() => centred([1, 0], [0]), RangeError, 'square, got a row of 1 among 2 rows'],
    [() => centred([NaN]), RangeError, 'covariance[0][0] must be a finite number'],
    [() => centred([math.complex(1, 0)]), TypeError, 'covariance[0][0]'],
    [() => centred(1, 1), TypeError, 'covariance[0] must be an array or a matrix'],
    [() => multivariateNormal([0], math.identity(1e5, 'sparse')), RangeError, 'the limit is 4096³'],
    [() => multivariateNormal([0, 0], [[1]]), RangeError, 'the length of mean must be 1'],
    [() => multivariateNormal([Infinity], [[1]]), RangeError, 'mean[0]'],
    [() => multivariateNormal(0, [[1]]), TypeError, 'mean must be an array or a matrix'],
    [() => multivariateNormal([0], null), TypeError, 'covariance must be an array or a matrix'],
    [() => multivariateNormal([0]), TypeError, 'expected (mean, covariance, options?)'],
  ]);
});

describe('dirichlet', () => {
  // A sum of parts is a beta of their alphas and the others'; these betas have closed forms.
  const arcsine = (x) => (2 / Math.PI) * Math.asin(Math.sqrt(x));
  for (const [alphas, statistic, cdf] of [
    [[1, 2, 3], ([x]) => x, (x) => 1 - (1 - x) ** 5],
    [[1, 2, 3], ([x, y]) => y / (x + y), (x) => x * x],
    [[0.2, 0.3, 0.5], ([x, y]) => x + y, arcsine],
    [[0.3, 1, 2.5], ([, y]) => y, (x) => 1 - (1 - x) ** 2.8],
    [[0.02, 0.4, 0.6], ([x]) => x, (x) => x ** 0.02],
    [[1e12, 1e12], ([x]) => (x - 0.5) * Math.sqrt(8e12), normalCdf],
  ]) {
    it(`[${alphas}] has the right law of ${statistic}`, () => {
      expectCdf(rowsOf(dirichlet(alphas)).map(statistic), cdf);
    });
  }

  it('gives 0 for an alpha of 0, and leaves the others as they are without it', () => {
    for (const alphas of [[1, 2], [0.1, 0.5], [3]]) {
      const expected = rowsOf(dirichlet(alphas), 20).map((row) => [0, ...row, 0]);
      expect(rowsOf(dirichlet([0, ...alphas, 0]), 20)).to.deep.equal(expected);
    }
  });

  it('picks corners in proportion to alphas whose gammas all underflow', () => {
    const corners = tally(rowsOf(dirichlet([1e-300, 2e-300, 5e-300])).map(String));
    expect(corners.size).to.equal(3);
    expectFrequencies(
      ['1,0,0', '0,1,0', '0,0,1'].map((corner) => corners.get(corner)),
      [1 / 8, 2 / 8, 5 / 8],
    );
  });

  it('stays on the simplex at extreme alphas and words', () => {
    const rng = createRandom({ seed: 1 });
    const ordinary = Array.from({ length: 101 }, (_, i) => Math.imul(i + 1, 0x9e3779b9) >>> 0);
    for (let round = 0; round < 300; round++) {
      const alphas = Array.from({ length: 1 + (round % 4) }, () => rng.choice([1e-300, 1e-9, 0.5, 1, 1e300]));
      const forced = Array.from({ length: 20 }, () => rng.choice([0, 0xffffff00, 0xffffffff]));
      for (const row of scripted(forced.concat(ordinary)).rand(dirichlet(alphas), 5).valueOf()) {
        expect(Math.min(...row), String(alphas)).to.be.at.least(0);
        expect(sum(row), String(alphas)).to.be.closeTo(1, 1e-15);
      }
    }
  });

  itRefuses([
    [() => dirichlet([]), RangeError, 'alphas must be at least one number'],
    [() => dirichlet([0, 0]), RangeError, 'at least one alpha must be above 0'],
    [() => dirichlet([1, -1]), RangeError, 'alphas[1] must be a number in [0, 1e+300], got -1'],
    [() => dirichlet([1, 1e-310]), RangeError, 'alphas[1] must be 0 or at least 1e-300'],
    [() => dirichlet([1, Infinity]), RangeError, 'alphas[1]'],
    [() => dirichlet(3), TypeError, 'alphas must be an array or a matrix'],
    [() => dirichlet(1, 2), TypeError, 'expected (alphas)'],
  ]);
});

describe('multinomial', () => {
  it('gives every outcome its probability', () => {
    const p = [0.2, 0, 0.5, 0.3, 0];
    const counts = tally(rowsOf(multinomial(4, p), 20000).map(String));
    const outcomes = [...counts.keys()].map((key) => key.split(',').map(Number));
    const chance = (row) => row.reduce((product, k, i) => (product * p[i] ** k) / math.factorial(k), 24);
    expect(outcomes.map(sum)).to.deep.equal(Array(15).fill(4));
    expectFrequencies([...counts.values()], outcomes.map(chance));
  });

  it('shares out the most trials exactly, with the right spread', () => {
    const [n, p] = [Number.MAX_SAFE_INTEGER, [0.6, 0.1, 0.3]];
    const rows = rowsOf(multinomial(n, p));
    expect(new Set(rows.map(sum))).to.deep.equal(new Set([n]));
    p.forEach((share, i) => {
      const scores = rows.map((row) => (row[i] - n * share) / Math.sqrt(n * share * (1 - share)));
      expectCdf(scores, normalCdf);
    });
  });

  it('keeps an outcome too rare to change the sum of the probabilities, wherever it stands', () => {
    for (const p of [
      [1e-16, 1],
      [1, 1e-16],
    ]) {
      const rows = rowsOf(multinomial(5e15, p));
      const none = rows.filter((row) => row.includes(0)).length;
      expectFrequencies([none, rows.length - none], [Math.exp(-0.5), 1 - Math.exp(-0.5)]);
    }
  });

  it('takes no trials, a sure outcome, and probabilities in single precision or a matrix', () => {
    expect(rowsOf(multinomial(0, [0.5, 0.5]), 1)).to.deep.equal([[0, 0]]);
    expect(rowsOf(multinomial(9, math.matrix([0, 1, 0])), 1)).to.deep.equal([[0, 9, 0]]);
    expect(rowsOf(multinomial(1e9, Float32Array.of(0.1, 0.2, 0.7)), 2).map(sum)).to.deep.equal([1e9, 1e9]);
  });

  it('divides rounded probabilities, and weights of any size, by their sum', () => {
    for (const [given, p] of [
      [
        [0.3333, 0.3333, 0.3333],
        [1 / 3, 1 / 3, 1 / 3],
      ],
      [
        [0.333, 0.333, 0.333],
        [1 / 3, 1 / 3, 1 / 3],
      ],
      [
        [0.5, 0.501],
        [0.5 / 1.001, 0.501 / 1.001],
      ],
      [{ weights: math.matrix([1, 2, 5]) }, [1 / 8, 2 / 8, 5 / 8]],
      [{ weights: [1.5e308, 1.5e308, 1e308] }, [3 / 8, 3 / 8, 2 / 8]],
      [{ weights: [5e-324, 15e-324] }, [1 / 4, 3 / 4]],
    ]) {
      const [counts] = rowsOf(multinomial(1e12, given), 1);
      expect(sum(counts)).to.equal(1e12);
      expectFrequencies(counts, p);
    }
    expect(rowsOf(multinomial(9, [0, 1.0001]), 1)).to.deep.equal([[0, 9]]);
  });

  itRefuses([
    [() => multinomial(3, [0.5, 0.498]), RangeError, 'probabilities must be 1 within 0.001, got 0.998'],
    [() => multinomial(3, [1, 2, 3]), RangeError, 'use multinomial(n, { weights })'],
    [() => multinomial(3, { weights: [0, 0] }), RangeError, 'at least one weight must be above 0'],
    [() => multinomial(3, { weight: [1] }), TypeError, 'unknown option "weight"'],
    [() => multinomial(3, [0.6, 0.6]), RangeError, 'got 1.2'],
    [() => multinomial(3, []), RangeError, 'got 0'],
    [
      () => multinomial(3, [1, -0.5, 0.5]),
      RangeError,
      'probabilities[1] must be a finite number of at least 0',
    ],
    [() => multinomial(2.5, [1]), RangeError, 'n must be a safe integer'],
    [() => multinomial('3', [1]), TypeError, 'n must be'],
    [() => multinomial([1]), TypeError, 'expected (n, probabilities)'],
  ]);
});

describe('a law of vectors', () => {
  for (const [name, tag] of Object.entries({
    multivariateNormal: multivariateNormal([1, 2], math.identity(2)),
    dirichlet: dirichlet(math.matrix([0.5, 2])),
    multinomial: multinomial(100, [0.4, 0.6]),
  })) {
    it(`${name} gives a mathjs vector, or as many rows as asked`, () => {
      const rng = createRandom({ seed: 1 });
      const vectors = [rng.rand(tag), rng.rand(tag), rng.rand(tag)];
      expect(vectors[0]).to.be.instanceOf(math.DenseMatrix);
      expect(vectors[0].size()).to.deep.equal([2]);
      expect(rowsOf(tag, 3)).to.deep.equal(vectors.map((vector) => vector.toArray()));
      for (const count of [0, 1, 3]) expect(rand(tag, count).size()).to.deep.equal([count, 2]);
    });

    it(`${name} fills a vector or rows in place`, () => {
      const filled = (target) => createRandom({ seed: 1 }).randomize(target, tag).valueOf();
      expect(filled(math.zeros(3, 2))).to.deep.equal(rowsOf(tag, 3));
      expect(filled(math.zeros(2))).to.deep.equal(rowsOf(tag, 1)[0]);
    });
  }

  const pair = dirichlet([1, 1]);
  itRefuses([
    [() => rand(pair, -1), RangeError, 'dirichlet: count'],
    [() => rand(pair, 1.5), RangeError, 'dirichlet: count'],
    [() => rand(pair, '2'), TypeError, 'dirichlet: count'],
    [() => rand(pair, 2, 2), TypeError, 'expected no arguments or (count)'],
    [() => rand(pair, 1e9), RangeError, 'the limit'],
    [
      () => randomize(math.zeros(2, 3), pair),
      RangeError,
      'must have size [2] or [count, 2], or be a Float64Array or a Float32Array, got [2, 3]',
    ],
    [() => randomize(math.zeros(2, 2, 2), pair), RangeError, 'got [2, 2, 2]'],
  ]);
});

describe('a law of vectors in a flat Float64Array', () => {
  it('overwrites it with the rows of a matrix', () => {
    const covariance = [
      [2, 1],
      [1, 2],
    ];
    for (const tag of [
      dirichlet([1, 2]),
      multinomial(1, [0.5, 0.5]),
      multivariateNormal([1, 2], covariance),
    ]) {
      const [rng, twin] = twins();
      const rows = Array.from({ length: 13_000 }, () => twin.rand(tag).toArray());
      expect(rng.randomize(new Float64Array(26_000).fill(7), tag).join() === rows.join()).to.equal(true);
    }
  });

  itRefuses([
    [() => randomize(new Int32Array(4), dirichlet([1, 2])), TypeError, 'must be a Float64Array'],
    [() => randomize(new Float64Array(4), dirichlet([1, 2]), 2, 2), TypeError, 'the target gives the count'],
    [() => randomize(new Float64Array(3), dirichlet([1, 2])), RangeError, 'a multiple of the dimension 2'],
  ]);
});
