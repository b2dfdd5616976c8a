import { inspect } from 'node:util';
import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import * as np from 'blaze-rand/numpy';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import { bitsOf, tagCalls } from '../support/every-tag.js';
import { upTo } from '../support/lists.js';
import { expectRefusal } from '../support/refusal.js';

const { array, constant, createRandom, float, gamma, int, matrix, normal, parseTag, pick } = L;
const NAMES = { np, ...qmc, ...sketch };

const drawn = (tag, ...args) => bitsOf(createRandom({ seed: 3 }).rand(array(tag), 3, ...args));
const saved = (tag) => JSON.parse(JSON.stringify({ tag })).tag;

describe('the text of every tag', () => {
  for (const [name, calls] of Object.entries(tagCalls(L, np, qmc, sketch))) {
    it(`reads back as ${name}, bare and bound`, () => {
      for (const [tag, ...args] of calls) {
        const text = saved(tag.with(...args));
        if (/(map|chain|apply|lazy|defineTag|fromDensity|gaussianField)\(…/.test(text)) {
          expectRefusal(() => parseTag(text, NAMES), TypeError, 'function');
          continue;
        }
        expect(drawn(parseTag(saved(tag), NAMES), ...args), text).to.equal(drawn(tag, ...args));
        expect(drawn(parseTag(text, NAMES)), text).to.equal(drawn(tag, ...args));
        expect(String(parseTag(text, NAMES))).to.equal(text);
      }
    });
  }
});

describe('String(tag)', () => {
  for (const text of [
    'gamma(2, 3)',
    'matrix(normal(0, 1))',
    'int.with(1, 6)',
    'normal',
    'normal()',
    'normal(-0, 0.30000000000000004)',
    'normal(undefined, 1e+200)',
    'normal.with(5e-324).with()',
    'truncatedNormal(0, 1, -Infinity, 2)',
    'array(int).with(int.with(1, 3), 1, 6)',
    'bigint.with(-5n, 100000000000000000000n)',
    'typedArray(normal, Float32Array)',
    'sparse(float, { density: 0.5, structure: banded(1, 1) })',
    'record({ age: int, "first name": string("a\\"\\n😀").with(3) })',
    'oneOf([int, float], { weights: new Float64Array([1, 2]) })',
    'elementwise(poisson).with(math.matrix([[1, 2]]))',
    'fraction(6).with(math.fraction("-1/3"), math.bignumber("1.00000000000000000000000000001"))',
    'constant([null, undefined, NaN, true, {}, math.complex(1e-20, -0.5), math.sparse([[0], [1]])])',
    'constant(new Map([[new Date(5), new Set([new BigInt64Array([1n])])]]))',
  ]) {
    it(`is the code ${text}`, () => {
      const tag = new Function('L', 'math', `with (L) return ${text}`)(L, math);
      expect([String(tag), saved(tag), inspect(tag)]).to.deep.equal([text, text, text]);
      expect(String(parseTag(text))).to.equal(text);
    });
  }

  it('has what a tag has read, whatever becomes of the arguments', () => {
    const [weights, options, M, typed] = [
      [1, 2],
      { density: 0.5 },
      math.matrix([1, 2]),
      Float32Array.of(1, 2),
    ];
    const tags = [
      L.categorical(weights),
      L.sparse(float, options),
      L.categorical.with(M),
      pick(weights, { weights: typed }),
    ];
    const before = tags.map(String);
    weights[0] = options.density = typed[0] = 9;
    M.set([0], 9);
    expect(tags.map(String)).to.deep.equal(before);
  });

  it('has the items of any iterable, and rounded parameters as they are used', () => {
    expect(String(pick(new Set('ab').values()))).to.equal('pick(["a", "b"])');
    expect(String(gamma(math.fraction(1, 4)))).to.equal('gamma(0.25)');
  });

  it('has … for a function, and for what text cannot make', () => {
    const loop = [];
    loop.push(loop);
    const tags = {
      'float.map(…).with(1, 2)': float.map(Math.sqrt).with(1, 2),
      'gamma(2).chain(…)': gamma(2).chain(L.poisson),
      'apply(…, int)': L.apply(String, int),
      'array(lazy(…))': array(L.lazy(() => int)),
      'defineTag(…).with([…])': L.defineTag(() => 1).with(loop),
      'pick([…, …, …])': pick([/a/, Symbol(), math.sparse().resize([1e4, 1e4])]),
    };
    for (const [text, tag] of Object.entries(tags)) {
      expect(String(tag)).to.equal(text);
      expectRefusal(() => parseTag(text), TypeError, 'a function');
    }
  });

  it('is cut short in a console alone', () => {
    const tag = matrix(L.categorical(upTo(1000)));
    expect(inspect({ tag })).to.contain('matrix(categorical([0, 1, 2, 3, 4, 5, 6, 7, … 992 more]))');
    expect(drawn(parseTag(String(tag)), 2, 2)).to.equal(drawn(tag, 2, 2));
    for (const long of [tag, constant('a'.repeat(999))]) {
      expect(inspect(long)).to.have.length.below(120);
      expectRefusal(() => parseTag(inspect(long)), TypeError, 'cut short');
    }
  });
});

describe('parseTag', () => {
  it('takes text as files and people give it', () => {
    const text = 'matrix(gamma(2, 3))';
    const utf16 = Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
    for (const form of [
      JSON.stringify(matrix(gamma(2, 3))),
      `\ufeff${text}\n`,
      utf16,
      ' matrix (\r\n\tgamma(2.0,+3e0) )',
      'matrix(\n  gamma(2, 3,),\n)',
    ])
      expect(String(parseTag(form))).to.equal(text);
  });

  it('takes names of your own, before its own', () => {
    const dice = L.defineTag((source) => source.draw(int, 1, 6) + source.draw(int, 1, 6));
    const names = { dice, noise: (sd) => normal(0, sd), gamma: int };
    expect(drawn(parseTag('tuple(dice, noise(2), gamma)', names))).to.equal(
      drawn(L.tuple(dice, normal(0, 2), int)),
    );
  });

  it('takes names for data, and knows the charsets', () => {
    const names = { weights: [1, 2], model: { rate: 3 } };
    expect(String(parseTag('tuple(categorical(weights), poisson(model.rate))', names))).to.equal(
      'tuple(categorical([1, 2]), poisson(3))',
    );
    expect(drawn(parseTag('string(charsets.hex)'), 4)).to.equal(drawn(L.string(L.charsets.hex), 4));
  });

  for (const [args, message, Type = TypeError] of [
    [['rate', { rate: 3 }], 'the name stands for 3, which is no tag'],
    [['poisson(rate(1))', { rate: 3 }], 'rate takes no brackets'],
    [['gamma(2,,)'], 'expected a value'],
    [['constant(new Date())'], 'the contents must be a time'],
    [[`int${'.with()'.repeat(40)}`], 'with is called more than 32 times', RangeError],
    [
      ['matrix(gama(2))'],
      '"gama" names no tag; a second argument adds names of your own. The nearest name is gamma (at character 8)',
    ],
    [['lognormal(0, 1)'], 'The nearest name is logNormal'],
    [['sobol(3)'], "import it from 'blaze-rand/qmc', and pass { sobol }"],
    [['np.normal(0, 1)'], "import * as np from 'blaze-rand/numpy', and pass { np }"],
    [['gamma(2 3)'], 'expected "," or ")", got "3" (at character 9)'],
    [['gamma(?)'], 'expected a value, got "?"'],
    [['gamma(-1)'], 'gamma: shape must be', RangeError],
    [['"gamma(2)'], 'expected the name of a tag'],
    [['int.constructor("x")'], 'expected "with", got "constructor"'],
    [['rand(int)'], '"rand" names no tag'],
    [['np.constructor()', { np }], 'names no tag'],
    [['f()', { f: () => 1 }], 'f gives 1, which is no tag'],
    [['constant(new Function("x"))'], 'expected one of Float64Array'],
    [['constant(new Float64Array(1e9))'], 'the contents must be a list'],
    [['constant(math.evaluate("1"))'], 'expected one of bignumber'],
    [['constant("\\x")'], 'an escape that JSON lacks'],
    [[`constant(${'['.repeat(32)}`], 'nest more than 32 deep', RangeError],
    [[gamma(2)], 'the text must be a string'],
    [['int', [qmc.sobol]], 'names must be an object such as { sobol }'],
    [[], 'expected (text, names?)'],
  ]) {
    it(`refuses ${args[0]}`, () => expectRefusal(() => parseTag(...args), Type, message));
  }
});
