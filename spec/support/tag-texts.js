// The text of each call in every-tag.js that can be saved, with a hash of what it draws.
import { createHash } from 'node:crypto';
import * as L from 'blaze-rand';
import * as np from 'blaze-rand/numpy';
import * as qmc from 'blaze-rand/qmc';
import * as sketch from 'blaze-rand/sketch';
import { bitsOf, tagCalls } from './every-tag.js';

export const readTag = (text) => L.parseTag(text, { np, ...qmc, ...sketch });

export function hashOfDraws(tag) {
  const values = L.createRandom({ seed: 3 }).rand(L.array(tag), 3);
  return createHash('sha256').update(bitsOf(values)).digest('hex').slice(0, 16);
}

/** Values of every kind that text can hold. */
const VALUES = `constant([NaN, -Infinity, -0, 5e-324, true, -7n, "a\\"\\n😀", { "first name": [] }, ${[
  'math.complex(1e-20, -0.5)',
  'math.fraction("-1/3")',
  'math.bignumber("1.00000000000000000000000000001")',
  'math.matrix([[1, 2]])',
  'math.sparse([[0], [1]])',
  'new Map([[1, new Set([new BigInt64Array([1n]), new Float32Array([0.5])])]])',
].join(', ')}])`;

export function tagTexts() {
  const tags = Object.values(tagCalls(L, np, qmc, sketch))
    .flat()
    .map(([tag, ...args]) => tag.with(...args));
  const savable = [...tags, readTag(VALUES)].filter((tag) => !String(tag).includes('…'));
  return new Map(savable.map((tag) => [String(tag), () => hashOfDraws(tag)]));
}
