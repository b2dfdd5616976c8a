// Calls of every exported tag. They need only the language, so that the same files run on every runtime.
import { dataCalls } from './calls/data.js';
import { exactCalls } from './calls/exact.js';
import { firstCalls } from './calls/first.js';
import { lawCalls } from './calls/laws.js';
import { matrixCalls } from './calls/matrix.js';
import { derivedCalls } from './calls/derived.js';
import { multivariateCalls } from './calls/multivariate.js';
import { hardMatrixCalls } from './calls/hard-matrices.js';
import { sparseOddsCalls } from './calls/sparse-odds.js';
import { correlatedCalls } from './calls/correlated.js';
import { matchingCalls } from './calls/matching.js';
import { complexCovarianceCalls } from './calls/complex-covariance.js';
import { qmcCalls } from './calls/qmc.js';
import { sketchCalls } from './calls/sketch.js';

/** The exports that are neither a tag nor a function that makes one. */
export const NOT_TAGS = [
  ...['rand', 'randomize', 'chance', 'choice', 'sample', 'shuffle', 'shuffled', 'view', 'charsets'],
  ...['sampler', 'globalRandom', 'pcg64'],
  ...['density', 'logDensity', 'cdf', 'quantile', 'moments', 'entropy', 'support', 'parseTag'],
  ...['getSeed', 'setSeed', 'reseed', 'discard', 'getState', 'setState', 'toCppState', 'fromCppState'],
  ...['createRandom', 'mt19937', 'mt19937_64', 'pcg32', 'xorshift128', 'philox4x32', 'MsvcRandom'],
];

/** Those of `blaze-rand/numpy`, which calls/ports.js uses. */
export const PORTED = [
  ...['default_rng', 'Generator', 'RandomState', 'SeedSequence'],
  ...['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'],
];

/**
 * By the name of each export, argument lists for `rand`. Those of other entry points are named `np.random`,
 * `qmc.sobol` and so on. A pinned stream is known by its place in its list, so add at the end.
 */
export function tagCalls(library, np, qmc, sketch) {
  const prefixed = Object.entries({
    qmc: qmcCalls(qmc),
    sketch: sketch ? sketchCalls(library, sketch) : {},
  }).flatMap(([prefix, group]) => Object.entries(group).map(([name, calls]) => [`${prefix}.${name}`, calls]));
  const groups = [
    lawCalls,
    dataCalls,
    exactCalls,
    matrixCalls,
    derivedCalls,
    multivariateCalls,
    hardMatrixCalls,
    sparseOddsCalls,
    correlatedCalls,
    matchingCalls,
    complexCovarianceCalls,
  ].map((callsOf) => callsOf(library));
  const all = firstCalls(library, np);
  for (const [name, calls] of [...groups.flatMap(Object.entries), ...prefixed])
    all[name] = [...(all[name] ?? []), ...calls];
  return all;
}

/** Text that tells any two results apart: each double by its bits, and each container by its kind. */
export function bitsOf(value) {
  if (typeof value === 'number') {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value);
    return view.getBigUint64(0).toString(16);
  }
  if (typeof value !== 'object') return `${typeof value}:${value}`;
  if (value.isMatrix) return `${value.storage()}(${value.size()})${bitsOf(value.toArray())}`;
  if (value.rightOf) return `Operator${bitsOf(value.toMatrix())}`;
  if (value.isBigNumber) return `BigNumber${value}`;
  if (value.isFraction) return `Fraction${value.toFraction()}`;
  if (value.isComplex) return `Complex${bitsOf([value.re, value.im])}`;
  const items = Symbol.iterator in value ? [...value] : Object.entries(value);
  return `${value[Symbol.toStringTag] ?? ''}[${items.map(bitsOf)}]`;
}
