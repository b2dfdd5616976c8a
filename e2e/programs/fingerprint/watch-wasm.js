// Watches WebAssembly from outside the library, which falls back to TypeScript without a word.
import { hash } from './hash.js';

/** By the hash of each module that has an instance, whether its function has been called. */
export const called = {};

const hashes = new Map();

function watched(name, value) {
  called[name] = false;
  return (...args) => {
    called[name] = true;
    return value(...args);
  };
}

if (globalThis.WebAssembly) {
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      const module = new Module(bytes);
      hashes.set(module, hash(bytes));
      return module;
    },
  });
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, [module, imports]) {
      const [[name, value]] = Object.entries(new Instance(module, imports).exports);
      return { exports: { [name]: watched(hashes.get(module), value) } };
    },
  });
}
