import { expect } from 'chai';
import {
  apply,
  array,
  bool,
  char,
  constant,
  createRandom,
  float,
  int,
  lazy,
  oneOf,
  optional,
  rand,
  record,
  string,
  tuple,
} from 'blaze-rand/core';
import { expectRefusal, itRefuses } from '../../support/refusal.js';
import { scripted, wordsUsed } from '../../support/scripted.js';
import { twins } from '../../support/seeded.js';
import { expectEquallyLikely, expectFrequencies, tally } from '../../support/statistics.js';

const seeded = () => createRandom({ seed: 12 });
const draws = (tag) => seeded().rand(array(tag), 10_000);
const die = int.with(1, 6);

/** The values are 0, 1, 2, ... with these probabilities. */
function expectLaw(values, probabilities) {
  const counts = tally(values);
  expect(counts.size).to.equal(probabilities.length);
  expectFrequencies(
    probabilities.map((_, i) => counts.get(i)),
    probabilities,
  );
}

describe('tuple, record and apply', () => {
  const parts = () => {
    const rng = seeded();
    return [rng.rand(die), rng.rand(float), rng.rand(char)];
  };

  it('draw their parts in order', () => {
    const [z, y, x] = parts();
    expect(seeded().rand(tuple(die, float, char))).to.eql([z, y, x]);
    expect(seeded().rand(record({ z: die, y: float, x: char }))).to.eql({ z, y, x });
    expect(seeded().rand(apply((...values) => values, die, float, char))).to.eql([z, y, x]);
  });

  it('draw their parts independently', () =>
    expectEquallyLikely(draws(tuple(die, die, bool)).map(String), 72));

  it('take no parts, and make a new value each time', () => {
    for (const [tag, empty] of [
      [tuple(), []],
      [record({}), {}],
      [apply(() => []), []],
    ])
      expect(rand(tag)).to.eql(empty).and.not.equal(rand(tag));
  });

  it('record takes any key, and ignores later changes to its fields', () => {
    const fields = { ['__proto__']: constant(1), with: constant(2), spec: constant(3) };
    const tag = record(fields);
    delete fields.spec;
    expect(JSON.stringify(rand(tag))).to.equal('{"__proto__":1,"with":2,"spec":3}');
  });

  it('apply makes class instances', () => {
    const date = seeded().rand(apply((day) => new Date(2000, 0, day), die));
    expect(date.getDate()).to.equal(parts()[0]);
  });

  itRefuses([
    [() => rand(apply((n) => n.toFixed(-n), die)), RangeError, 'toFixed'],
    [() => tuple(die, 5), TypeError, 'tuple: tag 2 must be a tag, got 5'],
    [() => tuple([die, die]), TypeError, 'tag 1 must be a tag'],
    [() => tuple(string), TypeError, 'string: expected (length)'],
    [() => tuple(array.with(6e7), array.with(6e7)), RangeError, 'limit'],
    [() => record({ age: 5 }), TypeError, 'record: age must be a tag'],
    [() => record([die]), TypeError, 'fields must be an object of tags'],
    [() => record(die), TypeError, 'fields must be an object of tags'],
    [() => record(), TypeError, 'expected ({ key: tag })'],
    [() => apply(die, die), TypeError, 'fn must be a function'],
  ]);
});

describe('oneOf', () => {
  it('gives each tag the same chance, however many values it has', () => {
    expectLaw(draws(oneOf(constant(0), int.with(1, 2), constant(3))), [1 / 3, 1 / 6, 1 / 6, 1 / 3]);
  });

  it('follows the weights', () =>
    expectLaw(draws(oneOf(constant(0), constant(1), constant(2), { weights: [1, 2, 5] })), [
      1 / 8,
      2 / 8,
      5 / 8,
    ]));

  it('never draws a tag of weight 0, nor counts its size', () => {
    const tag = oneOf(array.with(1e8), constant(1), { weights: [0, 1e308] });
    expect(rand(array(tag), 50)).to.deep.equal(Array(50).fill(1));
  });

  it('takes any number of tags as an array, and chooses as choice does', () => {
    const numbers = Array.from({ length: 2e5 }, (_, i) => i);
    const tags = numbers.map((i) => constant(i));
    for (const options of [undefined, {}, { weights: numbers }]) {
      const [rng, judge] = twins();
      expect(rng.rand(oneOf(tags, options))).to.equal(judge.choice(numbers, options));
    }
  });

  it('draws from the chosen tag alone', () => {
    const rng = scripted([1]);
    expect(rng.rand(oneOf(constant('first'), float))).to.equal('first');
    expect(wordsUsed(rng)).to.equal(1);
  });

  itRefuses([
    [() => oneOf(), TypeError, 'expected at least one tag'],
    [() => oneOf([]), TypeError, 'expected at least one tag'],
    [() => oneOf(die, die, { weights: [1] }), RangeError, 'oneOf: the number of weights must be 2'],
    [() => oneOf(die, die, { weight: [1, 1] }), TypeError, 'unknown option "weight"'],
    [() => oneOf([die, die], [1, 1]), TypeError, 'options must be an object { weights }'],
    [() => oneOf('a', 'b'), TypeError, 'tag 1 must be a tag'],
  ]);
});

