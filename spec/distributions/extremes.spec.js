import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import * as np from 'blaze-rand/numpy';
import { scripted, wordsUsed } from '../support/scripted.js';

const { createRandom, typedArray, uint32 } = library;
const { MAX_VALUE: MOST, MIN_VALUE: LEAST, MAX_SAFE_INTEGER: SAFE } = Number;

const POSITIVE = [
  LEAST,
  1e-300,
  1e-30,
  1e-15,
  0.006,
  0.063,
  0.2,
  0.5,
  1 - 2 ** -53,
  1,
  1 + 2 ** -52,
  1.06,
  2,
  10,
];
POSITIVE.push(709, 1e6, 1e12, 2 ** 52, 1e150, 1e291, 1e300, 4e306, MOST);
const SIZE = [0, ...POSITIVE];
const REAL = [...SIZE, ...POSITIVE.map((x) => -x)];
const BOUND = [...REAL, ...Array(6).fill([-Infinity, Infinity]).flat()];
const CHANCE = [...SIZE.filter((p) => p <= 1), 1e-14, 3.1e-10, 0.5 + 2 ** -53];
const WHOLE = [0, 1, 2, 19, 20, 21, 1000, 16000000, 2 ** 32, 1e12, 2 ** 52 - 1, 2 ** 52, SAFE];

const XI = [...REAL, 15.9, 19, -190];
const ALPHA = [0.1, 0.2, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 1.5, 2 - 2 ** -52, 2];
const SKEW = [0, 1e-300, 0.5, 1 - 2 ** -53, 1, 1].flatMap((beta) => [beta, -beta]);

const anywhere = () => [-MOST, MOST];
const fromZero = () => [0, MOST];
const end = (xi, location, scale) => (scale === 0 ? location : location + scale * (-1 / xi));

/** For each law: the values to try for each parameter, its support, and whether it gives integers. */
const LAWS = {
  normal: [[REAL, SIZE], anywhere],
  logNormal: [[REAL, SIZE], fromZero],
  truncatedNormal: [[REAL, POSITIVE, BOUND, BOUND], (mean, sd, min, max) => [min, max]],
  exponential: [[POSITIVE], fromZero],
  gamma: [[POSITIVE, POSITIVE], fromZero],
  beta: [[POSITIVE, POSITIVE], () => [0, 1]],
  chiSquared: [[POSITIVE], fromZero],
  studentT: [[POSITIVE, REAL, SIZE], anywhere],
  fisherF: [[POSITIVE, POSITIVE], fromZero],
  cauchy: [[REAL, POSITIVE], anywhere],
  laplace: [[REAL, POSITIVE], anywhere],
  logistic: [[REAL, POSITIVE], anywhere],
  gumbel: [[REAL, POSITIVE], anywhere],
  weibull: [[POSITIVE, POSITIVE], fromZero],
  pareto: [[POSITIVE, POSITIVE], (shape, scale) => [scale, MOST]],
  rayleigh: [[POSITIVE], fromZero],
  triangular: [[REAL, REAL, REAL], (min, mode, max) => [min, max]],
  vonMises: [[REAL, SIZE], () => [-Math.PI, Math.PI]],
  logUniform: [[POSITIVE, POSITIVE], (min, max) => [min, max]],
  inverseGamma: [[[...POSITIVE, 0.07], SIZE], fromZero],
  inverseGaussian: [[SIZE, SIZE], fromZero],
  skewNormal: [[REAL, REAL, SIZE], anywhere],
  generalizedExtremeValue: [
    [XI, REAL, SIZE],
    (xi, at, scale) => [xi > 0 ? end(xi, at, scale) : -MOST, xi < 0 ? end(xi, at, scale) : MOST],
  ],
  generalizedPareto: [[XI, REAL, SIZE], (xi, at, scale) => [at, xi < 0 ? end(xi, at, scale) : MOST]],
  stable: [
    [ALPHA, SKEW, REAL, SIZE],
    (alpha, beta, at) => [alpha < 1 && beta === 1 ? at : -MOST, alpha < 1 && beta === -1 ? at : MOST],
  ],
  bernoulli: [[CHANCE], (p) => [Math.floor(p), Math.ceil(p)], true],
  binomial: [[WHOLE, CHANCE], (n, p) => [n * Math.floor(p), n * Math.ceil(p)], true],
  poisson: [[SIZE], (mean) => [0, mean && SAFE], true],
  geometric: [[CHANCE], (p) => [1, p === 1 ? 1 : SAFE], true],
  negativeBinomial: [[POSITIVE, CHANCE], (n, p) => [0, p === 1 ? 0 : SAFE], true],
  hypergeometric: [[WHOLE, WHOLE, WHOLE], (good, bad, n) => [Math.max(0, n - bad), Math.min(good, n)], true],
  zipf: [[POSITIVE], () => [1, MOST], true],
  betaBinomial: [[[...WHOLE, 256, 257], SIZE, SIZE], (n, a, b) => [b === 0 ? n : 0, a === 0 ? 0 : n], true],
  zipfian: [[SIZE, WHOLE], (a, n) => [1, n], true],
  'np.uniform': [[REAL, REAL], (low, high) => [low, high]],
  'np.normal': [[REAL, SIZE], anywhere],
  'np.exponential': [[SIZE], fromZero],
};

