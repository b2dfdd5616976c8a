import { AssertionError, expect } from 'chai';
import * as math from 'mathjs';
import { determinant, EVD, Matrix, QR } from 'ml-matrix';
import { matrix, normal, orthogonal, rand, specialOrthogonal, unitary } from 'blaze-rand';
import { withoutKernels } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { scripted } from '../../support/scripted.js';
import { expectCdf, expectEquallyLikely } from '../../support/statistics.js';
import { draws, embedded, expectMean, real, seeded, uniformHeight } from './judge.js';
import { nameOf } from '../../support/name.js';

const COUNT = 4000;

/** ‖QᵀQ − I‖ in the Frobenius norm, which is at least the 2-norm. */
const defect = (Q) => Q.transpose().mmul(Q).sub(Matrix.eye(Q.columns)).norm();

describe('reflections with and without SIMD', () => {
  // Each remainder of the four lanes, and the widths on both sides of the kernel's capacity.
  for (const [tag, ...sizes] of [
    ...[16, 17, 18, 19].map((n) => [orthogonal, n]),
    ...[99, 6144, 6145].map((m) => [orthogonal, m, 21]),
    ...[9, 3072, 3073].map((m) => [unitary, m, 9]),
  ]) {
    it(`give the same bits for ${nameOf(tag)} ${sizes.join('×')}`, () => {
      const draw = () => JSON.stringify(seeded().rand(tag, ...sizes));
      expect(draw() === withoutKernels(draw)).to.equal(true);
    });
  }
});

describe('orthonormal columns', () => {
  for (const [tag, toJudge] of [
    [orthogonal, real],
    [specialOrthogonal, real],
    [unitary, embedded],
  ]) {
    const name = nameOf(tag);

    it(`${name} has ‖QᵀQ − I‖ below 1e-13 at n = 200`, () => {
      expect(defect(toJudge(seeded().rand(tag, 200)))).to.be.below(1e-13);
    });

    it(`${name} has them at every small size`, () => {
      for (let m = 1; m <= 9; m++) {
        const shapes = tag === specialOrthogonal ? [[m]] : Array.from({ length: m }, (_, n) => [m, n + 1]);
        for (const shape of shapes) {
          const Q = seeded().rand(tag, ...shape);
          expect(Q.size()).to.eql([m, shape.at(-1)]);
          expect(defect(toJudge(Q))).to.be.below(1e-14);
        }
      }
    });

    it(`${name} has them when each vector lies almost along the axis that it is reflected from`, () => {
      const [nearZero, large, negative] = [
        [0, 2 ** 31],
        [1, 0xe0000000],
        [1, 0x20000000],
      ];
      for (const first of [nearZero, large, negative]) {
        const script = [...Array(tag === unitary ? 6 : 3).fill(nearZero), first].flat();
        expect(defect(toJudge(scripted(script).rand(tag, 3)))).to.be.below(1e-14);
      }
    });
  }

  it('specialOrthogonal has determinant 1', () => {
    for (let n = 1; n <= 8; n++)
      for (const Q of draws(20, specialOrthogonal, n)) expect(math.det(Q)).to.be.closeTo(1, 1e-13);
  });

  it('are the rows of a wide matrix, which is the transpose of the tall one', () => {
    for (const tag of [orthogonal, unitary]) {
      for (const [m, n] of [
        [1, 2],
        [2, 3],
        [20, 45],
      ])
        expect(seeded().rand(tag, m, n).valueOf()).to.eql(math.transpose(seeded().rand(tag, n, m).valueOf()));
      expect(rand(tag, 0, 1).size()).to.eql([0, 1]);
    }
  });

  itRefuses([
    [() => rand(orthogonal, 3, 2, 1), TypeError, 'expected (n) or (m, n)'],
    [() => rand(specialOrthogonal, 3, 2), TypeError, 'expected (n)'],
  ]);
});

/** The angle in [0, π] of the pair of complex eigenvalues of a 3×3 orthogonal matrix. */
function pairAngle(Q) {
  const { realEigenvalues: re, imaginaryEigenvalues: im } = new EVD(Q);
  const k = im.indexOf(Math.max(...im));
  return Math.atan2(im[k], re[k]);
}

/** Weyl's law for the angle of a rotation in 3-D. */
const rotationAngle = (angle) => (angle - Math.sin(angle)) / Math.PI;

