import type { Engine } from './engine.js';
import { CAPACITY, STATE, WORDS } from '../kernels/kernels.generated.js';
import { kernel, region } from '../kernels/loader.js';

/** Where an engine's kernel keeps its state and writes its words. Given these very arrays, `fill` copies nothing. */
export interface Workspace {
  readonly state: Uint32Array;
  readonly words: Uint32Array;
}

export const kernelWords = region(Uint32Array, WORDS, CAPACITY);

const WORKSPACES = new WeakMap<object, () => Workspace | undefined>();

/**
 * An engine's `fill`: its kernel where there is WebAssembly, and `portable` elsewhere. The kernel writes `count`
 * words, and advances a state of `length` words.
 */
export function accelerated(code: string, length: number, portable: Engine['fill']): Engine['fill'] {
  const load = kernel<(count: number) => void>(code);
  const kernelState = region(Uint32Array, STATE, length);
  const fill: Engine['fill'] = (state, words) => {
    const run = load();
    if (!run) return portable(state, words);
    const made = kernelWords();
    if (words === made) return run(CAPACITY);
    kernelState().set(state);
    for (let done = 0; done < words.length; done += CAPACITY) {
      const count = Math.min(words.length - done, CAPACITY);
      run(count);
      words.set(count === CAPACITY ? made : made.subarray(0, count), done);
    }
    state.set(kernelState());
  };
  WORKSPACES.set(fill, () => (load() ? { state: kernelState(), words: kernelWords() } : undefined));
  return fill;
}

/** Undefined unless a kernel does all that the engine's `fill` does. */
export function workspaceOf(engine: { readonly fill: object }): Workspace | undefined {
  return WORKSPACES.get(engine.fill)?.();
}
