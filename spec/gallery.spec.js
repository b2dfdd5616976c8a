import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { galleryFiles } from '../scripts/docs/gallery.js';
import { ROOT } from './support/process.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A scalar law is an export that has a file of its name in one of these folders. */
const LAWS = ['continuous', 'discrete']
  .flatMap((folder) => readdirSync(join(ROOT, 'lib/distributions', folder)))
  .map((file) => file.replace('.ts', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase()))
  .filter((name) => name in library);

describe('the gallery', () => {
  it('shows a picture of every scalar law', () => {
    const shown = read('docs/gallery.md').match(/(?<=\]\(gallery\/)\w+(?=\.svg\))/g);
    expect(shown).to.have.members(LAWS);
  });

  it('holds what its script draws (regression)', () => {
    const files = galleryFiles();
    const stale = Object.keys(files).filter((path) => read(`docs/${path}`) !== files[path]);
    expect(stale, 'run node scripts/docs/gallery.js').to.deep.equal([]);
  });
});
