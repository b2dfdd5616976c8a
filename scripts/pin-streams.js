// Adds the streams that spec/fixtures/streams.json lacks. It never changes one that is there: those are released.
import { readFileSync, writeFileSync } from 'node:fs';
import { streamHashes } from '../spec/support/streams.js';

const file = new URL('../spec/fixtures/streams.json', import.meta.url);
const pinned = JSON.parse(readFileSync(file, 'utf8'));
for (const [name, hash] of streamHashes()) pinned[name] ??= hash();
writeFileSync(file, `${JSON.stringify(pinned, null, 2)}\n`);
