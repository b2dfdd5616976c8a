// Draws from every export, and prints one line of JSON: a hash for each, and which WebAssembly functions ran.
// It needs only the language and console.log. Add a tag to every-tag.js, and any other export to verbs.js.
import { called } from './watch-wasm.js';
import * as library from 'blaze-rand';
import * as np from 'blaze-rand/numpy';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import { bitsOf, tagCalls } from '../../../spec/support/every-tag.js';
import { hash } from './hash.js';
import { VERBS } from './verbs.js';

const { array, rand, setSeed, typedArray, uint32 } = library;

const SINGLES = 100;
const OBJECTS = 100;
const NUMBERS = 200_000;
/** A ziggurat takes a logarithm only in its tail, once in about 3000 draws, and rounding hides most last bits. */
const ZIGGURAT_NUMBERS = 4_000_000;

/** Single draws, a short fill and, of numbers, a fill long enough to reach the rare branches. */
function drawsOf(name, [tag, ...args]) {
  const singles = Array.from({ length: SINGLES }, () => rand(tag, ...args));
  const draws = [singles, rand(array(tag), OBJECTS, ...args)];
  if (singles.some((value) => typeof value !== 'number')) return draws;
  const count = ['normal', 'exponential'].includes(name) ? ZIGGURAT_NUMBERS : NUMBERS;
  return [...draws, hash(rand(typedArray(tag), count, ...args))];
}

const hashes = {};

/** The word that comes next is hashed too, to show that the same number of words was taken. */
function record(name, draw) {
  setSeed(name);
  const drawn = draw();
  hashes[name] = hash(bitsOf([drawn, name === 'reseed' || rand(uint32)]));
}

for (const [name, calls] of Object.entries(tagCalls(library, np, qmc, sketch)))
  record(name, () => calls.map((call) => drawsOf(name, call)));
for (const [name, draw] of Object.entries(VERBS)) record(name, draw);

console.log(JSON.stringify({ hash: hash(Object.values(hashes).join()), hashes, called }));
