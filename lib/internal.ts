// What the specs reach into. This file is not part of the package.
export { getKernels, useKernels } from './random/kernels.js';
