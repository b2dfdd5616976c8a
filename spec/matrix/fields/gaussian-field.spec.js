import { expect } from 'chai';
import * as math from 'mathjs';
import { array, cdf, createRandom, gaussianField, normal, rand, randomize, view } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { expectRefusal, itRefuses, messageOf } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf } from '../../support/statistics.js';

const rock = (dx, dy, dz) => Math.exp(-Math.hypot(dx / 20, dy / 5, dz / 2));
const bell = (dx, dy, dz) => 3 * Math.exp(-(dx * dx + dy * dy + dz * dz) / 16);
const rotated = (dx, dy, dz) => Math.exp(-Math.hypot((dx + dy + dz) / 24, (dx - dy) / 3, dz / 4));
const fractional = (hurst) => (k) =>
  (Math.abs(k + 1) ** (2 * hurst) + Math.abs(k - 1) ** (2 * hurst)) / 2 - Math.abs(k) ** (2 * hurst);
const brief = (dx, dy, dz) => Math.exp(-Math.hypot(dx, dy, dz));

const pointsOf = (shape) =>
  shape.reduce((points, n) => points.flatMap((point) => upTo(n).map((i) => [...point, i])), [[]]);

function fieldsOf(tag, shape, count) {
  const rng = createRandom({ seed: 5 });
  return upTo(count).map(() => rng.randomize(new Float64Array(math.prod(shape)), tag, shape));
}

/** Every corner against every point, within five standard errors. */
function expectCovariance(covariance, shape, count, options = {}) {
  const { mean = 0, step = 1 } = options;
  const [fields, points] = [fieldsOf(gaussianField(covariance, options), shape, count), pointsOf(shape)];
  const variance = covariance(0, 0, 0);
  points.forEach((corner, i) => {
    if (corner.some((x, a) => x > 0 && x < shape[a] - 1)) return;
    points.forEach((point, j) => {
      const lag = upTo(3).map((a) => (a < shape.length ? (point[a] - corner[a]) * (step[a] ?? step) : 0));
      const found = fields.reduce((sum, field) => sum + (field[i] - mean) * (field[j] - mean), 0) / count;
      const error = Math.hypot(variance, covariance(...lag)) / Math.sqrt(count);
      expect(found, `at the lag ${lag}`).to.be.closeTo(covariance(...lag), 5 * error);
    });
  });
  expectCdf(
    fields.map((field) => field.at(-1)),
    (x) => cdf(normal(mean, Math.sqrt(variance)), x),
  );
}

