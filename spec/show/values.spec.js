import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { show } from 'blaze-rand/show';
import {
  axesOf,
  barsOf,
  captionOf,
  cellsOf,
  curveOf,
  dotsOf,
  expectSound,
  grid,
  textsOf,
} from './support.js';

const { array, cauchy, constant, exponential, gamma, normal, oneOf, poisson, rand, typedArray } = L;

function expectPoints(points, expected, tolerance) {
  expect(points).to.have.lengthOf(expected.length);
  points.flat().forEach((x, i) => expect(x).to.be.closeTo(expected.flat()[i], tolerance));
}

describe('show, of a vector', () => {
  it('has a bar at each integer of counts', () => {
    const picture = show(Int32Array.of(3, 1, 3, 6, 3, 1));
    expectPoints(
      barsOf(picture),
      [
        [1, 2],
        [3, 3],
        [6, 1],
      ],
      0.01,
    );
    expect(captionOf(picture)).to.equal('6 numbers · from 1 to 6');
  });

  it('gives each bar of a wide range as many integers', () => {
    const bars = barsOf(show(Array.from({ length: 1000 }, (_, i) => i + 1)));
    for (const [, count] of bars) expect(count).to.be.closeTo(1000 / bars.length, 0.05);
  });

  it('counts reals between round edges, and apart from those that are not finite', () => {
    const values = [0, 0.05, 0.3, 0.35, 0.39, 0.8, NaN, Infinity, -Infinity];
    expectPoints(
      barsOf(show(values)),
      [
        [0.05, 2],
        [0.35, 3],
        [0.75, 1],
      ],
      0.01,
    );
    expect(captionOf(show(values))).to.equal('9 numbers · from 0 to 0.8 · 1 NaN · 2 infinite values');
  });

  it('tells close ends apart', () => {
    expect(captionOf(show([1e6 + 0.25, 1e6 + 0.5]))).to.include('from 1000000.25 to 1000000.5');
  });

  it('labels the short side of a compressed axis', () => {
    expect(textsOf(show(L.stable(1.5, 1)))).to.include.members(['−2', '0', '10', '100']);
  });

  it('keeps both the bulk and one far value in view', () => {
    const picture = show([...rand(array(normal), 5000), 1e9]);
    const bars = [...picture.svg.matchAll(/M([\d.]+) (\d+)V([\d.]+)H/g)].map((bar) => bar.map(Number));
    const [, left, base, top] = bars.at(-1);
    expect(bars).to.have.lengthOf.above(8);
    expect([left > 430, base - top]).to.deep.equal([true, 1.5]);
    expect(textsOf(picture)).to.include.members(['value, tails compressed', '0', '10']);
  });

  it('lays a law over the bars on one scale', () => {
    const picture = show(rand(typedArray(exponential), 50_000), { law: exponential });
    for (const [x, y] of [...barsOf(picture), ...curveOf(picture)])
      expect(y).to.be.closeTo(Math.exp(-x), 0.03);
    expect(captionOf(picture)).to.include('against exponential');
  });

  it('prints block characters over an axis', () => {
    const lines = String(show([0, 0, 1])).split('\n');
    expect(lines[1].trim()).to.match(/^▅+$/);
    expect(lines[8].trim()).to.match(/^█{60,}$/);
    expect(lines[10].trim().split(/ +/)).to.deep.equal(['0', '1']);
  });
});

