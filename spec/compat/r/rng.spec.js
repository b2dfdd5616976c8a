import { inspect } from 'node:util';
import { expect } from 'chai';
import * as math from 'mathjs';
import { RNG } from 'blaze-rand/r';
import { readJson } from '../../support/vectors.js';

function itRefuses(rows) {
  for (const [action, Type, message] of rows) {
    it(`refuses ${String(action).replace(/\s+/g, ' ').slice(7)}`, () => {
      const r = new RNG(1);
      const before = r.Random_seed;
      expect(() => action(r)).to.throw(Type, message);
      expect(r.Random_seed).to.deep.equal(before);
    });
  }
}

describe("R's RNG", () => {
  it('starts again at set_seed, which takes the default kinds by name', () => {
    const { set_seed, runif } = new RNG();
    set_seed(42, { kind: 'Mersenne-Twister', normal_kind: 'default', sample_kind: 'Rejection' });
    expect(runif(3)).to.deep.equal(new RNG({ seed: 42 }).runif(3));
  });

  it('keeps a sample kind until it is given another', () => {
    const r = new RNG(1, { sample_kind: 'Rounding' });
    r.set_seed(123);
    expect(r.sample(10, 4)).to.deep.equal([3, 8, 4, 7]);
    expect(`${r}`).to.equal('RNG(Mersenne-Twister, Inversion, Rounding)');
    r.set_seed(123, { sample_kind: 'default' });
    expect(r.sample(10, 4)).to.deep.equal([3, 10, 2, 8]);
  });

  it('lets null hold the place of the unused one of two parameters', () => {
    const fresh = () => new RNG(1);
    expect(fresh().rgamma(2, 2, null, 3)).to.deep.equal(fresh().rgamma(2, 2, { scale: 3 }));
    expect(fresh().rgamma(2, 2, 3, null)).to.deep.equal(fresh().rgamma(2, 2, 3));
    expect(fresh().rnbinom(9, 2, null, 3)).to.deep.equal(fresh().rnbinom(9, 2, { mu: 3 }));
  });

  it("gives rmultinom's columns and rWishart's matrices as lists", () => {
    expect(new RNG(1).rmultinom(2, 5, [0, 1, 0])).to.deep.equal(Array(2).fill([0, 5, 0]));
    const matrices = new RNG(1).rWishart(4, 3, math.identity(2));
    expect(math.size(matrices)).to.deep.equal([4, 2, 2]);
    expect(matrices.map((matrix) => math.transpose(matrix))).to.deep.equal(matrices);
  });

  it('coerces a seed as R does', () => {
    for (const seed of ['1', ' 1.9 ', [1, 2], true, 1n])
      expect(new RNG(seed).runif(2)).to.deep.equal(new RNG(1).runif(2));
  });

  it("takes a seed from the system for R's NULL", () => {
    const r = new RNG(1);
    r.set_seed(null);
    expect(r.Random_seed).to.have.length(626);
    expect(r.runif(1)[0]).to.be.within(0, 1);
  });

  it('takes typed arrays, mathjs vectors and exact numbers as vectors', () => {
    const expected = new RNG(1).rnorm(4, [1, 2], 0.5);
    for (const means of [
      Int8Array.of(1, 2),
      math.matrix([1, 2]),
      math.matrix([[1], [2]]),
      [math.bignumber(1), 2],
    ])
      expect(new RNG(1).rnorm(4, means, math.fraction(1, 2))).to.deep.equal(expected);
  });

  it('samples items of any kind by their places', () => {
    const places = new RNG(1).sample(3);
    for (const items of [['a', 'b', 'c'], [[1], [2], [3]], [{}, null, 3], BigInt64Array.of(7n, 8n, 9n)])
      expect(new RNG(1).sample(items)).to.deep.equal(places.map((place) => items[place - 1]));
    expect(new RNG(1).sample(math.matrix([1, 2, 3]))).to.deep.equal(places);
    expect(new RNG(1).sample('abc', 2, true)).to.deep.equal(['abc', 'abc']);
    expect(new RNG(1).sample(null)).to.deep.equal([]);
  });

  it('leaves its arguments as they were', () => {
    const [prob, rate] = [Float64Array.of(1, 3, 2), [2, 4]];
    new RNG(1).sample(3, { prob });
    new RNG(1).rgamma(2, 1, rate);
    expect([...prob, ...rate]).to.deep.equal([1, 3, 2, 2, 4]);
  });

  itRefuses([
    [(r) => r.set_seed(), TypeError, 'set_seed: seed is missing'],
    [(r) => r.set_seed(2 ** 31), RangeError, 'seed must be an integer in [-2147483647, 2147483647]'],
    [(r) => r.set_seed(NaN), RangeError, 'seed must be'],
    [(r) => r.set_seed('a'), TypeError, 'seed must be'],
    [(r) => r.set_seed(1, "L'Ecuyer-CMRG"), RangeError, 'kind must be "Mersenne-Twister" or "default"'],
    [(r) => r.set_seed(1, { sample_kind: 'Floor' }), RangeError, 'sample_kind must be "Rejection"'],
    [(r) => r.runif(-1), RangeError, 'runif: n must be a finite number of at least 0, got -1'],
    [(r) => r.runif(NaN), RangeError, 'n must be'],
    [(r) => r.runif(1e9), RangeError, 'the limit on the JavaScript heap'],
    [(r) => r.runif(2, 0, '1'), TypeError, 'runif: max must be a number or a vector of numbers, got "1"'],
    [(r) => r.rnorm(2, math.ones(2, 2)), TypeError, 'one row or one column'],
    [(r) => r.rnorm(2, { sigma: 2 }), TypeError, 'unknown keyword "sigma"'],
    [(r) => r.rpois(2), TypeError, 'lambda is missing'],
    [(r) => r.rgamma(2, 1, 2, 2), TypeError, 'give rate or scale, not both'],
    [(r) => r.rgamma(2, 1, 2, NaN), TypeError, 'give rate or scale, not both'],
    [(r) => r.rnbinom(2, 1), TypeError, 'rnbinom: give prob or mu'],
    [(r) => r.rnbinom(2, 1, 0.5, 2), TypeError, 'give prob or mu, not both'],
    [(r) => r.rhyper(-1, 2, 2, 2), RangeError, 'rhyper: nn must be'],
    [(r) => r.rhyper(2, [5, 1e20], 2, 2), RangeError, 'rhyper: m + n must be a safe integer'],
    [(r) => r.rwilcox(2, [5, 3e9], 2), RangeError, 'rwilcox: m + n must be'],
    [(r) => r.rmultinom(1, -1, [1, 2]), RangeError, 'rmultinom: size must be'],
    [(r) => r.rmultinom(1, 3, []), RangeError, 'probabilities above 0 must be at least 1'],
    [(r) => r.rmultinom(1, 3, [1e308, 1e308]), RangeError, 'the sum of prob must be finite'],
    [(r) => r.rmultinom(1e9, 3, [1, 2]), RangeError, 'the limit on the JavaScript heap'],
    [(r) => r.rWishart(1e9, 3, [[1]]), RangeError, 'the limit on the JavaScript heap'],
    [(r) => r.rWishart(1, 1.5, math.identity(2)), RangeError, 'df must be at least the order of Sigma (2)'],
    [(r) => r.rWishart(1, 3, math.ones(2, 2)), RangeError, 'Sigma must be positive definite'],
    [(r) => r.rWishart(1, 3, [[1, 0]]), RangeError, 'Sigma must be square'],
    [(r) => r.rWishart(1, 3, []), RangeError, 'the order of Sigma must be at least 1'],
    [(r) => r.rbinom(2, [5, 1e20], 0.5), RangeError, 'rbinom: size must be a safe integer'],
    [
      (r) => r.sample(3, 4),
      RangeError,
      'size must be at most the number of items (3) without replace, got 4',
    ],
    [(r) => r.sample([], 1, true), RangeError, 'since there are no items'],
    [(r) => r.sample(5, [2, 3]), RangeError, 'size must be a single number'],
    [(r) => r.sample(3, 2, [1, 2, 3]), TypeError, 'replace must be true or false'],
    [(r) => r.sample(3, 2, NaN), TypeError, 'replace must be true or false'],
    [(r) => r.sample(3, { prob: [1, 2] }), RangeError, 'the length of prob must be 3'],
    [(r) => r.sample(2, { prob: [1, -2] }), RangeError, 'prob[1] must be'],
    [(r) => r.sample(2, { prob: [1, null] }), RangeError, 'prob[1] must be'],
    [(r) => r.sample(2, { prob: [1, 0] }), RangeError, 'probabilities above 0 must be at least 2, got 1'],
    [(r) => r.sample(2, 1, true, [0, 0]), RangeError, 'probabilities above 0 must be at least 1'],
    [(r) => r.sample(5e15, 1), RangeError, 'sample: x must be a number in [0, 4500000000000000]'],
    [(r) => r.sample(1e12), RangeError, 'the limit on the JavaScript heap'],
    [(r) => r.sample_int([3, 4]), RangeError, 'sample_int: n must be a single number'],
    [(r) => r.sample_int(10, 6, { useHash: true }), RangeError, 'useHash needs size ≤ n / 2'],
  ]);
});

