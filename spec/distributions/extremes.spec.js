import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import * as np from 'blaze-rand/numpy';
import { lawsWith } from '../support/laws/index.js';
import { anywhere, fromZero, LEAST, MOST, REAL, SIZE } from '../support/laws/values.js';
import { scripted, wordsUsed } from '../support/scripted.js';

const { createRandom, typedArray, uint32 } = library;

const LAWS = [
  ...lawsWith('extremes'),
  { name: 'np.uniform', extremes: [REAL, REAL], support: (low, high) => [low, high] },
  { name: 'np.normal', extremes: [REAL, SIZE], support: anywhere },
  { name: 'np.exponential', extremes: [SIZE], support: fromZero },
];

/** Pairs of words: the least and greatest uniforms and those beside ½, in a ziggurat's base, top and next layer. */
const ONES = 0xffffffff;
const EXTREME_PAIRS = [0, 1, 255].flatMap((layer) => [
  [layer, 0],
  [layer, 0x80000000],
  [ONES - 255 + layer, ONES],
  [ONES - 255 + layer, 0x7fffffff],
]);

/** The law with these parameters, unless they or its draws are refused. */
function drawable(make, parameters) {
  try {
    const tag = make(...parameters);
    library.rand(tag);
    return tag;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

describe('extreme parameters and extreme words', () => {
  for (const { name, extremes: candidates, support, discrete } of LAWS) {
    it(`${name} ends promptly, within its support`, () => {
      const make = name.startsWith('np.') ? np[name.slice(3)] : library[name];
      const rng = createRandom({ seed: name });
      const ordinary = [...rng.rand(typedArray(uint32), 4001)];
      let tried = 0;
      for (let round = 0; round < 40 * candidates.length ** 2; round++) {
        const parameters = candidates.map((values) => rng.choice(values));
        const tag = drawable(make, parameters);
        if (!tag) continue;
        tried++;
        const call = `${name}(${parameters.join(', ')})`;
        const [min, max] = support(...parameters);
        const fits = (x) => x >= min && x <= max && (discrete ? Number.isInteger(x) : Number.isFinite(x));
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
