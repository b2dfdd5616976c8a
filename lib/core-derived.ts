export { fromDensity, type DensityOptions } from './distributions/derived/from-density.js';
export { histogram } from './distributions/derived/histogram.js';
export { truncated } from './distributions/derived/truncated.js';
