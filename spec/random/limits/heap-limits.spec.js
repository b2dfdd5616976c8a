import { expect } from 'chai';
import * as L from 'blaze-rand';
import { array, bool, defineTag, float, int, lazy, optional, rand, randomize, tuple } from 'blaze-rand';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

/** Counts as 8×10⁸ bytes and takes none, since V8 keeps so long and empty an array as a table. */
const hollow = () => Object.assign([], { 0: 0, 5e7: 0, [1e8 - 1]: 0 });
const BYTES = 'bytes or more, and the limit on the JavaScript heap is 2000000000';

const WORK = 'multiplications, and the limit is';
const [LONG_DECIMAL, LONG_FRACTION] = [L.bignumber({ precision: 1000 }), L.fraction(10n ** 300n)].map((tag) =>
  rand(tag),
);
const column = (length, value) => Array(length).fill([value]);

describe('the limits in bytes and in work', () => {
  it('refuses to overwrite cells with more than fits', () => {
    const target = Array(2e4).fill(0);
    expectRefusal(() => randomize(target, L.string, 1e6), RangeError, BYTES);
    expect(target[0]).to.equal(0);
  });

  itRefuses([
    [() => rand(array(L.bytes), 2e7, 16), RangeError, BYTES],
    [() => rand(array(L.typedArray), 2e7, 2), RangeError, BYTES],
    [() => rand(array(L.setOf), 2e7, 1), RangeError, BYTES],
    [() => rand(array(L.vector), 2e7, 2), RangeError, BYTES],
    [() => rand(array(L.char), 1e8, '一', '龥'), RangeError, BYTES],
    [() => L.sample(new BigInt64Array(2), 1e8, { replace: true }), RangeError, BYTES],
    [() => L.sample('一二', 1e8, { replace: true }), RangeError, BYTES],
    [() => L.sample([new BigInt64Array(100)], 1e6, { axis: 0, replace: true }), RangeError, BYTES],
    [() => L.sample([[0], new BigUint64Array(1)], 5e7, { axis: 1, replace: true }), RangeError, BYTES],
    [() => rand(L.elementwise(L.bignumber), column(1e4, 0), Array(1e4).fill(1)), RangeError, 'objects'],
    [() => rand(L.elementwise(L.fraction(3)), column(1e4, 0), Array(1e4).fill(1)), RangeError, 'objects'],
    [() => rand(L.elementwise(L.complex), column(1e4, 0), Array(1e4).fill(1)), RangeError, 'objects'],
    [() => rand(L.elementwise(L.bignumber), new Float64Array(1e7), 1), TypeError, 'must give numbers'],
    [() => randomize(new Float64Array(1e7), L.elementwise(L.bignumber), 0, 1), TypeError, 'cannot hold'],
    [() => rand(L.positiveDefinite(L.bignumber({ precision: 1000 })), 257), RangeError, WORK],
    [() => rand(L.positiveDefinite(L.fraction(10n ** 300n)), 257), RangeError, WORK],
    [() => rand(L.positiveDefinite(L.bigint), 513, 0n, 10n ** 100000n), RangeError, WORK],
    [() => rand(L.positiveDefinite(L.constant(LONG_DECIMAL)), 257), RangeError, WORK],
    [() => rand(L.positiveDefinite(L.constant(LONG_FRACTION)), 257), RangeError, WORK],
    [() => rand(array, 2e8), RangeError, /; use typedArray for more$/],
    [() => rand(array(bool), 2e8), RangeError, /is 100000000$/],
    [() => rand(array(L.complex), 1e8), RangeError, /is 20000000$/],
    [() => rand(L.sparse, 1e5, 1e5, 1e9), RangeError, /^(?!.*typedArray).*limit/],
  ]);
});

