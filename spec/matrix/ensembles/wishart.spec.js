import { expect } from 'chai';
import * as math from 'mathjs';
import { determinant, Matrix } from 'ml-matrix';
import { rand, wishart } from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { expectCdf } from '../../support/statistics.js';
import { draws, eigenvalues, expectClose, expectMean, real, seeded } from './judge.js';

const SCALE = [
  [4, 1.8, -1],
  [1.8, 1, 0],
  [-1, 0, 9],
];

describe('wishart', () => {
  for (const df of [2.5, 3, 40]) {
    it(`has mean df·scale, and the right variances and determinant, for df ${df}`, () => {
      const Ws = draws(8000, wishart(df, SCALE)).map(real);
      math.forEach(SCALE, (s, [i, j]) => {
        const cells = Ws.map((W) => W.get(i, j));
        expectMean(cells, df * s);
        expectMean(
          cells.map((w) => (w - df * s) ** 2),
          df * (s * s + SCALE[i][i] * SCALE[j][j]),
        );
      });
      expectMean(Ws.map(determinant), math.det(SCALE) * df * (df - 1) * (df - 2));
    });
  }

  it('is chi-squared along any direction', () => {
    const Ws = draws(4000, wishart(4, SCALE)).map(real);
    for (const a of [
      [1, 0, 0],
      [0, 0, 1],
      [1, -2, 0.2],
    ].map(Matrix.columnVector)) {
      const along = (A) => a.dot(A.mmul(a));
      expectCdf(
        Ws.map((W) => along(W) / along(new Matrix(SCALE))),
        (x) => 1 - Math.exp(-x / 2) * (1 + x / 2),
      );
    }
  });

  it('is symmetric and positive definite', () => {
    for (const W of draws(50, wishart(5, SCALE))) expect(eigenvalues(real(W))[0]).to.be.above(0);
  });

  it('takes a dense or sparse mathjs matrix as its scale', () => {
    for (const scale of [math.matrix(SCALE), math.sparse(SCALE)])
      expect(seeded().rand(wishart(3, scale))).to.eql(seeded().rand(wishart(3, SCALE)));
  });

  it('stays in the range of a singular scale', () => {
    const Ws = draws(
      2000,
      wishart(3, [
        [1, 2, 0],
        [2, 4, 0],
        [0, 0, 0],
      ]),
    ).map((W) => W.valueOf().flat());
    expectMean(
      Ws.map(([w]) => w),
      3,
    );
    for (const W of Ws.slice(0, 20))
      expectClose(
        W.map((w) => w / W[0]),
        [1, 2, 0, 2, 4, 0, 0, 0, 0],
        1e-14,
      );
  });

  it('is df·scale to rounding for a huge df', () => {
    expectClose(
      real(seeded().rand(wishart(1e300, SCALE)))
        .div(1e300)
        .to1DArray(),
      SCALE.flat(),
      1e-14,
    );
  });

  it('stays finite at the ends of what it accepts', () => {
    for (const [df, scale] of [
      [1e-300, [[1e300]]],
      [2 + 1e-15, SCALE],
      [
        2,
        [
          [1e304, 0],
          [0, 5e-324],
        ],
      ],
    ]) {
      const cells = draws(200, wishart(df, scale)).flatMap((W) => W.valueOf().flat());
      expect(cells.every(Number.isFinite)).to.equal(true);
    }
  });

  const indefinite = [
    [1, 2],
    [2, 1],
  ];
  const indefiniteInThree = [
    [1, 0.9, 0.9],
    [0.9, 1, -0.9],
    [0.9, -0.9, 1],
  ];
  const lopsided = [
    [2, 1],
    [0, 2],
  ];
  for (const df of [1, 2]) {
    it(`has rank ${df}, and the mean and variances of a sum of ${df} outer products`, () => {
      const Ws = draws(4000, wishart(df, SCALE)).map(real);
      for (const W of Ws.slice(0, 20))
        expect(eigenvalues(W).filter((x) => Math.abs(x) > 1e-12)).to.have.length(df);
      math.forEach(SCALE, (s, [i, j]) => {
        expectMean(
          Ws.map((W) => W.get(i, j)),
          df * s,
        );
        expectMean(
          Ws.map((W) => (W.get(i, j) - df * s) ** 2),
          df * (s * s + SCALE[i][i] * SCALE[j][j]),
        );
      });
    });
  }

  it('forgives noise in the scale, up to a tolerance', () => {
    for (const tag of [
      wishart(3, math.diag([1, -1e-17])),
      wishart(3, math.diag([1, -1e-3]), { tolerance: 0.01 }),
    ])
      expectClose(seeded().rand(tag).valueOf()[1], [0, 0], 0);
  });

  itRefuses([
    [() => wishart(1.5, SCALE), RangeError, 'df must be a whole number, or above n − 1 = 2, got 1.5'],
    [() => wishart(0, [[1]]), RangeError, 'df must be'],
    [() => wishart(NaN, SCALE), RangeError, 'df must be'],
    [() => wishart(SCALE, 5), TypeError, 'df must be'],
    [() => wishart(5), TypeError, 'expected (df, scale, options?)'],
    [() => wishart(5, indefinite), RangeError, 'scale must be positive semidefinite'],
    [() => wishart(5, indefiniteInThree), RangeError, 'positive semidefinite'],
    [() => wishart(5, [[-1]]), RangeError, 'positive semidefinite'],
    [() => wishart(5, lopsided), RangeError, 'symmetric'],
    [() => wishart(5, [[1, 0]]), RangeError, 'square'],
    [() => wishart(5, [[NaN]]), RangeError, 'scale[0][0]'],
    [() => wishart(5, [1, 2]), TypeError, 'scale[0]'],
    [() => rand(wishart(1e300, [[1e9]])), RangeError, 'beyond the largest double'],
    [() => rand(wishart(2, math.diag([1, 1e307]))), RangeError, 'beyond the largest double'],
  ]);
});
