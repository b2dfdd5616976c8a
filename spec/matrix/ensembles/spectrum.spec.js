import { expect } from 'chai';
import * as math from 'mathjs';
import {
  complexNormal,
  lowRank,
  matrix,
  normal,
  rand,
  withCondition,
  withEigenvalues,
  withSingularValues,
} from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';
import { expectCdf } from '../../support/statistics.js';
import {
  draws,
  eigenvalues,
  embedded,
  expectClose,
  expectMean,
  real,
  seeded,
  singularValues,
  uniformHeight,
} from './judge.js';

/** Every remainder of the blocks that a product is taken in, and two larger shapes. */
const SHAPES = [1, 2, 3, 4, 5, 6]
  .flatMap((m, _, sizes) => sizes.map((n) => [m, n]))
  .concat([
    [60, 41],
    [41, 60],
  ]);

const draw = (tag, ...size) => real(seeded().rand(tag, ...size));
const countDown = (k) => Array.from({ length: k }, (_, i) => k - i);

describe('withSingularValues', () => {
  it('has them at every shape', () => {
    for (const [m, n] of SHAPES) {
      const values = countDown(Math.min(m, n));
      const A = draw(withSingularValues(values), m, n);
      expect([A.rows, A.columns]).to.eql([m, n]);
      expectClose(singularValues(A), values, 1e-14 * values[0]);
    }
  });

  it('takes them in any order and kind of list, zeros and repeats too, and keeps a copy', () => {
    for (const values of [[2, 0, 5, 2], Int8Array.of(2, 0, 5, 2), math.matrix([2, 0, 5, 2])]) {
      const tag = withSingularValues(values);
      values.valueOf().fill(9);
      expectClose(singularValues(draw(tag, 4, 6)), [5, 2, 2, 0], 1e-14);
    }
  });

  it('has independent, uniform singular vectors', () => {
    const squares = (values) => values.reduce((sum, x) => sum + x * x, 0);
    // A = u·vᵀ, so a row has length |uᵢ| and a column |vⱼ|, and in 3-D each is uniform.
    const As = draws(4000, withSingularValues([0, 1, 0]), 3, 3).map(real);
    for (const k of [0, 1, 2]) {
      expectCdf(
        As.map((A) => Math.sqrt(squares(A.getRow(k)))),
        (x) => x,
      );
      expectCdf(
        As.map((A) => Math.sqrt(squares(A.getColumn(k)))),
        (x) => x,
      );
    }
    expectCdf(
      As.map((A) => A.trace()),
      uniformHeight,
    );
  });

  it('keeps them at each end of the doubles', () => {
    for (const scale of [1e308, 1e-300]) {
      const A = draw(withSingularValues([scale, scale, scale / 2]), 4, 3);
      expectClose(singularValues(A.div(scale)), [1, 1, 0.5], 1e-14);
    }
  });

  it('takes those that are left out as zeros', () => {
    expectClose(singularValues(draw(withSingularValues([1, 2]), 5, 4)), [2, 1, 0, 0], 1e-14);
    expectClose(draw(withSingularValues([]), 2, 2).to1DArray(), [0, 0, 0, 0], 0);
  });

  itRefuses([
    [() => rand(withSingularValues([2, 1]), 1, 4), RangeError, 'min(m, n) = 1, got 2'],
    [() => withSingularValues([1, -1]), RangeError, 'withSingularValues: values[1] must be'],
    [() => withSingularValues([NaN]), RangeError, 'values[0]'],
    [() => withSingularValues([Number.MAX_VALUE]), RangeError, 'values[0]'],
    [() => withSingularValues(3), TypeError, 'values must be an array or a matrix'],
    [() => withSingularValues(3, 2, 1), TypeError, 'expected (values, options?)'],
  ]);
});

