import { expect } from 'chai';
import {
  array,
  bool,
  bytes,
  char,
  constant,
  createRandom,
  direction,
  float,
  int,
  int64,
  mapOf,
  permutation,
  rand,
  setOf,
  stepped,
  string,
  tuple,
} from 'blaze-rand/core';
import { itRefuses } from '../../support/refusal.js';
import { expectEquallyLikely } from '../../support/statistics.js';
import { madeByKernels } from '../../support/paths.js';

const seeded = () => createRandom({ seed: 11 });
const die = int.with(1, 6);

function draws(count, draw) {
  const rng = seeded();
  return Array.from({ length: count }, () => draw(rng));
}

describe('array', () => {
  it('passes the arguments after the length to its element, and holds floats when bare', () => {
    expect(seeded().rand(array(int), 10, 1, 6)).to.eql(draws(10, (rng) => rng.rand(die)));
    expect(seeded().rand(array, 10, -1, 1)).to.eql(draws(10, (rng) => rng.rand(float, -1, 1)));
    expect(seeded().rand(array(array(int)), 2, 3, 7, 7)).to.eql([
      [7, 7, 7],
      [7, 7, 7],
    ]);
    expect(rand(array(bool), 0)).to.eql([]);
  });

  it('draws integers in WebAssembly', () => {
    expect(madeByKernels(() => seeded().rand(array(int), 10_000, 1, 6))).to.be.above(9900);
  });

  itRefuses([
    [() => rand(array), TypeError, 'expected (length, ...element arguments)'],
    [() => rand(array, -1), RangeError, 'array: length must be'],
    [() => rand(array, '3'), TypeError, 'length must be'],
    [() => rand(array(int), 0, 6, 1), RangeError, 'min must be at most max'],
    [() => rand(array, 1e8 + 1), RangeError, 'use typedArray'],
    [() => rand(array(array), 1e5, 1e5), RangeError, 'limit'],
    [() => array(5), TypeError, 'the element must be a tag'],
  ]);
});

describe('setOf', () => {
  it('makes every subset equally likely', () => {
    expectEquallyLikely(
      draws(10_000, (rng) => [...rng.rand(setOf(int), 3, 1, 6)].sort().join()),
      20,
    );
  });

  it('keeps the first distinct draws, in order', () => {
    const distinct = [...new Set(draws(100, (rng) => rng.rand(die)))];
    expect([...seeded().rand(setOf(die), 5)]).to.eql(distinct.slice(0, 5));
  });

  it('holds floats when bare, and may be empty', () => {
    expect(seeded().rand(setOf, 3)).to.eql(new Set(seeded().rand(array, 3)));
    expect(rand(setOf, 0)).to.eql(new Set());
  });

  it('finds every key when all are asked for', () => {
    expect(seeded().rand(setOf(int), 30_000, 1, 30_000).size).to.equal(30_000);
    expect(seeded().rand(setOf(string('ab')), 1024, 10).size).to.equal(1024);
    expect(seeded().rand(setOf(bool), 2, 0.001).size).to.equal(2);
  });

  it('tells objects apart by identity, as Set does', () => {
    expect([...rand(setOf(tuple(constant(1))), 2)]).to.eql([[1], [1]]);
  });

  itRefuses([
    [() => rand(setOf(die), 7), RangeError, 'setOf: 7 distinct keys were asked for, and the tag has only 6'],
    [() => rand(setOf(int64), 3, 0n, 1n), RangeError, 'has only 2'],
    [() => rand(setOf(bool), 3), RangeError, 'too few distinct keys: after 2, 100100 draws gave no new one'],
    [() => rand(setOf(char), 27, 'a', 'z'), RangeError, 'too few distinct keys: after 26'],
    [() => rand(setOf(stepped(int)), 4, 0, 10, 5), RangeError, 'too few distinct keys: after 3'],
    [() => rand(setOf(constant(NaN)), 1e6), RangeError, 'too few distinct keys: after 1'],
    [() => rand(setOf, 2, 1, 1), RangeError, 'too few distinct keys'],
    [() => rand(setOf, 2 ** 24 + 1), RangeError, 'size must be an integer in [0, 16777216]'],
    [() => rand(setOf), TypeError, 'expected (size, ...element arguments)'],
  ]);
});

describe('mapOf', () => {
  it('makes every map equally likely', () => {
    const tag = mapOf(char.with('a', 'c'), bool);
    expectEquallyLikely(
      draws(10_000, (rng) => [...rng.rand(tag, 2)].join()),
      3 * 2 * 2 * 2,
    );
  });

  it('draws a value after each new key, and none after a repeat', () => {
    const [twin, expected] = [seeded(), new Map()];
    while (expected.size < 6) {
      const key = twin.rand(die);
      if (!expected.has(key)) expected.set(key, twin.rand(float));
    }
    expect(seeded().rand(mapOf(die, float), 6)).to.eql(expected);
  });

  itRefuses([
    [() => rand(mapOf(die, float), 7), RangeError, 'mapOf: 7 distinct keys'],
    [() => rand(mapOf(bool, float), 3), RangeError, 'mapOf: the tag has too few distinct keys'],
    [() => rand(mapOf(int, array.with(1e5)), 1e5), RangeError, 'limit'],
    [() => rand(mapOf(die, float)), TypeError, 'expected (size)'],
    [() => mapOf(die), TypeError, 'expected (keyTag, valueTag)'],
    [() => mapOf(die, 5), TypeError, 'the value must be a tag'],
    [() => mapOf(string, die), TypeError, 'string: expected (length)'],
  ]);
});

describe('a size given as a tag', () => {
  for (const [name, tag] of Object.entries({
    array,
    setOf,
    mapOf: mapOf(int, bool),
    string,
    bytes,
    permutation,
    direction,
  })) {
    it(`is drawn for each ${name}, before its contents`, () => {
      const values = seeded().rand(array(tag.with(die)), 100);
      expect(values).to.eql(draws(100, (rng) => rng.rand(tag, rng.rand(die))));
      expect([...new Set(values.map((value) => value.length ?? value.size))]).to.have.members([
        1, 2, 3, 4, 5, 6,
      ]);
    });
  }

  itRefuses([
    [() => rand(string, int.with(-3, -1)), RangeError, 'string: length must be'],
    [() => rand(array, float), RangeError, 'array: length must be'],
    [() => rand(bytes, bool), TypeError, 'bytes: n must be'],
    [() => rand(setOf(die), int.with(7, 9)), RangeError, 'has only 6'],
  ]);
});