describe('optional', () => {
  const present = (tag) => draws(tag).map((value) => (value === undefined ? 0 : value));

  it('is present half the time', () => expectLaw(present(optional(constant(1))), [0.5, 0.5]));
  it('is present with probability p', () =>
    expectLaw(present(optional(int.with(1, 2), 0.8)), [0.2, 0.4, 0.4]));

  it('is certain at 0 and 1', () => {
    expect(scripted([0]).rand(optional(die, 0))).to.equal(undefined);
    expect(scripted([0xffffffff]).rand(optional(die, 1))).to.equal(6);
  });

  itRefuses([
    [() => optional(die, 1.5), RangeError, 'optional: p must be a number in [0, 1]'],
    [() => optional(die, NaN), RangeError, 'p must be'],
    [() => optional(5), TypeError, 'must be a tag'],
    [() => optional(int, 1, 6), TypeError, 'expected (tag, p?)'],
  ]);
});

describe('constant', () => {
  it('gives the value itself, and draws nothing', () => {
    const rng = scripted([0]);
    for (const value of [{}, undefined, die]) expect(rng.rand(constant(value))).to.equal(value);
    expect(wordsUsed(rng)).to.equal(0);
  });

  itRefuses([[() => constant(), TypeError, 'expected (value)']]);
});

describe('lazy', () => {
  it('makes a list of geometric length', () => {
    const list = record({ head: die, tail: optional(lazy(() => list)) });
    const length = (node) => (node ? 1 + length(node.tail) : 0);
    expectLaw(
      draws(list).map((node) => Math.min(length(node.tail), 3)),
      [1 / 2, 1 / 4, 1 / 8, 1 / 8],
    );
  });

  it('makes a tree whose size follows the Catalan numbers', () => {
    const tree = optional(
      tuple(
        lazy(() => tree),
        lazy(() => tree),
      ),
      1 / 3,
    );
    const forks = (node) => (node ? 1 + forks(node[0]) + forks(node[1]) : 0);
    const small = [1, 1, 2, 5].map((catalan, n) => catalan * (1 / 3) ** n * (2 / 3) ** (n + 1));
    expectLaw(
      draws(tree).map((node) => Math.min(forks(node), 4)),
      [...small, small.reduce((rest, p) => rest - p, 1)],
    );
  });

  it('calls its function once, at the first draw', () => {
    let calls = 0;
    const tag = lazy(() => constant(++calls));
    expect([calls, rand(tag), rand(tag)]).to.eql([0, 1, 1]);
  });

  it('nests 500 deep and no further, also after a refusal', () => {
    const nest = (depth) => (depth === 0 ? constant('end') : array(lazy(() => nest(depth - 1))).with(1));
    expectRefusal(() => rand(nest(501)), RangeError, 'lazy: nested more than 500 deep');
    expect(rand(nest(500)).flat(Infinity)).to.eql(['end']);
  });

  const endless = record({ head: die, tail: lazy(() => endless) });
  itRefuses([
    [() => rand(endless), RangeError, 'nested more than 500 deep'],
    [
      () =>
        rand(
          tuple(
            die,
            lazy(() => 5),
          ),
        ),
      TypeError,
      'what the function returns must be a tag',
    ],
    [() => lazy(die), TypeError, 'make must be a function'],
    [() => lazy(() => int, 1, 6), TypeError, 'expected (() => tag)'],
  ]);
});

describe('a mixture in a Float32Array', () => {
  const fill = (...parts) => seeded().randomize(new Float32Array(300), oneOf(...parts));

  it("keeps each part's half-open range, and the stream of a Float64Array", () => {
    const parts = [oneOf(float.with(1 - 1e-7, 1)), int.with(5, 9), float.with(2, 3).map((x) => x)];
    const doubles = seeded().randomize(new Float64Array(300), oneOf(...parts));
    expect(fill(...parts)).to.deep.equal(Float32Array.from(doubles, (x) => (x < 1 ? 1 - 2 ** -24 : x)));
  });

  it('refuses an integer that it would round, and a real that would overflow', () => {
    expect(() => fill(int.with(2 ** 30 + 1, 2 ** 30 + 1))).to.throw(RangeError, 'exactly');
    expect(() => fill(float.with(1e39, 1e40))).to.throw(RangeError, 'beyond');
  });
});
