import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import * as math from 'mathjs';
import { createRandom } from 'blaze-rand/core';
import * as np from 'blaze-rand/numpy';
import * as python from 'blaze-rand/python';
import { portCalls } from '../../support/calls/ports.js';
import { withoutKernels } from '../../support/paths.js';
import { node, ROOT } from '../../support/process.js';
import { readJson } from '../../support/vectors.js';

const { default_rng, RandomState } = np;
const fresh = () => default_rng(42);
const grid = () => [
  [1, 2, 3],
  [4, 5, 6],
];

describe('the arguments of a NumPy method', () => {
  it('may be matrices, typed arrays and bigints, with None as null or undefined', () => {
    const expected = fresh().normal(grid(), 2);
    for (const loc of [
      math.matrix(grid()),
      grid().map((row) => Int8Array.from(row)),
      grid().map((row) => row.map(BigInt)),
    ])
      expect(fresh().normal(loc, 2n, null)).to.deep.equal(expected);
    expect(fresh().normal(undefined, 2, { loc: grid(), size: undefined })).to.deep.equal(expected);
    expect(fresh().choice(3, 2, { p: new Float32Array(3).fill(1 / 3) })).to.deep.equal(
      fresh().choice(3, 2, { p: [1 / 3, 1 / 3, 1 / 3] }),
    );
  });

  it('fill nested arrays, rows of typed arrays and matrices as out', () => {
    const expected = fresh().standard_gamma([1, 2, 3], [2, 3]);
    for (const out of [grid(), grid().map((row) => Float64Array.from(row)), math.matrix(grid())]) {
      expect(fresh().standard_gamma([1, 2, 3], { out })).to.equal(out);
      expect(out.valueOf().map((row) => [...row])).to.deep.equal(expected);
    }
  });

  it('are shuffled and permuted in place, whatever kind of array they are', () => {
    const order = fresh().permutation(9);
    for (const x of [Float32Array, BigInt64Array, Buffer].map((Type) =>
      Type.from([...order.keys()].map(Type === BigInt64Array ? BigInt : Number)),
    )) {
      fresh().shuffle(x);
      expect(Array.from(x, Number)).to.deep.equal(order);
    }
    const [matrix, x, out] = [math.matrix(grid()), grid(), new Float64Array(3)];
    fresh().shuffle(matrix, 1);
    expect(matrix.toArray()).to.deep.equal(fresh().permutation(grid(), 1));
    expect(fresh().permuted(x, { axis: 1, out: x }))
      .to.equal(x)
      .and.deep.equal(fresh().permuted(grid(), { axis: 1 }));
    expect([...fresh().permuted([1, 2, 3], { out })]).to.deep.equal(fresh().permuted([1, 2, 3]));
  });

  it('are permuted into out, however many they are', () => {
    const x = [...Array(99).keys()];
    expect([...fresh().permuted(x, { out: new Float64Array(99) })]).to.deep.equal(fresh().permutation(99));
  });

  it('may be ranges of bigints', () =>
    expect(fresh().permutation(python.range(2n ** 60n, 2n ** 60n + 5n))).to.deep.equal(
      fresh()
        .permutation(5)
        .map((i) => 2n ** 60n + BigInt(i)),
    ));

  it('decide whether integers are numbers or bigints by their range', () => {
    const kind = (...args) => typeof fresh().integers(...args);
    expect([
      kind(9n),
      kind(2 ** 53),
      kind(2n ** 53n + 1n),
      kind(-(2n ** 53n), 0),
      kind(2, { dtype: 'bool' }),
    ]).to.deep.equal(['number', 'number', 'bigint', 'bigint', 'boolean']);
  });
});

