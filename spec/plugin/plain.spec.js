import { expect } from 'chai';
import { all, create } from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { expectRefusal, itRefuses } from '../support/refusal.js';
import { itEvaluates } from './support.js';

const { rand } = L;
const configured = (config) => install(create(all, config));

for (const config of [
  { number: 'BigNumber' },
  { number: 'Fraction' },
  { number: 'bigint' },
  { matrix: 'Array' },
]) {
  describe(`an instance with ${JSON.stringify(config)}`, () => {
    const math = configured(config);

    itEvaluates(math, [
      ['rand("matrix", [2, 3], -0.1, 0.7)', () => rand(L.matrix, 2, 3, -0.1, 0.7)],
      ['rand("vector(normal(0.1, ?))", 0.3, 2)', () => rand(L.vector(L.normal(0.1, 0.3)), 2)],
      ['rand("sparse(int, ?)", {density: 0.4}, 3, 3)', () => rand(L.sparse(L.int, { density: 0.4 }), 3, 3)],
      ['rand("int64", 1, 6)', () => rand(L.int64, 1, 6)],
      ['randomize([0, 0], 1, 2.5).valueOf()', () => rand(L.array, 2, 1, 2.5)],
    ]);

    it('takes seeds', () => {
      for (const seed of [42, [1, 4294967295]]) {
        math.evaluate(`setSeed(${JSON.stringify(seed)})`);
        expect(rand(L.float)).to.equal(L.createRandom({ seed }).rand(L.float));
      }
    });

    it('gets back what it gave pick and constant', () => {
      for (const call of ['rand("pick(?)", [x])', 'rand("constant(?)", x)']) {
        const x = math.evaluate('7 / 3');
        expect(math.evaluate(call, { x })).to.deep.equal(x);
      }
    });

    if (!config.number) return;

    it('keeps every digit of a wide integer', () => {
      expect(math.evaluate('rand("int64", -9007199254740993, -9007199254740993)')).to.equal(
        -9007199254740993n,
      );
      math.evaluate('setSeed(123456789012345678901234567890)');
      expect(L.getSeed()).to.equal(123456789012345678901234567890n);
      expectRefusal(() => math.evaluate('rand("float", 0, 9007199254740993)'), TypeError, '740993n');
    });
  });
}

describe('an argument with no end', () => {
  const math = install(create(all), { override: true });
  const list = [];
  list.push(list, list);
  const deep = Array.from({ length: 1e5 }).reduce((inner) => ({ inner }), {});
  const message = 'an argument contains itself, or nests more than 500 deep';

  itRefuses([
    [() => math.evaluate('a = {}; a.a = a; rand("normal(?)", a)'), RangeError, `normal: ${message}`],
    [() => math.rand('sparse(int, ?)', deep, 2, 2), RangeError, `sparse: ${message}`],
    [() => math.rand('matrix', list), RangeError, `rand: ${message}`],
    [() => math.randomize([0], deep), RangeError, `randomize: ${message}`],
    [() => math.setSeed(list), RangeError, `setSeed: ${message}`],
    [() => math.random(list), RangeError, `random: ${message}`],
    [() => math.pickRandom(list), RangeError, `pickRandom: ${message}`],
    [() => math.pickRandom([1, 2], list), RangeError, `pickRandom: ${message}`],
    [
      () => math.evaluate(`a = 1; ${'a = {x: a, y: a};'.repeat(60)} rand("normal(?)", a)`),
      TypeError,
      'got an Object',
    ],
  ]);

  it('is given back by constant', () => expect(math.rand('constant(?)', list)).to.equal(list));
});

describe('numbers that are not doubles', () => {
  const [big, exact] = [configured({ number: 'BigNumber' }), configured({ number: 'Fraction' })];

  itEvaluates(big, [
    ['rand("float", 0, number(1 / 3))', () => rand(L.float, 0, 1 / 3)],
    ['rand("truncatedNormal(0, 1, ?, 0)", -Infinity)', () => rand(L.truncatedNormal(0, 1, -Infinity, 0))],
  ]);
  itEvaluates(exact, [
    ['rand("float", -1 / 1024, 1 / 10^30)', () => rand(L.float, -0.0009765625, 1e-30)],
    ['rand("float", 0, 0.12345678901234566)', () => rand(L.float, 0, 0.12345678901234566)],
  ]);

  itRefuses([
    [() => big.evaluate('rand("float", 0, 1 / 3)'), RangeError, 'would be rounded to a double; write number'],
    [() => big.evaluate('rand("vector", 2.00000000000000000001)'), RangeError, 'would be rounded'],
    [() => big.evaluate('rand("float", 0, 1e-400)'), RangeError, 'rand: 1e-400 would be rounded'],
    [() => big.evaluate('setSeed(1e400)'), RangeError, 'setSeed: 1e+400 would be rounded'],
    [() => big.evaluate('rand("binomial(?, 0.5)", pi)'), RangeError, 'binomial: 3.14159'],
    [() => big.evaluate('rand("float", 0, 0 / 0)'), RangeError, 'got NaN'],
    [() => exact.evaluate('rand("float", 0, 1 / 3)'), RangeError, 'rand: 1/3 would be rounded'],
    [() => exact.evaluate('rand("vector", 2 + 1 / 10^20)'), RangeError, 'would be rounded'],
  ]);
});
