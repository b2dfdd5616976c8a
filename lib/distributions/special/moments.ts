// What the closed forms of the laws' moments share.
import type { Moments } from '../../random/tag/formulas.js';

/** The means of a variable's first four powers, or its first four cumulants. */
export type Powers = readonly number[];

export function cumulants([a, b, c, d]: Powers): Powers {
  const second = b - a * a;
  return [
    a,
    second,
    c - a * (3 * b - 2 * a * a),
    d - a * (4 * c - a * (6 * b - 3 * a * a)) - 3 * second * second,
  ];
}

/** The moments of origin + unit·S, for a unit above 0, from the cumulants of S. */
export function ofCumulants([a, b, c, d]: Powers, origin = 0, unit = 1): Moments {
  return {
    mean: origin + unit * a,
    variance: unit * b * unit,
    skewness: c / b / Math.sqrt(b),
    kurtosis: d / b / b,
  };
}

/**
 * For a law whose upper tail falls like x to the power −`index`, from closed forms that hold for the orders below that.
 * The skewness and the kurtosis are ratios to the variance, so they have no value where it is infinite.
 */
export function heavyTailed(index: number, { mean, variance, skewness, kurtosis }: Moments): Moments {
  const beyond = index > 2 ? Infinity : NaN;
  return {
    mean: index > 1 ? mean : Infinity,
    variance: index > 2 ? variance : Infinity,
    skewness: index > 3 ? skewness : beyond,
    kurtosis: index > 4 ? kurtosis : beyond,
  };
}
