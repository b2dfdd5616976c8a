import { expect } from 'chai';
import { getKernels, useKernels } from '../../dist/internal.js';

/** Declares the suite twice: on the SIMD kernels, and on the TypeScript code that stands in for them. */
export function onBothPaths(title, suite) {
  for (const simd of [true, false]) {
    describe(`${title} (${simd ? 'SIMD' : 'TypeScript'})`, () => {
      before(() => {
        useKernels(simd);
        expect(getKernels() !== null).to.equal(simd);
      });
      after(() => useKernels(true));
      suite();
    });
  }
}

export function withoutKernels(action) {
  useKernels(false);
  try {
    return action();
  } finally {
    useKernels(true);
  }
}
