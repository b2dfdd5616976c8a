export * from './tags/core.js';

export {
  chance,
  choice,
  discard,
  getSeed,
  getState,
  rand,
  randomize,
  reseed,
  sample,
  sampler,
  setSeed,
  setState,
  shuffle,
  shuffled,
} from './verbs/top-level.js';
export type { RandomSource } from './data/combinators/define-tag.js';
export type { Seed } from './random/generator/seed.js';
export type { NumberList, RealList } from './random/base/lists.js';
export type { Size } from './random/tag/size.js';
export type { Bounds, Tag, TypedTag } from './random/tag/tag.js';
export type { Randomize } from './verbs/randomize-types.js';

export { view, type View, type Views } from './matrix/dense/view.js';

export { createRandom, type RandomOptions } from './verbs/create-random.js';
export { globalRandom, type Random } from './verbs/instance.js';
export type { SavedState, State } from './random/generator/saved-state.js';
export type { Engine, EngineSeed } from './random/engines/engine.js';
export { mt19937 } from './random/engines/mt19937.js';
export { mt19937_64 } from './random/engines/mt19937-64.js';
export { pcg32 } from './random/engines/pcg32.js';
export { pcg64 } from './random/engines/pcg64.js';
export { philox4x32 } from './random/engines/philox.js';
export { xorshift128 } from './random/engines/xorshift128.js';
export { fromCppState, toCppState } from './compat/cpp/state-text.js';
export { MsvcRandom } from './compat/cpp/msvc.js';

export type { DensityOptions } from './distributions/derived/from-density.js';
export type { Distribution, Law } from './distributions/law/law.js';
export type { Figures } from './distributions/matching/figures.js';
export { cdf, density, logDensity, quantile } from './verbs/law-functions.js';
export { entropy, moments, support } from './verbs/law-summaries.js';

export type { Copied, Slice } from './data/sampling/choice.js';
export type { Elementwise, ElementwiseResult } from './data/elementwise/types.js';
export { charsets } from './data/values/text.js';
