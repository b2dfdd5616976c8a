import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { ENGINES, nextWords } from '../../support/engines.js';
import { inNewProcess } from '../../support/process.js';
import { itRefuses } from '../../support/refusal.js';

const { createRandom, getSeed, mt19937, mt19937_64, pcg32, philox4x32, reseed, setSeed } = library;

function streamOf(seed) {
  setSeed(seed);
  return nextWords(library, 3);
}

describe('seeds', () => {
  const KINDS = [
    0,
    42,
    2 ** 53 - 1,
    7n,
    2n ** 200n,
    ' 42 ',
    'run 7',
    [1, 2, 3],
    Uint32Array.of(9),
    -1,
    -7n,
    0.5,
    -1e-300,
  ];

  it('come back as given, and restart the stream', () => {
    for (const seed of KINDS) {
      const first = streamOf(seed);
      expect(getSeed()).to.deep.equal(seed);
      expect(nextWords(library, 3)).not.to.deep.equal(first);
      expect(streamOf(getSeed())).to.deep.equal(first);
      expect(streamOf(seed)).to.deep.equal(first);
    }
  });

  it('mean the same however they are written', () => {
    const spellings = [
      [42, 42n, '42', ' 042\r\n'],
      [2 ** 32 + 5, String(2 ** 32 + 5), [5, 1], Uint32Array.of(5, 1)],
      ['\u00e9', 'e\u0301', [0xc3, 0xa9]],
      ['-1', [45, 49]],
      ['0.5', [48, 46, 53]],
      [0, -0],
      ['\x7f\x80\u07ff\u0800\uffff\u{10000}\u{10ffff}'].flatMap((text) => [text, [...Buffer.from(text)]]),
    ];
    for (const [first, ...others] of spellings)
      for (const other of others) expect(streamOf(other)).to.deep.equal(streamOf(first));
  });

  it("wrap as in C++ if they are negative and fit the engine's own seed", () => {
    const first = (engine, seed) => nextWords(createRandom({ engine, seed }), 1)[0];
    // libstdc++'s std::mt19937(seed)(), and the low word of std::mt19937_64(seed)()
    expect([first(mt19937, -1), first(mt19937, -(2 ** 31))]).to.deep.equal([419326371, 652847386]);
    expect([first(mt19937_64, -1n), first(mt19937_64, -5e9)]).to.deep.equal([603703396, 1047342738]);
    expect(first(philox4x32, -2)).to.equal(first(philox4x32, 2 ** 32 - 2));
    expect(first(pcg32, -(2n ** 63n))).to.equal(first(pcg32, 2n ** 63n));
  });

  it('go through seed_seq if they are other negative integers or fractions', () => {
    // std::mt19937 from seed_seq{0x80000001, 0} and from seed_seq{0, 0x3fe00000, 0, 0}
    expect([streamOf(-(2 ** 31) - 1)[0], streamOf(0.5)[0]]).to.deep.equal([2860327109, 722599445]);
  });

  it('give each number a stream of its own, and children of their own', () => {
    const big = 0x3fe00000n << 32n; // The bits of 0.5
    const seeds = [0, 1, -1, 0.5, -0.5, 0.5 + 2 ** -53, 5e-324, 2 ** 32, -(2 ** 32), big, -big, -(2n ** 64n)];
    for (const engine of ENGINES) {
      const parents = seeds.map((seed) => createRandom({ engine, seed }));
      const starts = [...parents, ...parents.map((rng) => rng.stream(1))].map((rng) =>
        nextWords(rng, 2).join(),
      );
      expect(new Set(starts).size, engine.name).to.equal(2 * seeds.length);
    }
  });

  it("reach a user's engine as a non-negative integer or as none", () => {
    const seen = [];
    const engine = { name: 'spy', seed: (seed) => (seen.push(seed.integer), seed.words(1)), fill() {} };
    for (const seed of [-1, 0.5, 300]) createRandom({ engine, seed });
    for (const seed of [-1, -128, -129, 300]) createRandom({ engine: { ...engine, seedBits: 8 }, seed });
    expect(seen).to.deep.equal([undefined, undefined, 300n, 255n, 128n, undefined, 300n]);
  });

  it('are copied in and out', () => {
    const seed = [1, 2];
    setSeed(seed);
    seed[0] = 9;
    getSeed()[1] = 9;
    expect(getSeed()).to.deep.equal([1, 2]);
  });

  it("are spread as by libstdc++'s seed_seq, at each length where its rule changes", () => {
    const ends = [
      [1, 1223249419, 1223249419],
      [2, 265846468, 1997714731],
      [4, 1402453615, 3339643434],
      [7, 2504641445, 1612254205],
      [39, 104220970, 2018280915],
      [68, 745100932, 1191949000],
      [623, 1381405268, 2343584983],
    ];
    for (const [length, first, last] of ends) {
      const engine = { name: 'spread', seed: (seed) => seed.words(length), fill() {} };
      const { words } = createRandom({ engine, seed: [1, 2, 3, 4, 5, 6, 7, 0xffffffff] }).getState();
      expect([words[0], words.at(-1)]).to.deep.equal([first, last]);
    }
    // std::mt19937 from seed_seq{0, 0, 1}
    expect(streamOf(2n ** 64n)[0]).to.equal(2956542039);
  });

  it('are fresh after reseed, and can be replayed', () => {
    const seeds = [0, 1].map(() => {
      reseed();
      expect(nextWords(library, 3)).to.deep.equal(streamOf(getSeed()));
      return getSeed();
    });
    expect(seeds[0]).not.to.equal(seeds[1]);
  });

  it("are each process's own, from its system, and replay each", async () => {
    const program = ({ rand, uint32, getSeed }) => [rand(uint32), JSON.stringify(getSeed())];
    const system = (word) =>
      `--import=data:text/javascript,crypto.getRandomValues=(array)=>array.fill(${word})`;
    const runs = await Promise.all(
      [1, 2].map((word) => inNewProcess('blaze-rand/core', program, system(word))),
    );
    expect(runs.map(([, printed]) => printed)).to.deep.equal(['1', '2']);
    for (const [word, printed] of runs) expect(streamOf(printed)[0]).to.equal(word);
  });

  itRefuses([
    [
      () => setSeed(-Infinity),
      RangeError,
      'seed must be a safe integer, a number with a fraction or a bigint',
    ],
    [() => setSeed(NaN), RangeError, 'got NaN'],
    [() => setSeed(2 ** 53), RangeError, 'safe integer'],
    [() => setSeed(-(2 ** 53)), RangeError, 'safe integer'],
    [() => setSeed(''), RangeError, 'non-empty'],
    [() => setSeed('\ud800'), RangeError, 'whole Unicode characters'],
    [() => setSeed([]), RangeError, 'at least one word'],
    [() => setSeed([1, 2 ** 32]), RangeError, 'seed[1] must be an integer in [0, 4294967295]'],
    [() => setSeed(Array(2)), TypeError, 'seed[0]'],
    [() => setSeed(), TypeError, 'got undefined'],
    [() => setSeed(null), TypeError, 'got null'],
    [() => setSeed(new Date()), TypeError, 'got a Date'],
    [() => setSeed(Object.create(null)), TypeError, 'got an Object'],
  ]);
});