describe('show, of a law', () => {
  it('draws the density over the central 99.8%', () => {
    const picture = show(normal(10, 2));
    const curve = curveOf(picture);
    for (const [x, y] of curve)
      expect(y).to.be.closeTo(Math.exp(-((x - 10) ** 2) / 8) / Math.sqrt(8 * Math.PI), 0.0006);
    expect(curve[0][0]).to.be.within(3, 3.82);
    expect(curve.at(-1)[0]).to.be.within(16.18, 17);
    expect(captionOf(picture)).to.equal('normal(10, 2) · central 99.8% from 3.82 to 16.2');
  });

  it('draws the masses of a law of integers', () => {
    const masses = [1, 4, 6, 4, 1].map((ways, k) => [k, ways / 16]);
    expectPoints(dotsOf(show(L.binomial(4, 0.5))), masses, 0.002);
    for (const [, y] of curveOf(show(L.int.with(1, 1234)))) expect(y * 1234).to.be.closeTo(1, 0.002);
  });

  it('keeps the true density on a compressed axis', () => {
    expect(Math.max(...curveOf(show(cauchy())).map(([, y]) => y))).to.be.closeTo(1 / Math.PI, 0.001);
    expect(textsOf(show(cauchy(1000, 1)))).to.include.members(['900', '990', '1000', '1010', '1100']);
    expect(dotsOf(show(L.zipf(2)))[1][1]).to.be.closeTo(6 / (2 * Math.PI) ** 2, 0.001);
  });

  it('cuts off a pole and says so, and misses no narrow peak', () => {
    expect(captionOf(show(gamma(0.2)))).to.include('the peak is cut off');
    expect(captionOf(show(exponential))).not.to.include('cut off');
    const curve = curveOf(show(oneOf([normal(1.2345, 1e-9), normal()])));
    expect(curve.reduce((a, b) => (b[1] > a[1] ? b : a))[0]).to.be.closeTo(1.2345, 0.02);
  });

  it('draws point masses as stems with their probabilities', () => {
    const picture = show(oneOf([constant(0), exponential, constant(2.5), constant(2.5)]));
    expectPoints(
      dotsOf(picture).map(([x]) => [x]),
      [[0], [2.5]],
      0.01,
    );
    expect(textsOf(picture)).to.include.members(['0.25', '0.5']);
    for (const [x, y] of curveOf(picture)) expect(y).to.be.closeTo(Math.exp(-x) / 4, 0.003);
    expectPoints(dotsOf(show(normal(3, 0))), [[3, 1]], 0.002);
    expect(String(show(normal(3, 0))))
      .to.include('always at 3')
      .and.include('█');
  });

  it('draws a law of few points as stems, however far apart they are', () => {
    for (const factor of [0.1, -0.5, 3, 1000]) {
      const masses = [1, 4, 6, 4, 1].map((ways, k) => [factor < 0 ? 4 - k : k, ways / 16]);
      const dots = dotsOf(show(L.scaled(L.binomial(4, 0.5), factor, 7)));
      expectPoints(
        dots.map(([x, y]) => [(x - 7) / factor, y]),
        masses,
        0.003,
      );
    }
    expect(dotsOf(show(L.pick([0.5, 0.5001, 0.5002, 9])))).to.have.lengthOf(4);
  });

  it('draws a law of many points as a density with no ripples', () => {
    const steps = Array.from({ length: 150 }, (_, k) => k / 75 + 0.001);
    for (const law of [L.pick(steps), L.scaled(L.int.with(0, 149), 1 / 75)])
      for (const [, y] of curveOf(show(law)).slice(2, -2)) expect(y).to.be.closeTo(0.5, 0.005);
    expect(textsOf(show(L.scaled(poisson(1e4), 10)))).to.include('density');
    expect(captionOf(show(L.pick(steps)))).to.include('… 148 more])');
  });

  it('draws from a tag that has no formulas, and on request from one that has', () => {
    const squares = show(L.int.with(1, 2).map((k) => k * k));
    expectPoints(
      barsOf(squares).map(([x, count]) => [x, count / 20_000]),
      [
        [1, 0.5],
        [4, 0.5],
      ],
      0.015,
    );
    const both = show(poisson(2), { as: 'histogram' });
    expectPoints(barsOf(both).slice(0, 6), dotsOf(both).slice(0, 6), 0.015);
    expect(captionOf(both)).to.match(/^poisson\(2\) · 20,000 draws · from 0 to \d+$/);
    expect(textsOf(show(L.complex))).to.include('imaginary part');
  });

  it('pictures a law that cannot be drawn from', () => {
    const law = L.studentT(0.1);
    // SciPy's t.isf(0.001, 0.1).
    expect(captionOf(show(law))).to.include('central 99.8% from −1.6e26 to 1.6e26');
    expect(captionOf(show(L.studentT(0.001)))).to.include('only the part from −1.8e308');
    for (const vague of [law, L.studentT(0.001), L.inverseGamma(0.001, 0.001), L.pareto(0.01, 1)]) {
      expectSound(show(vague));
      expectSound(show([1, 2.5], { law: vague }));
      expect(() => show(vague, { as: 'histogram' })).to.throw(RangeError, 'must be a');
    }
  });

  it('is sound for extreme laws', () => {
    const laws = [
      normal(1e16, 1),
      normal(0, 1e-320),
      L.float.with(-1.7e308, 1.7e308),
      L.pareto(0.07, 1),
      L.zipf(1.1),
    ];
    laws.push(
      gamma(1e-3),
      L.beta(1e-3, 1e-3),
      poisson(1e15),
      L.bernoulli(1e-9),
      constant(1e300),
      L.logNormal(0, 50),
    );
    laws.push(oneOf([poisson(30), normal()]), L.stable(0.5, 1), L.int64, L.bool);
    laws.push(L.scaled(L.zipf(1.1), -0.5), L.scaled(poisson(1e15), 1e-3), L.pick([-1e308, 0.5, 1e308]));
    for (const law of laws) for (const as of [undefined, 'histogram']) expectSound(show(law, { as }));
  });
});

describe('show, of points', () => {
  it('puts complex values on equal axes', () => {
    const points = [
      [-4, 0.5],
      [6, 1],
      [0, -1],
    ];
    const picture = show([...points, [NaN, 0], [0, Infinity]].map((z) => math.complex(...z)));
    expectPoints(dotsOf(picture), points, 0.01);
    const { x, y } = axesOf(picture);
    expect(x(100) - x(0)).to.be.closeTo(y(0) - y(100), 0.005);
  });

  it('plots many rows of two columns, and on request a vector against its indices', () => {
    const rows = grid(30, 2, (i, j) => (j ? Math.sin(i) : i / 10));
    expectPoints(dotsOf(show(rows)), rows, 0.003);
    expectPoints(
      dotsOf(show([5, 7], { as: 'scatter' })),
      [
        [0, 5],
        [1, 7],
      ],
      0.003,
    );
    expectPoints(
      dotsOf(show(math.sparse([0, 5, 0, 7]), { as: 'scatter' })),
      [
        [1, 5],
        [3, 7],
      ],
      0.003,
    );
  });

  it('counts very many in a grid, where a lone one is still seen', () => {
    const cells = cellsOf(show([...rand(L.matrix, 6000, 2).toArray(), [3, 3], [NaN, 1]]));
    expect(cells.slice(0, 64).flatMap((row) => Object.keys(row))).to.deep.equal(['123']);
  });
});
