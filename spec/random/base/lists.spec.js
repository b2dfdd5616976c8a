import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { bitsOf } from '../../support/every-tag.js';
import { itRefuses } from '../../support/refusal.js';

const { bignumber, fraction } = math;
const drawn = (use, value) => bitsOf(use(L.createRandom({ seed: 1 }), value));

describe('a list of numbers', () => {
  const list = [0.25, 0.25, 0.5];
  const forms = {
    'a column': math.matrix(list.map((x) => [x])),
    'a row': math.matrix([list]),
    'a sparse column': math.sparse(list),
    "a solver's nested array": math.lusolve(math.identity(3).toArray(), list),
    Fractions: list.map((x) => fraction(x)),
    'a matrix of BigNumbers': math.matrix(list.map((x) => bignumber(x))),
  };
  const uses = {
    sample: (rng, weights) => rng.sample(3, 2, { weights }),
    choice: (rng, weights) => rng.choice('abc', { weights }),
    pick: (rng, weights) => rng.rand(L.array(L.pick('abc', { weights })), 9),
    oneOf: (rng, weights) => rng.rand(L.array(L.oneOf(L.int, L.float, L.bool, { weights })), 9),
    categorical: (rng, weights) => rng.rand(L.array(L.categorical(weights)), 9),
    dirichlet: (rng, alphas) => rng.rand(L.dirichlet(alphas)),
    multinomial: (rng, shares) => rng.rand(L.multinomial(99, shares)),
    multivariateNormal: (rng, mean) => rng.rand(L.multivariateNormal(mean, math.identity(3))),
    withEigenvalues: (rng, values) => rng.rand(L.withEigenvalues(values)),
    withSingularValues: (rng, values) => rng.rand(L.withSingularValues(values), 3, 3),
  };
  for (const [form, given] of Object.entries(forms)) {
    it(`may be ${form}`, () => {
      for (const [name, use] of Object.entries(uses))
        expect(drawn(use, given), name).to.equal(drawn(use, list));
    });
  }

  itRefuses([
    [() => L.categorical(math.ones(2, 2)), TypeError, 'a list, or one row or one column, got 2 rows'],
  ]);
});

describe("a Fraction or a BigNumber as a law's parameter", () => {
  const thirds = [fraction(1, 3), bignumber(1).div(3), fraction(10n ** 400n + 1n, 3n * 10n ** 400n)];
  const uses = [
    (rng, x) => rng.rand(L.exponential(x)),
    (rng, x) => rng.rand(L.normal, x, x),
    (rng, x) => rng.rand(L.elementwise(L.normal), x === 1 / 3 ? Float64Array.of(5) : BigInt64Array.of(5n), x),
    (rng, x) => rng.rand(L.elementwise(L.gamma), [[x, 2]], x),
    (rng, x) => rng.rand(L.elementwise(L.binomial), [50, 60], math.matrix([x, x])),
    (generator, x) =>
      install(math.create(math.all), { generator, override: true }).evaluate(
        'pickRandom([4, 5, 6], 9, [x, x, x])',
        { x },
      ),
  ];
  it('is rounded to the nearest double', () => {
    for (const use of uses) for (const third of thirds) expect(drawn(use, third)).to.equal(drawn(use, 1 / 3));
  });

  it('may be written in an expression', () => {
    const use = (generator, number) =>
      install(math.create(math.all, { number }), { generator }).evaluate(
        '[rand("exponential(?)", 1/3), rand("normal", 1/3, 2/3), rand("elementwise(poisson)", 100/3), number(rand("pick(?, {weights: ?})", [1, 2], [1/3, 2/3]))]',
      );
    for (const number of ['Fraction', 'BigNumber']) expect(drawn(use, number)).to.equal(drawn(use, 'number'));
  });

  itRefuses([
    [() => L.rand(L.float, 0, fraction(1, 3)), TypeError, 'got a Fraction'],
    [() => L.binomial(fraction(3), 0.5), TypeError, 'n must be a safe integer'],
    [() => L.rand(L.elementwise(L.binomial), [fraction(3)], 0.5), TypeError, 'n must be a safe integer'],
    [() => L.exponential(bignumber('1e400')), RangeError, 'got Infinity'],
  ]);
});
