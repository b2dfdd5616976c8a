import type { RealList } from '../../random/base/lists.js';
import { OneLine } from '../../random/base/one-line.js';
import { mt19937 } from '../../random/engines/mt19937.js';
import { Source } from '../../random/generator/source.js';
import { bind, withKeywords, type Arguments } from '../common/keywords.js';
import { unseeded } from '../common/states.js';
import * as laws from './laws.js';
import { sample, sampleInt } from './sample.js';
import { fromRandomSeed, KIND_NAMES, seededState, toRandomSeed } from './seed.js';
import { countOf, numbersOf, recycled } from './vectors.js';

/** One of R's numeric vectors: a number, an array, a typed array or a mathjs vector. NaN and null stand for NA. */
export type Numeric = number | boolean | ((RealList | ArrayLike<number | boolean | null>) & object);

/** A function with this R signature. Named arguments go in a last object, and `?` marks one that may be missing. */
export type Law<Signature extends string> = (
  ...args: Arguments<Signature, { n: Numeric | readonly unknown[] }, Numeric>
) => number[];

type SampleRest = Arguments<
  '(size?, replace=false, prob?)',
  { size: number | undefined; replace: boolean; prob: Numeric },
  never
>;
type SampleNames = { size?: number; replace?: boolean; prob?: Numeric | null };

/** R's `sample(x, size, replace = FALSE, prob = NULL)`. */
export interface Sample {
  /** Of the items. As in R, a single number of at least 1 stands for 1 to that number. */
  <T>(x: ArrayLike<T> & object, ...rest: SampleRest): T[];
  /** Of 1 to x, or of a mathjs vector. */
  (x: Numeric, ...rest: SampleRest): number[];
  /** With every argument named. */
  <T = number>(named: SampleNames & { x: number | ArrayLike<T> }): T[];
}

/** `.Random.seed` as an array or a typed array, as text, or as a text file's bytes. NA is null, NaN or "NA". */
export type SavedSeed = ArrayLike<number | null | 'NA'> | string | DataView | ArrayBufferLike;

type SeedArguments = Arguments<
  '(seed, kind?, normal_kind?, sample_kind?)',
  {
    seed: number | string | null;
    kind: 'Mersenne-Twister' | 'default';
    normal_kind: 'Inversion' | 'default';
    sample_kind: 'Rejection' | 'default';
  },
  never
>;

function scaleOf(who: string, rate: unknown, scale: unknown): number[] {
  const rates = numbersOf(who, 'rate', rate ?? 1);
  if (scale === null) return rates.map((value) => 1 / value);
  const scales = numbersOf(who, 'scale', scale);
  if (
    rate === null ||
    (rates.length === 1 && scales.length === 1 && Math.abs(rates[0] * scales[0] - 1) < 1e-15)
  )
    return scales;
  throw new TypeError(`${who}: give rate or scale, not both`);
}

/** All the normals come before all the chi-squares. R divides whole vectors, so a longer `df` lengthens the result. */
function noncentralT(source: Source, count: number, df: number[], ncp: number[]): number[] {
  const normals = recycled(source, laws.rnorm, count, ncp, [1]);
  const squares = recycled(source, laws.rchisq, count, df);
  const length = count > 0 && df.length > 0 ? Math.max(count, df.length) : 0;
  return Array.from(
    { length },
    (_, i) => normals[i % count] / Math.sqrt(squares[i % count] / df[i % df.length]),
  );
}

/**
 * R 4's generator with its default kinds. Not for secrets. Every method works apart from its object, and gives an
 * array. Where R stops, a method throws TypeError or RangeError and draws nothing; where R gives NA or NaN, so does it.
 * @example new RNG(42).rnorm(2) // [1.3709584471466685, -0.5646981713960887]
 */
export class RNG extends OneLine {
  #source: Source;

  /** As `set.seed(seed)`. Without a seed, the system gives one. */
  constructor(...args: SeedArguments | [seed?: number | string | null]);
  constructor(...args: unknown[]) {
    super();
    const values = bind('RNG(seed?, kind?, normal_kind?, sample_kind?)', args);
    this.#source = new Source(mt19937, unseeded(seededState('RNG', values)));
  }