describe('gaussianField', () => {
  for (const [title, ...rest] of [
    ['an exponential', (dx, dy) => rock(4 * dx, 3 * dy, 0), [13, 7], 2000],
    ['a Gaussian, which needs a larger embedding', bell, [6, 9], 2000],
    ['a rotated exponential', (dx, dy) => rotated(2 * dx, 2 * dy, 0), [5, 4], 1000],
    ['a volume', (dx, dy, dz) => brief((dx + dz) / 2, dy, dx - dz), [3, 2, 4], 1000],
    ['persistent fractional noise', fractional(0.9), [200], 3000],
    ['antipersistent fractional noise', fractional(0.2), [33], 3000],
    ['a step and a mean', bell, [4, 5], 2000, { step: 2.5, mean: -7 }],
    ['a step for each axis', brief, [4, 1, 5], 2000, { step: [0.5, 9, 2] }],
  ])
    it(`has the covariance of ${title}, out to the far corners`, () => expectCovariance(...rest));

  it('has the covariance at many lags within one large field', () => {
    const n = 400;
    const [field] = fieldsOf(gaussianField(rotated), [n, n], 1);
    for (const [i, j] of pointsOf([4, 7])) {
      const [dx, dy] = [3 * i, 3 * (j - 3)];
      const length = field.length - (dx * n + dy) - 9;
      let sum = 0;
      for (let at = 9; at < length; at++) sum += field[at] * field[at + dx * n + dy];
      expect(sum / length, `at the lag ${dx}, ${dy}`).to.be.closeTo(rotated(dx, dy, 0), 0.07);
    }
  });

  it('gives a dense vector, matrix or volume of any size', () => {
    for (const shape of [[1], [7], [1, 1], [1, 5], [5, 1], [2, 3], [2, 3, 4], [0], [0, 3], [3, 0]]) {
      const [rng, twin] = twins();
      const field = rng.rand(gaussianField(brief), ...shape);
      expect([math.isDenseMatrix(field), field.size()]).to.deep.equal([true, shape]);
      expect(twin.rand(gaussianField(brief), shape)).to.deep.equal(field);
    }
  });

  it('takes covariances that are singular', () => {
    expect(
      rand(
        gaussianField(() => 0, { mean: 2 }),
        3,
      ).toArray(),
    ).to.deep.equal([2, 2, 2]);
    const [stripes] = fieldsOf(
      gaussianField((dx) => brief(dx, 0, 0)),
      [3, 8],
      1,
    );
    stripes.forEach((x, i) => expect(x).to.be.closeTo(stripes[i - (i % 8)], 1e-6));
  });

  it('sets up each size once', () => {
    let calls = 0;
    const tag = gaussianField((...lag) => (calls++, brief(...lag)));
    const drawBoth = () => (rand(tag, 9, 4), randomize(new Float32Array(30), tag, 30), calls);
    const first = drawBoth();
    rand(array(tag), 3, [9, 4]);
    expect([first > 0, drawBoth()]).to.deep.equal([true, first]);
  });

  it('overwrites matrices, nested and flat arrays and views', () => {
    const tag = gaussianField(brief, { mean: 3 });
    const rows = createRandom({ seed: 1 }).rand(tag, 3, 4).toArray();
    const filled = (target, ...size) => createRandom({ seed: 1 }).randomize(target, tag, ...size);
    expect(filled(math.zeros(3, 4)).toArray()).to.deep.equal(rows);
    expect(filled(math.zeros([3, 4]))).to.deep.equal(rows);
    for (const Type of [Float64Array, Float32Array])
      expect(filled(new Type(12), 3, 4)).to.deep.equal(Type.from(rows.flat()));
    const whole = math.zeros(4, 4);
    filled(view.submatrix(whole, 1, 0, 3, 4));
    expect(whole.toArray()).to.deep.equal([[0, 0, 0, 0], ...rows]);
  });

  it('refuses a covariance that no embedding holds, with a tolerance that accepts it', () => {
    const wave = (dx) => Math.cos(dx / 3);
    const message = messageOf(() => rand(gaussianField(wave), 20));
    expect(message).to.match(/every embedding within the limit .* the least fault is [\d.e-]+;/);
    const tolerance = Number(/\{ tolerance: (.*?) \} accepts/.exec(message)[1]);
    expect(rand(gaussianField(wave, { tolerance }), 20).size()).to.deep.equal([20]);
  });

  it('gives the true size of a fault', () => {
    // On a ring of 12, these lags have the eigenvalues 1 + 1.8·cos(πk/6).
    const steep = (dx) => [1, 0.9][Math.abs(dx)] ?? 0;
    const fault = math.mean(upTo(12).map((k) => Math.max(0, -1 - 1.8 * Math.cos((Math.PI * k) / 6))));
    const message = messageOf(() => rand(gaussianField(steep), 6));
    expect(message).to.include('the function is no covariance');
    expect(Number(/the fault is (.*?);/.exec(message)[1])).to.be.closeTo(fault, 1e-3);
    const tolerance = Number(/tolerance: (.*?) /.exec(message)[1]);
    const fields = fieldsOf(gaussianField(steep, { tolerance }), [6], 30_000);
    expect(math.mean(fields.map(([x]) => x * x))).to.be.closeTo(1 + fault, 0.04);
  });

  it('leaves the target alone when it refuses', () => {
    const target = new Float64Array(9);
    const holed = gaussianField((dx, dy) => (dx === 2 && dy === -1 ? NaN : brief(dx, dy, 0)));
    expectRefusal(() => randomize(target, holed, 3, 3), RangeError, 'covariance(2, -1) must be a finite');
    expect(target.some(Boolean)).to.equal(false);
  });

  const line = (covariance) => rand(gaussianField(covariance), 8);
  itRefuses([
    [() => gaussianField(), TypeError, 'expected (covariance, options?)'],
    [() => gaussianField([[1]]), TypeError, 'covariance must be a function'],
    [() => gaussianField(rock, { spacing: 1 }), TypeError, 'unknown option "spacing"'],
    [() => gaussianField(rock, { step: 0 }), RangeError, 'step must be'],
    [() => gaussianField(rock, { step: [1, -1] }), RangeError, 'step[1] must be'],
    [() => gaussianField(rock, { step: [1, 1, 1, 1] }), RangeError, 'the length of step must be 1, 2 or 3'],
    [() => gaussianField(rock, { mean: NaN }), RangeError, 'mean must be'],
    [() => gaussianField(rock, { tolerance: 2 }), RangeError, 'tolerance must be'],
    [() => rand(gaussianField(rock)), TypeError, 'one, two or three sizes'],
    [() => rand(gaussianField(rock), [2, 2, 2, 2]), RangeError, 'the number of axes must be 1, 2 or 3'],
    [() => rand(gaussianField(rock, { step: [1, 2] }), 5), RangeError, 'axes must be 2, as step has'],
    [() => rand(gaussianField(rock), 2, 1.5), RangeError, 'columns must be'],
    [() => rand(gaussianField(rock), 1e5, 1e5), RangeError, 'the limit'],
    [() => rand(gaussianField(rock), 300, 300, 300), RangeError, 'needs an embedding of'],
    [() => line((dx) => Math.sin(dx) / dx), RangeError, 'covariance(0) must be a finite number, got NaN'],
    [() => line(() => {}), TypeError, 'covariance(0) must be a finite number, got undefined'],
    [() => line((dx) => 0.5 ** upTo(8)[Math.abs(dx)]), RangeError, /covariance\(8\).*beyond the grid/],
    [() => line(() => -1), RangeError, 'the variance, covariance(0), must be at least 0'],
    [() => line((dx) => 1 + Math.abs(dx)), RangeError, 'covariance(1) must be no larger in size'],
    [() => line((dx) => Math.exp(-dx)), RangeError, /covariance\(-1\) must be .* lags are signed/],
    [() => line((dx) => (dx ? -1 : 1)), RangeError, 'the function is no covariance'],
  ]);
});
