import { expect } from 'chai';
import { inverse, Matrix } from 'ml-matrix';
import { createRandom, inverseWishart, multivariateT, wishart } from 'blaze-rand';
import { beside, centred, drawnCovariance, drawnFactor, relativeError } from '../../support/covariances.js';
import { square } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { readJson } from '../../support/vectors.js';

const SYMMETRIC = { method: 'symmetric' };
const { rows, root } = readJson('vectors/multivariate.json').root;

const distance = (A, B) => Matrix.sub(A, B).abs().max();
const draw = (tag) => new Matrix([createRandom({ seed: 3 }).rand(tag).valueOf().flat()]);

describe("{ method: 'symmetric' }", () => {
  it("multiplies normals by SciPy's sqrtm, also given the precision", () => {
    expect(distance(drawnFactor(rows, SYMMETRIC), root)).to.be.below(1e-13);
    const precision = inverse(new Matrix(rows)).to2DArray();
    expect(distance(drawnFactor({ precision }, SYMMETRIC), root)).to.be.below(1e-12);
  });

  it('takes singular matrices', () => {
    const v = [1, -2, 0, 2];
    const outer = (scale) => square(4, (i, j) => v[i] * v[j] * scale);
    expect(distance(drawnFactor(outer(1), SYMMETRIC), outer(1 / 3))).to.be.below(1e-14);
    expect(distance(drawnFactor(outer(0), SYMMETRIC), outer(0))).to.equal(0);
    expect(createRandom({ seed: 1 }).rand(centred([], SYMMETRIC)).size()).to.deep.equal([0]);
  });

  it('keeps each variance to full precision, however they differ', () => {
    for (const sd of [
      [1e-9, 1, 1e9, 3],
      [1e150, 1e-150, 1, 1e-149],
      [1e153, 2e153, 9e153, 1e153],
      [1e-150, 2e-150],
    ]) {
      const graded = square(sd.length, (i, j) => (i === j ? 1 : 0.4) * sd[i] * sd[j]);
      expect(relativeError(drawnCovariance(graded, SYMMETRIC), graded)).to.be.below(1e-13);
    }
  });

  it('moves little when one bit breaks a tie between pivots', () => {
    const [tied, broken] = [0.3, 0.1 + 0.2].map((r) =>
      square(4, (i, j) => (i === j ? 1 : i + j === 1 ? r : 0.3)),
    );
    const makers = [
      (S) => centred(S, SYMMETRIC),
      (S) => centred({ precision: S }),
      (S) => multivariateT(5, [0, 0, 0, 0], S, SYMMETRIC),
      (S) => wishart(5, S, SYMMETRIC),
      (S) => inverseWishart(9, S, SYMMETRIC),
    ];
    for (const make of makers) expect(distance(draw(make(tied)), draw(make(broken)))).to.be.below(1e-13);
  });

  it('moves little when the last bits of a singular kernel matrix change', () => {
    const rng = createRandom({ seed: 1 });
    const k = (a, b) => Math.exp(-((a - b) ** 2) / 200) * (1 + 2e-16 * (rng.chance(0.5) ? 1 : -1));
    for (const seen of [0, 1]) {
      const path = () =>
        draw(
          centred(
            square(60, (i, j) => k(i, j) - seen * k(i, 0) * k(0, j)),
            SYMMETRIC,
          ),
        );
      expect(distance(path(), path())).to.be.below(1e-5);
    }
  });

  itRefuses([
    [() => centred(beside(1), { method: 'svd' }), RangeError, 'method must be "cholesky" or "symmetric"'],
    [() => wishart(2, beside(1), { method: 1 }), TypeError, 'method must be'],
  ]);
});
