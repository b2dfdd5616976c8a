// A random walk that stops, saves itself and goes on in a new process. Two runs of 500 steps end where one of 1000 does.
// Usage: node examples/checkpoint.js walk.json 500
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRandom, normal } from 'blaze-rand/core';

const [file, steps] = [process.argv[2] ?? 'walk.json', Number(process.argv[3] ?? 500)];
const saved = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
const rng = createRandom(saved ? { state: saved.state } : { seed: 42 });
let { step, position } = saved ?? { step: 0, position: 0 };

const move = normal();
for (const last = step + steps; step < last; step++) position += rng.rand(move);

// Renaming is atomic, so a crash never leaves half a checkpoint.
writeFileSync(`${file}.part`, JSON.stringify({ step, position, state: rng.getState() }));
renameSync(`${file}.part`, file);
console.log(`After ${step} steps the walk is at ${position}`);
