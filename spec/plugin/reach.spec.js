// What an expression can get hold of, and do to it.
import { expect } from 'chai';
import { all, create } from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import * as np from 'blaze-rand/numpy';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import { bitsOf, tagCalls } from '../support/every-tag.js';
import { expectRefusal } from '../support/refusal.js';

const math = install(create(all), { generator: L.createRandom({ seed: 1 }) });
const CALLS = Object.values(tagCalls(L, np, qmc, sketch)).flat();
const drawn = () => CALLS.map((call) => bitsOf(L.createRandom({ seed: 1 }).rand(...call)));

const DENIED =
  /^(No access to|Cannot (access method|apply index|add property|assign to read only)|Dimension mismatch|randomize: )/;

/** Undefined if the expression is denied. Any other error means that it did not try what it was meant to. */
function attempt(expression, scope) {
  try {
    return math.evaluate(expression, scope);
  } catch (error) {
    if (!DENIED.test(error.message)) throw error;
    return undefined;
  }
}

describe('an expression', () => {
  it("cannot make the host's uint8 constant", () => {
    const scope = new Map();
    math.evaluate('f(s) = 4; t = rand("constant(uint8)")', scope);
    expect(scope.get('t')).to.equal(L.uint8);
    expect(math.evaluate('t.spec', scope)).to.equal(undefined);
    expect(() => math.evaluate('t.spec.draw = f', scope)).to.throw('No access to property "draw"');
    // The first word of mt19937 for the seed 5489 is 3499211612.
    expect(L.createRandom({ seed: 5489 }).rand(L.uint8)).to.equal(3499211612 >>> 24);
  });

  it('finds nothing in any tag but its methods, and changes nothing', () => {
    const before = drawn();
    const exported = Object.values(L).filter((value) => value.with);
    for (const t of new Set([...exported, ...CALLS.map(([tag]) => tag)])) {
      const keys = Object.getOwnPropertyNames(t).filter(
        (key) => typeof t !== 'function' || !(key in Function),
      );
      expect(keys).to.have.members(['with', 'map']);
      const inherited = Object.getPrototypeOf(t);
      expect(Object.getOwnPropertyNames(inherited)).to.have.members(['chain', 'toString', 'toJSON']);
      expect(Object.isFrozen(inherited)).to.equal(true);
      for (const key of ['spec', 'draw', 'prepare', 'with', 'map', 'chain']) {
        for (const target of ['t', 't.with', 't.map', 't.chain'])
          expect(attempt(`${target}.${key} = 4`, { t }), `${target}.${key}`).to.equal(undefined);
      }
    }
    expect(drawn()).to.deep.equal(before);
  });

  it('finds every other exported object frozen, with only functions and plain values inside', () => {
    for (const [name, value] of Object.entries(L).filter(([, value]) => typeof value === 'object')) {
      expect(Object.isFrozen(value), name).to.equal(true);
      expect(
        Object.values(value).filter((part) => typeof part === 'object'),
        name,
      ).to.deep.equal([]);
    }
  });

  it('cannot change a tag through what it drew', () => {
    const before = drawn();
    let [matrices, cells] = [0, 0];
    const spoil = (value) => {
      if (value?.isMatrix) matrices += attempt('randomize(value, 7, 8)', { value }) === value;
      else if (Array.isArray(value) || value?.constructor === Object) {
        for (const key of Object.keys(value)) {
          spoil(value[key]);
          cells +=
            attempt('value[key] = 7', { value, key: Array.isArray(value) ? Number(key) + 1 : key }) === 7;
        }
      }
    };
    for (const [tag, ...args] of CALLS) spoil(math.evaluate('rand(t)', { t: tag.with(...args) }));
    expect(Math.min(matrices, cells), 'writes that went through').to.be.above(50);
    expect(drawn()).to.deep.equal(before);
  });

  it('is handed values only by map, and a copy by getSeed', () => {
    const spy = (...args) => args;
    expect(math.evaluate('rand(rand("constant(int)").with(3, 3).map(spy))', { spy })).to.deep.equal([3]);
    const { entries } = math.evaluate('s = [1, 2]; setSeed(s); s[1] = 7; randomize(getSeed()); getSeed()');
    expect(entries).to.deep.equal([[1, 2]]);
  });

  it('cannot forge a tag', () => {
    const forged = 't = rand("constant(int)"); f(s) = 4; rand({with: t.with, map: t.map, spec: {draw: f}})';
    for (const expression of [forged, 'rand(clone(rand("constant(int)")))'])
      expectRefusal(() => math.evaluate(expression), TypeError, 'the tag must be a tag');
  });
});
