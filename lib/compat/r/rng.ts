import type { SquareInput } from '../../matrix/algebra/square.js';
import type { RealList } from '../../random/base/lists.js';
import { OneLine } from '../../random/base/one-line.js';
import { mt19937 } from '../../random/engines/mt19937.js';
import { Source } from '../../random/generator/source.js';
import { bind, withKeywords, type Arguments } from '../common/keywords.js';
import { unseeded } from '../common/states.js';
import type { SampleKind } from './below.js';
import * as calls from './calls.js';
import * as laws from './laws.js';
import { rmultinom, rWishart } from './multivariate.js';
import { rsignrank, rwilcox } from './ranks.js';
import { sample, sampleInt } from './sample.js';
import { fromRandomSeed, kindNames, seeded, toRandomSeed, type Seeded } from './seed.js';
import { countOf, numbersOf } from './vectors.js';

/** One of R's numeric vectors: a number, an array, a typed array or a mathjs vector. NaN and null stand for NA. */
export type Numeric = number | boolean | ((RealList | ArrayLike<number | boolean | null>) & object);

/** A function with this R signature. Named arguments go in a last object, and `?` marks one that may be missing. */
export type Law<Signature extends string> = (
  ...args: Arguments<
    Signature,
    Record<Signature extends `${string}(nn, ${string}` ? 'nn' : 'n', Numeric | readonly unknown[]>,
    Numeric
  >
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
    sample_kind: 'Rejection' | 'Rounding' | 'default';
  },
  never
>;

/** A parameter that was left out, as opposed to null, which is NA. */
const MISSING = Symbol();

/**
 * R 4's default generator. Not for secrets. Every method works apart from its object, and gives an
 * array. Where R stops, a method throws TypeError or RangeError and draws nothing; where R gives NA or NaN, so does it.
 * @example new RNG(42).rnorm(2) // [1.3709584471466685, -0.5646981713960887]
 */
export class RNG extends OneLine {
  #source: Source;
  #kind: SampleKind;

  /** As `set.seed(seed)`. Without a seed, the system gives one. */
  constructor(...args: SeedArguments | [seed?: number | string | null]);
  constructor(...args: unknown[]) {
    super();
    const values = bind('RNG(seed?, kind?, normal_kind?, sample_kind?)', args);
    const { state, kind } = seeded('RNG', values, 'Rejection');
    this.#source = new Source(mt19937, unseeded(state));
    this.#kind = kind;
  }

