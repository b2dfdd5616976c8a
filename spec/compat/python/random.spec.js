// Python's own numbers for every method are in ../numpy/vectors.spec.js.
import { expect } from 'chai';
import { Random, range } from 'blaze-rand/python';
import { readJson } from '../../support/vectors.js';

const { state, next } = readJson('vectors/port-states.json').Random;

describe("Python's Random", () => {
  it("has Python's state after the same draws", () => {
    const rng = new Random(5);
    rng.gauss();
    expect(JSON.stringify(rng.getstate())).to.equal(state);
  });

  it("goes on from Python's state, or its text, with the spare normal", () => {
    for (const form of [state, JSON.parse(state)]) {
      const rng = new Random();
      rng.setstate(form);
      expect([rng.gauss(), rng.random()]).to.deep.equal(next);
    }
  });

  it('forgets the spare normal when seeded, and works as module functions', () => {
    const { seed, gauss, getstate, random } = new Random();
    gauss();
    seed(-42n);
    expect(getstate()).to.deep.equal(new Random({ x: 42 }).getstate());
    expect(random()).to.equal(0.6394267984578837);
  });

  it('takes a seed from the system', () => expect(new Random().random()).not.to.equal(new Random().random()));

  it('gives a bigint only where a number might not do', () => {
    const { getrandbits, randint, randrange } = new Random(1);
    const values = [
      getrandbits(53),
      getrandbits(54),
      randint(1n, 6n),
      randrange(2 ** 53),
      randint(0, 2n ** 53n),
    ];
    expect(values.map((value) => typeof value)).to.deep.equal([
      'number',
      'bigint',
      'number',
      'number',
      'bigint',
    ]);
  });

  for (const [action, Type, message] of [
    [(r) => r.seed([1, 2]), TypeError, 'a number, a bigint, a string or a Uint8Array'],
    [(r) => r.seed(Int8Array.of(1)), TypeError, 'got an Int8Array'],
    [(r) => r.seed(NaN), RangeError, 'got NaN'],
    [(r) => r.seed('\ud800'), RangeError, 'whole Unicode characters'],
    [(r) => r.seed('text', 3), RangeError, 'version'],
    [(r) => r.binomialvariate(2.5), RangeError, 'n must be a safe integer'],
    [(r) => r.shuffle(range(3)), TypeError, 'can be changed'],
    [(r) => r.sample('ab', 1, { counts: [1, 1.5] }), RangeError, 'counts[1] must be'],
    [(r) => r.choices(BigInt64Array.of(1n, 2n), { k: 1e8 }), RangeError, 'the limit'],
    [(r) => r.choices('αβ', { k: 1e8 }), RangeError, 'the limit'],
    [(r) => r.choices(range(2n ** 60n), { k: 1e8 }), RangeError, 'the limit'],
    [(r) => r.sample(range(2n ** 60n), 1e8), RangeError, 'k must be'],
    [(r) => r.sample(range(1e9), 1e9), RangeError, 'the limit'],
    [(r) => r.sample(BigInt64Array.of(1n), 1e8, { counts: [1e8] }), RangeError, 'the limit'],
    [(r) => r.seed(1e20), RangeError, 'lost digits'],
    [(r) => r.random(3), TypeError, 'got 1 positional argument'],
    [(r) => r.randint(0, 2 ** 53), RangeError, 'b must be a bigint'],
    [(r) => r.randint(-(2 ** 53), 0), RangeError, 'a must be a bigint'],
    [(r) => r.choice(new Set([1])), TypeError, 'an array, a typed array or a string'],
    [(r) => r.choices('ab', 3), TypeError, '{ k: 3 }'],
    [(r) => r.choices('ab', { k: 1e9 }), RangeError, 'the limit'],
    [(r) => r.shuffle('ab'), TypeError, 'can be changed'],
    [(r) => r.shuffle(Object.freeze([1, 2])), TypeError, 'can be changed'],
    [(r) => r.expovariate(0), RangeError, 'lambd must be other than 0'],
    [(r) => r.gammavariate(NaN, 1), RangeError, 'alpha'],
    [(r) => r.lognormvariate(1000, 1), RangeError, 'overflows'],
    [(r) => r.setstate([3, 5, null]), TypeError, '[3, words, gauss_next]'],
    [(r) => r.setstate([2, [], null]), RangeError, 'version'],
    [(r) => r.setstate([3, [1, 2], null]), RangeError, '624'],
  ]) {
    it(`refuses ${action}, and draws nothing`, () => {
      const rng = new Random();
      rng.setstate(state);
      expect(() => action(rng)).to.throw(Type, message);
      expect(JSON.stringify(rng.getstate())).to.equal(state);
    });
  }
});
