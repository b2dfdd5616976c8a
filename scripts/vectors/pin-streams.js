// Pins the streams and the tag text that spec/fixtures lacks, in the files of the present version. It never changes
// what is there.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { streamHashes } from '../../spec/support/streams.js';
import { tagTexts } from '../../spec/support/tag-texts.js';
import { manifest } from '../build/entries.js';

const FIXTURES = new URL('../../spec/fixtures/', import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(name, FIXTURES), 'utf8'));

function pin(kind, hashes) {
  const files = readdirSync(FIXTURES).filter((name) => name.startsWith(kind));
  const pinned = Object.assign({}, ...files.map(read));
  const file = `${kind}-${manifest.version}.json`;
  const own = files.includes(file) ? read(file) : {};
  for (const [name, hash] of hashes) if (!(name in pinned)) own[name] = hash();
  writeFileSync(new URL(file, FIXTURES), `${JSON.stringify(own, null, 2)}\n`);
}

pin('streams', streamHashes());
pin('tag-text', tagTexts());
