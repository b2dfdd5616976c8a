import { inspect } from 'node:util';
import { expect } from 'chai';
import * as np from 'blaze-rand/numpy';
import { Random } from 'blaze-rand/python';
import { readJson } from '../../support/vectors.js';

const BITS = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];
const THEIRS = readJson('vectors/port-states.json');

/** A new generator of that kind in the given state. */
function opened(kind, state) {
  if (BITS.includes(kind)) return new np.Generator(Object.assign(new np[kind](0), { state }));
  const rng = kind === 'Random' ? new Random(0) : new np.RandomState(0);
  (rng.setstate ?? rng.set_state)(state);
  return rng;
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'indents and Windows line ends': (text) => `${text.replaceAll(',', ',\r\n  ')}\r\n`,
  'UTF-8 bytes with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'UTF-16, as PowerShell writes it': (text) => utf16(`\ufeff${text}\r\n`),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'its text encoded again': (text) => JSON.stringify(text),
};

for (const kind of [...BITS, 'RandomState', 'Random']) {
  const text = THEIRS[kind].state ?? THEIRS[kind].tuple;

  describe(`the file of a state of ${kind}`, () => {
    it('opens in each form that programs give it', () => {
      const expected = JSON.stringify(opened(kind, text));
      for (const [name, form] of Object.entries(FORMS))
        expect(JSON.stringify(opened(kind, form(text))), name).to.equal(expected);
    });

    it('is refused with the cause of its damage', () => {
      const repr = text.replaceAll('"', "'").replace(/^\[(.*)\]$/, '($1)');
      for (const [state, Type, message] of [
        [text.slice(0, -9), TypeError, 'is truncated'],
        ['', TypeError, 'is truncated'],
        [repr, TypeError, "Python's repr"],
        [utf16(text).toString(), RangeError, 'if the file is UTF-16, pass its bytes'],
        [Uint8Array.of(0x80, 4, 0x95), RangeError, 'neither UTF-8 nor UTF-16'],
        [Promise.resolve(text), TypeError, 'awaited'],
      ])
        expect(() => opened(kind, state)).to.throw(Type, message);
    });
  });
}

// These texts are the library's own output. Each must open in every later release.
describe("the ports' released states (regression)", () => {
  for (const [i, { kind, state, next }] of readJson('fixtures/port-states.json').entries()) {
    it(`${i + 1}: ${kind}`, () => {
      const rng = opened(kind, state);
      expect([rng.choice([...Array(1000).keys()]), (rng.gauss ?? rng.normal)(), rng.random()]).to.deep.equal(
        next,
      );
    });
  }
});

describe("the ports' generators", () => {
  it('print as one line', () => {
    for (const [line, value] of Object.entries({
      'Generator(PCG64)': np.default_rng(1),
      'RandomState(SFC64)': new np.RandomState(new np.SFC64(1)),
      Philox: new np.Philox(1),
      'random.Random': new Random(1),
      'SeedSequence(42)': new np.SeedSequence(42),
      'SeedSequence([1, 2n], { spawn_key: [3], pool_size: 5, n_children_spawned: 1 })': new np.SeedSequence(
        [1, 2n],
        { spawn_key: [3], pool_size: 5, n_children_spawned: 1 },
      ),
    }))
      expect([String(value), inspect(value)]).to.deep.equal([line, line]);
  });

  it('are their states in JSON', () => {
    for (const [kind, rng] of [
      ...BITS.map((name) => [name, new np.Generator(new np[name](7))]),
      ['RandomState', new np.RandomState(7)],
      ['Random', new Random(7)],
    ]) {
      const marks = (one) => [one.choice([1, 2, 3, 4, 5]), (one.gauss ?? one.normal)()];
      marks(rng);
      const [text, inner] = [JSON.stringify(rng), JSON.parse(JSON.stringify([rng.bit_generator ?? rng]))[0]];
      const expected = marks(rng);
      expect([text, inner].map((state) => marks(opened(kind, state)))).to.deep.equal([expected, expected]);
    }
  });

  it('have seed sequences that JSON builds again', () => {
    const sequence = new np.SeedSequence(2n ** 100n, { spawn_key: [2n ** 40n] });
    sequence.spawn(2);
    const copy = new np.SeedSequence(JSON.parse(JSON.stringify(sequence)));
    expect(copy.spawn(1)[0].pool).to.deep.equal(sequence.spawn(1)[0].pool);
  });
});
