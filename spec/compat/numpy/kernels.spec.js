import { expect } from 'chai';
import { default_rng, Generator, MT19937, PCG64, Philox, RandomState, SFC64 } from 'blaze-rand/numpy';
import { madeByKernels, onBothPaths } from '../../support/paths.js';
import { readJson } from '../../support/vectors.js';

/** For each law, parameters that reach each of its branches. */
// prettier-ignore
const LAWS = {
  beta: [[2, 3], [0.5, 0.5], [1e-3, 1e-3], [1e-110, 1e-110]],
  binomial: [[10, 0.3], [0, 0], [1000, 0.4], [1e9, 0.7]],
  chisquare: [[1], [7]], exponential: [[2]], f: [[3, 4]], gamma: [[2, 3], [0.3, 2], [1, 1], [0, 1], [NaN, 1]],
  geometric: [[0.5], [0.01]], gumbel: [[1, 2]], hypergeometric: [[10, 20, 5], [300, 200, 50], [30, 20, 45]],
  laplace: [[1, 2]], logistic: [[1, 2]], lognormal: [[0, 1], [1, 400]], logseries: [[0.5], [0.9999]],
  negative_binomial: [[3, 0.4]], noncentral_chisquare: [[3, 2], [0.5, 300]], noncentral_f: [[3, 4, 2]],
  normal: [[1, 2]], pareto: [[2], [0.002]], poisson: [[4], [0], [150]], power: [[2]], random: [[]], rayleigh: [[2]],
  standard_cauchy: [[]], standard_exponential: [[]], standard_gamma: [[2], [0.4]], standard_normal: [[]],
  standard_t: [[3]], triangular: [[0, 1, 3]], uniform: [[-1, 5]], vonmises: [[7, 1], [0, 1e-9], [1, 1e-6], [3, 1e7]],
  wald: [[1, 2]], weibull: [[2], [0]], zipf: [[2]],
  integers: [[0, 100], [5, 6], [-3e9, 1e8], [0, 2 ** 32], [1e15, 1e15 + 7], [-5, 1e10], [0, 6e15]],
};

const MAKERS = {
  PCG64: () => default_rng(1),
  MT19937: () => new Generator(new MT19937(2)),
  Philox: () => new Generator(new Philox(3)),
  RandomState: () => new RandomState(4),
  'RandomState on SFC64': () => new RandomState(new SFC64(5)),
};
const COUNT = 701;

const stateOf = (rng) => JSON.stringify(rng.get_state?.(false) ?? rng.bit_generator.state);

/** Both generators go on from earlier calls, and so hold what those left. */
function expectSame([bulk, single], name, parameters, keywords = {}) {
  const method = name in bulk ? name : 'randint';
  let values;
  const made = madeByKernels(() => (values = bulk[method](...parameters, { size: COUNT, ...keywords })));
  const extra = keywords.dtype ? [keywords] : [];
  const cellsAt = (i) => parameters.map((parameter) => parameter[i] ?? parameter);
  const wrong = values.findIndex((x, i) => !Object.is(x, single[method](...cellsAt(i), ...extra)));
  expect(wrong, `the first difference in ${name}`).to.equal(-1);
  expect(stateOf(bulk), name).to.equal(stateOf(single));
  expect(made, name).to.be.above(0.9 * COUNT);
}

describe("the port's kernels give the values and the state of single draws", () => {
  for (const [title, make] of Object.entries(MAKERS)) {
    it(`on ${title}`, () => {
      const pair = [make(), make()];
      for (const [name, sets] of Object.entries(LAWS)) {
        const columns = sets[0].map((_, j) =>
          Array.from({ length: COUNT }, (_, i) => sets[i % sets.length][j]),
        );
        for (const parameters of [...sets, columns]) {
          // So that a half word and a spare normal are often held when a fill starts.
          for (const rng of pair) rng.normal((rng.integers ?? rng.randint)(7));
          expectSame(pair, name, parameters);
        }
      }
    });
  }

  it('in float32, and by inversion', () => {
    for (const make of [MAKERS.PCG64, MAKERS.MT19937]) {
      const pair = [make(), make()];
      for (const name of ['random', 'standard_normal', 'standard_exponential', 'standard_gamma'])
        for (const parameters of LAWS[name]) expectSame(pair, name, parameters, { dtype: 'float32' });
      for (const dtype of ['float32', 'float64'])
        expectSame(pair, 'standard_exponential', [], { dtype, method: 'inv' });
    }
  });

  it('in runs longer than any buffer', () => {
    const [bulk, single] = [0, 1].map(() => new Generator(new PCG64(6)));
    const highs = Array.from({ length: 20001 }, (_, i) => i + 1);
    expect(bulk.integers(highs)).to.deep.equal(highs.map((high) => single.integers(high)));
    expect(bulk.integers(9, { size: 20001 })).to.deep.equal(highs.map(() => single.integers(9)));
    expect(bulk.lognormal(0, highs)).to.deep.equal(highs.map((sigma) => single.lognormal(0, sigma)));
    expect(stateOf(bulk)).to.equal(stateOf(single));
  });
});

onBothPaths("the port's exp", () => {
  const { origin, pairs } = readJson('vectors/rounded-exp.json');
  it(`is the nearest double, as in ${origin}, even where that is a close call`, () => {
    const [xs, nearest] = [0, 1].map((j) => pairs.map((pair) => pair[j]));
    expect(default_rng(1).lognormal(xs, 0)).to.deep.equal(nearest);
  });
});
