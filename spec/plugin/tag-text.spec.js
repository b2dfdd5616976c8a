import { expect } from 'chai';
import { all, create } from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { NOT_TAGS } from '../support/every-tag.js';
import { LAWS } from '../support/laws/index.js';
import { expectRefusal } from '../support/refusal.js';
import { expectSameDraws, itEvaluates } from './support.js';
import { nameOf } from '../support/name.js';

const { rand } = L;
const math = install(create(all));

/** Tags that text cannot name, on purpose. */
const LEFT_OUT = [
  // They take a function.
  ...['apply', 'defineTag', 'fromDensity', 'gaussianField', 'lazy'],
  // They give JavaScript structures that mathjs cannot compute with.
  ...['bytes', 'mapOf', 'optional', 'record', 'setOf', 'tuple', 'typedArray'],
];

const COVARIANCE = [
  [2, 1],
  [1, 2],
];

const each = (names, call) => Object.fromEntries(names.split(' ').map((name) => [name, call]));

/** A call of each listed name: its parameters in brackets, if it needs any, and the arguments after the text. */
const CALLS = {
  ...each('int int8 int16 int32 int64 uint8 uint16 uint32 uint64 float float32 float64 complex', {}),
  ...each('bignumber bool ball char color direction', {}),
  ...each('array vector string permutation permutationMatrix stochastic goe gue', { args: [3] }),
  ...each('symmetric hermitian lower upper uniLower uniUpper strictlyLower strictlyUpper', { args: [3] }),
  ...each('diagonal diagonallyDominant positiveDefinite orthogonal specialOrthogonal unitary', { args: [3] }),
  ...each('matrix sparse toeplitz', { args: [3, 4] }),
  ...Object.fromEntries(Object.values(LAWS).map(({ name, sample }) => [name, { parameters: sample }])),
  constant: { parameters: [0.25] },
  ...each('dirichlet pick withEigenvalues', { parameters: [[1, 2, 3]] }),
  ...each('lowRank withCondition', { parameters: [2], args: [3, 3] }),
  complexNormal: { parameters: [2, 3] },
  matching: { parameters: [L.gumbel, { mean: 5, sd: 2 }] },
  scaled: { parameters: [L.gumbel, -2, 1] },
  truncated: { parameters: [L.normal, 1, 2] },
  histogram: {
    parameters: [
      [1, 2],
      [0, 1, 3],
    ],
  },
  joint: { parameters: [[L.normal, L.float]], args: [3] },
  multivariateT: { parameters: [3, [1, 2], COVARIANCE] },
  inverseWishart: { parameters: [3, COVARIANCE] },
  vonMisesFisher: { parameters: [[0, 1], 5] },
  rowwise: { parameters: [L.categorical], args: [COVARIANCE] },
  correlation: { parameters: [2], args: [3] },
  bigint: { args: [-5, 1e15] },
  fraction: { parameters: [6], args: [-1, 2] },
  stepped: { args: [0, 1, 0.1] },
  multinomial: { parameters: [9, [0.25, 0.75]] },
  multivariateNormal: { parameters: [[1, 2], COVARIANCE], args: [3] },
  wishart: { parameters: [3, COVARIANCE] },
  withSingularValues: { parameters: [[2, 1]], args: [3, 2] },
  banded: { parameters: [0, 1], args: [3, 3] },
  sparseVector: { args: [9, 3] },
  elementwise: { parameters: [L.poisson], args: [4] },
  oneOf: { parameters: [L.int, L.float] },
};

