import { expect } from 'chai';
import * as fc from 'fast-check';
import * as library from 'blaze-rand/core';
import { ENGINES, homemade, nextWords } from '../../support/engines.js';
import { onBothPaths, withoutKernels } from '../../support/paths.js';
import { forAll } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';
import { expectEquallyLikely } from '../../support/statistics.js';
import { readJson } from '../../support/vectors.js';

const { createRandom, discard, mt19937, pcg32, pcg64, philox4x32, toCppState, xorshift128 } = library;

function fromState(engine, state, count) {
  const words = new Uint32Array(count);
  engine.fill(Uint32Array.from(state), words);
  return [...words];
}

onBothPaths('the outputs of other implementations', () => {
  for (const vector of readJson('vectors/engines.json')) {
    const { seed, stream, discardOutputs, outputs, cppTextBeforeOutputs } = vector;
    it(`${vector.engine}, seed ${JSON.stringify(seed)}, after ${discardOutputs}`, () => {
      const rng = createRandom({ engine: library[vector.engine], seed, stream });
      const wide = vector.engine === 'mt19937_64';
      rng.discard(wide ? 2 * discardOutputs : discardOutputs);
      if (cppTextBeforeOutputs) expect(toCppState(rng)).to.equal(cppTextBeforeOutputs);
      const next = () =>
        (wide ? new BigUint64Array(Uint32Array.from(nextWords(rng, 2)).buffer) : nextWords(rng, 1))[0];
      expect(outputs.map(next)).to.deep.equal(outputs);
    });
  }

  it("xorshift128, from the state in Marsaglia's paper", () => {
    expect(fromState(xorshift128, [123456789, 362436069, 521288629, 88675123], 5)).to.deep.equal([
      3701687786, 458299110, 2500872618, 3633119408, 516391518,
    ]);
  });

  it("philox4x32, on Random123's known answers", () => {
    const answers = [
      [Array(6).fill(0), [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8]],
      [Array(6).fill(0xffffffff), [0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd]],
      [
        [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344, 0xa4093822, 0x299f31d0],
        [0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1],
      ],
    ];
    for (const [counterAndKey, block] of answers)
      expect(fromState(philox4x32, [...counterAndKey, 0], 4)).to.deep.equal(block);
  });

  it('philox4x32, the 10000th output from seed 20111115 in Random123 1.14', () => {
    expect(nextWords(createRandom({ engine: philox4x32, seed: 20111115 }), 10000).at(-1)).to.equal(
      1955073260,
    );
  });

  it('philox4x32 carries through its whole counter', () => {
    for (const full of [1, 2, 3, 4]) {
      const counter = (low, carried) => [0, 1, 2, 3].map((i) => (i < full ? low : i === full ? carried : 0));
      const across = fromState(philox4x32, [...counter(0xffffffff, 0), 7, 9, 0], 40);
      expect(across.slice(4)).to.deep.equal(fromState(philox4x32, [...counter(0, 1), 7, 9, 0], 36));
    }
  });

  it("pcg64(42, 54), as pcg-cpp's demonstration and NumPy's PCG64 from that state give it", () => {
    const words = Uint32Array.from(nextWords(createRandom({ engine: pcg64, seed: 42, stream: 54 }), 6));
    expect([...new BigUint64Array(words.buffer)]).to.deep.equal([
      0x86b1da1d72062b68n,
      0x1304aa46c9853d39n,
      0xa3670e9e0dd50358n,
    ]);
  });

  it('pcg32 from seed_seq{1, 2, 3} in pcg-cpp 0.98', () => {
    const rng = createRandom({ engine: pcg32, seed: [1, 2, 3] });
    expect(nextWords(rng, 3)).to.deep.equal([3945042305, 3354920881, 3555737999]);
  });
});

