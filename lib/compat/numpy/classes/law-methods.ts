import { bind, signatureOf, withKeywords } from '../../common/keywords.js';
import type { Draws } from '../variates/standard-variates.js';
import { hypergeometric } from '../laws/hypergeometric.js';
import { bytes } from '../laws/integers.js';
import { drawAlone, drawLaw, type Law } from '../laws/draw-law.js';
import { dirichlet, multinomial } from '../laws/multivariate.js';
import {
  ANY,
  CHANCE,
  COUNT,
  NON_NEGATIVE,
  POSITIVE,
  SOME_CHANCE,
  type Rule,
} from '../arguments/parameters.js';
import type { Method, Result } from '../arguments/signature-types.js';
import * as real from '../laws/continuous.js';
import * as count from '../laws/discrete.js';

type Run = (d: Draws, who: string, values: unknown[]) => unknown;

const BELOW_ONE: Rule = ['a number in [0, 1)', (x) => x >= 0 && x < 1];

const LAM: Rule = [`a number in [0, ${count.MOST_LAM}]`, (x) => x >= 0 && x <= count.MOST_LAM];
/** Above 10¹⁵, rounding mostly leaves an envelope under which no point is accepted. */
const LEGACY_KAPPA: Rule = [
  "a number in [0, 10¹⁵] (beyond that, NumPy's loop may never end)",
  (x) => {
    const least = x * (real.vonMisesRatio(x) - 1);
    return !(x < 0) && (!(x > 1e15) || (least > 0 && least < 10));
  },
];

const tooLarge = (value: number): boolean => !(value >= 0 && value < count.TWO_63);
/** Up to one degree of freedom, a noncentral law doubles a Poisson count with mean nonc / 2. */
const NONCENTRAL =
  "nonc ≤ 9.2 × 10¹⁸ for at most one degree of freedom (beyond that, NumPy's 64-bit integers overflow)";
const isNearCentre = (df: number, nonc: number): boolean => df > 1 || !(nonc > count.MOST_LAM);

/** The methods that `Generator` and `RandomState` both have under one signature. */
export abstract class LawMethods {
  /** @internal Set by the constructor of each class. */
  protected draws!: Draws;

  /** @internal A method, because the fields ask before any constructor has run. */
  protected abstract isLegacy(): boolean;

