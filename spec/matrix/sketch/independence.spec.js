import { createRandom, uint32 } from 'blaze-rand';
import { hadamardSketch, implicit, sparseSign } from 'blaze-rand/sketch';
import { upTo } from '../../support/lists.js';
import { expectEquallyLikely } from '../../support/statistics.js';
import { drawn, entriesOf } from './support.js';

/** The top two bits of the two words are jointly uniform, and so are the bottom two. A digit of their xor tests the rest. */
function expectIndependent(some, others) {
  for (const bits of [(word) => word >>> 30, (word) => word & 3])
    expectEquallyLikely(
      some.map((word, i) => 4 * bits(word) + bits(others[i])),
      16,
    );
  expectEquallyLikely(
    some.map((word, i) => ((word ^ others[i]) >>> 0) % 255),
    255,
  );
}

/** The operator whose key is these two words. */
function keyed(key, ...call) {
  const engine = { name: 'key', seed: () => Uint32Array.of(0), fill: (_, words) => words.set(key) };
  return createRandom({ seed: 1, engine }).rand(...call);
}

describe('the independence of', () => {
  const S = drawn(implicit(uint32), 2 ** 52, 2 ** 52);
  const wordsAt = (row, column) => entriesOf(S.slice(row, column, 16, 256)).flat();

  for (const [name, row, column] of [
    ['the tile to the right', 0, 64],
    ['the tile below', 16, 0],
    ['the next of the four lanes', 0, 1],
    ['the next word of a lane', 0, 4],
    ['a tile whose counter differs only in its second word', 0, 64 * 2 ** 30],
    ['a tile whose counter differs only in its last word', 16 * 2 ** 32, 0],
  ]) {
    it(`an entry and ${name}`, () => expectIndependent(wordsAt(0, 0), wordsAt(row, column)));
  }

  it('the first words of neighbouring tiles, which have been mixed least', () => {
    const first = (i, j) => entriesOf(S.slice(16 * i, 64 * j, 1, 1))[0][0];
    const firsts = upTo(3000).map((j) => first(0, j));
    expectIndependent(firsts.slice(1), firsts);
    expectIndependent(
      firsts,
      upTo(3000).map((j) => first(1, j)),
    );
    expectIndependent(
      firsts.slice(1),
      upTo(2999).map((i) => first(i + 1, 0)),
    );
  });

  it('keys that differ in one bit', () => {
    const words = (key) => entriesOf(keyed(key, implicit(uint32), 1, 64))[0];
    // Each key of this chain has one more bit set than the last.
    const chain = upTo(65).flatMap((bits) =>
      words([2 ** Math.min(bits, 32) - 1, 2 ** Math.max(bits - 32, 0) - 1]),
    );
    expectIndependent(chain.slice(64), chain);
  });

  it('the columns of neighbouring tiles and keys of sparseSign', () => {
    const columns = (key, from) =>
      entriesOf(keyed(key, sparseSign(1), 3, 1e6).slice(0, from, 3, 2000).transpose());
    for (const others of [columns([0, 0], 256), columns([1, 0], 0)])
      expectEquallyLikely(
        columns([0, 0], 0).map((column, j) => `${column} ${others[j]}`),
        36,
      );
  });

  it('the signs of neighbouring tiles and keys of hadamardSketch', () => {
    const signs = (key, from) => entriesOf(keyed(key, hadamardSketch, 1, 1e6).slice(0, from, 1, 2000))[0];
    for (const others of [signs([0, 0], 8192), signs([1, 0], 0)])
      expectEquallyLikely(
        signs([0, 0], 0).map((sign, j) => 2 * sign + others[j]),
        4,
      );
  });
});
