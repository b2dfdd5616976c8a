import { createHash } from 'node:crypto';
import { expect } from 'chai';
import {
  default_rng,
  Generator,
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  RandomState,
  SFC64,
  SeedSequence,
} from 'blaze-rand/numpy';
import { madeByKernels, onBothPaths, withoutKernels } from '../../support/paths.js';
import { readJson } from '../../support/vectors.js';

const NUMPY = readJson('vectors/port-states.json');

for (const [name, Bits] of Object.entries({ PCG64, MT19937, PCG64DXSM, Philox, SFC64 })) {
  const theirs = NUMPY[name];

  describe(`the state of ${name}`, () => {
    function used() {
      const rng = new Generator(new Bits(5));
      rng.integers(9, { size: 701 });
      rng.random();
      return rng.bit_generator;
    }

    it("is NumPy's, to the letter", () => expect(used().state_json).to.equal(theirs.state));

    it("is taken as NumPy's text, as an object and as what JSON.stringify makes of that", () => {
      const { state } = used();
      for (const form of [theirs.state, state, JSON.stringify(state), JSON.parse(JSON.stringify(state))]) {
        const rng = default_rng(new Bits());
        rng.bit_generator.state = form;
        expect(rng.integers(1e6, { size: 3 })).to.deep.equal(theirs.next);
      }
    });

    it('gives raw outputs', () => expect(new Bits({ seed: 5 }).random_raw(2)).to.deep.equal(theirs.raw));

    it('is the same on both paths after any fill, as are the values', () => {
      for (const method of ['random', 'standard_normal']) {
        for (const length of [31, 33, 1249, 20001]) {
          const run = () => {
            const rng = new Generator(new Bits(length));
            rng.integers(9);
            return `${rng[method]({ out: new Float64Array(length) })} ${rng.bit_generator.state_json}`;
          };
          expect(run() === withoutKernels(run), `${method} of ${length}`).to.equal(true);
        }
        expect(madeByKernels(() => new Generator(new Bits(1))[method](5000))).to.be.above(4800);
      }
    });
  });

  onBothPaths(`long runs on ${name}`, () => {
    for (const [method, dtype, expected] of theirs.long) {
      it(`${method} as ${dtype} has NumPy's extremes and ends where NumPy does`, () => {
        const rng = new Generator(new Bits(6));
        rng.integers(9);
        const out = new (dtype === 'float32' ? Float32Array : Float64Array)(100001);
        expect(rng[method]({ out, dtype })).to.equal(out);
        const extremes = [Math.min, Math.max].map((pick) => out.reduce((a, b) => pick(a, b)));
        [...extremes, out.at(-1), rng.random()].forEach((x, i) =>
          expect(x).to.be.closeTo(expected[i], 1e-14),
        );
      });
    }
  });
}

describe('a state that cannot be used', () => {
  const pcg = (fields, more) => ({ ...new PCG64(1).state, state: { state: 1, inc: 1, ...fields }, ...more });
  const twister = (key, pos = 0) => ({ bit_generator: 'MT19937', state: { key, pos } });
  for (const [Bits, state, Type, message] of [
    [PCG64, JSON.parse(NUMPY.PCG64.state), RangeError, 'has lost digits; or give the JSON text'],
    [PCG64, pcg({ state: 2n ** 128n }), RangeError, 'state must be in'],
    [PCG64, pcg({ inc: -1 }), RangeError, 'inc must be in'],
    [PCG64, pcg({ inc: 2 }), RangeError, 'increment is even'],
    [PCG64, pcg({ inc: '1e5' }), TypeError, 'inc must be an integer'],
    [PCG64, pcg({}, { uinteger: -1 }), RangeError, 'uinteger'],
    [PCG64, NUMPY.MT19937.state, RangeError, 'must be "PCG64", got "MT19937"'],
    [PCG64, "{'bit_generator': 'PCG64'}", TypeError, 'json.dumps'],
    [PCG64, null, TypeError, 'an object'],
    [PCG64DXSM, NUMPY.PCG64.state, RangeError, 'must be "PCG64DXSM", got "PCG64"'],
    [Philox, JSON.parse(NUMPY.Philox.state), RangeError, 'key[0] must be a bigint or a decimal string'],
    [Philox, { ...new Philox(2).state, buffer_pos: 5 }, RangeError, 'buffer_pos'],
    [Philox, { ...new Philox(2).state, buffer: undefined }, TypeError, 'buffer must be an array of 4'],
    [SFC64, { ...new SFC64(2).state, state: { state: [1, 2, 3] } }, RangeError, 'an array of 4 integers'],
    [SFC64, { ...new SFC64(2).state, state: { state: [1, 2, 3, 2n ** 64n] } }, RangeError, '[0, 2⁶⁴ − 1]'],
    [MT19937, twister(5), TypeError, 'key must be an array'],
    [MT19937, twister([1, 2]), RangeError, 'must be 624'],
    [MT19937, twister(Array(624).fill(0)), RangeError, 'all zero'],
    [MT19937, twister(Array(624).fill(1), 625), RangeError, 'pos'],
  ]) {
    it(`is refused, and changes nothing: ${message}`, () => {
      const bits = new Bits(1);
      expect(() => (bits.state = state)).to.throw(Type, message);
      expect(bits.state).to.deep.equal(new Bits(1).state);
    });
  }
});

