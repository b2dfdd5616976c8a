// The continuous distributions of <random> that have a formula.
import { checkNumber } from '../../random/base/check.js';
import { exp, log, pow } from '../common/rounded-math.js';
import { tan } from '../common/rounded-trig.js';
import { distribution, type DistributionWith } from './distribution.js';
import { positive, signed, size } from './parameters.js';
import { exponential, gamma } from './variates.js';

/**
 * Normal, by default with mean 0 and standard deviation 1. It makes two values at a time, and keeps the second.
 * @throws RangeError unless both are finite and stddev ≥ 0.
 * @example const noise = normal_distribution(0, 2); noise(rng)
 */
export function normal_distribution(
  ...param: [mean?: number, stddev?: number]
): DistributionWith<'mean' | 'stddev'> {
  return distribution('normal_distribution', ['mean', 'stddev'], param, (who, [a = 0, b = 1]) => {
    const [mean, sd] = [checkNumber(who, 'mean', a), size(who, 'stddev', b)];
    return signed([mean, sd], (source, normals) => normals.next(source) * sd + mean);
  });
}

/**
 * The exponential of a normal with mean m and standard deviation s, by default 0 and 1.
 * @throws RangeError unless both are finite and s ≥ 0.
 */
export function lognormal_distribution(...param: [m?: number, s?: number]): DistributionWith<'m' | 's'> {
  return distribution('lognormal_distribution', ['m', 's'], param, (who, [a = 0, b = 1]) => {
    const [m, s] = [checkNumber(who, 'm', a), size(who, 's', b)];
    return positive([m, s], (source, normals) => exp(s * normals.next(source) + m));
  });
}

/**
 * Exponential with rate lambda, which is 1 by default. A rate of 0 gives Infinity.
 * @throws RangeError unless lambda is finite and at least 0.
 */
export function exponential_distribution(...param: [lambda?: number]): DistributionWith<'lambda'> {
  return distribution('exponential_distribution', ['lambda'], param, (who, [given = 1]) => {
    const rate = size(who, 'lambda', given);
    return positive([rate], (source) => exponential(source) / rate);
  });
}

/**
 * Gamma with shape alpha and scale beta, both 1 by default.
 * @throws RangeError unless both are finite and at least 0.
 */
export function gamma_distribution(
  ...param: [alpha?: number, beta?: number]
): DistributionWith<'alpha' | 'beta'> {
  return distribution('gamma_distribution', ['alpha', 'beta'], param, (who, [a = 1, b = 1]) => {
    const [shape, scale] = [size(who, 'alpha', a), size(who, 'beta', b)];
    return positive([shape, scale], gamma(shape, scale));
  });
}

/**
 * Weibull with shape a and scale b, both 1 by default.
 * @throws RangeError unless both are finite and at least 0.
 * @example weibull_distribution(1.5, 2)(rng)
 */
export function weibull_distribution(...param: [a?: number, b?: number]): DistributionWith<'a' | 'b'> {
  return distribution('weibull_distribution', ['a', 'b'], param, (who, [a = 1, b = 1]) => {
    const [shape, scale] = [size(who, 'a', a), size(who, 'b', b)];
    return positive([shape, scale], (source) => scale * pow(exponential(source), 1 / shape));
  });
}

/**
 * Gumbel's law of maxima, with location a and scale b, by default 0 and 1.
 * @throws RangeError unless both are finite and b ≥ 0.
 * @example extreme_value_distribution(10, 2)(rng)
 */
export function extreme_value_distribution(...param: [a?: number, b?: number]): DistributionWith<'a' | 'b'> {
  return distribution('extreme_value_distribution', ['a', 'b'], param, (who, [a = 0, b = 1]) => {
    const [location, scale] = [checkNumber(who, 'a', a), size(who, 'b', b)];
    return signed([location, scale], (source) => location - scale * log(exponential(source)));
  });
}

/**
 * Cauchy with location a and scale b, by default 0 and 1.
 * @throws RangeError unless both are finite and b ≥ 0.
 * @example cauchy_distribution(0, 2)(rng)
 */
export function cauchy_distribution(...param: [a?: number, b?: number]): DistributionWith<'a' | 'b'> {
  return distribution('cauchy_distribution', ['a', 'b'], param, (who, [a = 0, b = 1]) => {
    const [location, scale] = [checkNumber(who, 'a', a), size(who, 'b', b)];
    return signed([location, scale], (source) => {
      let u = 0.5;
      while (u === 0.5) u = source.nextDouble();
      return location + scale * tan(Math.PI * u);
    });
  });
}

/**
 * Chi-squared with n degrees of freedom, 1 by default.
 * @throws RangeError unless n is finite and at least 0.
 * @example chi_squared_distribution(4)(rng)
 */
export function chi_squared_distribution(...param: [n?: number]): DistributionWith<'n'> {
  return distribution('chi_squared_distribution', ['n'], param, (who, [given = 1]) => {
    const n = size(who, 'n', given);
    return positive([n], gamma(n / 2, 2));
  });
}

/**
 * Fisher's F with m and n degrees of freedom, both 1 by default. As in libstdc++, other parameters for `param` or for
 * one draw are mixed with the earlier ones: make a new distribution instead.
 * @throws RangeError unless both are finite and at least 0.
 * @example fisher_f_distribution(5, 10)(rng)
 */
export function fisher_f_distribution(...param: [m?: number, n?: number]): DistributionWith<'m' | 'n'> {
  return distribution('fisher_f_distribution', ['m', 'n'], param, (who, [a = 1, b = 1], { built, held }) => {
    const [m, n] = [size(who, 'm', a), size(who, 'n', b)];
    const [above, below] = (built ?? [m, n]).map((degrees) => gamma(degrees / 2, 1));
    const [over, times] = held ?? [m, n];
    return positive(
      [m, n],
      (source, normals, others) => (above(source, normals) * times) / (below(source, others) * over),
    );
  });
}

/**
 * Student's t with n degrees of freedom, 1 by default. As in libstdc++, `param` does not change the shape that it
 * draws with: make a new distribution instead.
 * @throws RangeError unless n is finite and at least 0.
 * @example student_t_distribution(5)(rng)
 */
export function student_t_distribution(...param: [n?: number]): DistributionWith<'n'> {
  return distribution('student_t_distribution', ['n'], param, (who, [given = 1], { built }) => {
    const n = size(who, 'n', given);
    const squares = gamma((built?.[0] ?? n) / 2, 2);
    return signed(
      [n],
      (source, normals, others) => normals.next(source) * Math.sqrt(n / squares(source, others)),
    );
  });
}
