import { expect } from 'chai';
import { default_rng, RandomState } from 'blaze-rand/numpy';
import { readJson } from '../../support/vectors.js';

const MAKERS = { default_rng: () => default_rng(7), RandomState: () => new RandomState(7) };
const { origin, calls } = readJson('vectors/numpy-far.json');

describe(`far parameters and booleans, as in ${origin}`, () => {
  for (const { maker, method, args, values, next } of calls) {
    it(`${maker}: ${method}(${args})`, () => {
      const rng = MAKERS[maker]();
      const drawn = rng[method](...args, 8);
      const tolerance = method === 'integers' || method === 'randint' ? 0 : 1e-12;
      values.forEach((x, i) => expect(drawn[i]).to.be.closeTo(x, tolerance * Math.max(1, Math.abs(x))));
      expect(rng.random()).to.equal(next);
    });
  }

  it("gives NumPy's binomial counts where Stirling's true series would give 104 and 148", () => {
    expect(default_rng(130).binomial(250, 0.5, 4035).at(-1)).to.equal(133);
    expect(new RandomState(103).binomial(250, 0.5, 26422).at(-1)).to.equal(110);
  });

  for (const [maker, action, message] of [
    ['default_rng', (g) => g.poisson(9.3e18), 'lam must be a number in [0, 9223372006484771000]'],
    ['default_rng', (g) => g.negative_binomial(5, 1e-18), '≤ 9.2 × 10¹⁸'],
    ['default_rng', (g) => g.noncentral_f(1, 1, 1e19), '64-bit integers overflow'],
    ['RandomState', (g) => g.negative_binomial(5, 1e-19, 5000), 'overflows'],
    ['RandomState', (g) => g.geometric(1e-17), 'overflows'],
    ['RandomState', (g) => g.vonmises(0, 1e20), 'may never end'],
    ['RandomState', (g) => g.hypergeometric(2 ** 52, 2 ** 52, 20), '< 2⁵³'],
  ]) {
    it(`${maker} refuses ${action}, and draws nothing`, () => {
      const rng = MAKERS[maker]();
      expect(() => action(rng)).to.throw(RangeError, message);
      expect(rng.normal(0, 1, 3)).to.deep.equal(MAKERS[maker]().normal(0, 1, 3));
    });
  }
});
