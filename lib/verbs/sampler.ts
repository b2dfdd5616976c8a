import type { Source } from '../random/generator/source.js';
import { drawOnce } from '../random/tag/single-draws.js';
import { specOf } from '../random/tag/tag.js';

export function samplerWith(source: Source, tag: unknown, args: readonly unknown[]): () => unknown {
  const prepared = specOf('sampler', tag).prepare(args);
  // Where a loop calls one such function, V8 treats what it closes over as constants, and inlines `next`.
  const { next } = prepared;
  return prepared.kind ? () => next(source) : () => drawOnce(prepared, source);
}
