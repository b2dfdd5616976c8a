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
export { defineTag, type RandomSource } from './data/combinators/define-tag.js';
export type { Seed } from './random/generator/seed.js';
export type { NumberList, RealList } from './random/base/lists.js';
export type { Size } from './random/tag/size.js';
export type { Bounds, Tag, TypedTag } from './random/tag/tag.js';
export type { Randomize } from './verbs/randomize-types.js';

export { int, int8, int16, int32, uint8, uint16, uint32 } from './random/numbers/int.js';
export { int64, uint64 } from './random/numbers/int64.js';
export { bigint } from './random/numbers/bigint.js';
export { float, float64 } from './random/numbers/float.js';
export { float32 } from './random/numbers/float32.js';
export { typedArray } from './random/numbers/typed-array.js';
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

export type { Distribution, Law } from './distributions/law/law.js';
export { cdf, density, logDensity, quantile } from './verbs/law-functions.js';
export { beta } from './distributions/continuous/beta.js';
export { cauchy } from './distributions/continuous/cauchy.js';
export { chiSquared } from './distributions/continuous/chi-squared.js';
export { exponential } from './distributions/continuous/exponential.js';
export { fisherF } from './distributions/continuous/fisher-f.js';
export { gamma } from './distributions/continuous/gamma.js';
export { gumbel } from './distributions/continuous/gumbel.js';
export { laplace } from './distributions/continuous/laplace.js';
export { logNormal } from './distributions/continuous/log-normal.js';
export { logistic } from './distributions/continuous/logistic.js';
export { normal } from './distributions/continuous/normal.js';
export { pareto } from './distributions/continuous/pareto.js';
export { rayleigh } from './distributions/continuous/rayleigh.js';
export { studentT } from './distributions/continuous/student-t.js';
export { triangular } from './distributions/continuous/triangular.js';
export { truncatedNormal } from './distributions/continuous/truncated-normal.js';
export { vonMises } from './distributions/continuous/von-mises.js';
export { weibull } from './distributions/continuous/weibull.js';
export { bernoulli } from './distributions/discrete/bernoulli.js';
export { binomial } from './distributions/discrete/binomial.js';
export { categorical } from './distributions/discrete/categorical.js';
export { geometric } from './distributions/discrete/geometric.js';
export { hypergeometric } from './distributions/discrete/hypergeometric.js';
export { negativeBinomial } from './distributions/discrete/negative-binomial.js';
export { poisson } from './distributions/discrete/poisson.js';
export { rademacher } from './distributions/discrete/rademacher.js';
export { zipf } from './distributions/discrete/zipf.js';

export { bool } from './data/values/bool.js';
export { bytes } from './data/values/bytes.js';
export { pick, type Copied, type Slice } from './data/sampling/choice.js';
export { array, mapOf, setOf } from './data/combinators/collections.js';
export { color } from './data/values/color.js';
export { apply, constant, lazy, oneOf, optional, record, tuple } from './data/combinators/combinators.js';
export { direction } from './data/values/direction.js';
export { elementwise } from './data/elementwise/elementwise.js';
export type { Elementwise, ElementwiseResult } from './data/elementwise/types.js';
export { permutation } from './data/values/permutation.js';
export { stepped } from './data/values/stepped.js';
export { char, charsets, string } from './data/values/text.js';

export * from './core-laws.js';
export * from './core-values.js';
export * from './core-derived.js';