  #restore({ state, kind }: Seeded): void {
    this.#source.restore(unseeded(state));
    this.#kind = kind;
  }

  #law<Signature extends string>(signature: Signature, call: calls.Call): Law<Signature> {
    return withKeywords(
      signature,
      (values, { who, names }) => {
        const count = countOf(who, names[0], values[0]);
        const vectors: number[][] = [];
        for (let i = 1; i < values.length; i++)
          if (values[i] === null) vectors[i - 1] = calls.NA;
          else if (values[i] !== MISSING) vectors[i - 1] = numbersOf(who, names[i], values[i]);
        return call(this.#source, count, vectors);
      },
      MISSING,
    );
  }

  /** `.Random.seed`: a copy of the state, as 626 integers. R's NA reads as −2³¹. */
  get Random_seed(): number[] {
    return toRandomSeed({ state: this.#source.snapshot().state, kind: this.#kind });
  }

  /**
   * Takes those integers, or text that holds them. Their sample kind comes with them.
   * @throws RangeError for another generator or kind of normals than R's default, or a state that is cut short or all zero.
   */
  set Random_seed(saved: SavedSeed) {
    this.#restore(fromRandomSeed(saved));
  }

  /** `Random_seed`, so that `JSON.stringify(rng)` is a state that it takes back. */
  toJSON(): number[] {
    return this.Random_seed;
  }

  /** One line, with the kinds as R's `RNGkind()` gives them. */
  override toString(): string {
    return `RNG(${kindNames(this.#kind)})`;
  }

  /**
   * Starts again from a seed within ±(2³¹ − 1), whose fraction is dropped. With null, the system gives one. As in R, a
   * `sample_kind` holds until another is given.
   * @example set_seed(1, { sample_kind: 'Rounding' }) // the samples of R before 3.6
   */
  readonly set_seed: (...args: SeedArguments) => void = withKeywords(
    'set_seed(seed, kind?, normal_kind?, sample_kind?)',
    (values, { who }) => this.#restore(seeded(who, values, this.#kind)),
  );

  /** Uniform between min and max. */
  readonly runif = this.#law('runif(n, min=0, max=1)', calls.plain(laws.runif));
  /** Normal. */
  readonly rnorm = this.#law('rnorm(n, mean=0, sd=1)', calls.plain(laws.rnorm));
  /** The exponential of a normal. */
  readonly rlnorm = this.#law('rlnorm(n, meanlog=0, sdlog=1)', calls.plain(laws.rlnorm));
  /** Exponential, with mean 1 / rate. */
  readonly rexp = this.#law('rexp(n, rate=1)', calls.plain(laws.rexp));
  /** Chi-squared, with noncentrality ncp. */
  readonly rchisq = this.#law('rchisq(n, df, ncp?)', calls.rchisq);
  /** The successes in `size` trials. */
  readonly rbinom = this.#law('rbinom(n, size, prob)', calls.plain(laws.rbinom));
  /** Poisson counts with mean lambda. */
  readonly rpois = this.#law('rpois(n, lambda)', calls.plain(laws.rpois));
  /** Gamma. The third argument is the rate, 1 by default; give a scale by name. */
  readonly rgamma = this.#law('rgamma(n, shape, rate?, scale?)', calls.rgamma);
  /** Student's t. As in R, any ncp, even 0, selects another method. */
  readonly rt = this.#law('rt(n, df, ncp?)', calls.rt);
  /** Beta. As in R, any ncp, even 0, selects another method. */
  readonly rbeta = this.#law('rbeta(n, shape1, shape2, ncp?)', calls.rbeta);
  /** Fisher's F. As in R, any ncp, even 0, selects another method. */
  readonly rf = this.#law('rf(n, df1, df2, ncp?)', calls.rf);
  /** Cauchy. */
  readonly rcauchy = this.#law('rcauchy(n, location=0, scale=1)', calls.plain(laws.rcauchy));
  /** Logistic. */
  readonly rlogis = this.#law('rlogis(n, location=0, scale=1)', calls.plain(laws.rlogis));
  /** Weibull. */
  readonly rweibull = this.#law('rweibull(n, shape, scale=1)', calls.plain(laws.rweibull));
  /** The failures before the first success. */
  readonly rgeom = this.#law('rgeom(n, prob)', calls.plain(laws.rgeom));
  /** The failures before `size` successes. Give prob, or by name the mean mu. */
  readonly rnbinom = this.#law('rnbinom(n, size, prob?, mu?)', calls.rnbinom);
  /** The white balls among k that are drawn from m white and n black ones. */
  readonly rhyper = this.#law('rhyper(nn, m, n, k)', calls.plain(laws.rhyper));
  /** Wilcoxon's signed rank statistic for a sample of n. */
  readonly rsignrank = this.#law('rsignrank(nn, n)', calls.plain(rsignrank));
  /** Wilcoxon's rank sum statistic for samples of m and n. It follows the sample kind. */
  readonly rwilcox = this.#law('rwilcox(nn, m, n)', (...args) => calls.plain(rwilcox(this.#kind))(...args));

  /**
   * n vectors of counts that each sum to `size`. They are the columns of R's matrix.
   * @example rmultinom(2, 10, [0.2, 0.3, 0.5])
   */
  readonly rmultinom: (...args: Arguments<'(n, size, prob)', { prob: Numeric }, number>) => number[][] =
    withKeywords('rmultinom(n, size, prob)', (values) => rmultinom(this.#source, values));

  /**
   * n Wishart matrices, as nested arrays. Sigma must be positive definite, and df at least its order.
   * @example rWishart(3, 5, [[2, 1], [1, 2]])
   */
  readonly rWishart: (...args: Arguments<'(n, df, Sigma)', { Sigma: SquareInput }, number>) => number[][][] =
    withKeywords('rWishart(n, df, Sigma)', (values) => rWishart(this.#source, values));

  /** `size` of the items, or by default all of them in a new order. */
  readonly sample: Sample = withKeywords('sample(x, size?, replace=false, prob?)', (values) =>
    sample(this.#source, this.#kind, values),
  );

  /** `size` of the integers 1 to n, for n up to 4.5·10¹⁵. */
  readonly sample_int: (
    ...args: Arguments<
      '(n, size?, replace=false, prob?, useHash?)',
      { replace: boolean; prob: Numeric; useHash: boolean },
      number
    >
  ) => number[] = withKeywords('sample_int(n, size?, replace=false, prob?, useHash?)', (values, { who }) =>
    sampleInt(this.#source, this.#kind, who, values),
  );
}