/** Pairs of words: the least and greatest uniforms and those beside ½, in a ziggurat's base, top and next layer. */
const ONES = 0xffffffff;
const EXTREME_PAIRS = [0, 1, 255].flatMap((layer) => [
  [layer, 0],
  [layer, 0x80000000],
  [ONES - 255 + layer, ONES],
  [ONES - 255 + layer, 0x7fffffff],
]);

function accepted(make, parameters) {
  try {
    return make(...parameters);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

describe('extreme parameters and extreme words', () => {
  for (const [name, [candidates, support, whole]] of Object.entries(LAWS)) {
    it(`${name} ends promptly, within its support`, () => {
      const make = name.startsWith('np.') ? np[name.slice(3)] : library[name];
      const rng = createRandom({ seed: name });
      const ordinary = [...rng.rand(typedArray(uint32), 4001)];
      let tried = 0;
      for (let round = 0; round < 40 * candidates.length ** 2; round++) {
        const parameters = candidates.map((values) => rng.choice(values));
        const tag = accepted(make, parameters);
        if (!tag) continue;
        tried++;
        const call = `${name}(${parameters.join(', ')})`;
        const [min, max] = support(...parameters);
        const fits = (x) => x >= min && x <= max && (whole ? Number.isInteger(x) : Number.isFinite(x));
        const forced = Array.from({ length: 60 }, () => rng.choice(EXTREME_PAIRS)).flat();
        const generator = scripted(forced.concat(ordinary));
        const values = generator.rand(typedArray(tag), 100);
        expect(
          [...values].filter((x) => !fits(x)),
          call,
        ).to.deep.equal([]);
        expect(wordsUsed(generator), `the words of 100 draws of ${call}`).to.be.below(3000);
      }
      expect(tried, 'accepted parameters').to.be.above(10);
    });
  }

  it('the farthest normal and exponential are within the limits that the parameter checks assume', () => {
    // The tail's second uniform is the least, and its first the least that this lets through.
    const first = Math.ceil(2 ** 52 * Math.exp(-3.654152885361009 * Math.sqrt(2 * 53 * Math.LN2)));
    const farthest = scripted([ONES - 255, ONES, first * 2 ** 12, 0, 0, 0]).rand(library.normal());
    expect(farthest).to.be.within(12.2, 12.3);
    expect(scripted([ONES - 255, ONES, 0, 0]).rand(library.exponential())).to.be.within(44.4, 44.5);
  });

  it('the least exponential is within the limit that stable assumes', () => {
    expect(scripted([255, 0, 0, 0]).rand(library.exponential())).to.be.within(7e-18, 7.1e-18);
  });

  it('categorical never gives an index of no weight', () => {
    const rng = createRandom({ seed: 1 });
    for (let round = 0; round < 300; round++) {
      const weights = rng.shuffled([0, LEAST, ...Array.from({ length: round % 9 }, () => rng.choice(SIZE))]);
      const script = Array.from({ length: 301 }, () => rng.choice([0, ONES, rng.rand(uint32)]));
      const indices = scripted(script).rand(typedArray(library.categorical(weights)), 100);
      expect(
        [...indices].filter((i) => !(weights[i] > 0)),
        String(weights),
      ).to.deep.equal([]);
    }
  });
});

describe('laws of one value', () => {
  const { beta, binomial, categorical, gamma, hypergeometric, logNormal, normal } = library;
  const { triangular, truncatedNormal, zipf } = library;
  for (const [make, value] of [
    // It is above the least double with probability 7e-13.
    [() => gamma(1e-15), 0],
    [() => beta(1e300, 1e-300), 1],
    [() => normal(3, 0), 3],
    [() => normal(0, 0), 0],
    [() => logNormal(0, 0), 1],
    [() => truncatedNormal(0, 1, 7, 7), 7],
    [() => truncatedNormal(0, 1, 1e200, Infinity), 1e200],
    [() => triangular(2, 2, 2), 2],
    [() => binomial(1e12, 0), 0],
    [() => binomial(1e12, 1), 1e12],
    [() => binomial(0, 0.5), 0],
    [() => hypergeometric(0, 0, 0), 0],
    [() => hypergeometric(5, 3, 8), 5],
    [() => zipf(MOST), 1],
    [() => categorical([0, 0, LEAST]), 2],
  ]) {
    it(`${String(make).slice(6)} is always ${value}`, () => {
      const values = createRandom({ seed: 1 }).rand(typedArray(make()), 1000);
      expect([...values]).to.deep.equal(Array(1000).fill(value));
    });
  }
});
