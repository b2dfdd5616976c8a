// A call that an error suggests is taken from the message itself, and run.
import { expect } from 'chai';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import * as math from 'mathjs';
import { messageOf } from './support/refusal.js';

const run = (code, own = {}) => {
  const scope = { ...L, ...qmc, ...sketch, math, ...own };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
};

/** The first call, with its brackets matched, after the words that bring in a hint. */
function callIn(message) {
  const found = /(?:\buse|\bwrite|as in|, from|assign) (?=[\w.]+\()/.exec(message);
  expect(found, message).not.to.equal(null);
  const rest = message.slice(found.index + found[0].length);
  let depth = 0;
  return rest.slice(0, 1 + [...rest].findIndex((c) => (c === '(' ? !++depth : c === ')' && !--depth)));
}

const hasSize = (size) => (A) => expect(A.size()).to.deep.equal(size);
const hasLength = (length) => (list) => expect(list).to.have.length(length);
const isTag = (tag) => expect(tag.with).to.be.a('function');
const stored =
  (count, each = () => true) =>
  (A) => {
    expect(A._values).to.have.length(count);
    expect(A._values.every(each)).to.equal(true);
  };
const bothSigns = (A) => expect(new Set(A._values.map(Math.sign)).size).to.equal(2);

/** A mistaken call, what the suggested one must give, and values for the names that stand in it. */
const HINTS = [
  ['rand(sparse(normal), 100, 100, 0.01)', (A) => [stored(100), bothSigns].forEach((check) => check(A))],
  ['rand(sparse(int), 10, 20, 0.1, 7, 7)', stored(20, (x) => x === 7)],
  ['rand(sparse(normal, { structure: strictlyLower }), 5, 5, 0.5)', stored(5)],
  ['rand(sparseVector(complex), 50, 0.1)', stored(5, math.isComplex)],
  [
    'randomize(target, int, 0.25, 3, 3)',
    stored(4, (x) => x === 3),
    () => ({ target: L.rand(L.sparse, 4, 4, 0) }),
  ],
  [
    'randomize(target, 0.25)',
    stored(1, math.isComplex),
    () => ({
      target: math.sparse([
        [math.i, 0],
        [0, 0],
      ]),
    }),
  ],
  [
    'randomize(target, symmetric(int), 1, 1)',
    (A) => expect(A.toArray()).to.deep.equal(math.transpose(A.toArray())),
    () => ({ target: L.rand(L.sparse, 9, 9, 9) }),
  ],
  ['rand(sparse(banded(1, 1)), 5, 5)', stored(13)],
  ['rand(sparse(banded(0, 1, int)), 2, 3, 4, 4)', stored(4, (x) => x === 4)],
  ['rand(sparse(symmetric), 20)', hasSize([20, 20])],
  ['rand(sparse(lower(int)), 5, 5, 3, 2, 2)', stored(3, (x) => x === 2)],
  ['rand(sparse(diagonal(complex)), 5, 5)', stored(5, math.isComplex)],
  ['rand(sparse(orthogonal), 5, 5)', hasLength(5)],
  ['rand(sparse(gamma), 9, 9, 5, 2)', isTag],
  ['rand(matrix(dirichlet([1, 2])), 4, 2)', hasSize([4, 2])],
  ['rand(vector(sobol(3)), 8)', hasSize([8, 3])],
  [
    'rand(matrix(orthogonal), 4, 3)',
    (list) => expect(list.map((A) => A.size())).to.deep.equal(Array(4).fill([3, 3])),
  ],
  ['rand(vector(orthogonal), 5)', hasLength(5)],
  ['rand(vector(direction), 5)', hasLength(5)],
  ['rand(typedArray(matrix), 2)', hasLength(2)],
  ['rand(matrix(wishart(3, [[1]])), 4, 4)', hasLength(4)],
  ['rand(matrix(tuple(int, float)), [2, 2])', hasLength(2)],
  ['rand(vector(tag), count)', hasLength(2), () => ({ tag: L.matrix.with(2, 2), count: 2 })],
  ['randomize(math.i)', (z) => expect(math.isComplex(z)).to.equal(true)],
  [
    'randomize(A)',
    (B) => hasSize([2])(L.randomize(B)),
    () => ({ A: new (math.create(math.all).ImmutableDenseMatrix)([1, 2]) }),
  ],
  [
    'multinomial(n, weights)',
    (tag) => expect(math.sum(L.rand(tag))).to.equal(5),
    () => ({ n: 5, weights: [2, 3] }),
  ],
  ['matching(gamma(2), { mean: 6 })', isTag],
  ['sobol(2, 16)', hasSize([16, 2])],
  ['halton(3, 10)', hasSize([10, 3])],
  ['latinHypercube(4, count)', hasSize([6, 4]), () => ({ count: 6 })],
  ['rand(normal(0, 1), 5)', hasLength(5), () => ({ tag: L.normal(0, 1), count: 5 })],
  ['rand(normal, 0, 1, 5)', hasLength(5), () => ({ tag: L.normal(0, 1), count: 5 })],
  ["parseTag('float(2, 2)')", (tag) => expect(L.rand(tag)).to.equal(2)],
  ["parseTag('bool(1)')", (tag) => expect(L.rand(tag)).to.equal(true)],
];

describe('the call that an error suggests', () => {
  for (const [mistake, check, names = () => ({})] of HINTS)
    it(`runs, and does what ${mistake} meant`, () => {
      const own = names();
      check(run(callIn(messageOf(() => run(mistake, own))), own));
    });

  for (const [typed, meant] of Object.entries({
    '10^6': '1e6',
    '10**-3': '1e-3',
    '2 ^ 10': '1024',
    '-2^2': '-4',
    '1/4': '0.25',
    '3*5': '15',
    '3-5': '-2',
    '1 + 2': '3',
  }))
    it(`is ${meant} for ${typed} in a tag's text`, () => {
      const [, number] = /write (\S+) \(at/.exec(messageOf(() => L.parseTag(`constant(${typed})`)));
      expect([number, L.rand(L.parseTag(`constant(${number})`))]).to.deep.equal([meant, Number(meant)]);
    });

  it('gives no number for arithmetic that it has not read whole', () => {
    for (const typed of ['2*3+1', '2^0.5', '1/0'])
      expect(messageOf(() => L.parseTag(`withCondition(${typed})`))).to.include(
        'the number itself, as in 1e6',
      );
  });

  it('is the option that makes a law complex', () => {
    const scale = '[[2, math.i], [math.complex(0, -1), 2]]';
    for (const call of [
      `wishart(3, ${scale}`,
      `inverseWishart(3, ${scale}`,
      'multivariateNormal([math.i], [[1]]',
    ]) {
      const [, option] = /pass (\{.*\})/.exec(messageOf(() => run(`${call})`)));
      expect(math.flatten(run(`rand(${call}, ${option}))`)).get([0]).isComplex).to.equal(true);
    }
  });

  it('is an import that exists', async () => {
    for (const mistake of [
      "rand('normal')",
      'rand(math.matrix)',
      'rand(3)',
      "rand('no such')",
      "rand('uniform')",
      'rand(math.sqrt)',
    ]) {
      const [, name, from] = /import \{ (\w+) \} from '(.*)'/.exec(messageOf(() => run(mistake)));
      isTag((await import(from))[name]);
    }
  });

  it('is a tag of points that joint takes', () => {
    for (const points of ['vector', 'array(float)', 'sobol', 'float', 'rowwise(multinomial)']) {
      const draw = (tag) => run(`rand(joint([normal, normal], { points: ${tag} }), 3)`);
      const hints = messageOf(() => draw(points)).match(/sobol\(2\)|\S+\.with\(2\)/g);
      for (const hint of hints) hasSize([3, 2])(draw(hint));
    }
  });

  it('works in an expression', () => {
    const instance = install(math.create(math.all));
    const hint = callIn(messageOf(() => instance.evaluate('randomize(2 + i)')));
    expect(math.isComplex(instance.evaluate(hint))).to.equal(true);
  });
});
