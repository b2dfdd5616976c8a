// A field is a sum of waves whose coefficients are the generator's normals. Here the sums are taken term by term.
import { expect } from 'chai';
import { gaussianField, normal, typedArray } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { onBothPaths, withoutKernels } from '../../support/paths.js';
import { twins } from '../../support/seeded.js';

const product = (list) => list.reduce((a, b) => a * b, 1);
const indexOf = (at, shape) => shape.map((n, a) => Math.floor(at / product(shape.slice(a + 1))) % n);
const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const white = (dx, dy, dz) => (dx || dy || dz ? 0 : 1);
const slanted = (dx, dy, dz) => 2 * Math.exp(-Math.hypot(dx + dy / 2, 2 * dy - dz, 2 * dz));

const angle = (k, x, torus) => 2 * Math.PI * torus.reduce((sum, n, a) => sum + ((k[a] * x[a]) % n) / n, 0);

function eigenvalue(covariance, k, torus) {
  if (covariance === white) return 1;
  return upTo(product(torus)).reduce((sum, at) => {
    // Of two opposite places, the one in the first half is read.
    const place = indexOf(at, torus);
    const read = 2 * place[0] > torus[0] ? place.map((x, a) => (torus[a] - x) % torus[a]) : place;
    const lag = read.map((x, a) => (2 * x > torus[a] ? x - torus[a] : x));
    return sum + covariance(...lag, 0, 0) * Math.cos(angle(k, lag, torus));
  }, 0);
}

/** For a point of the grid, what each normal is multiplied by. */
function weightsFor(covariance, torus) {
  const half = [torus[0] / 2 + 1, ...torus.slice(1)];
  const waves = upTo(product(half)).map((at) => {
    const k = indexOf(at, half);
    const copies = k[0] % (torus[0] / 2) === 0 ? 1 : 2;
    return { k, size: Math.sqrt((copies * eigenvalue(covariance, k, torus)) / product(torus)) };
  });
  return (x) =>
    waves.flatMap(({ k, size }) => [
      size * Math.cos(angle(k, x, torus)),
      -size * Math.sin(angle(k, x, torus)),
    ]);
}

function drawn(covariance, shape) {
  const [rng, twin] = twins();
  return {
    rng,
    twin,
    field: rng.randomize(new Float64Array(product(shape)), gaussianField(covariance), shape),
  };
}

/** Gives the points that it checked, each with its weights. */
function expectSumOfWaves(covariance, shape, torus, places = upTo(product(shape))) {
  const { rng, twin, field } = drawn(covariance, shape);
  const weightsAt = weightsFor(covariance, torus);
  const points = places.map((at) => indexOf(at, shape)).map((x) => ({ x, weights: weightsAt(x) }));
  const normals = twin.rand(typedArray(normal), points[0].weights.length);
  places.forEach((at, i) => expect(field[at]).to.be.closeTo(dot(points[i].weights, normals), 1e-12));
  expect(rng.getState()).to.deep.equal(twin.getState());
  return points;
}

// prettier-ignore
const [SMALL, LARGE] = [
  [[[2], [4]], [[3], [6]], [[9], [18]], [[14], [32]], [[4, 5], [8, 12]], [[7, 2], [16, 4]], [[3, 3, 4], [6, 6, 8]]],
  // Axes that are too long for the kernel's memory, and tables that are too wide.
  [[[19_683], [39_366]], [[16_385], [34_992]], [[2, 8193], [4, 17_496]], [[200, 190], [432, 384]]],
];

onBothPaths('the transform of a Gaussian field', () => {
  for (const [shape, torus] of SMALL) {
    it(`gives the exact covariance between all the points of ${shape.join('×')}`, () => {
      const points = expectSumOfWaves(slanted, shape, torus);
      for (const { x, weights } of points) {
        const errors = points.map((other) => {
          const lag = x.map((place, a) => place - other.x[a]);
          return Math.abs(dot(weights, other.weights) - slanted(...lag, 0, 0));
        });
        expect(Math.max(...errors)).to.be.below(1e-13);
      }
    });
  }
});

describe('the transform of a large Gaussian field', () => {
  for (const [shape, torus] of LARGE) {
    it(`is right for ${shape.join('×')}, with the same bits on both paths`, () => {
      expectSumOfWaves(white, shape, torus, [1, 12_346, product(shape) - 1]);
      const bytes = () => Buffer.from(drawn(slanted, shape).field.buffer);
      expect(bytes().equals(withoutKernels(bytes))).to.equal(true);
    });
  }
});
