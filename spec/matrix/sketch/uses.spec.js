// What sketches are for, with the bounds that theory gives.
import { expect } from 'chai';
import * as math from 'mathjs';
import { array, createRandom, normal } from 'blaze-rand';
import { hadamardSketch, implicit, sparseSign } from 'blaze-rand/sketch';
import { upTo } from '../../support/lists.js';
import { product, transposed } from './support.js';

const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);

/** Gram–Schmidt, twice over, of a list of vectors. */
function orthonormal(vectors) {
  const basis = [];
  for (let v of vectors) {
    for (const q of [...basis, ...basis]) {
      const along = dot(q, v);
      v = v.map((x, i) => x - along * q[i]);
    }
    const norm = Math.sqrt(dot(v, v));
    basis.push(v.map((x) => x / norm));
  }
  return basis;
}

/** In descending order. */
function singularValues(A) {
  const { values } = math.eigs(product(transposed(A), A));
  return values.map((value) => Math.sqrt(Math.abs(value))).sort((a, b) => b - a);
}

function leastSquares(A, b) {
  const At = transposed(A);
  return math
    .lusolve(
      product(At, A),
      At.map((column) => dot(column, b)),
    )
    .flat();
}

const [N, D, M] = [2000, 8, 400];

for (const [name, tag] of [
  ['implicit', implicit(normal(0, 1 / Math.sqrt(M)))],
  ['sparseSign(1)', sparseSign(1)],
  ['sparseSign(8)', sparseSign(8)],
  ['hadamardSketch', hadamardSketch],
]) {
  describe(`a sketch by ${name}`, () => {
    const gaussian = (rng, m, n) => rng.rand(array(array(normal)), m, n);

    it('keeps the singular values of an orthonormal basis near 1', () => {
      const rng = createRandom({ seed: 1 });
      const S = rng.rand(tag, M, N);
      // Without their random signs, the constant and alternating vectors would defeat the last three.
      const patterned = upTo(D).map((bit) => upTo(N).map((i) => (i & ((1 << bit) >> 1) ? -1 : 1)));
      for (const vectors of [gaussian(rng, D, N), patterned]) {
        // A Gaussian sketch passes 1 ± (√D + t)/√M with probability below exp(−t²/2).
        for (const value of singularValues(S.times(transposed(orthonormal(vectors))).toArray()))
          expect(value).to.be.closeTo(1, (Math.sqrt(D) + 3) / Math.sqrt(M));
      }
    });

    it('solves a least-squares problem nearly as well as all the data do', () => {
      const rng = createRandom({ seed: 2 });
      const A = gaussian(rng, N, D);
      const b = A.map((row) => dot(row, upTo(D)) + rng.rand(normal));
      const S = rng.rand(tag, M, N);
      const residual = (x) => A.reduce((sum, row, i) => sum + (dot(row, x) - b[i]) ** 2, 0);
      const sketched = leastSquares(S.times(A).toArray(), S.times(b).toArray());
      // The excess is about a chi-squared of D degrees over M.
      expect(residual(sketched) / residual(leastSquares(A, b))).to.be.within(1, 1 + (4 * D) / M);
    });

    it('finds the leading singular values by a randomized SVD', () => {
      const rng = createRandom({ seed: 3 });
      const spectrum = [9, 7, 5, 3, 1, ...Array(25).fill(1e-5)];
      const [U, V] = [60, 200].map((n) => orthonormal(gaussian(rng, spectrum.length, n)));
      const A = product(
        transposed(U),
        V.map((v, i) => v.map((x) => x * spectrum[i])),
      );
      const range = rng.rand(tag, 12, 200).transpose().rightOf(A).toArray();
      const found = singularValues(transposed(product(orthonormal(transposed(range)), A)));
      spectrum.slice(0, 5).forEach((value, i) => expect(found[i]).to.be.closeTo(value, 1e-6));
    });
  });
}