  #either<T>(modern: T, legacy: T): T {
    return this.isLegacy() ? legacy : modern;
  }

  // The helpers' bodies have plain signatures, because expanding Method for an unknown text exhausts type-aware linters.

  /** @internal */
  protected law<Signature extends string>(
    signature: Signature,
    rules: Rule[],
    draw: Law['draw'],
    more?: Partial<Law>,
  ): Method<Signature>;
  protected law(signature: string, rules: Rule[], draw: Law['draw'], more?: Partial<Law>): unknown {
    const law = { rules, draw, joint: more?.joint, spoilt: more?.spoilt };
    return (...args: unknown[]) =>
      drawAlone(this.draws, law, signature, args) ??
      drawLaw(this.draws, law, bind(signature, args), signatureOf(signature));
  }

  /** @internal */
  protected method<Signature extends string, Kind extends Result>(
    signature: Signature,
    _kind: Kind,
    run: Run,
  ): Method<Signature, Kind>;
  protected method(signature: string, _kind: Result, run: Run): unknown {
    return withKeywords(signature, (values, { who }) => run(this.draws, who, values));
  }

  /** Beta on [0, 1], for a, b > 0. */
  readonly beta = this.law('beta(a, b, size?)', [POSITIVE, POSITIVE], real.beta);
  /** The successes in n trials of chance p. */
  readonly binomial = this.law('binomial(n, p, size?)', [COUNT, CHANCE], count.ownBinomial);
  /** Random bytes. */
  readonly bytes = this.method('bytes(length)', 'bytes', bytes);
  /** Chi-squared with df > 0 degrees of freedom. */
  readonly chisquare = this.law('chisquare(df, size?)', [POSITIVE], real.chiSquare);
  /** Vectors of shares that add up to 1. */
  readonly dirichlet = this.method('dirichlet(alpha, size?)', 'vectors', dirichlet);
  /** Exponential with mean scale ≥ 0. */
  readonly exponential = this.law('exponential(scale=1, size?)', [NON_NEGATIVE], real.exponential);
  /** Fisher's F, for degrees of freedom above 0. */
  readonly f = this.law('f(dfnum, dfden, size?)', [POSITIVE, POSITIVE], real.centralFisher);
  /** Gamma, for shape, scale ≥ 0. */
  readonly gamma = this.law('gamma(shape, scale=1, size?)', [NON_NEGATIVE, NON_NEGATIVE], real.scaledGamma);
  /** Gumbel's law of maxima, for scale ≥ 0. */
  readonly gumbel = this.law('gumbel(loc=0, scale=1, size?)', [ANY, NON_NEGATIVE], real.gumbel);
  /** Laplace's double exponential, for scale ≥ 0. */
  readonly laplace = this.law('laplace(loc=0, scale=1, size?)', [ANY, NON_NEGATIVE], real.laplace);
  /** Logistic, for scale ≥ 0. */
  readonly logistic = this.law('logistic(loc=0, scale=1, size?)', [ANY, NON_NEGATIVE], real.logistic);
  /** The exponential of a normal with this mean and sigma ≥ 0. */
  readonly lognormal = this.law('lognormal(mean=0, sigma=1, size?)', [ANY, NON_NEGATIVE], real.lognormal);
  /** The logarithmic series on 1, 2, …, for p in [0, 1). */
  readonly logseries = this.law('logseries(p, size?)', [BELOW_ONE], count.logSeries);
  /** Vectors that count how n trials fall. The last outcome takes whatever chance the others leave. */
  readonly multinomial = this.method('multinomial(n, pvals, size?)', 'tallies', multinomial);
  /** The failures before n > 0 successes of chance p in (0, 1], while the counts stay below 2⁶³. */
  readonly negative_binomial = this.law(
    'negative_binomial(n, p, size?)',
    [['a finite number above 0', (n) => n > 0 && n < Infinity], SOME_CHANCE],
    real.negativeBinomial,
    {
      joint: this.#either<Law['joint']>(
        [
          '(n + 10√n)(1 − p) / p ≤ 9.2 × 10¹⁸',
          (n, p) => ((1 - p) / p) * (n + 10 * Math.sqrt(n)) <= count.MOST_LAM,
        ],
        undefined,
      ),
      spoilt: tooLarge,
    },
  );
  /** Noncentral chi-squared, for df > 0 and nonc ≥ 0. */
  readonly noncentral_chisquare = this.law(
    'noncentral_chisquare(df, nonc, size?)',
    [POSITIVE, NON_NEGATIVE],
    real.noncentralChiSquare,
    { joint: [NONCENTRAL, isNearCentre] },
  );
  /** Noncentral F, for degrees of freedom above 0 and nonc ≥ 0. */
  readonly noncentral_f = this.law(
    'noncentral_f(dfnum, dfden, nonc, size?)',
    [POSITIVE, POSITIVE, NON_NEGATIVE],
    real.fisher,
    { joint: [NONCENTRAL, (df, _, nonc) => isNearCentre(df, nonc)] },
  );
  /** Normal with mean loc and standard deviation scale ≥ 0. */
  readonly normal = this.law('normal(loc=0, scale=1, size?)', [ANY, NON_NEGATIVE], real.normal);
  /** Pareto's second kind (Lomax) on [0, ∞), for a > 0. */
  readonly pareto = this.law('pareto(a, size?)', [POSITIVE], real.pareto);
  /** Poisson with mean lam in [0, 9.2 × 10¹⁸]. */
  readonly poisson = this.law('poisson(lam=1, size?)', [LAM], count.poisson);
  /** The density a·xᵃ⁻¹ on [0, 1], for a > 0. */
  readonly power = this.law('power(a, size?)', [POSITIVE], real.power);
  /** Rayleigh with mode scale ≥ 0. */
  readonly rayleigh = this.law('rayleigh(scale=1, size?)', [NON_NEGATIVE], real.rayleigh);
  /** Cauchy with median 0 and scale 1. */
  readonly standard_cauchy = this.law('standard_cauchy(size?)', [], real.cauchy);
  /** Student's t with df > 0 degrees of freedom. */
  readonly standard_t = this.law('standard_t(df, size?)', [POSITIVE], real.student);
  /** On [left, right], with its peak at mode. */
  readonly triangular = this.law('triangular(left, mode, right, size?)', [ANY, ANY, ANY], real.triangular, {
    joint: [
      'left ≤ mode ≤ right and left < right',
      (left, mode, right) => !(left > mode || mode > right || left === right),
    ],
  });
  /** Weibull with shape a ≥ 0 and scale 1. */
  readonly weibull = this.law('weibull(a, size?)', [NON_NEGATIVE], real.weibull);

  /** The trials up to and including the first success, for p in (0, 1]. */
  readonly geometric = this.law('geometric(p, size?)', [SOME_CHANCE], count.geometric, { spoilt: tooLarge });
  /** The good items among nsample taken without replacement. */
  readonly hypergeometric = this.law(
    'hypergeometric(ngood, nbad, nsample, size?)',
    [COUNT, COUNT, COUNT],
    hypergeometric,
    {
      joint: this.#either<Law['joint']>(
        [
          'nsample ≤ ngood + nbad, with both below 10⁹',
          (good, bad, n) => n <= good + bad && good < 1e9 && bad < 1e9,
        ],
        [
          '1 ≤ nsample ≤ ngood + nbad < 2⁵³',
          (good, bad, n) => n >= 1 && n <= good + bad && Number.isSafeInteger(good + bad),
        ],
      ),
    },
  );
  /** In [low, high), though as in NumPy rounding may give high. */
  readonly uniform = this.law('uniform(low=0, high=1, size?)', [ANY, ANY], real.uniform, {
    joint: this.#either<Law['joint']>(
      ['low ≤ high with a finite difference', (low, high) => low <= high && Number.isFinite(high - low)],
      ['low and high with a finite difference', (low, high) => Number.isFinite(high - low)],
    ),
  });
  /** An angle in [−π, π] around mu, for kappa ≥ 0; in `RandomState`, up to 10¹⁵. */
  readonly vonmises = this.law(
    'vonmises(mu, kappa, size?)',
    [ANY, this.#either(NON_NEGATIVE, LEGACY_KAPPA)],
    real.vonMises,
  );
  /** The inverse Gaussian, for mean, scale > 0. */
  readonly wald = this.law('wald(mean, scale, size?)', [POSITIVE, POSITIVE], real.wald);
  /** Zipf's law on 1, 2, …, for a > 1. */
  readonly zipf = this.law(
    'zipf(a, size?)',
    [
      this.#either<Rule>(
        ['a number above 1', (a) => a > 1],
        ['a number in (1, 1025)', (a) => a > 1 && a < 1025],
      ),
    ],
    count.zipf,
    { spoilt: tooLarge },
  );
}
