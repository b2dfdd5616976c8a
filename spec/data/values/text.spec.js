import { expect } from 'chai';
import { array, char, charsets, createRandom, int, rand, string } from 'blaze-rand/core';
import { onBothPaths } from '../../support/paths.js';
import { itRefuses } from '../../support/refusal.js';
import { expectEquallyLikely, expectFrequencies, tally } from '../../support/statistics.js';

const seeded = () => createRandom({ seed: 6 });
const ascii = (pattern) =>
  Array.from({ length: 128 }, (_, i) => String.fromCharCode(i)).filter((c) => pattern.test(c));

function expectUniformOn(characters, expected) {
  expect([...new Set(characters)]).to.have.members(expected);
  expectEquallyLikely(characters, expected.length);
}

describe('char', () => {
  for (const [title, args, expected] of [
    ['printable ASCII when bare', [], ascii(/[ -~]/)],
    ['a range with both ends', ['a', 'z'], ascii(/[a-z]/)],
    ['code points beyond 16 bits', ['😀', '😃'], ['😀', '😁', '😂', '😃']],
    ['each side of the surrogates', ['\ud7fe', '\ue001'], ['\ud7fe', '\ud7ff', '\ue000', '\ue001']],
    ['each side of 16 bits', ['\uffff', '\u{10000}'], ['\uffff', '\u{10000}']],
  ]) {
    it(`is uniform on ${title}`, () =>
      expectUniformOn(seeded().rand(array(char), 10_000, ...args), expected));
  }

  it('reaches the first and last code points', () => {
    for (const end of ['\0', '\u{10ffff}']) expect(rand(char, end, end)).to.equal(end);
  });

  itRefuses([
    [() => rand(char, 'z', 'a'), RangeError, 'char: min must be at most max ("a"), got "z"'],
    [() => rand(char, 'ab', 'z'), RangeError, 'min must be one code point'],
    [() => rand(char, 'a', ''), RangeError, 'max must be'],
    [() => rand(char, 'a', '\ud83d'), RangeError, 'whole Unicode characters'],
    [() => rand(char, 97, 122), TypeError, 'min must be'],
    [() => rand(char, 'a'), TypeError, 'expected no arguments or (min, max)'],
  ]);
});

describe('string', () => {
  const PATTERNS = {
    alpha: /[a-z]/i,
    lower: /[a-z]/,
    upper: /[A-Z]/,
    digits: /\d/,
    alphanumeric: /[a-z\d]/i,
    hex: /[\da-f]/,
    base64: /[a-z\d+/]/i,
    printable: /[ -~]/,
  };

  it('has these charsets, frozen', () => expect(charsets).to.be.frozen.and.have.keys(Object.keys(PATTERNS)));

  for (const [name, pattern] of Object.entries(PATTERNS)) {
    it(`is uniform on charsets.${name}`, () => {
      expect([...charsets[name]]).to.have.members(ascii(pattern));
      expectUniformOn([...seeded().rand(string(charsets[name]), 10_000)], ascii(pattern));
    });
  }

  it('is alphanumeric when bare', () => {
    expectUniformOn([...seeded().rand(string, 10_000)], ascii(PATTERNS.alphanumeric));
  });

  it('makes every string equally likely', () => {
    expectEquallyLikely(seeded().rand(array(string('a😀c')), 10_000, 3), 27);
  });

  it('counts a character as often as it is listed', () => {
    const counts = tally(seeded().rand(string('aab'), 10_000));
    expectFrequencies([counts.get('a'), counts.get('b')], [2 / 3, 1 / 3]);
  });

  onBothPaths('by code point', () => {
    it('has one integer draw for each', () => {
      for (const charset of ['xyé', 'a😀𝒳']) {
        for (const length of [0, 1, 4096, 4097, 20_000]) {
          const [rng, twin, points] = [seeded(), seeded(), [...charset]];
          const expected = Array.from({ length }, () => points[twin.rand(int, 0, 2)]).join('');
          expect(rng.rand(string(charset), length)).to.equal(expected);
          expect(rng.equals(twin)).to.equal(true);
        }
      }
    });
  });

  itRefuses([
    [() => string(''), RangeError, 'string: charset must be a non-empty string'],
    [() => string('a\ud83d'), RangeError, 'whole Unicode characters'],
    [() => string(['a', 'b']), TypeError, 'charset must be'],
    [() => string(charsets.base32), TypeError, 'got undefined'],
    [() => string('ab', 5), TypeError, 'expected string(charset)'],
    [() => rand(string), TypeError, 'expected (length)'],
    [() => rand(string, -1), RangeError, 'length must be'],
    [() => rand(string, 1e8 + 1), RangeError, 'limit'],
    [() => rand(array(string), 1e4, 1e6), RangeError, 'limit'],
  ]);
});