for (const engine of [...ENGINES, homemade]) {
  const start = (seed = 1) => createRandom({ engine, seed });

  describe(`the engine contract: ${engine.name}`, () => {
    it('gives each seed its own stream, and the same one every time', () => {
      const seeds = [0, 1, 2 ** 32, 2n ** 64n, 'a', [0, 0]];
      const streams = () => seeds.map((seed) => String(nextWords(start(seed), 4)));
      expect(streams()).to.deep.equal(streams());
      expect(new Set(streams()).size).to.equal(seeds.length);
    });

    it('is uniform in every byte', () => {
      const words = nextWords(start(), 20000);
      for (const shift of [0, 8, 16, 24])
        expectEquallyLikely(
          words.map((word) => (word >>> shift) & 255),
          256,
        );
    });

    it('fills the same words, on either path, however they are split', async () => {
      const run = (lengths) => {
        const state = Uint32Array.from(start().getState().words);
        const parts = lengths.map((length) => new Uint32Array(length));
        for (const part of parts) engine.fill(state, part);
        return String([...parts.flatMap((part) => [...part]), ...state]);
      };
      const lengths = fc.array(fc.oneof(fc.nat(5), fc.nat(6000), fc.constantFrom(623, 624, 2496)), {
        maxLength: 5,
      });
      await forAll(
        [lengths],
        (split) => expect(run(split)).to.equal(withoutKernels(() => run([split.reduce((a, b) => a + b, 0)]))),
        40,
      );
    });

    it('saves the same state after drawing, filling or discarding, and resumes from it', () => {
      for (const count of [0, 1, 156, 623, 624, 625, 2497, 4993, 20001]) {
        const [drawn, filled, skipped, portable] = [start(), start(), start(), start()];
        nextWords(drawn, count);
        filled.randomize(new Uint32Array(count));
        skipped.discard(count);
        withoutKernels(() => portable.randomize(new Uint32Array(count)));
        const state = JSON.stringify(drawn.getState());
        for (const other of [filled, skipped, portable])
          expect(JSON.stringify(other.getState())).to.equal(state);
        expect(nextWords(createRandom({ state, engine }), 700)).to.deep.equal(nextWords(filled, 700));
      }
    });

    if (!engine.jump) return;

    it('jumps as far as it steps', () => {
      for (const [drawn, count] of [
        [0, 0],
        [0, 1],
        [0, 624],
        [1, 623],
        [3, 1248],
        [5, 70001],
        [624, 1 << 21],
      ]) {
        const rng = start();
        rng.discard(drawn);
        const [jumped, stepped] = [0, 1].map(() => Uint32Array.from(rng.getState().words));
        engine.jump(jumped, BigInt(count));
        engine.fill(stepped, new Uint32Array(count));
        expect(jumped).to.deep.equal(stepped);
      }
    });

    it('discards a and then b as it does a + b', () => {
      for (const [a, b] of [
        [2n ** 64n, 12345n],
        [10n ** 12n + 1n, 3n ** 50n],
      ]) {
        const [twice, once] = [start(), start()];
        twice.discard(a);
        expect(twice.equals(once)).to.equal(engine === pcg32 && a === 2n ** 64n);
        twice.discard(b);
        once.discard(a + b);
        expect(twice.getState()).to.deep.equal(once.getState());
      }
    });
  });
}

describe('a pcg64 state', () => {
  it('is refused if it is zero, has an even increment or is past its output', () => {
    const fault = (...words) => pcg64.check(Uint32Array.from(words));
    expect(fault(0, 0, 0, 0, 0, 0, 0, 0, 0)).to.include('zero');
    expect(fault(1, 0, 0, 0, 2, 0, 0, 0, 0)).to.include('even');
    expect(fault(1, 0, 0, 0, 1, 0, 0, 0, 2)).to.include('above 1');
  });
});

describe('discard', () => {
  it('comes back to the start after one period', () => {
    for (const [engine, period] of [
      [pcg32, 2n ** 64n],
      [pcg64, 2n ** 129n],
      [xorshift128, 2n ** 128n - 1n],
      [philox4x32, 2n ** 130n],
    ]) {
      const rng = createRandom({ engine, seed: 3 });
      const before = rng.clone();
      rng.discard(period);
      expect(rng.equals(before)).to.equal(true);
    }
  });

  it('takes a large number as the integer that it is', () => {
    const [a, b] = [2 ** 64, 2n ** 64n].map((count) => {
      const rng = createRandom({ engine: mt19937, seed: 3 });
      rng.discard(count);
      return rng;
    });
    expect(a.equals(b)).to.equal(true);
  });

  itRefuses([
    [() => discard(-1), RangeError, 'discard: words must be a bigint or safe integer of at least 0, got -1'],
    [() => discard(1.5), RangeError, 'got 1.5'],
    [() => discard(Infinity), RangeError, 'got Infinity'],
    [() => discard('5'), TypeError, 'got "5"'],
    [() => discard(), TypeError, 'got undefined'],
    [() => createRandom({ engine: homemade }).discard(2 ** 40), RangeError, 'homemade has no jump'],
  ]);
});
