import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { hashOfDraws, readTag } from '../support/tag-texts.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const files = readdirSync(FIXTURES).filter((name) => name.startsWith('tag-text-'));

// The hashes are the library's own output, from the tags that the text was written from.
describe('tag text that a release has saved (regression)', () => {
  it('is pinned', () => expect(files).to.include('tag-text-0.3.0.json'));

  for (const file of files) {
    it(`draws the same numbers, in ${file}`, () => {
      const saved = Object.entries(JSON.parse(readFileSync(new URL(file, FIXTURES), 'utf8')));
      expect(saved).to.have.length.above(50);
      for (const [text, hash] of saved) expect(hashOfDraws(readTag(text)), text).to.equal(hash);
    });
  }
});
