// Draws from every export, and prints one line of JSON: a hash for each, and which WebAssembly functions ran.
import { called } from './watch-wasm.js';
import * as library from 'blaze-rand';
import * as np from 'blaze-rand/numpy';
import { bitsOf, tagCalls } from '../../../spec/support/every-tag.js';
import { VERBS } from './verbs.js';

const { array, rand, setSeed, typedArray, uint32 } = library;

const SINGLES = 100;
const OBJECTS = 100;
const NUMBERS = 200_000;
/** A ziggurat takes a logarithm only in its tail, once in about 3000 draws, and rounding hides most last bits. */
const ZIGGURAT_NUMBERS = 4_000_000;

async function sha256(data) {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Single draws, a short fill and, of numbers, a fill long enough to reach the rare branches. */
async function drawsOf(name, [tag, ...args]) {
  const singles = Array.from({ length: SINGLES }, () => rand(tag, ...args));
  const draws = [singles, rand(array(tag), OBJECTS, ...args)];
  if (singles.some((value) => typeof value !== 'number')) return draws;
  const count = ['normal', 'exponential'].includes(name) ? ZIGGURAT_NUMBERS : NUMBERS;
  return [...draws, await sha256(rand(typedArray(tag), count, ...args))];
}

const hashes = {};

/** The word that comes next is hashed too, to show that the same number of words was taken. */
async function record(name, draw) {
  setSeed(name);
  const drawn = await draw();
  hashes[name] = await sha256(bitsOf([drawn, name === 'reseed' || rand(uint32)]));
}

for (const [name, calls] of Object.entries(tagCalls(library, np))) {
  await record(name, async () => {
    const drawn = [];
    for (const call of calls) drawn.push(await drawsOf(name, call));
    return drawn;
  });
}
for (const [name, draw] of Object.entries(VERBS)) await record(name, draw);

console.log(JSON.stringify({ hash: await sha256(Object.values(hashes).join()), hashes, called }));