describe('a refused call names its fault and draws nothing', () => {
  const modern = [
    [(g) => g.normal(0, -1), RangeError, 'normal: scale must be a number of at least 0, got -1'],
    [
      (g) =>
        g.poisson([
          [1, 2],
          [3, -4],
        ]),
      RangeError,
      'lam[1, 1] must be',
    ],
    [(g) => g.normal('0'), TypeError, 'loc must be a number'],
    [
      (g) => g.normal(0, 1, 2, 3),
      TypeError,
      'expected normal(loc=0, scale=1, size?), got 4 positional arguments',
    ],
    [(g) => g.normal({ sigma: 2 }), TypeError, 'unknown keyword "sigma"'],
    [(g) => g.normal(0, { loc: 2 }), TypeError, 'both by position and by keyword'],
    [(g) => g.gamma({ size: 2 }), TypeError, 'shape is missing'],
    [(g) => g.normal([1, 2], [1, 2, 3]), RangeError, 'do not broadcast together'],
    [(g) => g.normal([[1], [1, 2]]), RangeError, 'ragged'],
    [(g) => g.random(2.5), RangeError, 'size must be'],
    [(g) => g.random([1e5, 1e5]), RangeError, 'the limit'],
    [(g) => g.random([1e9, 0]), RangeError, 'the limit'],
    [(g) => g.integers(2n ** 60n, { size: 5e7 }), RangeError, 'the limit'],
    [(g) => g.choice(grid(), 5e7), RangeError, 'the limit'],
    [(g) => g.choice(BigInt64Array.of(1n, 2n), 1e8), RangeError, 'the limit'],
    [(g) => g.choice([new BigInt64Array(100)], 1e6), RangeError, 'the limit'],
    [(g) => g.choice([Array(100).fill(0.5), Array(100).fill('a')], 9e5), RangeError, 'the limit'],
    [(g) => g.permutation(Array(1e3).fill(new BigUint64Array(1e5))), RangeError, 'the limit'],
    [(g) => g.permuted(Array(1e3).fill(new BigUint64Array(1e5))), RangeError, 'the limit'],
    [(g) => g.choice(python.range(1e9)), RangeError, 'the limit'],
    [(g) => g.shuffle(python.range(3)), TypeError, 'can be changed'],
    [(g) => g.choice(3, 2, 2), TypeError, 'replace must be true or false'],
    [(g) => g.random(true), TypeError, 'size must be'],
    [(g) => g.permutation(1e9), RangeError, 'the limit'],
    [(g) => g.dirichlet([1, 1], 1e8), RangeError, 'the limit'],
    [(g) => g.spawn(1e9), RangeError, 'n_children'],
    [(g) => g.random({ out: new Float32Array(2) }), TypeError, 'a Float64Array for dtype "float64"'],
    [(g) => g.random({ out: new Float64Array(2), dtype: 'float32' }), TypeError, 'a Float32Array'],
    [(g) => g.random(3, { out: new Float64Array(2) }), RangeError, 'out must have shape [3]'],
    [(g) => g.random({ dtype: Float32Array }), TypeError, '"float64" or "float32"'],
    [(g) => g.shuffle(Object.freeze([1, 2])), TypeError, 'can be changed'],
    [(g) => g.shuffle('abc'), TypeError, 'an array'],
    [(g) => g.permuted([0.5], { out: new Int8Array(1) }), TypeError, 'can hold'],
    [(g) => g.integers(0, 2 ** 63), RangeError, 'a bigint, since'],
    [(g) => g.integers(0, 2 ** 53, { endpoint: true }), RangeError, 'high must be a bigint'],
    [(g) => g.integers(-(2 ** 53), 0), RangeError, 'low must be a bigint'],
    [(g) => g.integers(2.5), RangeError, 'an integer'],
    [(g) => g.multinomial(3, 0.5), TypeError, 'pvals'],
    [(g) => g.multinomial(3, []), RangeError, 'pvals'],
    [(g) => g.geometric([0.5, 1e-300]), RangeError, 'overflows'],
    [
      (g) => g.multivariate_normal([0], [[1]], { method: 'eigh' }),
      RangeError,
      "method='cholesky' in Python and { method: 'cholesky' } here",
    ],
  ];
  const legacy = [
    [(g) => g.negative_binomial(5, 1e-30), RangeError, 'overflows'],
    [(g) => g.noncentral_chisquare([2, 1], 1e30), RangeError, 'nonc ≤ 9.2 × 10¹⁸'],
    [(g) => g.zipf(2000), RangeError, '1025'],
    [(g) => g.vonmises(0, Infinity), RangeError, 'kappa'],
    [(g) => g.set_state(['MT19937', [1], 0, 0, 0]), RangeError, '624'],
  ];
  for (const [rows, make] of [
    [modern, fresh],
    [legacy, () => new RandomState(42)],
  ]) {
    for (const [action, Type, message] of rows) {
      it(String(action).replace(/\s+/g, ' '), () => {
        // These draws leave half a word, or a spare normal, behind.
        const marks = (rng) => [rng.choice(1000), rng.normal()];
        const [rng, twin] = [make(), make()];
        [rng, twin].forEach(marks);
        expect(() => action(rng)).to.throw(Type, message);
        expect(marks(rng)).to.deep.equal(marks(twin));
      });
    }
  }
});

describe('the ports', () => {
  it("give NumPy's huge counts where logseries has p next to 1", () =>
    expect(default_rng(1).logseries(1 - 1e-15, 20)).to.deep.equal(
      readJson('vectors/port-states.json').logseries,
    ));

  it('have methods that work apart from their object, as module functions', () => {
    const { seed, rand } = new RandomState();
    seed(42);
    expect(rand()).to.equal(0.3745401188473625);
  });

  it('draw many vectors or picks as they draw one after another', () => {
    for (const draw of [
      (rng, size) => rng.dirichlet([0.5, 1, 2, 3, 4], size),
      (rng, size) => rng.choice(7, size),
      (rng, size) => rng.choice([0.5, 1, 2], size),
    ]) {
      const rng = fresh();
      expect(draw(fresh(), 1001)).to.deep.equal(Array.from({ length: 1001 }, () => draw(rng)));
    }
  });

  it('have ranf and sample for random_sample', () => {
    const { ranf, sample } = new RandomState(42);
    expect([ranf(), ...sample({ size: 2 })]).to.deep.equal(new RandomState(42).random_sample(3));
  });

  it('give the same bits as the tags', () => {
    const [tags, rng] = [createRandom({ seed: 7 }), new RandomState(7)];
    for (const [name, ...args] of [
      ['uniform', 1, 3],
      ['randint', 5, 99],
      ['randint', 2 ** 40],
      ['normal', 1, 2],
      ['exponential', 2],
      ['permutation', 9],
    ])
      for (let i = 0; i < 50; i++) expect(tags.rand(np[name](...args))).to.deep.equal(rng[name](...args));
  });

  it('give the same values without WebAssembly', () => {
    for (const [name, use] of Object.entries(portCalls(np, python)))
      expect(JSON.stringify(use()), name).to.equal(JSON.stringify(withoutKernels(use)));
  });

  it('have an example that prints what its NumPy original does', async () => {
    const rows = (await node('examples/numpy-port.js')).trimEnd().split('\n').slice(1);
    const ours = rows.map((row) => `${row.split('|')[0].trimEnd()}\n`).join('');
    expect(ours).to.equal(readFileSync(`${ROOT}/spec/vectors/numpy-port.txt`, 'utf8'));
  });
});
