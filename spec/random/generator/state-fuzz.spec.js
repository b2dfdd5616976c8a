import { createHash } from 'node:crypto';
import { expect } from 'chai';
import { createRandom, fromCppState, toCppState, uint32 } from 'blaze-rand/core';
import { ENGINES } from '../../support/engines.js';
import { casesOr, fuzzer, unlessRefused } from '../../support/fuzz.js';

const CASES = casesOr(600);
const { below, oneOf, mutated } = fuzzer('saved states');
const SCRAPS = [
  ...'{}[],:"\\-.e09 \n\0\ufeffé',
  'null',
  'true',
  '1e999',
  '4294967296',
  '"__proto__":',
  '"spare":1,',
];
const ODD = [
  undefined,
  null,
  true,
  0,
  -1,
  0.5,
  2 ** 32,
  1e308,
  '',
  'a',
  '1',
  '-1',
  '1.5',
  '9'.repeat(50),
  [],
  [1],
  [-1],
  ['a'],
  [[]],
  {},
];

function anyState() {
  const engine = oneOf(...ENGINES);
  const stream = engine.streams && below(2) ? below(99) : undefined;
  const rng = createRandom({ engine, stream, seed: oneOf(below(1e9), -5, 0.5, 2n ** 70n, 'é', [1, 2]) });
  rng.discard(below(700));
  return rng.getState();
}

/** With the checksum that its fields now need, so that the reader goes on to the fields themselves. */
function signed(state) {
  const { version, engine, seed = null, stream = null, words, spare = null } = state;
  const text = JSON.stringify([version, engine, seed, stream, words, spare]).normalize('NFC');
  return { ...state, checksum: createHash('sha256').update(text).digest('hex').slice(0, 16) };
}

function edited(state) {
  const key = oneOf(...Object.keys(state), 'seed', 'stream', 'spare', 'word');
  if (key === 'word')
    return { ...state, words: state.words.with(oneOf(-1, below(state.words.length)), oneOf(...ODD)) };
  return { ...state, [key]: oneOf(...ODD, { bigint: oneOf(...ODD) }) };
}

const stored = (text) => oneOf(String, Buffer.from, () => Buffer.from(`\ufeff${text}`, 'utf16le'))(text);

function expectBothOutcomes(make, open, save = (rng) => JSON.stringify(rng)) {
  let read = 0;
  for (let i = 0; i < CASES; i++) {
    const rng = unlessRefused(open, make());
    if (!rng) continue;
    const again = open(save(rng));
    expect(save(again)).to.equal(save(rng));
    expect([again.rand(uint32), rng.getState().spare ?? 0]).to.deep.equal([
      rng.rand(uint32),
      Number(again.getState().spare),
    ]);
    read++;
  }
  expect(read / CASES).to.be.within(0.01, 0.99);
}

describe('the reader of saved states, fuzzed', () => {
  const open = (state) => createRandom({ state });

  it('resumes or refuses a state with any value in any field', () =>
    expectBothOutcomes(() => oneOf(Object, JSON.stringify)(signed(edited(anyState()))), open));

  it('resumes or refuses JSON that is mutated', () =>
    expectBothOutcomes(() => stored(mutated(JSON.stringify(anyState(), null, below(2)), SCRAPS)), open));

  it("resumes or refuses C++'s text that is mutated", () => {
    const text = () =>
      toCppState(createRandom({ seed: below(1e9) }), { library: oneOf('libstdc++', 'libc++') });
    expectBothOutcomes(() => stored(mutated(text(), SCRAPS)), fromCppState, toCppState);
  });
});
