// Draws from a tag, for a picture of it.
import { show as named } from '../random/base/check.js';
import { seeded } from '../random/generator/snapshot.js';
import { fillNumbers, givesNumbers, type Sampler } from '../random/tag/sampler.js';
import { drawOnce } from '../random/tag/single-draws.js';
import { globalSource } from '../verbs/global-source.js';
import { Cells, noPicture } from './cells.js';
import { counted } from './format.js';
import type { Numbers } from './numbers.js';

const DRAWS = 20_000;

/**
 * They come from the global generator, which is given a fixed seed and then put back. So a tag whose function calls
 * `rand` also gives one picture, and moves nothing.
 */
export function drawsOf(tag: unknown, text: string, sampler: Sampler<unknown>): Numbers {
  const cells = new Cells(DRAWS, (cell) => noPicture(tag, `it gives ${named(cell)}`));
  const users = globalSource.snapshot();
  globalSource.restore(seeded(globalSource.engine, 1));
  try {
    if (givesNumbers(sampler)) fillNumbers(sampler, globalSource, cells.re, DRAWS);
    else for (let k = 0; k < DRAWS; k++) cells.set(k, drawOnce(sampler, globalSource));
  } finally {
    globalSource.restore(users);
  }
  const { re, im } = cells;
  return { caption: [text, counted(DRAWS, 'draw')], form: 'vector', rows: 1, columns: DRAWS, re, im };
}
