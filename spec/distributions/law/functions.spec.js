import { expect } from 'chai';
import * as L from 'blaze-rand/core';
import { cdf, density, logDensity, quantile } from 'blaze-rand/core';
import * as internal from '../../../dist/internal.js';
import { readJson } from '../../support/vectors.js';

const reference = readJson('vectors/densities.json');
const lawOf = (call) => new Function(...Object.keys(L), `return ${call}`)(...Object.values(L));
const functionsOf = (law) => internal.scalarLaw('test', law).functions;
const UPPER = { upper: true };

function expectNear(actual, expected, message, tolerance = 1e-12) {
  if (actual !== expected)
    expect(actual, message).to.be.closeTo(expected, tolerance * Math.abs(expected) + 1e-320);
}

describe('the functions of a law, against mpmath', () => {
  for (const { law: call, ...sides } of reference.laws) {
    it(`are within 1e-12 for ${call}`, () => {
      const law = lawOf(call);
      for (const upper of [false, true]) {
        for (const [x, logHeight, tail] of upper ? sides.upper : sides.lower) {
          const at = `${x}, ${upper ? 'upper' : 'lower'}`;
          expect(logDensity(law, x), at).to.be.closeTo(logHeight, Math.max(1e-12, 2e-15 * -logHeight));
          expectNear(density(law, x), Math.exp(logHeight), at);
          expectNear(cdf(law, x, { upper }), tail, at);
          if (tail > 1e-305 && tail < 0.9) {
            expectNear(cdf(law, x, { upper, log: true }), Math.log(tail), at, 1e-11);
            expectNear(cdf(law, x, { upper: !upper, log: true }), Math.log1p(-tail), at, 1e-11);
          }
          if (tail < 0.9) expectNear(cdf(law, x, { upper: !upper }), 1 - tail, at);
          if (tail < 1e-305 || tail > 0.99) continue;
          if (!functionsOf(law).discrete) expectNear(quantile(law, tail, { upper }), x, at);
          else expectNear(quantile(law, cdf(law, x, { upper }), { upper }), x, at, x < 1e9 ? 0 : 1e-12);
        }
      }
    });
  }

  for (const [call, x, upper, logTail] of reference.underflowing) {
    it(`work in logs for ${call} at ${x}`, () => {
      const [law, options] = [lawOf(call), { upper, log: true }];
      const found = cdf(law, Array(20).fill(x), options);
      expectNear(found[19], logTail, 'the log of the tail', 1e-14);
      expectNear(quantile(law, found, options)[19], x, 'the quantile');
    });
  }

  it('keep the digits of a log near 0, and take it back to its count', () => {
    const [law, options] = [L.zipfian(0, 1e15), { upper: true, log: true }];
    const logs = cdf(law, [1, 2, 3], options);
    logs.forEach((found, i) => expectNear(found, -(i + 1) * 1e-15));
    expect(quantile(law, logs, options)).to.deep.equal([1, 2, 3]);
  });

  it('give the log of a tail far below the doubles, and take it back', () => {
    expectNear(cdf(L.normal(45, 1), 0, { log: true }), -1017.2260942419524, 'the log', 1e-15);
    expect(quantile(L.normal(45, 1), -1017.2260942419524, { log: true })).to.be.closeTo(0, 1e-13);
    expect(quantile(L.poisson(3), [-Infinity, 0], { log: true })).to.deep.equal([0, Infinity]);
  });

  it('rest on special functions that are within 1e-14', () => {
    for (const [name, args, value] of reference.special)
      expectNear(internal[name](...args), value, `${name}(${args})`, 1e-14);
  });
});

