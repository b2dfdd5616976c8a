import { expect } from 'chai';
import * as math from 'mathjs';
import { array, choice, createRandom, int, pick, sample } from 'blaze-rand/core';
import { upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';
import { scripted } from '../../support/scripted.js';
import { expectEquallyLikely, expectFrequencies, tally } from '../../support/statistics.js';

const seeded = () => createRandom({ seed: 2 });

function draws(count, draw) {
  const rng = seeded();
  return Array.from({ length: count }, () => draw(rng));
}

/** The texts are those of `law`, a Map from text to probability, as often as it says. */
function expectLaw(texts, law) {
  const counts = tally(texts);
  expect([...counts.keys()]).to.have.members([...law.keys()]);
  expectFrequencies(
    [...law.keys()].map((text) => counts.get(text)),
    [...law.values()],
  );
}

/** The law of k successive weighted draws of an index, as a string of digits. */
function successive(weights, k, replace) {
  if (k === 0) return new Map([['', 1]]);
  const total = math.sum(weights);
  const after = (i) => successive(replace ? weights : weights.with(i, 0), k - 1, replace);
  return new Map(
    weights.flatMap((weight, i) =>
      weight > 0 ? [...after(i)].map(([rest, p]) => [i + rest, (p * weight) / total]) : [],
    ),
  );
}

const emptySparse = (m, n) =>
  math.SparseMatrix.fromJSON({ values: [], index: [], ptr: Array(n + 1).fill(0), size: [m, n] });

describe('choice, sample and pick', () => {
  const six = [1, 2, 3, 4, 5, 6];
  const KINDS = {
    'an array': [() => six, six],
    'an array of arrays': [() => [[1], [2, 3]], [[1], [2, 3]]],
    'a typed array': [() => BigInt64Array.of(7n, 8n, 9n), [7n, 8n, 9n]],
    'a string': [() => 'añb', ['a', 'ñ', 'b']],
    'a string with surrogate pairs': [() => 'a😀𝒳', ['a', '😀', '𝒳']],
    'a Set': [() => new Set(six), six],
    'a Map': [() => new Map(Object.entries({ a: 1, b: 2 })), Object.entries({ a: 1, b: 2 })],
    'an iterator': [() => six.values(), six],
    'a vector': [() => math.matrix(six), six],
    'a dense matrix': [() => math.reshape(math.matrix(six), [2, 3]), six],
    'a 3-D matrix': [() => math.reshape(math.matrix(upTo(24)), [2, 3, 4]), upTo(24)],
    'a sparse matrix, zeros included': [
      () =>
        math.sparse([
          [1, 0, 3],
          [0, 5, 6],
        ]),
      [1, 0, 3, 0, 5, 6],
    ],
  };
  for (const [title, [make, elements]] of Object.entries(KINDS)) {
    it(`take the elements of ${title}`, () => {
      const n = elements.length;
      const expected = draws(200, (rng) => elements[rng.rand(int, 0, n - 1)]);
      expect(draws(200, (rng) => rng.choice(make()))).to.eql(expected);
      expect(seeded().rand(array(pick(make())), 200)).to.eql(expected);
      expect(seeded().sample(make(), 200, { replace: true })).to.eql(expected);
      expect(seeded().sample(make(), n)).to.have.deep.members(elements);
      const weights = upTo(n).map((i) => Number(i === 1));
      expect([choice(make(), { weights }), ...sample(make(), 1, { weights })]).to.eql([
        elements[1],
        elements[1],
      ]);
    });
  }

  const weights = [1, 0, 2, 3, 10];
  const WEIGHTS = {
    'an array': weights,
    'a typed array': Uint8Array.from(weights),
    'a vector': math.matrix(weights),
    'numbers whose sum overflows': weights.map((weight) => weight * 1.7e307),
    'subnormal numbers': weights.map((weight) => weight * 5e-324),
  };
  for (const [title, given] of Object.entries(WEIGHTS)) {
    it(`follow weights given as ${title}`, () => {
      const tag = pick('01234', { weights: given });
      const law = successive(weights, 1);
      expectLaw(
        draws(4000, (rng) => rng.choice('01234', { weights: given })),
        law,
      );
      expectLaw(
        draws(4000, (rng) => rng.rand(tag)),
        law,
      );
      expectLaw(
        draws(4000, (rng) => rng.sample('01234', 1, { weights: given })[0]),
        law,
      );
    });
  }

  const pattern = math.SparseMatrix.fromJSON({ index: [0], ptr: [0, 1], size: [2, 1] });
  for (const [name, use] of Object.entries({
    choice,
    pick,
    sample: (items, options) => sample(items, 1, { replace: true, ...options }),
  })) {
    describe(`bad input to ${name}`, () => {
      itRefuses([
        [() => use([]), RangeError, `${name}: there is nothing to choose from`],
        [() => use(''), RangeError, 'nothing to choose from'],
        [() => use(new Set()), RangeError, 'nothing to choose from'],
        [() => use(math.matrix()), RangeError, 'nothing to choose from'],
        [() => use(), TypeError, name],
        [() => use(true), TypeError, 'items must be an array, a string, an iterable or a matrix'],
        [() => use({ length: 1, 0: 'a' }), TypeError, 'items must be'],
        [() => use(pattern), TypeError, 'only a pattern'],
        [() => use(emptySparse(2 ** 52, 2)), RangeError, 'below 2⁵³'],
        [() => use('ab', { weights: [1] }), RangeError, 'weights must be 2, one for each item, got 1'],
        [() => use('a😀', { weights: [1, 1, 1] }), RangeError, 'weights must be 2'],
        [() => use('ab', { weights: [0, 0] }), RangeError, 'all zeros'],
        [() => use('ab', { weights: [1, -1] }), RangeError, 'weights[1]'],
        [() => use('ab', { weights: [NaN, 1] }), RangeError, 'weights[0]'],
        [() => use('ab', { weights: [1, Infinity] }), RangeError, 'weights[1]'],
        [() => use('ab', { weights: [1, '1'] }), TypeError, 'weights[1]'],
        [() => use('ab', { weight: [1, 1] }), TypeError, 'unknown option "weight"'],
      ]);
    });
  }
});

describe('choice', () => {
  it('is uniform', () =>
    expectEquallyLikely(
      draws(14_000, (rng) => rng.choice('abcdefg')),
      7,
    ));

  const endless = { [Symbol.iterator]: () => ({ next: () => ({ done: false, value: 0 }) }) };
  itRefuses([
    [() => choice(endless), RangeError, 'items must be finite'],
    [
      () => choice([1, 2], [3, 1]),
      TypeError,
      'options must be an object { weights, logWeights, axis, method }',
    ],
  ]);
});

describe('pick', () => {
  it('is not changed by later changes to its items or weights', () => {
    const [items, weights] = [
      ['a', 'b'],
      [1, 0],
    ];
    const tag = pick(items, { weights });
    items.fill('c');
    weights.reverse();
    expect(seeded().rand(array(tag), 20).join('')).to.equal('a'.repeat(20));
  });

  itRefuses([
    [() => pick('a', 'b', 'c'), TypeError, 'expected (items, options?)'],
    [() => pick(emptySparse(1e9, 1)), RangeError, 'limit'],
  ]);
});

describe('sample', () => {
  for (const [n, k, replace, outcomes] of [
    [5, 3, false, 60],
    [4, 4, false, 24],
    [32, 2, false, 32 * 31],
    [3, 3, true, 27],
  ]) {
    it(`makes each ordered ${k} of ${n} equally likely, with replace ${replace}`, () => {
      const items = upTo(n);
      expectEquallyLikely(
        draws(20_000, (rng) => rng.sample(items, k, { replace }).join()),
        outcomes,
      );
    });
  }

  for (const [k, replace] of [
    [2, false],
    [4, false],
    [2, true],
  ]) {
    it(`gives ${k} with the probabilities of successive weighted draws, with replace ${replace}`, () => {
      const weights = [1, 2, 0, 3, 6];
      const texts = draws(20_000, (rng) => rng.sample('01234', k, { weights, replace }).join(''));
      expectLaw(texts, successive(weights, k, replace));
    });
  }

  it('orders weights of any ratio', () => {
    expect(
      seeded()
        .sample('abcd', 4, { weights: [1e-150, 1e308, 5e-324, 1] })
        .join(''),
    ).to.equal('bdac');
  });

  it('gives k items when their keys tie', () => {
    expect(scripted([12345]).sample('abcd', 2, { weights: [1, 1, 1, 1] })).to.eql(['a', 'b']);
  });

  it('starts a larger sample with the smaller one, whichever way it stores the indices', () => {
    const items = upTo(16_000);
    const all = seeded().sample(items, 16_000);
    expect(new Set(all).size).to.equal(16_000);
    for (const k of [1000, 1001]) expect(seeded().sample(items, k)).to.eql(all.slice(0, k));
    expect(items).to.eql(upTo(16_000));
  });

  it('finds an index that has been moved twice', () => {
    // Index 0 is swapped to place 1 and then to the last place, which is drawn again.
    expect(scripted([2 ** 26 + 1, 2 ** 32 - 1, 2 ** 32 - 1]).sample(upTo(64), 3)).to.eql([1, 63, 0]);
  });

  it('reads only k items of a huge array, and draws only k times', () => {
    for (const replace of [false, true]) {
      const read = [];
      const get = (target, key) =>
        key === 'length' || !/^\d/.test(String(key)) ? target[key] : read.push(key);
      const [rng, twin] = [seeded(), seeded()];
      expect(rng.sample(new Proxy(new Array(2 ** 32 - 1), { get }), 5, { replace })).to.eql([1, 2, 3, 4, 5]);
      expect(read).to.have.length(5);
      twin.discard(5);
      expect(rng.equals(twin)).to.equal(true);
    }
  });

  it('takes a few of 10¹⁵ cells, which no table of indices could hold', () => {
    expect(seeded().sample(emptySparse(1e14, 10), 3)).to.eql([0, 0, 0]);
  });

  it('gives nothing for k = 0', () => {
    for (const replace of [false, true]) {
      expect(sample([], 0, { replace })).to.eql([]);
      expect(sample('ab', 0, { replace, weights: [1, 2] })).to.eql([]);
    }
  });

  itRefuses([
    [() => sample('abc', 4), RangeError, 'k must be at most the 3 items, unless replace is true, got 4'],
    [() => sample([], 1), RangeError, 'at most the 0 items'],
    [() => sample('abc', 3, { weights: [1, 0, 1] }), RangeError, 'the 2 items whose weight is above 0'],
    [() => sample('abc', 1, { weights: [1, 1] }), RangeError, 'one for each item'],
    [() => sample('abc', 0, { replace: true, weights: [1] }), RangeError, 'one for each item'],
    [() => sample('abc'), TypeError, 'k must be'],
    [() => sample('abc', -1), RangeError, 'k must be'],
    [() => sample('abc', 1.5), RangeError, 'k must be'],
    [() => sample('abc', 1, true), TypeError, 'options must be'],
    [() => sample('abc', 1, { replace: 1 }), TypeError, 'replace must be true or false'],
    [() => sample('abc', 1e8 + 1, { replace: true }), RangeError, 'limit'],
  ]);
});
