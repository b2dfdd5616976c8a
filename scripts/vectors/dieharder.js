// Feeds 64 sibling streams, interleaved word by word, to dieharder (Debian's package of that name).
// Usage: node scripts/vectors/dieharder.js [engine] [test number ...]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import * as library from 'blaze-rand/core';

const SIBLINGS = 64;
const WORDS = 8192;
// The Diehard tests that dieharder rates as good, and the STS tests.
const SUBSET = [0, 1, 2, 3, 4, 8, 9, 10, 11, 12, 13, 15, 16, 100, 101, 102];

const [name = 'mt19937', ...tests] = process.argv.slice(2);
const parent = library.createRandom({ seed: 1, engine: library[name] ?? name });

function* interleaved() {
  const siblings = Array.from({ length: SIBLINGS }, (_, key) => parent.stream(key));
  const words = new Uint32Array(WORDS);
  for (;;) {
    const block = new Uint32Array(SIBLINGS * WORDS);
    siblings.forEach((rng, key) => {
      rng.randomize(words);
      for (let i = 0; i < WORDS; i++) block[i * SIBLINGS + key] = words[i];
    });
    yield new Uint8Array(block.buffer);
  }
}

const COLUMNS = ['test_name', 'ntuple', 'pvalues', 'assessment'].flatMap((column) => ['-D', column]);

for (const test of tests.length > 0 ? tests : SUBSET) {
  // Generator 200 is standard input.
  const dieharder = spawn('dieharder', ['-g', '200', '-d', test, ...COLUMNS], {
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  const input = Readable.from(interleaved(), { objectMode: false });
  // dieharder closes its input once it has read enough.
  input.pipe(dieharder.stdin).on('error', () => input.destroy());
  const [status] = await once(dieharder, 'close');
  if (status !== 0) process.exitCode = 1;
}
