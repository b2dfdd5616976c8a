// Pins the streams that spec/fixtures lacks, in the file of the present version. It never changes one that is there.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { pinnedHashes, streamHashes } from '../../spec/support/streams.js';
import { manifest } from '../build/entries.js';

const file = new URL(`../../spec/fixtures/streams-${manifest.version}.json`, import.meta.url);
const [pinned, own] = [pinnedHashes(), existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}];
for (const [name, hash] of streamHashes()) if (!(name in pinned)) own[name] = hash();
writeFileSync(file, `${JSON.stringify(own, null, 2)}\n`);
