import { checkAtMost, checkOneOf, mustBe } from '../../../random/base/check.js';
import { INSPECT } from '../../../random/base/constants.js';
import { bind, withKeywords } from '../../common/keywords.js';
import { BitGenerator } from '../bit-generators/bit-generator.js';
import { PCG64 } from '../bit-generators/pcg64.js';
import { gamma } from '../laws/continuous.js';
import {
  Draws,
  exponentialOf,
  invertedExponentialOf,
  normalOf,
  uniformOf,
} from '../variates/standard-variates.js';
import { integers } from '../laws/integers.js';
import { drawAlone, drawLaw, type Law } from '../laws/draw-law.js';
import { LawMethods } from './law-methods.js';
import { multivariateHypergeometric } from '../laws/multivariate.js';
import { multivariateNormal } from '../laws/multivariate-normal.js';
import { RandomState } from './random-state.js';
import { NON_NEGATIVE } from '../arguments/parameters.js';
import type { Entropy, SeedSequence } from '../bit-generators/seed-sequence.js';
import { choice, permutation, permuted, shuffle } from '../laws/sequences.js';
import type { ItemMethod, Method, Result, Shared } from '../arguments/signature-types.js';

type Run = (d: Draws, who: string, values: unknown[]) => unknown;

/**
 * NumPy 2.4's `Generator`, with its numbers. Most programs get one from `default_rng`. Not for secrets.
 * @example new Generator(new MT19937(42)).normal(0, 2, [3, 4])
 */
export class Generator<Bits extends BitGenerator = BitGenerator> extends LawMethods {
  /** Where the bits come from, and where the state is. */
  readonly bit_generator: Bits;
  readonly #singles: Draws;

  constructor(bit_generator: Bits) {
    super();
    checkAtMost('Generator', arguments.length, 1);
    if (!(bit_generator instanceof BitGenerator))
      throw new TypeError(
        mustBe(
          'Generator',
          'bit_generator',
          'a bit generator such as a PCG64 (for a seed, call default_rng)',
          bit_generator,
        ),
      );
    this.bit_generator = bit_generator;
    this.draws = new Draws(bit_generator.bits, 'float64');
    this.#singles = new Draws(bit_generator.bits, 'float32');
  }

  /** @internal */
  protected isLegacy(): boolean {
    return false;
  }