describe('withCondition', () => {
  for (const [spacing, values] of [
    [undefined, [1, 0.1, 0.01, 0.001, 1e-4]],
    ['geometric', [1, 0.1, 0.01, 0.001, 1e-4]],
    ['arithmetic', [1, 0.750025, 0.50005, 0.250075, 1e-4]],
    ['oneLarge', [1, 1e-4, 1e-4, 1e-4, 1e-4]],
    ['oneSmall', [1, 1, 1, 1, 1e-4]],
  ]) {
    it(`spaces its singular values for spacing ${spacing}`, () => {
      expectClose(singularValues(draw(withCondition(1e4, { spacing }), 7, 5)), values, 1e-14);
    });

    it(`has norm 1 and the condition number, to kappa·2e-15, for spacing ${spacing}`, () => {
      for (const kappa of [1, 1.5, 1e6, 1e12]) {
        for (const shape of [
          [2, 2],
          [30, 30],
          [9, 20],
        ]) {
          const sigma = singularValues(draw(withCondition(kappa, { spacing }), ...shape));
          expect(sigma[0]).to.be.closeTo(1, 1e-14);
          expect(sigma[0] / sigma.at(-1) / kappa).to.be.closeTo(1, 1e-14 + kappa * 2e-15);
        }
      }
    });
  }

  it('is singular to working precision at the largest kappa', () => {
    expectClose(singularValues(draw(withCondition(1e16), 3, 3)), [1, 1e-8, 0], 1e-15);
  });

  it('is a unit vector with one row or column', () => {
    for (const shape of [
      [1, 4],
      [4, 1],
    ])
      expect(draw(withCondition(1), ...shape).norm()).to.be.closeTo(1, 1e-15);
  });

  itRefuses([
    [
      () => withCondition(0.99),
      RangeError,
      'withCondition: kappa must be a number in [1, 10000000000000000]',
    ],
    [() => withCondition(1.1e16), RangeError, 'kappa must be'],
    [() => withCondition(NaN), RangeError, 'kappa must be'],
    [() => withCondition(), TypeError, 'expected (kappa, options?)'],
    [
      () => withCondition(9, 'oneSmall'),
      TypeError,
      'options must be an object { spacing, structure, band, complex }',
    ],
    [() => withCondition(9, { mode: 3 }), TypeError, 'unknown option "mode"'],
    [
      () => withCondition(9, { spacing: 'toString' }),
      RangeError,
      'one of geometric, arithmetic, oneLarge, oneSmall',
    ],
    [() => withCondition(9, { spacing: 3 }), TypeError, 'spacing must be'],
    [() => rand(withCondition(9), 1, 5), RangeError, 'kappa must be 1 for a 1×5 matrix'],
  ]);
});

describe('withEigenvalues', () => {
  it('is symmetric with that spectrum at every size', () => {
    for (const n of [1, 2, 3, 4, 5, 6, 7, 100]) {
      const values = countDown(n).map((k) => Math.floor(k / 2) - 2);
      expectClose(eigenvalues(draw(withEigenvalues(values))), values.toReversed(), 1e-14 * n);
    }
  });

  it('has uniform eigenvectors', () => {
    // A = q·qᵀ.
    const As = draws(4000, withEigenvalues([1, 0, 0])).map(real);
    for (const k of [0, 1, 2])
      expectCdf(
        As.map((A) => A.get(k, k)),
        Math.sqrt,
      );
    expectMean(
      As.map((A) => A.get(0, 1)),
      0,
    );
  });

  it('keeps them at each end of the doubles', () => {
    for (const scale of [1e308, 1e-300])
      expectClose(eigenvalues(draw(withEigenvalues([scale, -scale, scale])).div(scale)), [-1, 1, 1], 1e-14);
  });

  itRefuses([
    [() => withEigenvalues([1, Infinity]), RangeError, 'withEigenvalues: values[1] must be'],
    [() => withEigenvalues([math.complex(0, 1)]), TypeError, 'values[0] must be a number'],
    [() => withEigenvalues(), TypeError, 'expected (values, options?)'],
    [() => rand(withEigenvalues([1, 2]), 2), TypeError, 'expected no arguments'],
  ]);
});

describe('lowRank', () => {
  it('has rank r', () => {
    for (const [m, n] of SHAPES) {
      for (const r of [0, 1, Math.min(m, n) - 1, Math.min(m, n)]) {
        const sigma = singularValues(draw(lowRank(r), m, n));
        expect(sigma.filter((value) => value > 1e-13 * sigma[0])).to.have.length(r);
      }
    }
  });

  it('is G·Hᵀ for standard normal G and H', () => {
    const twin = seeded();
    const [G, H] = [5, 7].map((rows) => real(twin.rand(matrix(normal()), rows, 3)));
    expectClose(draw(lowRank(3), 5, 7).to1DArray(), G.mmul(H.transpose()).to1DArray(), 1e-14);
  });

  it('is G·Hᴴ for circular normal G and H, if it is complex', () => {
    for (const [m, n, r] of [
      [5, 7, 3],
      [1, 3, 1],
      [40, 31, 9],
    ]) {
      const twin = seeded();
      const [G, H] = [m, n].map((rows) => embedded(twin.rand(matrix(complexNormal), rows, r)));
      const A = embedded(seeded().rand(lowRank(r, { complex: true }), m, n));
      expectClose(A.to1DArray(), G.mmul(H.transpose()).to1DArray(), 1e-13);
    }
  });

  itRefuses([
    [() => lowRank(2, { complex: 1 }), TypeError, 'lowRank: complex must be'],
    [() => lowRank(2, { band: 1 }), TypeError, 'unknown option "band"'],
    [() => rand(lowRank(4), 3, 5), RangeError, 'lowRank: r must be at most min(m, n) = 3, got 4'],
    [() => rand(lowRank(1), 5, 0), RangeError, 'min(m, n) = 0'],
    [() => lowRank(-1), RangeError, 'r must be'],
    [() => lowRank(1.5), RangeError, 'r must be'],
    [() => lowRank(), TypeError, 'expected (r, options?)'],
  ]);
});