describe('the functions of a law, against mathematics', () => {
  /** A law, x, and the density and the lower tail there, all exact. */
  const EXACT = [
    ['float.with(-1, 3)', 0, 0.25, 0.25],
    ['float.with(-(2 ** 1023), 2 ** 1023)', 2 ** 1022, 2 ** -1024, 0.75],
    ['float32.with(0, 2)', 0.5, 0.5, 0.25],
    ['int.with(1, 6)', 3, 1 / 6, 0.5],
    ['int8', 31, 1 / 128, 0.25],
    ['bernoulli(0.25)', 0, 0.75, 0.75],
    ['rademacher', -1, 0.5, 0.5],
    ['categorical([0, 1, 0, 2, 1, 0])', 3, 0.5, 0.75],
    ['categorical([1e308, 1e308])', 0, 0.5, 0.5],
    ['binomial(3, 0.5)', 1, 0.375, 0.5],
    ['binomial(50, 0.5)', 1, 50 * 2 ** -50, 51 * 2 ** -50],
    ['geometric(0.5)', 3, 0.125, 0.875],
    ['geometric(0.2)', 1, 0.2, 0.2],
    ['hypergeometric(2, 2, 2)', 1, 2 / 3, 5 / 6],
    ['oneOf(int.with(1, 2), constant(2), { weights: [1, 3] })', 1, 0.125, 0.125],
    ['oneOf(float, float.with(2, 3))', 1, 0.5, 0.5],
    ['oneOf(oneOf(float, float.with(2, 3)), float.with(4, 5))', 2.5, 0.25, 0.375],
    ['oneOf(float, float.with(2, 3), { weights: [1023, 1] })', 1, 1023 / 1024, 1023 / 1024],
    ['oneOf(float, float.with(0, 2), { weights: [1e308, 1e308] })', 0.5, 0.75, 0.375],
    ['oneOf(float, normal, { weights: [1, 0] })', 0.5, 1, 0.5],
    ['oneOf(constant(0), exponential, { weights: [1, 3] })', 0, 0.25, 0.25],
    ['oneOf(constant(0.5), normal(1.5, 0))', 0.5, 0.5, 0.5],
    ['oneOf(int.with(0, 1), float.with(2, 4))', 3, 0.25, 0.75],
  ];
  for (const [call, x, height, tail] of EXACT) {
    it(`are exact for ${call}`, () => {
      const law = lawOf(call);
      expect([density(law, x), cdf(law, x), quantile(law, tail)]).to.deep.equal([height, tail, x]);
      expect(logDensity(law, x)).to.be.closeTo(Math.log(height), 1e-12);
      expectNear(cdf(law, x, UPPER), 1 - tail);
      expect(quantile(law, cdf(law, x, UPPER), UPPER)).to.equal(x);
      const functions = functionsOf(law);
      for (const upper of [false, true]) {
        expectNear(functions.logTail(x, upper), upper ? Math.log1p(-tail) : Math.log(tail));
        expect(functions.quantileOfLog(functions.logTail(x, upper), upper)).to.be.closeTo(
          x,
          1e-12 * Math.abs(x) + 1e-15,
        );
      }
    });
  }

  it('take a triangle that is wider than the largest double', () => {
    const law = L.triangular(-1.6e308, 0, 1.6e308);
    expectNear(cdf(law, -0.8e308), 0.125);
    expectNear(quantile(law, 0.125, UPPER), 0.8e308);
  });

  it('put the median of a fair coin where it belongs', () => {
    const laws = [L.binomial(101, 0.5), L.negativeBinomial(3, 0.5), L.negativeBinomial(300, 0.5)];
    expect(laws.map((law) => quantile(law, 0.5))).to.deep.equal([50, 2, 299]);
  });

  it('give a law of integers no mass between them, and a cdf that steps', () => {
    const law = L.poisson(3);
    expect(density(law, [-1, 2.5, Infinity])).to.deep.equal([0, 0, 0]);
    expect(cdf(law, [-0.5, 2.5, Infinity])).to.deep.equal([0, cdf(law, 2), 1]);
    expect([density(L.rademacher, 0), quantile(L.rademacher, 0.6)]).to.deep.equal([0, 1]);
  });

  it('bring every count back from its cdf', () => {
    const counts = Array.from({ length: 90 }, (_, k) => k + 1);
    for (const call of [
      'poisson(60)',
      'binomial(200, 0.3)',
      'negativeBinomial(4, 0.1)',
      'geometric(0.05)',
      'zipf(2)',
    ]) {
      const law = lawOf(call);
      expect(quantile(law, cdf(law, counts)), call).to.deep.equal(counts);
      const justAbove = cdf(law, counts).map((p) => p * (1 + 1e-13));
      expect(quantile(law, justAbove), call).to.deep.equal(counts.map((k) => k + 1));
    }
  });

  it('take the limit of the density at an end of the support', () => {
    const ends = [
      ...[
        ['gamma(0.5)', 0, Infinity],
        ['gamma(1, 4)', 0, 0.25],
        ['gamma(20)', 0, 0],
        ['logNormal', 0, 0],
      ],
      ...[
        ['beta(1, 3)', 0, 3],
        ['beta(3, 1)', 1, 3],
        ['beta(20, 20)', 1, 0],
        ['beta(2, 0.5)', 1, Infinity],
      ],
      ...[
        ['fisherF(1, 5)', 0, Infinity],
        ['fisherF(2, 5)', 0, 1],
        ['fisherF(3, 5)', 0, 0],
        ['rayleigh', 0, 0],
      ],
      ...[
        ['weibull(0.5)', 0, Infinity],
        ['weibull(1, 2)', 0, 0.5],
        ['pareto(3, 2)', 2, 1.5],
      ],
      ...[
        ['triangular(0, 0, 4)', 0, 0.5],
        ['triangular(0, 0, 4)', 4, 0],
        ['vonMises(1, 0)', Math.PI, 0.5 / Math.PI],
      ],
    ];
    for (const [call, x, height] of ends) expectNear(density(lawOf(call), x), height, call);
  });

  it('make a point mass of a degenerate law', () => {
    const points = [
      ...['normal(2, 0)', 'cauchy(2, 0)', 'gumbel(2, 0)', 'float.with(2, 2)', 'triangular(2, 2, 2)'].map(
        (call) => [call, 2, Infinity],
      ),
      ...['gamma(0)', 'gamma(2, 0)', 'beta(0, 1)', 'exponential(0)', 'pareto(2, 0)'].map((call) => [
        call,
        0,
        Infinity,
      ]),
      ...['beta(1, 0)', 'logNormal(0, 0)', 'truncatedNormal(0, 0, 1, 2)'].map((call) => [call, 1, Infinity]),
      ...['poisson(0)', 'binomial(5, 0)', 'bernoulli(0)', 'negativeBinomial(2, 1)'].map((call) => [
        call,
        0,
        1,
      ]),
      ...['binomial(1, 1)', 'bernoulli(1)', 'geometric(1)', 'hypergeometric(1, 99, 100)'].map((call) => [
        call,
        1,
        1,
      ]),
    ];
    for (const [call, at, height] of points) {
      const law = lawOf(call);
      expect(density(law, [at - 1, at, at + 1]), call).to.deep.equal([0, height, 0]);
      expect(cdf(law, [at - 1e-9, at]), call).to.deep.equal([0, 1]);
      expect(quantile(law, [0, 0.3, 1]), call).to.deep.equal([at, at, at]);
    }
  });

  it('invert a mixture in both far tails', () => {
    for (const call of ['oneOf(normal, normal(5, 2))', 'oneOf(gamma(2), normal(-9, 3), constant(1))']) {
      const law = lawOf(call);
      for (const p of [1e-300, 1e-9, 0.1]) {
        for (const upper of [false, true])
          expectNear(cdf(law, quantile(law, p, { upper }), { upper }), p, call);
      }
      expectNear(quantile(law, 1 - 2 ** -40), quantile(law, 2 ** -40, UPPER), call);
      expect(quantile(law, [0, 1])).to.deep.equal([-Infinity, Infinity]);
      expect(functionsOf(law).quantileOfLog(-Infinity, true)).to.equal(Infinity);
    }
  });

  it('find the edge of a gap, also where the density falls to 0 there', () => {
    const law = L.oneOf(L.beta(2, 2), L.float.with(2, 3));
    expect([quantile(law, 0.5), quantile(law, 0.5, UPPER)]).to.deep.equal([1, 1]);
  });

  it('open a mixture that holds another many times over', () => {
    let law = L.oneOf(L.float, L.float.with(1, 2));
    for (let i = 0; i < 100; i++) law = L.oneOf(law, law);
    expect(quantile(law, 0.75)).to.equal(1.5);
  });
});

