import { expect } from 'chai';
import * as math from 'mathjs';
import * as library from 'blaze-rand/core';
import { callText, lawsWith } from '../support/laws/index.js';
import { expectRefusal, itRefuses } from '../support/refusal.js';

const { binomial, categorical, cauchy, gamma, geometric, laplace, normal, poisson } = library;
const { weibull, zipf } = library;
const { createRandom, rademacher, rand, randomize, typedArray } = library;

const draws = (tag) => createRandom({ seed: 1 }).rand(typedArray(tag), 50);

describe('the parameters of a law', () => {
  for (const { name, parameters, sample: values, required, infinite = [] } of lawsWith('extremes')) {
    const make = library[name];

    it(`${name} needs ${required} of its ${values.length}`, () => {
      expect(draws(make(...values.slice(0, required)))).to.deep.equal(draws(make(...values)));
      expectRefusal(() => make(...values, 1), TypeError, `${name}: expected at most ${values.length}`);
      if (required > 0)
        expectRefusal(() => make(...values.slice(0, required - 1)), TypeError, 'got undefined');
    });

    it(`${name} names the one that is not a finite number`, () => {
      Object.keys(parameters).forEach((parameter, i) => {
        const refuses = (value, Type) => {
          for (const use of [make, make.with.bind(make), (...args) => rand(make, ...args)])
            expectRefusal(() => use(...values.with(i, value)), Type, `${name}: ${parameter} must be`);
        };
        for (const value of ['1', true, null, [1], math.complex(1)]) refuses(value, TypeError);
        refuses(NaN, RangeError);
        for (const [sign, value] of [
          ['', Infinity],
          ['-', -Infinity],
        ]) {
          if (!infinite.includes(sign + parameter)) refuses(value, RangeError);
          else expect(draws(make(...values.with(i, value))).every(Number.isFinite)).to.equal(true);
        }
      });
    });
  }

  for (const { name, refused } of lawsWith('refused')) {
    for (const [set, message] of refused) {
      it(`refuses to draw ${callText(name, set)}`, () => {
        expectRefusal(() => rand(library[name](...set)), RangeError, message);
        expectRefusal(() => rand(library[name], ...set), RangeError, message);
      });
    }
  }

  itRefuses([
    [() => categorical([1, '2']), TypeError, 'weights[1]'],
    [() => categorical(math.ones(2, 2)), TypeError, 'one row or one column'],
    [() => categorical('12'), TypeError, 'weights must be an array or a matrix'],
    [() => categorical(), TypeError, 'weights must be an array or a matrix'],
    [() => categorical(1, 2), TypeError, 'expected at most 1 parameter, got 2'],
    [() => rand(gamma), TypeError, 'gamma: shape must be a number in [0, 1e+300], got undefined'],
    [() => rand(normal(), 0, 1), TypeError, 'normal: expected no arguments'],
  ]);

  it('may be a Fraction or a BigNumber, unless it is a count', () => {
    expect(draws(gamma(math.fraction(5, 2), math.bignumber(3)))).to.deep.equal(draws(gamma(2.5, 3)));
    expectRefusal(() => binomial(math.bignumber(3), 0.5), TypeError, 'binomial: n must be');
  });

  it('may be weights in an array, a typed array or a matrix, which are copied', () => {
    const weights = [1, 0, 3];
    const tags = [weights, Uint8Array.from(weights), math.matrix(weights)].map((list) => categorical(list));
    const expected = draws(categorical([1, 0, 3]));
    weights.reverse();
    for (const tag of tags) expect(draws(tag)).to.deep.equal(expected);
  });
});

describe('a degenerate law', () => {
  for (const { name, degenerate } of lawsWith('degenerate')) {
    for (const [set, point] of degenerate) {
      it(`${callText(name, set)} is always ${point}`, () => {
        const law = library[name];
        expect([...draws(law(...set)), rand(law, ...set)]).to.deep.equal(Array(51).fill(point));
      });
    }
  }

  it('takes the words of any other scale, so later draws do not shift', () => {
    const after = (scale) => {
      const rng = createRandom({ seed: 1 });
      for (const law of [normal, laplace, cauchy, gamma, weibull]) rng.rand(law, 2, scale);
      return rng.uniform();
    };
    expect(after(0)).to.equal(after(3));
  });
});

describe('a law in a typed array', () => {
  it('fills any that holds all its values', () => {
    for (const [Type, tag] of [
      [Int8Array, rademacher],
      [Uint8Array, poisson(4)],
      [Uint8Array, binomial(255, 0.99)],
      [Uint16Array, geometric(0.01)],
      [Float64Array, gamma(2, 3)],
    ]) {
      expect([...createRandom({ seed: 1 }).randomize(new Type(50), tag)]).to.deep.equal([...draws(tag)]);
    }
  });

  itRefuses([
    [() => randomize(new Uint8Array(1), rademacher), RangeError, 'the tag gives [-1, 1]'],
    [() => randomize(new Uint8Array(1), poisson(200)), RangeError, 'holds integers in [0, 255]'],
    [() => randomize(new Int32Array(1), zipf(2)), RangeError, 'holds integers'],
    [() => randomize(new Int32Array(1), normal()), TypeError, 'cannot hold'],
  ]);
});