describe("what a user's function returns", () => {
  const holders = {
    itself: (value) => value,
    'a list': (value) => [1.5, 'text', 1n, value],
    'an object that holds itself': (value) => {
      const holder = { value, bytes: new Uint8Array(3) };
      return Object.assign(holder, { holder });
    },
    'a Set': (value) => new Set([value]),
    'a Map': (value) => new Map([[1, value]]),
  };
  for (const [name, hold] of Object.entries(holders)) {
    it(`is counted in ${name}`, () => {
      const make = () => hold(hollow());
      for (const tag of [
        defineTag(make),
        float.map(make),
        L.apply(make, float),
        lazy(() => float.map(make)),
      ]) {
        expect(rand(array(tag), 2)).to.have.length(2);
        for (const container of [array, L.setOf])
          expectRefusal(() => rand(container(tag), 3), RangeError, BYTES);
      }
    });
  }

  it('is counted again by the container that it is passed on to', () => {
    const pair = array(defineTag(hollow))
      .with(2)
      .map((values) => values);
    expect(rand(pair)).to.have.length(2);
    expectRefusal(() => rand(array(pair), 2), RangeError, BYTES);
  });

  it('is counted once however often it is returned', () => {
    const graph = Array.from({ length: 2000 }, () => ({}));
    const table = [hollow(), hollow(), graph];
    expect(rand(array(int.map((i) => ({ entry: table[i] }))), 1000, 0, 2)).to.have.length(1000);
  });

  it('is all that counts of what the function drew', () => {
    const part = array(optional(array.with(6e7), 0)).with(int.with(1, 1));
    const lengths = [
      part.map(({ length }) => length),
      L.apply(({ length }) => length, part),
      defineTag((source) => source.draw(part).length),
    ];
    for (const tag of lengths) expect(rand(array(tag), 3)).to.deep.equal([1, 1, 1]);
  });

  it('is not asked for the value of a getter', () => {
    const tag = defineTag(() => ({
      get late() {
        throw new Error('read');
      },
    }));
    expect(rand(array(tag), 100)).to.have.length(100);
  });

  it('is kept whole when numbers give way to other values', () => {
    const values = [0.5, 2, 'three', 4.5];
    let i = 0;
    expect(rand(array(defineTag(() => values[i++])), 4)).to.deep.equal(values);
  });
});

describe('an exact positiveDefinite', () => {
  it('takes every order up to its limit, whatever the digits', () => {
    const bound = [
      L.positiveDefinite(L.bignumber({ precision: 1000 })).with(256),
      L.positiveDefinite(L.fraction(10n ** 300n)).with(256),
      L.positiveDefinite(L.bigint).with(512, 0n, 10n ** 1000n),
    ];
    expect(bound.map((tag) => /with\((\d+)/.exec(tag)[1])).to.deep.equal(['256', '256', '512']);
  });
});

describe('lazy', () => {
  it('counts the tag that it makes, before drawing it', () => {
    const tag = lazy(() => array(L.complex).with(2e7));
    expectRefusal(() => rand(array(tuple(tag, array.with(2e7))), 4), RangeError, BYTES);
  });
});

describe('a Set of most of a range', () => {
  it('has the keys that single draws give', () => {
    const [rng, judge] = twins();
    const expected = new Set();
    while (expected.size < 2000) expected.add(judge.rand(int, -1000, 999));
    expect([...rng.rand(L.setOf(int), 2000, -1000, 999)]).to.deep.equal([...expected]);
    expect(rng.equals(judge)).to.equal(true);
  });
});

describe('a chain too deep for the stack', () => {
  const links = {
    tuple,
    record: (tag) => L.record({ tag }),
    map: (tag) => tag.map((value) => value),
    'map and with': (tag) => tag.map((value) => value).with(),
    array: (tag) => array(tag).with(1),
    oneOf: (tag) => L.oneOf(tag),
  };
  const chain = (link, length) => Array.from({ length }).reduce((tag) => link(tag), float);
  for (const [name, link] of Object.entries(links)) {
    it(`of ${name} is named as such`, () => {
      rand(chain(link, 500));
      expectRefusal(() => rand(chain(link, 2e4)), RangeError, 'nest too deep');
    });
  }
});
