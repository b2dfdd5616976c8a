import { getKernels, type EngineKernel } from '../kernels.js';
import type { Engine } from './engine.js';

/** An engine's `fill`: its kernel where there is WebAssembly, and `portable` elsewhere. */
export function accelerated(kernel: EngineKernel, portable: Engine['fill']): Engine['fill'] {
  return (state, words) => {
    const kernels = getKernels();
    if (kernels === null) return portable(state, words);
    kernels.state.set(state);
    for (let done = 0; done < words.length; done += kernels.words.length) {
      const count = Math.min(words.length - done, kernels.words.length);
      kernels.run[kernel](count);
      words.set(count === kernels.words.length ? kernels.words : kernels.words.subarray(0, count), done);
    }
    state.set(kernels.state.subarray(0, state.length));
  };
}
