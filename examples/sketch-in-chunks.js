// Fits a regression to data that no worker holds whole. Each sketches its own chunks with the same operator, which
// it draws from the seed, and the small sketches add up to the sketch of all the data.
// Usage: node examples/sketch-in-chunks.js
import { isMainThread } from 'node:worker_threads';
import { add, lusolve, multiply, transpose } from 'mathjs';
import { Piscina } from 'piscina';
import { array, createRandom, normal } from 'blaze-rand';
import { implicit } from 'blaze-rand/sketch';

const SEED = 2026;
const CHUNKS = 8;
const CHUNK_ROWS = 5000;
const SKETCH_ROWS = 200;

/** Stands in for reading a file: rows of x₁, x₂ and y = 2·x₁ − 3·x₂ + noise. */
function readChunk(chunk) {
  const draws = createRandom({ seed: SEED })
    .stream(chunk)
    .rand(array(array(normal)), CHUNK_ROWS, 3);
  return draws.map(([x1, x2, noise]) => [x1, x2, 2 * x1 - 3 * x2 + 0.1 * noise]);
}

/** What a worker runs. The operator holds no entries, so it may as well have room for any amount of data. */
export default function sketchChunk(chunk) {
  const S = createRandom({ seed: SEED }).rand(implicit, 1e12, 1e12);
  return S.slice(0, chunk * CHUNK_ROWS, SKETCH_ROWS, CHUNK_ROWS)
    .times(readChunk(chunk))
    .toArray();
}

/** Least squares, for the last column of the sketch on the other two. */
function fit(sketch) {
  const [X, y] = [sketch.map((row) => row.slice(0, 2)), sketch.map((row) => row[2])];
  return lusolve(multiply(transpose(X), X), multiply(transpose(X), y)).join(', ');
}

if (isMainThread) {
  const chunks = Array.from({ length: CHUNKS }, (_, chunk) => chunk);
  const pool = new Piscina({ filename: import.meta.url, minThreads: 2, maxThreads: 2 });
  const sketches = await Promise.all(chunks.map((chunk) => pool.run(chunk)));
  await pool.destroy();
  // Adding in the order of the chunks, whichever finished first, gives the same bits on any pool.
  console.log(`On two workers: ${fit(add(...sketches))}`);
  console.log(`On one thread: ${fit(add(...chunks.map(sketchChunk)))}`);
}