describe('the functions of a law, over all its parameters', () => {
  const ARITIES = {
    ...{
      normal: 2,
      cauchy: 2,
      laplace: 2,
      logistic: 2,
      gumbel: 2,
      logNormal: 2,
      exponential: 1,
      rayleigh: 1,
    },
    ...{
      weibull: 2,
      pareto: 2,
      gamma: 2,
      chiSquared: 1,
      beta: 2,
      fisherF: 2,
      triangular: 3,
      truncatedNormal: 4,
    },
    ...{
      vonMises: 2,
      poisson: 1,
      binomial: 2,
      negativeBinomial: 2,
      geometric: 1,
      hypergeometric: 3,
      zipf: 1,
    },
  };
  const LEVELS = [0, 5e-324, 1e-300, 1e-17, 0.1, 0.5, 0.6, 1 - 2 ** -53, 1];
  const size = L.oneOf(
    L.float.with(-324, 308).map((power) => 10 ** power),
    L.float.with(-4, 4).map((power) => 10 ** power),
    L.float.with(0, 16).map((power) => Math.round(10 ** power)),
    L.float.with(-16, 0).map((power) => 1 - 10 ** power),
    L.pick([0, 5e-324, 0.5, 1, 2, 2 ** 52, 1e300, Number.MAX_VALUE, Infinity]),
  );
  const signed = L.apply((x, negative) => (negative ? -x : x), size, L.bool.with(0.2));
  const ascends = (values) =>
    values.every(
      (x, i) => x >= values[Math.max(i - 1, 0)] || x + 1e-12 * Math.abs(x) + 1e-320 >= values[i - 1],
    );

  function allowed(random, name) {
    for (;;) {
      const parameters = random.rand(L.array(signed), ARITIES[name]);
      try {
        return [L[name](...parameters), `${name}(${parameters})`];
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
  }

  for (const name of Object.keys(ARITIES)) {
    it(`are ordered, and never NaN, for ${name}`, () => {
      const random = L.createRandom({ seed: name });
      for (let i = 0; i < 60; i++) {
        const [law, call] = allowed(random, name);
        const [rising, falling] = [quantile(law, LEVELS), quantile(law, LEVELS, UPPER)];
        const xs = Float64Array.from([...rising, ...falling, ...random.rand(L.array(signed), 6)]).sort();
        const [below, above] = [cdf(law, xs), cdf(law, xs, UPPER)];
        expect(
          below.every((p, j) => Math.abs(p + above[j] - 1) < 1e-12),
          call,
        ).to.equal(true);
        expect([rising, falling.reverse(), below, above.reverse()].every(ascends), call).to.equal(true);
        expect(
          density(law, xs).every((height) => height >= 0),
          call,
        ).to.equal(true);
      }
    });
  }
});
