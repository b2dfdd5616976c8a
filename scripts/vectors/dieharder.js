// Feeds 64 related streams, interleaved word by word, to dieharder (Debian's package of that name).
// Usage: node scripts/vectors/dieharder.js [engine | tiles | keys] [test number ...]
//   engine  siblings from `stream` on that engine
//   tiles   squares of 8×8 neighbouring tiles of one sketching operator
//   keys    the same tile of operators whose keys are consecutive integers
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import * as library from 'blaze-rand/core';
import { implicit } from 'blaze-rand/sketch';

const { createRandom, uint32 } = library;

const STREAMS = 64;
const SIBLING_WORDS = 8192;
const [TILE_ROWS, TILE_COLUMNS] = [16, 64];
// The Diehard tests that dieharder rates as good, and the STS tests.
const SUBSET = [0, 1, 2, 3, 4, 8, 9, 10, 11, 12, 13, 15, 16, 100, 101, 102];

const [name = 'mt19937', ...tests] = process.argv.slice(2);

// Each of these starts anew, and gives a function from a stream's number to its next words, in rows.

function siblings() {
  const parent = createRandom({ seed: 1, engine: library[name] ?? name });
  const children = Array.from({ length: STREAMS }, (_, key) => parent.stream(key));
  const words = new Uint32Array(SIBLING_WORDS);
  return (stream) => [children[stream].randomize(words)];
}

const tileAt = (S, i, j) =>
  S.slice(i * TILE_ROWS, j * TILE_COLUMNS, TILE_ROWS, TILE_COLUMNS)
    .toMatrix()
    .valueOf();

function tiles() {
  const S = createRandom({ seed: 1 }).rand(implicit(uint32), 1e12, 1e12);
  let taken = 0;
  return (stream) => tileAt(S, stream % 8, Math.floor(taken++ / 8));
}

function keys() {
  const counting = {
    name: 'counting',
    seed: () => new Uint32Array(1),
    fill: (state, words) => words.forEach((_, i) => (words[i] = state[0]++ % 2 === 0 ? state[0] >>> 1 : 0)),
  };
  const [rng, tag] = [createRandom({ seed: 1, engine: counting }), implicit(uint32)];
  return () => tileAt(rng.rand(tag, TILE_ROWS, TILE_COLUMNS), 0, 0);
}

function* interleaved() {
  const nextRows = ({ tiles, keys }[name] ?? siblings)();
  for (;;) {
    let block;
    for (let stream = 0; stream < STREAMS; stream++) {
      const rows = nextRows(stream);
      block ??= new Uint32Array(STREAMS * rows.length * rows[0].length);
      let at = stream;
      for (const row of rows) for (let i = 0; i < row.length; i++, at += STREAMS) block[at] = row[i];
    }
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