describe('the Haar law on orthogonal matrices', () => {
  /** Each takes a function from n to a list of n×n matrices. */
  const TESTS = {
    // The first moments of the trace are those of a standard normal.
    'trace moments'(sampleOf) {
      const Qs = sampleOf(6);
      [0, 1, 0, 3].forEach((moment, k) =>
        expectMean(
          Qs.map((Q) => Q.trace() ** (k + 1)),
          moment,
        ),
      );
      expectMean(
        Qs.map((Q) => Q.mmul(Q).trace()),
        1,
      );
    },
    'eigenvalue angles'(sampleOf) {
      expectCdf(
        sampleOf(3).map((Q) => pairAngle(Q.mul(Math.sign(determinant(Q))))),
        rotationAngle,
      );
    },
    'the law of each entry'(sampleOf) {
      const Qs = sampleOf(3).map((Q) => Q.to1DArray());
      for (let k = 0; k < 9; k++)
        expectCdf(
          Qs.map((Q) => Q[k]),
          uniformHeight,
        );
    },
    'the sign of the determinant'(sampleOf) {
      const signs = sampleOf(3).map((Q) => Math.sign(determinant(Q)));
      expectMean(signs, 0);
    },
  };

  const byQr = (corrected) => (n) =>
    draws(COUNT, matrix(normal()), n, n).map((G) => {
      const { orthogonalMatrix: Q, upperTriangularMatrix: R } = new QR(real(G));
      return corrected ? Q.mulRowVector(R.diag().map(Math.sign)) : Q;
    });

  for (const [title, test] of Object.entries(TESTS)) {
    it(`holds for orthogonal, by ${title}`, () => test((n) => draws(COUNT, orthogonal, n).map(real)));

    it(`holds for Householder QR only with the sign correction, by ${title}`, () => {
      test(byQr(true));
      expect(() => test(byQr(false))).to.throw(AssertionError, /the mean|Kolmogorov/);
    });
  }

  it('holds for specialOrthogonal', () => {
    const Qs = draws(COUNT, specialOrthogonal, 3).map(real);
    expectCdf(Qs.map(pairAngle), rotationAngle);
    TESTS['the law of each entry'](() => Qs);
    TESTS['trace moments']((n) => draws(COUNT, specialOrthogonal, n).map(real));
  });

  it('holds for fewer columns than rows', () => {
    const Qs = draws(COUNT, orthogonal, 3, 2).map((Q) => Q.valueOf().flat());
    for (let k = 0; k < 6; k++)
      expectCdf(
        Qs.map((Q) => Q[k]),
        uniformHeight,
      );
  });

  it('is a fair sign at n = 1', () => {
    expectEquallyLikely(
      draws(COUNT, orthogonal, 1).map((Q) => Q.get([0, 0])),
      2,
    );
  });
});

describe('the Haar law on unitary matrices', () => {
  const uniformAngle = (angle) => 0.5 + angle / (2 * Math.PI);

  const TESTS = {
    'trace moments'(sampleOf) {
      const Us = sampleOf(2);
      let powers = Us;
      for (const j of [1, 2, 3]) {
        const traces = powers.map((power) => math.trace(power));
        for (const part of ['re', 'im'])
          expectMean(
            traces.map((trace) => trace[part]),
            0,
          );
        expectMean(
          traces.map((trace) => trace.abs() ** 2),
          Math.min(j, 2),
        );
        powers = powers.map((power, k) => math.multiply(power, Us[k]));
      }
    },
    // Each angle is uniform, and the two repel: the gap between them has density sin²(gap / 2).
    'eigenvalue angles'(sampleOf) {
      const rng = seeded().stream('order');
      const pairs = sampleOf(2).map((U) => {
        const half = math.trace(U).div(2);
        const root = half.mul(half).sub(math.det(U)).sqrt();
        return rng.shuffle([half.add(root), half.sub(root)]);
      });
      expectCdf(
        pairs.map(([z]) => z.arg()),
        uniformAngle,
      );
      expectCdf(
        pairs.map(([z, w]) => Math.abs(z.div(w).arg())),
        rotationAngle,
      );
    },
  };

  /** The bias of an uncorrected QR: each column has the sign that puts its diagonal cell in the left half-plane. */
  const withSignsFixed = (U) => U.map((z, [, j]) => z.mul(-Math.sign(U.get([j, j]).re)));

  for (const [title, test] of Object.entries(TESTS)) {
    it(`holds for unitary, and not once its signs are fixed, by ${title}`, () => {
      test((n) => draws(COUNT, unitary, n));
      expect(() => test((n) => draws(COUNT, unitary, n).map(withSignsFixed))).to.throw(
        AssertionError,
        /the mean|Kolmogorov/,
      );
    });
  }

  it('gives each entry a uniform phase, and a squared modulus of law beta(1, m − 1)', () => {
    const Us = draws(COUNT, unitary, 4, 3).map((U) => U.valueOf().flat());
    for (let k = 0; k < 12; k++) {
      expectCdf(
        Us.map((U) => U[k].arg()),
        uniformAngle,
      );
      expectCdf(
        Us.map((U) => U[k].abs() ** 2),
        (x) => 1 - (1 - x) ** 3,
      );
    }
  });
});