describe("R's Random_seed", () => {
  const { Random_seed: saved, runif: expected } = readJson('fixtures/random-seed-r4.json');
  const withNa = (na) => saved.map((word) => word ?? na);
  const json = JSON.stringify(saved);
  const forms = {
    'an array with null': saved,
    'an array with NaN': withNa(NaN),
    'an array with "NA"': withNa('NA'),
    'an Int32Array': Int32Array.from(withNa(-(2 ** 31))),
    'a Uint32Array': Uint32Array.from(withNa(2 ** 31)),
    'a Float64Array': Float64Array.from(withNa(NaN)),
    JSON: json,
    'JSON with "NA", over many lines': JSON.stringify(withNa('NA'), null, 2),
    'JSON of text, with NaN': JSON.stringify(withNa(NaN).map(String)),
    'UTF-8 bytes': Buffer.from(`${json}\n`),
    'UTF-16 bytes': Buffer.from(`\ufeff${json}\r\n`, 'utf16le'),
    'an ArrayBuffer': new TextEncoder().encode(json).buffer,
    "dput's text": `c(${saved.map((word) => (word === null ? 'NA' : `${word}L`)).join(', \n')})\n`,
    "writeLines's text": withNa('NA').join('\r\n'),
  };

  for (const [name, form] of Object.entries(forms)) {
    it(`goes on as R does from ${name}`, () => {
      const r = new RNG(1);
      r.Random_seed = form;
      expect(r.Random_seed).to.deep.equal(withNa(-(2 ** 31)));
      const values = r.runif(700);
      expect([1, 2, 95, 700].map((place) => values[place - 1])).to.deep.equal(expected);
    });
  }

  it("is R's, and a copy", () => {
    const r = new RNG(42);
    r.runif(3);
    r.Random_seed.fill(0);
    expect(r.Random_seed.with(99, null)).to.deep.equal(saved);
  });

  it('is what JSON saves of an RNG, which prints as one line', () => {
    const [r, resumed] = [new RNG(42), new RNG(1)];
    resumed.Random_seed = JSON.stringify(r);
    expect(resumed.runif(2)).to.deep.equal(r.runif(2));
    expect([`${r}`, inspect(r)]).to.deep.equal(Array(2).fill('RNG(Mersenne-Twister, Inversion, Rejection)'));
  });

  it('holds the sample kind', () => {
    const [old, r] = [new RNG(123, { sample_kind: 'Rounding' }), new RNG(1)];
    expect(old.Random_seed).to.deep.equal(new RNG(123).Random_seed.with(0, 403));
    r.Random_seed = JSON.stringify(old);
    expect(r.sample(10, 4)).to.deep.equal([3, 8, 4, 7]);
    r.Random_seed = new RNG(123).Random_seed;
    expect(r.sample(10, 4)).to.deep.equal([3, 10, 2, 8]);
  });

  it('reads the position 0 as 624, as R does', () => {
    const r = new RNG(42);
    r.Random_seed = r.Random_seed.with(1, 0);
    expect(r.runif(2)).to.deep.equal(new RNG(42).runif(2));
  });

  itRefuses([
    [(r) => (r.Random_seed = 42), TypeError, 'the state must be an array of integers'],
    [
      (r) => (r.Random_seed = [10407, 1, 2, 3, 4, 5, 6]),
      RangeError,
      'Mersenne-Twister, Inversion, Rejection or Rounding, got 10407',
    ],
    [(r) => (r.Random_seed = saved.with(0, 10203)), RangeError, 'the first item must be 10403'],
    [(r) => (r.Random_seed = saved.slice(0, -1)), RangeError, 'the length must be 626, got 625'],
    [(r) => (r.Random_seed = ''), RangeError, 'the length must be 626, got 0'],
    [(r) => (r.Random_seed = json.slice(0, -3)), RangeError, 'truncated'],
    [(r) => (r.Random_seed = saved.with(1, 700)), RangeError, 'the position must be'],
    [(r) => (r.Random_seed = saved.with(5, 0.5)), RangeError, 'item 6 must be an integer'],
    [(r) => (r.Random_seed = '10403 1 two'), TypeError, 'item 3 must be an integer'],
    [(r) => (r.Random_seed = saved.map((word, i) => (i < 2 ? word : 0))), RangeError, 'all zero'],
  ]);
});