  /** `plain` serves a call that leaves out a second parameter with no default. */
  #law<Signature extends string>(signature: Signature, fill: laws.Fill, plain?: laws.Fill): Law<Signature> {
    return withKeywords(signature, ([n, a, b], { who, names }) => {
      const [count, first] = [countOf(who, n), numbersOf(who, names[1], a)];
      if (b === undefined || (b === null && plain))
        return recycled(this.#source, plain ?? fill, count, first);
      return recycled(this.#source, fill, count, first, numbersOf(who, names[2], b));
    });
  }

  /** `.Random.seed`: a copy of the state, as 626 integers. R's NA reads as −2³¹. */
  get Random_seed(): number[] {
    return toRandomSeed(this.#source.snapshot().state);
  }

  /**
   * Takes those integers, or text that holds them.
   * @throws RangeError for other kinds than R's defaults, or a state that is cut short or all zero.
   */
  set Random_seed(saved: SavedSeed) {
    this.#source.restore(unseeded(fromRandomSeed(saved)));
  }

  /** `Random_seed`, so that `JSON.stringify(rng)` is a state that it takes back. */
  toJSON(): number[] {
    return this.Random_seed;
  }

  /** One line, with the kinds as R's `RNGkind()` gives them. */
  override toString(): string {
    return `RNG(${KIND_NAMES})`;
  }

  /** Starts again from a seed within ±(2³¹ − 1), whose fraction is dropped. With null, the system gives one. */
  readonly set_seed: (...args: SeedArguments) => void = withKeywords(
    'set_seed(seed, kind?, normal_kind?, sample_kind?)',
    (values, { who }) => this.#source.restore(unseeded(seededState(who, values))),
  );

  /** Uniform between min and max. */
  readonly runif = this.#law('runif(n, min=0, max=1)', laws.runif);
  /** Normal. */
  readonly rnorm = this.#law('rnorm(n, mean=0, sd=1)', laws.rnorm);
  /** The exponential of a normal. */
  readonly rlnorm = this.#law('rlnorm(n, meanlog=0, sdlog=1)', laws.rlnorm);
  /** Exponential, with mean 1 / rate. */
  readonly rexp = this.#law('rexp(n, rate=1)', laws.rexp);
  /** Chi-squared, with noncentrality ncp. */
  readonly rchisq = this.#law('rchisq(n, df, ncp?)', laws.noncentralChisq, laws.rchisq);
  /** The successes in `size` trials. */
  readonly rbinom = this.#law('rbinom(n, size, prob)', laws.rbinom);
  /** Poisson counts with mean lambda. */
  readonly rpois = this.#law('rpois(n, lambda)', laws.rpois);

  /** Gamma. The third argument is the rate, 1 by default; give a scale by name. */
  readonly rgamma: Law<'rgamma(n, shape, rate?, scale?)'> = withKeywords(
    'rgamma(n, shape, rate?, scale?)',
    ([n, shape, rate, scale], { who }) =>
      recycled(
        this.#source,
        laws.rgamma,
        countOf(who, n),
        numbersOf(who, 'shape', shape),
        scaleOf(who, rate, scale),
      ),
  );

  /** Student's t. As in R, any ncp, even 0, selects another method. */
  readonly rt: Law<'rt(n, df, ncp?)'> = withKeywords('rt(n, df, ncp?)', ([n, df, ncp], { who }) => {
    const [count, degrees] = [countOf(who, n), numbersOf(who, 'df', df)];
    if (ncp === null) return recycled(this.#source, laws.rt, count, degrees);
    return noncentralT(this.#source, count, degrees, numbersOf(who, 'ncp', ncp));
  });

  /** `size` of the items, or by default all of them in a new order. */
  readonly sample: Sample = withKeywords('sample(x, size?, replace=false, prob?)', (values) =>
    sample(this.#source, values),
  );

  /** `size` of the integers 1 to n, for n up to 4.5·10¹⁵. */
  readonly sample_int: (
    ...args: Arguments<
      '(n, size?, replace=false, prob?, useHash?)',
      { replace: boolean; prob: Numeric; useHash: boolean },
      number
    >
  ) => number[] = withKeywords('sample_int(n, size?, replace=false, prob?, useHash?)', (values, { who }) =>
    sampleInt(this.#source, who, values),
  );
}