  /** As in `Generator(PCG64)`. */
  override toString(): string {
    return `Generator(${this.bit_generator.toString()})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** The state, so that `bit_generator.state` takes what `JSON.stringify` makes of a generator. */
  toJSON(): Bits['state'] {
    return this.bit_generator.state;
  }

  /** A law with `dtype` and `out`, and with `method` if it has an `inverse` one. */
  #standard<Signature extends string>(
    signature: Signature,
    law: Law,
    inverse?: Law,
  ): Method<Signature> & Method<Shared<Signature>>;
  #standard(signature: string, law: Law, inverse?: Law): unknown {
    const general = withKeywords<(...args: unknown[]) => unknown>(signature, (values, parsed) => {
      const [dtype, method] = values.slice(law.rules.length + 1);
      const single = checkOneOf(parsed.who, 'dtype', dtype, ['float64', 'float32']) === 'float32';
      const chosen =
        inverse && checkOneOf(parsed.who, 'method', method, ['zig', 'inv']) === 'inv' ? inverse : law;
      return drawLaw(single ? this.#singles : this.draws, chosen, values, parsed, values.at(-1));
    });
    return (...args: unknown[]) => drawAlone(this.draws, law, signature, args) ?? general(...args);
  }

  /** A method that `RandomState` has with fewer parameters. */
  #wider<Signature extends string, Kind extends 'chosen' | 'rows'>(
    signature: Signature,
    kind: Kind,
    run: Run,
  ): ItemMethod<Signature, Kind> & ItemMethod<Shared<Signature>, Kind>;
  #wider<Signature extends string, Kind extends Result>(
    signature: Signature,
    kind: Kind,
    run: Run,
  ): Method<Signature, Kind> & Method<Shared<Signature>, Kind>;
  #wider(signature: string, _kind: Result, run: Run): unknown {
    return withKeywords(signature, (values, { who }) => run(this.draws, who, values));
  }

  /** Uniform on [0, 1). `out` is an array to fill, which is then returned. */
  readonly random = this.#standard('random(size?, dtype="float64", out?)', {
    rules: [],
    draw: uniformOf,
  });
  /** Normal with mean 0 and standard deviation 1. */
  readonly standard_normal = this.#standard('standard_normal(size?, dtype="float64", out?)', {
    rules: [],
    draw: normalOf,
  });
  /** Exponential with mean 1, by the ziggurat or by inversion. */
  readonly standard_exponential = this.#standard(
    'standard_exponential(size?, dtype="float64", method="zig", out?)',
    { rules: [], draw: exponentialOf },
    { rules: [], draw: invertedExponentialOf },
  );
  /** Gamma with shape ≥ 0 and scale 1. */
  readonly standard_gamma = this.#standard('standard_gamma(shape, size?, dtype="float64", out?)', {
    rules: [NON_NEGATIVE],
    draw: gamma,
  });
  /** Integers in [low, high), or in [0, low); `endpoint` includes the top. They are bigints if the range is not safe. */
  readonly integers = this.method(
    'integers(low, high?, size?, dtype="int64", endpoint=false)',
    'integers',
    integers,
  );
  /** Items of the array a, or integers in [0, a), with the probabilities p. */
  readonly choice = this.#wider('choice(a, size?, replace=true, p?, axis=0, shuffle=true)', 'chosen', choice);
  /** A copy with its slices along the axis shuffled; for an integer, 0 to x − 1 shuffled. */
  readonly permutation = this.#wider('permutation(x, axis=0)', 'rows', permutation);
  /** A copy with each line along the axis shuffled on its own; with no axis, all cells together. */
  readonly permuted = this.method('permuted(x, *, axis?, out?)', 'reordered', permuted);
  /** Shuffles the slices along the axis, in place. */
  readonly shuffle = this.#wider('shuffle(x, axis=0)', 'nothing', shuffle);
  /** Vectors that count each colour among nsample items taken without replacement. */
  readonly multivariate_hypergeometric = this.method(
    'multivariate_hypergeometric(colors, nsample, size?, method="marginals")',
    'vectors',
    multivariateHypergeometric,
  );
  /** Correlated normals. The default method takes 25 variables, or any multiple of the identity; `'cholesky'` has no limit. */
  readonly multivariate_normal = this.#wider(
    'multivariate_normal(mean, cov, size?, check_valid="warn", tol=1e-8, *, method="svd")',
    'vectors',
    multivariateNormal,
  );
  /** Independent generators, which differ from those of every earlier call. */
  readonly spawn = (n_children: number | { n_children: number }): Generator<Bits>[] =>
    this.bit_generator.spawn(n_children).map((child) => new Generator(child));
}

type Seed = Entropy | boolean | SeedSequence | null;

/**
 * NumPy's `default_rng`: a `Generator` on `PCG64`. Without a seed, the system gives one.
 * A `Generator` is returned as it is, and a bit generator or a `RandomState` shares its bits with the result.
 * @throws RangeError for a negative seed, or a number beyond the safe range; give that as a bigint.
 * @example default_rng(42).standard_normal(2) // [0.30471707975443135, -1.0399841062404955]
 */
export function default_rng(seed?: Seed | { seed?: Seed }): Generator<PCG64>;
export function default_rng<Bits extends BitGenerator>(seed: Bits | Generator<Bits>): Generator<Bits>;
export function default_rng(seed?: Seed | BitGenerator | Generator | RandomState): Generator;
export function default_rng(...args: unknown[]): Generator {
  const [seed] = bind('default_rng(seed?)', args);
  if (seed instanceof Generator) return seed as Generator;
  if (seed instanceof RandomState) return new Generator(seed.bitGenerator);
  return new Generator(seed instanceof BitGenerator ? seed : new PCG64({ seed: seed as Entropy }));
}
