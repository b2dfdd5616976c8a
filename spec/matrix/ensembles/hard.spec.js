// The options of the tags of a given spectrum.
import { createHash } from 'node:crypto';
import { expect } from 'chai';
import * as math from 'mathjs';
import { EVD } from 'ml-matrix';
import {
  banded,
  correlation,
  hermitian,
  lower,
  parseTag,
  positiveDefinite,
  rand,
  sparse,
  float,
  symmetric,
  withCondition,
  withEigenvalues,
  withSingularValues,
} from 'blaze-rand';
import { withoutKernels } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { expectCdf, expectEquallyLikely } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';
import {
  draws,
  eigenvalues,
  embedded,
  expectClose,
  expectMean,
  numbersOf,
  real,
  seeded,
  singularValues,
} from './judge.js';

const z = math.complex;
const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const ascending = (values) => values.toSorted((x, y) => x - y);
const square = (x) => math.abs(x) ** 2;

/** Exact zeros outside the band. Inside it there are none, since the values differ. */
function expectBand(A, below, above) {
  const wrong = A.valueOf().some((row, i) =>
    row.some((x, j) => (square(x) === 0) !== (i - j > below || j - i > above)),
  );
  expect(wrong, `a cell that does not fit the band [${below}, ${above}]`).to.equal(false);
}

/** Each of `expected` has one of A's eigenvalues near it. They are further apart than the tolerance. */
function expectEigenvalues(A, expected, tolerance) {
  const { realEigenvalues: re, imaginaryEigenvalues: im } = new EVD(A);
  for (const value of expected.map((x) => z(x)))
    expect(Math.min(...re.map((x, i) => Math.hypot(x - value.re, im[i] - value.im)))).to.be.below(tolerance);
}

