import { expect } from 'chai';
import * as core from 'blaze-rand/core';
import { upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';
import { expectCdf } from '../../support/statistics.js';

const { array, beta, cdf, createRandom, density, fromDensity, gamma, logDensity, normal, quantile } = core;
const { abs, asin, atan, exp, floor, log, max, min, PI, sign, sin, sqrt } = Math;

const LINE = [-Infinity, Infinity];
const HALF = [0, Infinity];
const of = (law) => (x) => cdf(law, x);

/** The density and the cdf of an even mixture of normals, each a [mean, sd]. */
const bells = (...modes) => [
  (x) => modes.reduce((sum, [mean, sd]) => sum + exp(-0.5 * ((x - mean) / sd) ** 2) / sd, 0),
  (x) => modes.reduce((sum, [mean, sd]) => sum + cdf(normal(mean, sd), x), 0) / modes.length,
];

/** The density, its cdf, the bounds and the options. */
const CASES = {
  'a normal': [...bells([0, 1]), LINE],
  'a tiny scale': [...bells([0, 1e-300]), LINE],
  'a huge scale': [...bells([0, 1e300]), LINE],
  'a tiny scale in a wide interval': [...bells([3e-100, 1e-101]), [0, 1]],
  'a mode that only the finer search finds': [...bells([1e5, 1]), LINE],
  'a mode a few thousand doubles wide': [...bells([1e9, 1e-3]), LINE, { near: 1e9 }],
  'narrow modes far apart': [...bells([0, 1], [-50, 0.05], [1000, 1]), LINE],
  'modes that are named': [...bells([0, 1], [-3e7, 1], [1e6, 0.1]), LINE, { near: [1e6 + 1, -3e7] }],
  'a spike on a level density': [
    (x) => 1 + density(normal(0.3217, 1e-4), x),
    (x) => (x + cdf(normal(0.3217, 1e-4), x)) / 2,
    [0, 1],
  ],
  'a log near 5000, far from 0': [(x) => 5000 - (x - 1e7) ** 2 / 2, of(normal(1e7, 1)), LINE, { log: true }],
  'a log near -5000': [(x) => -5000 - (x * x) / 2, of(normal), LINE, { log: true }],
  'a jump': [(x) => (x < 0.3 ? 1 : 3), (x) => (x < 0.3 ? x : 3 * x - 0.6) / 2.4, [0, 1]],
  'a hundred jumps': [(x) => floor(x) % 2, (x) => (floor(x / 2) + max((x % 2) - 1, 0)) / 50, [0, 100]],
  'stretches of zero': [
    (x) => +((x > 1 && x < 2) || (x > 5 && x < 7)),
    (x) => (max(min(x, 2) - 1, 0) + max(x - 5, 0)) / 3,
    LINE,
  ],
  'a kink': [(x) => exp(-abs(x - 0.3)), (x) => (x < 0.3 ? exp(x - 0.3) / 2 : 1 - exp(0.3 - x) / 2), LINE],
  'a hundred waves': [(x) => sin(x) ** 2, (x) => (x - sin(2 * x) / 2) / (100 * PI), [0, 100 * PI]],
  "Cauchy's tails": [(x) => 1 / (1 + x * x), (x) => 0.5 + atan(x) / PI, LINE],
  'a far heavier tail': [(x) => x ** -1.05, (x) => 1 - x ** -0.05, [1, Infinity]],
  'a pole at 0': [(x) => x ** -0.9, (x) => x ** 0.1, [0, 1]],
  'a pole that overflows': [(x) => 1e300 / sqrt(x), sqrt, [0, 1]],
  'a pole at the upper bound': [(x) => (1 - x) ** -0.9, (x) => 1 - (1 - x) ** 0.1, [0, 1]],
  'a pole at 1000': [
    (x) => (x - 1000) ** -0.8 * exp(1000 - x),
    (x) => cdf(gamma(0.2), x - 1000),
    [1000, Infinity],
  ],
  'two unlike poles': [(x) => x ** -0.7 * (1 - x) ** -0.6, of(beta(0.3, 0.4)), [0, 1]],
  'poles near which f rounds badly': [(x) => 1 / sqrt(9 - x * x), (x) => 0.5 + asin(x / 3) / PI, [-3, 3]],
  'a logarithmic pole': [(x) => -log(1 - x), (x) => x + (1 - x) * log(1 - x), [0, 1]],
  'a named pole inside': [
    (x) => abs(x - 0.5) ** -0.5,
    (x) => 0.5 + sign(x - 0.5) * sqrt(abs(x - 0.5) / 2),
    [0, 1],
    { near: 0.5 },
  ],
  'a formula that is NaN far out': [(x) => exp(x) / (1 + exp(x)) ** 2, (x) => 1 / (1 + exp(-x)), LINE],
  'a formula that is NaN near 0': [(x) => x ** -3 * exp(-1 / x), (x) => (1 + 1 / x) * exp(-1 / x), HALF],
  'a lone NaN': [(x) => (x - 0.5) / (x - 0.5), (x) => x, [0, 1]],
  'a rounding error below 0': [
    (x) => (x === 0.5 ? -1e-17 : (x - 0.5) ** 2),
    (x) => 4 * (x - 0.5) ** 3 + 0.5,
    [0, 1],
  ],
  'the widest interval': [() => 1, (x) => 0.5 + x / 2 / 1e308, [-1e308, 1e308]],
  'a step at a huge x': [(x) => +(x < 1e200), (x) => x / 1e200, HALF],
  'an interval of 64 doubles': [() => 1, (x) => (x - 1) * 2 ** 46, [1, 1 + 2 ** -46]],
};

const PROBABILITIES = [
  ...upTo(499).map((i) => (i + 1) / 500),
  ...upTo(20).flatMap((i) => [10 ** (-3 - i / 2), 1 - 10 ** (-3 - i / 2)]),
];

describe('fromDensity', () => {
  for (const [name, [f, F, [low, high], options]] of Object.entries(CASES)) {
    it(`is within 1e-10 in probability for ${name}`, () => {
      const law = fromDensity(f, low, high, options);
      const trueCdf = (x) => (x <= low ? 0 : x >= high ? 1 : F(x));
      const errors = quantile(law, PROBABILITIES).map((x, i) => {
        // No method can do better than the neighbouring doubles.
        const step = abs(x) * Number.EPSILON;
        return max(trueCdf(x - step) - PROBABILITIES[i], PROBABILITIES[i] - trueCdf(x + step));
      });
      expect(max(...errors)).to.be.below(1e-10);
      for (const x of quantile(law, [0.01, 0.3, 0.61])) {
        expect(cdf(law, x)).to.be.closeTo(trueCdf(x), name.includes('badly') ? 1e-9 : 1e-10);
        expect(cdf(law, x, { upper: true })).to.be.closeTo(1 - cdf(law, x), 1e-13);
      }
    });
  }

  it('draws its law, and nothing where the density is 0', () => {
    const [f, F] = CASES['stretches of zero'];
    const values = createRandom({ seed: 1 }).rand(array(fromDensity(f, ...LINE)), 5000);
    expectCdf(values, F);
    expect(values.every(f)).to.equal(true);
  });

  it('takes the quantile of one float for each value', () => {
    const [rng, twin] = twins();
    const law = fromDensity((x) => x * x * exp(-x), ...HALF);
    for (const x of rng.rand(array(law), 200))
      expect(cdf(gamma(3), x)).to.be.closeTo(twin.rand(core.float), 1e-10);
  });

  it('normalises the density, also beyond its table', () => {
    const [plain, logs] = [
      fromDensity((x) => x * x * exp(-x), ...HALF),
      fromDensity((x) => 2 * log(x) - x, ...HALF, { log: true }),
    ];
    for (const x of [0.5, 3, 500]) {
      expect(density(plain, x) / density(gamma(3), x)).to.be.closeTo(1, 1e-11);
      expect(logDensity(logs, x)).to.be.closeTo(logDensity(gamma(3), x), 1e-11);
    }
    expect(density(plain, [-1, 0, 1e200])).to.deep.equal([0, 0, 0]);
    expect(quantile(plain, [0, 1])).to.deep.equal(HALF);
    expect(
      density(
        fromDensity((x) => 1 / sqrt(x), 0, 1),
        0,
      ),
    ).to.equal(Infinity);
  });

  it('calls f a few thousand times, within its bounds, and never to draw or for a cdf', () => {
    const seen = [];
    const law = fromDensity((x) => (seen.push(x), exp((-x * x) / 2)), -2, Infinity);
    const { length } = seen;
    expect(length).to.be.below(4000);
    expect(seen.every((x) => x >= -2 && x < Infinity)).to.equal(true);
    createRandom({ seed: 1 }).rand(array(law), 100);
    quantile(law, cdf(law, 0.3));
    expect(seen).to.have.length(length);
  });

  it('lets f make and draw from another such law', () => {
    let inner;
    const f = (x) => {
      if (x > 0.5) inner ??= fromDensity((y) => y, 0, 1);
      return inner ? x + 0 * createRandom({ seed: 1 }).rand(inner) : x;
    };
    expect(cdf(fromDensity(f, 0, 1), 0.5)).to.be.closeTo(0.25, 1e-10);
  });

  itRefuses([
    [() => fromDensity(abs, 0), TypeError, 'expected (f, min, max, options?)'],
    [() => fromDensity(3, 0, 1), TypeError, 'f must be a function'],
    [() => fromDensity(abs, 1, 1), RangeError, 'min must be below max (1), got 1'],
    [() => fromDensity(abs, 2, 1), RangeError, 'min must be at most max'],
    [() => fromDensity(abs, 0, 1, { mode: 0 }), TypeError, 'unknown option "mode"'],
    [() => fromDensity(abs, 0, 1, { log: 1 }), TypeError, 'log must be true or false'],
    [() => fromDensity(abs, 0, 1, { near: 2 }), RangeError, 'near must be a number in [0, 1], got 2'],
    [() => fromDensity(abs, 0, 1, { near: [0, NaN] }), RangeError, 'near[1]'],
    [() => fromDensity(() => '1', 0, 1), TypeError, 'f(0) must be a number, got "1"'],
    [() => fromDensity((x) => x, -1, 1), RangeError, 'got -1 at x = -1; if f is the log'],
    [() => fromDensity((x) => 1 - 1e-9 - x, 0, 1), RangeError, 'at x = 1;'],
    [() => fromDensity(sqrt, -1, 1), RangeError, 'got NaN at x = -0.'],
    [() => fromDensity((x) => sqrt(1 - x * x), -2, 2), RangeError, 'got NaN at x = -1.00'],
    [() => fromDensity((x) => (x > 0.4 && x < 0.5 ? NaN : 1), 0, 1), RangeError, 'got NaN at x = 0.40'],
    [() => fromDensity(log, -1, 1, { log: true }), RangeError, 'a number below Infinity, got NaN'],
    [() => fromDensity(() => 0, 0, 1), RangeError, /is 0 at nearly every x tried in \[0, 1\].*underflows/],
    [() => fromDensity((x) => log(+(x === 0.5)), 0, 1, { log: true }), RangeError, /\{ near \}$/],
    [() => fromDensity(() => 1, ...HALF), RangeError, 'not integrable near x = 1.7'],
    [() => fromDensity((x) => 1 / x, 1, Infinity), RangeError, 'not integrable'],
    [() => fromDensity((x) => x / (1 + x * x), ...HALF), RangeError, 'not integrable'],
    [() => fromDensity((x) => x ** -1.01, 1, Infinity), RangeError, 'its tail holds mass beyond that'],
    [() => fromDensity((x) => 1 / x, 0, 1), RangeError, 'not integrable near x = 0,'],
    [() => fromDensity((x) => 1 / (x * x), 0, 1), RangeError, 'not integrable near x = 0,'],
    [() => fromDensity((x) => -1 / x / log(x), 0, 0.5), RangeError, 'not integrable near x = 0,'],
    [() => fromDensity((x) => 1 / (1 - x), 0, 1), RangeError, 'not integrable near x = 1,'],
    [() => fromDensity((x) => 1 / abs(x - 0.3), 0, 1), RangeError, 'got Infinity at x = 0.3; a pole must'],
    [() => fromDensity((x) => 1 / abs(x * x - 2), 0, 2), RangeError, 'not integrable near x = 1.41421356237'],
    [() => fromDensity((x) => (x * 1e12) % 1, 0, 1), RangeError, 'too rough to integrate near x = '],
  ]);
});