describe("RandomState's state", () => {
  const { tuple, dictionary, next } = NUMPY.RandomState;

  it("is taken from NumPy's tuple or dictionary, with the spare normal, and given back as either", () => {
    for (const form of [tuple, dictionary, JSON.parse(tuple), JSON.parse(dictionary)]) {
      const rng = new RandomState();
      rng.set_state(form);
      expect(JSON.stringify(rng.get_state())).to.equal(tuple);
      expect(JSON.stringify(rng.get_state({ legacy: false }))).to.equal(dictionary);
      rng.randn(2).forEach((x, i) => expect(x).to.be.closeTo(next[i], 1e-14));
    }
  });

  it("has NumPy's words and position after the same draws", () => {
    const rng = new RandomState(5);
    rng.randn(3);
    expect(rng.get_state().slice(0, 4)).to.deep.equal(JSON.parse(tuple).slice(0, 4));
  });

  it('loses its spare normal to seeding, and to a tuple of three', () => {
    for (const reset of [
      (rng) => rng.seed(3),
      (rng) => rng.set_state(new RandomState(3).get_state().slice(0, 3)),
    ]) {
      const rng = new RandomState(1);
      rng.randn();
      reset(rng);
      expect(rng.get_state()).to.deep.equal(new RandomState(3).get_state());
    }
  });

  it('is a dictionary on a PCG64, which cannot be seeded again', () => {
    const rng = new RandomState(new PCG64(1));
    expect(rng.get_state()).to.deep.equal({ ...new PCG64(1).state, has_gauss: 0, gauss: 0 });
    expect(() => rng.seed(1)).to.throw(TypeError, 'only an MT19937');
  });
});

describe('seeding', () => {
  it('advances and jumps a PCG64 as NumPy does', () => {
    const moves = [
      (b) => b.advance(10n ** 30n),
      (b) => b.advance(-3),
      (b) => b.jumped(),
      (b) => b.jumped({ jumps: 3 }),
    ];
    expect(moves.map((move) => move(new PCG64(5)).state_json)).to.deep.equal(NUMPY.moved);
  });

  it('jumps an MT19937 as NumPy does, from any position, and leaves the original alone', () => {
    for (const [drawn, jumps, digest, next] of NUMPY.jumped) {
      const bits = new MT19937(5);
      bits.random_raw(drawn);
      const before = bits.state;
      const copy = jumps === 1 ? bits.jumped() : bits.jumped({ jumps });
      expect(createHash('sha256').update(copy.state_json).digest('hex')).to.equal(digest);
      expect(copy.random_raw(2)).to.deep.equal(next);
      expect(bits.state).to.deep.equal(before);
    }
    expect(() => new MT19937(5).jumped(-1)).to.throw(RangeError, 'jumps');
  });

  it("gives a SeedSequence NumPy's pool, words and children", () => {
    const first = new SeedSequence([2n ** 70n, 0, 3], {
      spawn_key: [7, 2 ** 40],
      pool_size: 6,
      n_children_spawned: 2,
    });
    const sequence = new SeedSequence(first.state);
    const child = sequence.spawn(2)[1].spawn(1)[0].generate_state(2, 'uint64');
    expect({ pool: sequence.pool, words: sequence.generate_state(7), child }).to.deep.equal(
      NUMPY.SeedSequence,
    );
    expect(sequence.n_children_spawned).to.equal(4);
  });

  it('takes a seed from the system, which can be read and used again', () => {
    const rng = default_rng();
    expect(default_rng(rng.bit_generator.seed_seq.entropy).random()).to.equal(rng.random());
    const legacy = [new RandomState(1), new RandomState(1)];
    expect(new Set(legacy.map((one) => (one.seed(), one.rand()))).size).to.equal(2);
    expect(default_rng().random()).not.to.equal(default_rng().random());
  });

  it('shares the bits of a Generator or a RandomState', () => {
    const [rng, legacy] = [default_rng(1), new RandomState(1)];
    expect(default_rng(rng)).to.equal(rng);
    expect([default_rng(legacy).random(), legacy.rand()]).to.deep.equal(new RandomState(1).rand(2));
  });

  for (const [make, Type, message] of [
    [() => default_rng(-1), RangeError, 'at least 0'],
    [() => default_rng(0.5), RangeError, 'an integer'],
    [() => default_rng(2 ** 53), RangeError, 'lost digits'],
    [() => default_rng('42'), TypeError, 'an integer'],
    [() => new Philox(1, { key: 1 }), TypeError, 'a seed or a key, not both'],
    [() => new Philox({ key: 2n ** 128n }), RangeError, 'key must be in [0, 2¹²⁸ − 1]'],
    [() => new Philox({ key: [1] }), RangeError, 'key must be an array of 2'],
    [() => new Philox({ counter: -1 }), RangeError, 'counter must be in [0, 2²⁵⁶ − 1]'],
    [() => new Philox({ counter: 2 ** 60 }), RangeError, 'lost digits'],
    [() => new Philox({ key: 1 }).spawn(1), TypeError, 'cannot spawn'],
    [() => new RandomState(Int8Array.of(-1)), RangeError, 'seed[0]'],
    [() => new Generator(42), TypeError, 'call default_rng'],
    [() => new RandomState(2 ** 32), RangeError, '4294967295'],
    [() => new RandomState([]), RangeError, 'at least one word'],
    [() => new SeedSequence(1, { spawn_key: 2 }), TypeError, 'spawn_key'],
    [() => default_rng(new RandomState(1)).spawn(1), TypeError, 'cannot spawn'],
  ])
    it(`refuses ${make}`, () => expect(make).to.throw(Type, message));
});