for (const complex of [false, true]) {
  const judged = complex ? embedded : real;
  /** As the judge sees them. */
  const seen = (values) => (complex ? values.flatMap((x) => [x, x]) : values);
  const draw = (make, given, options, ...size) =>
    seeded().rand(make(given, { ...options, complex }), ...size);
  const kind = complex ? 'complex' : 'real';

  describe(`a ${kind} matrix of given singular values`, () => {
    it('has them in every small band and shape', () => {
      for (let shape = 0; shape < 25; shape++) {
        const [m, n] = [1 + (shape % 5), 1 + Math.floor(shape / 5)];
        const values = list(Math.min(m, n), (i) => 9 - i);
        for (const band of [0, 1, 2, 4].flatMap((below, _, all) => all.map((above) => [below, above]))) {
          const A = draw(withSingularValues, values, { band }, m, n);
          expectBand(A, ...band);
          expectClose(singularValues(judged(A)), seen(values), 3e-14);
        }
      }
    });

    it('has them in wide bands, where some are repeated or zero', () => {
      for (const [m, n, band] of [
        [52, 52, [0, 51]],
        [52, 52, [50, 0]],
        [60, 35, [20, 30]],
        [35, 60, [1, 50]],
      ]) {
        const count = Math.min(m, n);
        expectBand(draw(withCondition, 10, { band }, m, n), ...band);
        for (const values of [list(count, (i) => (i < 9 ? 2 : Number(i < 20))), list(count, () => 0)])
          expectClose(
            singularValues(judged(draw(withSingularValues, values, { band }, m, n))),
            seen(values),
            1e-13,
          );
      }
    });

    it('has them in a band at each end of the doubles', () => {
      for (const scale of [1e308, 1e-300]) {
        const A = draw(withSingularValues, [scale, scale / 2, scale / 1e20, 0], { band: [0, 1] }, 4);
        expectClose(singularValues(judged(A).div(scale)), seen([1, 0.5, 0, 0]), 1e-14);
      }
    });

    it('is positive definite with that structure', () => {
      for (const band of [undefined, 0, 1, 3]) {
        const A = draw(withCondition, 1e4, { structure: positiveDefinite, band }, 5);
        expectBand(A, band ?? 4, band ?? 4);
        expectClose(eigenvalues(judged(A)), seen([1e-4, 1e-3, 0.01, 0.1, 1]), 3e-15);
      }
    });

    it('has eigenvalues of independent signs if it is symmetric', () => {
      for (const band of [undefined, 1]) {
        const tag = withSingularValues([4, 2, 1], {
          complex,
          band,
          structure: complex ? hermitian : symmetric,
        });
        const spectra = draws(400, tag, 3).map((A) => eigenvalues(judged(A)));
        for (const values of spectra) expectClose(ascending(values.map(Math.abs)), seen([1, 2, 4]), 1e-14);
        expectEquallyLikely(
          spectra.map((values) => values.map(Math.round).join()),
          8,
        );
      }
    });

    it('is scaled to its trace if it is a correlation matrix', () => {
      const A = draw(withCondition, 4, { structure: correlation }, 3);
      expectClose(eigenvalues(judged(A)), seen([3 / 7, 6 / 7, 12 / 7]), 1e-14);
    });

    // A = u·vᴴ. Its first column's length is |v₀|, whatever acts from the left, and |v₀|² has a beta law.
    it('has the law of a dense one that is reduced to the band', () => {
      const cdf = complex ? (x) => 1 - (1 - x) ** 2 : Math.sqrt;
      for (const band of [undefined, [0, 1], [0, 2], [1, 1], [1, 2]]) {
        const As = draws(2000, withSingularValues([0, 1, 0], { complex, band }), 4, 3).map((A) =>
          A.valueOf(),
        );
        expectCdf(
          As.map((A) => math.sum(A.map(([first]) => square(first)))),
          cdf,
        );
        expectMean(
          As.map((A) => math.re(A[0][0])),
          0,
        );
      }
    });
  });

  describe(`a ${kind} Hermitian matrix of given eigenvalues`, () => {
    it('has them in every band, and is Hermitian to the bit', () => {
      for (const [n, bands] of [
        [1, [0, 1]],
        [2, [0, 1]],
        [6, [0, 1, 2, 4, 5, Infinity]],
        [60, [1, 24, 25, 40]],
      ]) {
        const values = list(n, (i) => i - 2.5);
        for (const band of bands) {
          const A = draw(withEigenvalues, values, { band });
          expectBand(A, band, band);
          expectClose(eigenvalues(judged(A)), seen(values), 1e-14 * n * n);
        }
      }
    });

    // A = q·qᴴ, and the reduction leaves its first cell alone.
    it('has the first cell of a dense one when it is tridiagonal', () => {
      const cdf = complex ? (x) => 1 - (1 - x) ** 2 : Math.sqrt;
      for (const band of [undefined, 1]) {
        const As = draws(2000, withEigenvalues([0, 1, 0], { complex, band }));
        expectCdf(
          As.map((A) => math.re(A.get([0, 0]))),
          cdf,
        );
      }
    });

    it('is a correlation matrix with that structure', () => {
      for (const values of [
        [1],
        [0, 2],
        [1, 1, 1],
        [0, 0, 0, 4],
        [0.1, 0.2, 2.7],
        list(40, (i) => (2 * i + 1) / 40),
      ]) {
        const A = judged(draw(withEigenvalues, values, { structure: correlation }));
        expect(A.diag()).to.eql(seen(values).map(() => 1));
        expect(Math.max(A.max(), -A.min())).to.equal(1);
        expectClose(eigenvalues(A), seen(values), 1e-14 * values.length);
      }
    });

    // The squares of all the cells sum to those of the eigenvalues.
    it('favours no pair of variables as a correlation matrix', () => {
      const As = draws(2000, withEigenvalues([0.2, 0.8, 2], { complex, structure: correlation }));
      for (const cell of [
        [0, 1],
        [0, 2],
        [1, 2],
      ]) {
        expectMean(
          As.map((A) => square(A.get(cell))),
          (4.68 - 3) / 6,
        );
        expectMean(
          As.map((A) => math.re(A.get(cell))),
          0,
        );
      }
    });
  });

  describe(`a ${kind} matrix with ill-conditioned eigenvectors`, () => {
    const pairs = [z(1, 2), 3, z(0, -1), z(1, -2), z(0, 1), -4];

    it('has its eigenvalues, whole or with a band on one side', () => {
      for (const values of [pairs, [...pairs, ...list(34, (i) => 5 + i)]]) {
        for (const band of [
          [Infinity, Infinity],
          [1, Infinity],
          [Infinity, 2],
          [17, Infinity],
        ]) {
          const A = draw(withEigenvalues, values, { eigenvectorCondition: 1e3, band });
          expectBand(A, ...band);
          expectEigenvalues(judged(A), values, 1e-8);
        }
      }
    });

    it('has them on its diagonal if it is triangular', () => {
      const values = complex ? [z(1, 1), z(2), z(0, 3)] : [1, 2, 3];
      for (const band of [
        [0, 2],
        [2, 0],
      ]) {
        const A = draw(withEigenvalues, values, { eigenvectorCondition: 10, band });
        expectBand(A, ...band);
        expect(math.diag(A).valueOf()).to.eql(values);
      }
    });

    // With values 1 and 0 it is a projection, whose norm is at most (κ + 1/κ) / 2, and is so for some eigenvectors.
    it('is as far from normal as their condition allows', () => {
      for (const band of [undefined, [0, 1]]) {
        const tag = withEigenvalues([1, 0], { complex, band, eigenvectorCondition: 100 });
        const norms = draws(300, tag).map((A) => singularValues(judged(A))[0]);
        expect(Math.max(...norms)).to.be.within(50, 50.005 + 1e-9);
      }
    });

    // A reduction leaves the first cell alone, and the lengths of the first row and column.
    it('has the law of the whole one where a band leaves that alone', () => {
      const measures = (band) =>
        draws(1500, withEigenvalues([1, 0, -2, 3], { complex, band, eigenvectorCondition: 100 })).map((A) =>
          [[A.get([0, 0])], A.valueOf()[0], A.valueOf().map(([x]) => x)].map((cells) =>
            Math.log(math.sum(cells.map(square))),
          ),
        );
      const whole = measures().reverse();
      for (const band of [
        [1, 3],
        [3, 2],
      ]) {
        const reduced = measures(band);
        for (const k of [0, 1, 2])
          expectMean(
            reduced.map((values, i) => values[k] - whole[i][k]),
            0,
          );
      }
    });

    it('is normal at a condition of 1', () => {
      const A = judged(draw(withEigenvalues, pairs, { eigenvectorCondition: 1 }));
      expect(A.mmul(A.transpose()).sub(A.transpose().mmul(A)).norm()).to.be.below(1e-13);
    });
  });

  it(`a ${kind} hard matrix has the same bits without SIMD`, () => {
    const values = list(70, (i) => (2 * i + 1) / 70);
    for (const call of [
      [withSingularValues, values, { band: [30, 20] }, 75, 70],
      [withEigenvalues, values, { band: 25 }],
      [withEigenvalues, values, { structure: correlation }],
      [withEigenvalues, values, { eigenvectorCondition: 9, band: [1, 69] }],
      [withEigenvalues, values, { eigenvectorCondition: 9, band: [0, 69] }],
    ]) {
      const bytes = () => Buffer.from(Float64Array.from(numbersOf(draw(...call))).buffer);
      expect(bytes().equals(withoutKernels(bytes))).to.equal(true);
    }
  });
}

