// What the specs reach into. This file is not part of the package.
export { interceptKernels } from './random/kernels/loader.js';
export { logPoisson } from './distributions/methods/counts.js';
export { lastHat } from './distributions/methods/transformed-rejection.js';
export { atan, exp, expm1, log, log1p, log1pMinusX } from './distributions/special/elementary.js';
export { SPEC } from './random/base/constants.js';
export { hasRepeat, shareItem } from './matrix/dense/list-searches.js';
export { scalarLaw } from './distributions/law/functions-of.js';
export { answererOf } from './distributions/law/question.js';
export { logBeta, logGamma, logGammaExcess } from './distributions/special/log-gamma.js';
export { normalCentre } from './distributions/special/normal.js';
export { productKernel } from './random/kernels/product.js';
