import { expect } from 'chai';
import * as L from 'blaze-rand';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import { NOT_TAGS } from '../support/every-tag.js';
import { casesOr, fuzzer, unlessRefused } from '../support/fuzz.js';
import { readTag, tagTexts } from '../support/tag-texts.js';

const CASES = casesOr(3000);
const { below, oneOf, mutated } = fuzzer('tag text');
const NAMES = [L, qmc, sketch].flatMap(Object.keys).filter((name) => !NOT_TAGS.includes(name));
const NUMBERS =
  '0 -0 1 -1 2 3 7 0.5 0.01 1e-9 5e-324 1e15 9007199254740992 1e308 Infinity -Infinity NaN 2n'.split(' ');
const WORDS = ['true', 'null', 'undefined', '"a"', "''", '"1/3"', 'Float32Array', 'charsets.hex', 'charsets'];
const KEYS =
  `weights density probability structure order complex band tolerance method precision correlation points
  df spacing skip eigenvectorCondition mean sd quantiles __proto__ toArray length isComplex isMatrix type with`.split(
    /\s+/,
  );
const OBJECTS = ['Set', 'Map', 'Date', 'Int8Array', 'BigInt64Array']
  .map((name) => `new ${name}`)
  .concat(['complex', 'matrix', 'sparse', 'fraction', 'bignumber'].map((name) => `math.${name}`));
const SCRAPS = [
  ...'()[]{},.:"\'\\-+e0 9n?…^\0é',
  '.with(',
  'new ',
  'math.',
  '1e999',
  '[[',
  ...NUMBERS,
  ...WORDS,
];

const some = (make) => Array.from({ length: oneOf(0, 1, 1, 2, 2, 3, 4) }, make).join(', ');
const number = () => oneOf(...NUMBERS);
const numbers = () => `[${some(number)}]`;

function value(depth) {
  if (depth <= 0) return number();
  const inner = () => value(depth - 1);
  const forms = [number, number, number, numbers, () => `[${some(numbers)}]`, () => `[${some(inner)}]`];
  return oneOf(
    ...forms,
    () => tag(depth - 1),
    () => tag(depth - 1),
    () => oneOf(...WORDS),
    () => `{ ${some(() => `${oneOf(...KEYS)}: ${inner()}`)} }`,
    () => `${oneOf(...OBJECTS)}(${some(inner)})`,
  )();
}

function tag(depth) {
  const args = () => `(${some(() => value(depth))})`;
  return oneOf(...NAMES) + oneOf(args, args, args, () => '')() + (below(4) ? '' : `.with${args()}`);
}

/** Says whether the text was read. What is read must print, and read back as a tag that prints the same. */
function roundTrips(text) {
  const read = unlessRefused(readTag, text);
  const printed = read && String(read);
  // Text cannot hold every value that it can make, and says so with this mark.
  if (printed && !printed.includes('…')) {
    // A default may be written out only the second time.
    const again = String(readTag(printed));
    expect(printed.includes('undefined') ? String(readTag(again)) : printed, text).to.equal(again);
  }
  return read !== undefined;
}

function expectBothOutcomes(make) {
  let read = 0;
  for (let i = 0; i < CASES; i++) read += roundTrips(make());
  expect(read / CASES).to.be.within(0.02, 0.98);
}

describe('the reader of tag text, fuzzed', () => {
  it('reads back or refuses what its grammar makes', () => expectBothOutcomes(() => tag(3)));

  it('refuses a class that stands where a tag would call a function', () => {
    for (const text of ['fromDensity(Float32Array, 0, 1)', 'withSingularValues({ toArray: Int8Array })'])
      expect(() => L.parseTag(text)).to.throw(TypeError, /^parseTag: .* has a class where/);
  });

  it('reads back or refuses a saved text that is mutated', () => {
    const saved = [...tagTexts().keys()].filter((text) => text.length < 400);
    const swapped = (text) => text.replace(/-?\d[\d.e-]*/g, (found) => (below(4) ? found : number()));
    expectBothOutcomes(() => oneOf(swapped, (text) => mutated(text, SCRAPS))(oneOf(...saved)));
  });
});