describe('complex eigenvalues', () => {
  it('need no conjugates in a complex matrix, which is then normal', () => {
    const A = seeded().rand(withEigenvalues([z(1, 2), z(0, 3), 5], { complex: true }));
    expect(math.abs(math.subtract(math.trace(A), z(6, 5)))).to.be.below(1e-14);
    expect(math.abs(math.subtract(math.det(A), z(-30, 15)))).to.be.below(1e-13);
    expectClose(singularValues(embedded(A)), [5, 5, 3, 3, Math.sqrt(5), Math.sqrt(5)], 1e-14);
  });

  it('may hold the rounding of a computed spectrum', () => {
    const roots = list(6, (k) => z({ r: 1, phi: (k * Math.PI) / 3 }));
    const A = real(seeded().rand(withEigenvalues(math.matrix(roots), { eigenvectorCondition: 2 })));
    expectEigenvalues(A, roots, 1e-14);
  });
});

describe("NumPy's svd and eig", () => {
  it('find each spectrum within n·10⁻¹⁶ of the norm, times the condition of the eigenvectors', () => {
    for (const { tag, length, sha256, error } of readJson('vectors/hard-matrices.json')) {
      const flat = seeded().randomize(new Float64Array(length), parseTag(tag));
      expect(createHash('sha256').update(flat).digest('hex').slice(0, 16), tag).to.equal(sha256);
      expect(error, tag).to.be.below(1);
    }
  });
});

