// Watches WebAssembly from outside the library, which falls back to TypeScript without a word.

/** By the name of each function of each instance, whether it has been called. */
export const called = {};

function watched(name, value) {
  if (typeof value !== 'function') return value;
  called[name] = false;
  return (...args) => {
    called[name] = true;
    return value(...args);
  };
}

if (globalThis.WebAssembly) {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const entries = Object.entries(new Instance(...args).exports);
      return { exports: Object.fromEntries(entries.map(([name, value]) => [name, watched(name, value)])) };
    },
  });
}
