// Estimates π on a pool of workers. Task k draws from stream k, so the size of the pool changes nothing.
// Usage: node examples/monte-carlo.js
import { isMainThread } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { createRandom, typedArray } from 'blaze-rand/core';

const SEED = 2026;
const TASKS = 16;
const POINTS = 250_000;

/** What a worker runs: how many of its points in the unit square fall inside the circle. */
export default function countHits(task) {
  const xy = createRandom({ seed: SEED })
    .stream(task)
    .rand(typedArray, 2 * POINTS);
  let hits = 0;
  for (let i = 0; i < xy.length; i += 2) if (xy[i] * xy[i] + xy[i + 1] * xy[i + 1] < 1) hits++;
  return hits;
}

if (isMainThread) {
  for (const workers of [1, 2]) {
    const pool = new Piscina({ filename: import.meta.url, minThreads: workers, maxThreads: workers });
    const hits = await Promise.all(Array.from({ length: TASKS }, (_, task) => pool.run(task)));
    await pool.destroy();
    console.log(`${workers} worker(s): π ≈ ${(4 * hits.reduce((a, b) => a + b)) / (TASKS * POINTS)}`);
  }
}