describe('the options of a spectrum', () => {
  it('change no number when they ask for nothing', () => {
    for (const options of [
      {},
      { complex: false },
      { band: 4 },
      { band: math.matrix([9, 4]) },
      { band: undefined },
    ])
      expect(seeded().rand(withCondition(10, options), 5)).to.eql(seeded().rand(withCondition(10), 5, 5));
  });

  it('are printed and read back, as they were when the tag was made', () => {
    const band = [1, Infinity];
    const tag = withEigenvalues([z(1, 2), 3], { complex: true, eigenvectorCondition: 10, band });
    band[0] = 0;
    const text =
      'withEigenvalues([math.complex(1, 2), 3], { complex: true, eigenvectorCondition: 10, band: [1, Infinity] })';
    expect(String(tag)).to.equal(text);
    expect(seeded().rand(parseTag(text))).to.eql(seeded().rand(tag));
  });

  const nonNormal = (values, options) => withEigenvalues(values, { eigenvectorCondition: 10, ...options });

  itRefuses([
    [() => withCondition(9, { complex: 'yes' }), TypeError, 'withCondition: complex must be'],
    [() => withCondition(9, { band: -1 }), RangeError, 'band must be'],
    [() => withCondition(9, { band: [1, 0.5] }), RangeError, 'band[1] must be'],
    [() => withCondition(9, { band: [1] }), TypeError, 'a number, or [below, above]'],
    [() => withCondition(9, { band: '1' }), TypeError, 'a number, or [below, above]'],
    [() => withCondition(9, { structure: 'symmetric' }), TypeError, 'one of the bare tags symmetric'],
    [() => withCondition(9, { structure: correlation(2) }), TypeError, 'one of the bare tags'],
    [() => withCondition(9, { structure: lower }), TypeError, 'use the option band'],
    [() => withCondition(9, { structure: banded(1, 1) }), TypeError, 'use the option band'],
    [() => withCondition(9, { structure: hermitian }), TypeError, 'needs complex: true'],
    [
      () => withCondition(9, { structure: symmetric, band: [1, 2] }),
      RangeError,
      'equal on both sides, got [1, 2]',
    ],
    [() => rand(withCondition(9, { structure: symmetric }), 3, 4), RangeError, 'must be square, got 3×4'],
    [() => rand(withCondition(9, { structure: correlation, band: 1 }), 3), RangeError, 'takes no band'],
    [
      () => rand(withSingularValues([2, 1], { structure: positiveDefinite }), 3),
      RangeError,
      'n = 3 for a positive',
    ],
    [() => withSingularValues([1], { spacing: 'oneLarge' }), TypeError, 'unknown option "spacing"'],
    [() => withEigenvalues([1, 0], { structure: positiveDefinite }), RangeError, 'values[1] must be above 0'],
    [
      () => withEigenvalues([1, 1.001], { structure: correlation }),
      RangeError,
      'the sum of the values must be n = 2',
    ],
    [() => withEigenvalues([3, -1], { structure: correlation }), RangeError, 'values[1] must be at least 0'],
    [() => withEigenvalues([1, 2, 3], { band: [0, 2] }), RangeError, 'unless it has an eigenvectorCondition'],
    [
      () => withEigenvalues([1, z(0, 1)]),
      TypeError,
      'values[1] must be a number, not complex; add complex: true',
    ],
    [
      () => withEigenvalues([z(0, 1)], { complex: true, structure: hermitian }),
      TypeError,
      'has real eigenvalues',
    ],
    [() => nonNormal([z(0, 1), z(0, 1), z(0, -1)]), RangeError, 'values[1] has no partner'],
    [() => nonNormal([z(0, NaN)]), RangeError, 'values[0].im must be'],
    [() => nonNormal([1, 2], { eigenvectorCondition: 0.5 }), RangeError, 'eigenvectorCondition must be'],
    [() => nonNormal([1]), RangeError, '1 for a 1×1 matrix'],
    [() => nonNormal([1, 1e308]), RangeError, 'beyond the largest double'],
    [() => nonNormal([1, 2], { structure: symmetric }), TypeError, 'takes no eigenvectorCondition'],
    [() => nonNormal([1, 2, 3], { band: 1 }), RangeError, 'must be whole on one side'],
    [() => nonNormal([z(0, 1), z(0, -1)], { band: [0, 1] }), RangeError, 'a real triangular matrix has real'],
    [() => sparse(float, { structure: correlation }), TypeError, 'sparse: structure must be'],
  ]);
});