describe('the text of a tag', () => {
  it('has every export either listed, left out on purpose, or no tag', () => {
    expect([...Object.keys(CALLS), ...LEFT_OUT, ...NOT_TAGS]).to.have.members(Object.keys(L));
  });

  for (const [name, { parameters, args = [] }] of Object.entries(CALLS)) {
    it(`resolves ${name}`, () => {
      const write = (value) =>
        nameOf(value) ?? (Array.isArray(value) ? `[${value.map(write)}]` : JSON.stringify(value));
      const text = parameters ? `${name}(${parameters.map(write)})` : name;
      expectSameDraws(
        () => math.evaluate(`rand(${[text, ...args].map(write)})`),
        () => rand(parameters ? L[name](...parameters) : L[name], ...args),
      );
    });
  }

  it('resolves no other name, bare, called or nested', () => {
    const inherited = Object.getOwnPropertyNames(Object.prototype);
    for (const name of [...LEFT_OUT, ...NOT_TAGS, ...inherited, 'Matrix', 'default', 'pi']) {
      for (const text of [name, `${name}(1)`, `matrix(${name})`])
        expectRefusal(() => math.rand(text), TypeError, `"${name}" names no tag`);
    }
  });

  itEvaluates(math, [
    ['rand("vector(int.with(1, ?))", 6, 3)', () => rand(L.vector(L.int), 3, 1, 6)],
    ['rand("matrix(normal(0, 2))", 2, 3)', () => rand(L.matrix(L.normal(0, 2)), 2, 3)],
    ['rand(" vector ( complex(int) )\\n", 2, -9, 9)', () => rand(L.vector(L.complex(L.int)), 2, -9, 9)],
    ['rand("normal()")', () => rand(L.normal())],
    ['rand("normal(-1.5e+2, .5)")', () => rand(L.normal(-150, 0.5))],
    ['rand("normal(+2., 1E-3)")', () => rand(L.normal(2, 0.001))],
    [
      'rand("truncatedNormal(0, 1, -Infinity, Infinity)")',
      () => rand(L.truncatedNormal(0, 1, -Infinity, Infinity)),
    ],
    [`rand("string('a, ?)😀')", 9)`, () => rand(L.string('a, ?)😀'), 9)],
    [`rand('constant([true, false, "", []])')`, () => [true, false, '', []]],
    [
      `rand("withCondition(10, {spacing: 'oneSmall'})", 3, 3)`,
      () => rand(L.withCondition(10, { spacing: 'oneSmall' }), 3, 3),
    ],
    [
      'rand("sparse(int, {density: 0.5, structure: lower})", 4, 4, 1, 9)',
      () => rand(L.sparse(L.int, { density: 0.5, structure: L.lower }), 4, 4, 1, 9),
    ],
    ['rand("matrix(normal(?, ?))", pi, 1 + 1, 2, 3)', () => rand(L.matrix(L.normal(Math.PI, 2)), 2, 3)],
    [
      'rand("multivariateNormal([?, 0], ?)", 5, [2, 1; 1, 2], 4)',
      () => rand(L.multivariateNormal([5, 0], COVARIANCE), 4),
    ],
    ['rand("sparse(int, ?)", {density: 0.5}, 3, 3)', () => rand(L.sparse(L.int, { density: 0.5 }), 3, 3)],
    [
      'rand("array(pick(?, {weights: ?}))", [5, 6; 7, 8], [1, 2, 3, 4], 9)',
      () => rand(L.array(L.pick([5, 6, 7, 8], { weights: [1, 2, 3, 4] })), 9),
    ],
  ]);

  it('takes a real tag for a ?', () => {
    const die = L.int.with(1, 6);
    expectSameDraws(
      () => math.rand('vector(?)', die, die),
      () => rand(L.vector(die), die),
    );
  });

  it('limits depth and not breadth', () => {
    const nested = (depth) => `${'oneOf('.repeat(depth)}bool${')'.repeat(depth)}`;
    expect(math.rand(nested(32))).to.be.a('boolean');
    expect(math.rand(`constant([${Array(50).fill('[]')}])`)).to.have.length(50);
    expectRefusal(() => math.rand(nested(33)), RangeError, 'nest more than 32 deep');
  });

  it('says so when a tag has more parameters than a call can take', () => {
    const many = (count) => `oneOf(${Array(count).fill('bool')})`;
    expect(math.rand(many(2e4))).to.be.a('boolean');
    expectRefusal(() => math.rand(many(2e5)), RangeError, 'oneOf has 200000 parameters');
  });

  for (const [text, message, Type = TypeError] of [
    ['', 'rand: in the tag "", expected the name of a tag, got the end'],
    ['?', 'expected the name of a tag, got "?"'],
    ['pick', 'pick needs its parameters in brackets'],
    ['int(1, 6)', 'int takes no brackets'],
    ['int.map(f)', 'map and chain take a function'],
    ['normal(0, 1', 'expected "," or ")", got the end'],
    ['normal(0, 1))', 'expected the end, got ")"'],
    ['normal(0,,)', 'expected a value, got ","'],
    ['normal(1-2)', 'expected "," or ")", got "-2"'],
    ['normal(1/2)', 'expected "," or ")", got "/"'],
    ['normal(0x10)', 'expected "," or ")", got "x10"'],
    ['normal(0, sigma)', '"sigma" names no tag; write ? for a variable, or one of array, ball'],
    ['normal(?)', 'a ? has no argument left'],
    ["string('ab)", `expected a value, got "'"`],
    ["string('a\\n')", `expected a value, got "'"`],
    ['sparse(int, {1: 2})', 'expected the name of an option, got "1"'],
    ['sparse(int, {density 1})', 'expected ":", got "1"'],
    ['sparse(int, {__proto__: {density: 1}})', 'unknown option "__proto__"'],
    ['normal(0, -1)', 'normal: ', RangeError],
  ]) {
    it(`refuses "${text}"`, () => expectRefusal(() => math.rand(text), Type, message));
  }
});
