// Set FUZZ_CASES for a longer run.
import { expect } from 'chai';
import { createRandom, int } from 'blaze-rand/core';
import { RNG } from 'blaze-rand/r';

const CASES = Number(process.env.FUZZ_CASES ?? 600);
const NA = -(2 ** 31);
const SCRAPS = [
  ...' ,\n\0"-+.eL[]()09\ufeffé',
  'c(',
  'NA',
  'null',
  'NaN',
  '1e999',
  '4294967296',
  '__proto__',
];

const g = createRandom({ seed: 35 });
const below = (n) => g.rand(int, 0, n - 1);
const oneOf = (...items) => items[below(items.length)];

function anySeed() {
  const words = Array.from({ length: 624 }, () => g.rand(int, NA, ~NA));
  for (let i = 0; i < 3; i++) words[below(624)] = oneOf(NA, 0, -1, ~NA, 100000);
  return [oneOf(10403, 403), 1 + below(624), ...words];
}

/** As JSON, or as one of R's writers gives it. */
function written(seed) {
  const [open, close, na, suffix, gap] = oneOf(
    ['[', ']', oneOf('null', '"NA"', NA), '', oneOf(',', ',\n  ')],
    ['c(', ')', oneOf('NA', 'NA_integer_'), oneOf('L', ''), oneOf(', ', ', \r\n')],
    ['', '', 'NA', '', oneOf(' ', '\t', '\n', '\r\n')],
  );
  const item = (word) => (word === NA ? na : word === 100000 && !suffix ? '1e+05' : word + suffix);
  return oneOf('', '\ufeff', ' ') + open + seed.map(item).join(gap) + close + oneOf('', '\n');
}

const stored = (text) => oneOf(String, String, Buffer.from, () => Buffer.from(text, 'utf16le'))(text);

/** One stretch is replaced, most often near an end. */
function mutated(text) {
  const from = oneOf(below(text.length + 1), below(20), text.length - below(20));
  const scrap = oneOf('', oneOf(...SCRAPS), oneOf(...SCRAPS).repeat(below(50)), text.slice(from, from + 30));
  return text.slice(0, from) + scrap + text.slice(from + oneOf(0, 1, 1, below(30), text.length));
}

describe("the reader of R's seed, fuzzed", () => {
  const [r, other] = [new RNG(1), new RNG(1)];

  it('reads whatever its grammar writes', () => {
    for (let i = 0; i < CASES / 4; i++) {
      const seed = anySeed();
      r.Random_seed = stored(written(seed));
      expect(String(r.Random_seed)).to.equal(String(seed));
    }
  });

  it('reads a damaged file to a state that round-trips, or refuses it and keeps its own', () => {
    const outcomes = new Set();
    for (let i = 0, text, held = String(r.Random_seed); i < (3 * CASES) / 4; i++) {
      if (i % 20 === 0) text = written(anySeed());
      const file = stored(oneOf(mutated, (once) => mutated(mutated(once)))(text));
      if (typeof file !== 'string' && below(4) === 0) file[below(file.length + 1)] = below(256);
      try {
        r.Random_seed = file;
      } catch (error) {
        outcomes.add(error.name);
        expect(error.message).to.match(/^Random_seed: /);
        expect(String(r.Random_seed)).to.equal(held);
        continue;
      }
      outcomes.add('read');
      other.Random_seed = held = String(r.Random_seed);
      expect(String(other.Random_seed)).to.equal(held);
    }
    expect([...outcomes]).to.have.members(['read', 'RangeError', 'TypeError']);
  });
});
