import { expect } from 'chai';
import * as L from 'blaze-rand';
import { onBothPaths, withoutKernels } from '../../support/paths.js';
import { twins } from '../../support/seeded.js';

const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const zeros = (n) => Array(n).fill(0);
const firstDifference = (a, b) => a.findIndex((value, k) => !Object.is(value, b[k]));

/** Cauchy's kernel on scattered points, with a nugget. Its diagonal is ones, and its pivots come in no order. */
function correlations(n) {
  const points = L.createRandom({ seed: n }).rand(L.array(L.float), n, 0, n / 4);
  return list(n, (i) => list(n, (j) => (i === j ? 1 : 0.9 / (1 + (points[i] - points[j]) ** 2))));
}

function dot(a, b, length) {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

/** Cholesky's method as the textbooks give it, with each row in the place of its variable. */
function plainFactor(C, pivoting) {
  const [F, variance, left] = [C.map(() => zeros(C.length)), C.map(() => 1), C.map((_, i) => i)];
  for (let k = 0; left.length > 0; k++) {
    const pivot = pivoting ? left.reduce((best, i) => (variance[i] > variance[best] ? i : best)) : k;
    left.splice(left.indexOf(pivot), 1);
    F[pivot][k] = Math.sqrt(variance[pivot]);
    for (const i of left) {
      F[i][k] = (C[pivot][i] - dot(F[i], F[pivot], k)) / F[pivot][k];
      variance[i] -= F[i][k] * F[i][k];
    }
  }
  return F;
}

function expectRows(law, count, n, map) {
  const [rng, twin] = twins();
  const expected = twin.rand(L.array(L.array(L.normal)), count, n).flatMap(map);
  expect(firstDifference(expected, rng.randomize(new Float64Array(count * n), law))).to.equal(-1);
}

onBothPaths('triangles have the bits of the plain loops', () => {
  // Around the eight rows of the kernels and the panel of 128.
  for (const n of [2, 3, 7, 25, 128, 129, 263]) {
    it(`in the factor of ${n} variables`, () => {
      const C = correlations(n);
      const F = plainFactor(C, true);
      expectRows(L.multivariateNormal(zeros(n), C), 3, n, (z) => F.map((row) => dot(row, z, n)));
    });
  }

  // The kernel holds a triangle of 697 rows, and 57600 numbers of right sides.
  for (const [n, count] of [
    [1, 9],
    [3, 1003],
    [10, 7],
    [251, 235],
    [701, 9],
  ]) {
    it(`in solving for ${count} rows of ${n}`, () => {
      const precision = correlations(n);
      const F = plainFactor(precision.map((row) => row.toReversed()).reverse(), false);
      const M = list(n, (i) => list(n, (j) => F[n - 1 - j][n - 1 - i]));
      expectRows(L.multivariateNormal(zeros(n), { precision }), count, n, (x) => {
        for (let i = 0; i < n; i++) x[i] = (x[i] - dot(M[i], x, i)) / M[i][i];
        return x;
      });
    });
  }
});

describe('a scale of several panels', () => {
  for (const [complex, n, rank] of [
    [false, 270, 128],
    [false, 270, 150],
    [true, 70, 70],
    [true, 135, 75],
  ]) {
    it(`is factored alike with and without kernels, at rank ${rank} of ${n}${complex ? ', complex' : ''}`, () => {
      const flat = (law) =>
        L.createRandom({ seed: 2 }).randomize(new Float64Array((complex ? 2 : 1) * n * n), law);
      const first = L.wishart(rank, correlations(n), { complex });
      const [scale, cells] = [L.createRandom({ seed: 2 }).rand(first), flat(first)];
      const draw = () => flat(L.inverseWishart(1e40, scale, { complex }));
      const drawn = draw();
      expect(firstDifference(drawn, withoutKernels(draw))).to.equal(-1);
      // At this df, a draw is the scale over df.
      expect(drawn.findIndex((x, k) => !(Math.abs(1e40 * x - cells[k]) < 1e-9))).to.equal(-1);
    });
  }
});
