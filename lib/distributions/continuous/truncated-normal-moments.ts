// The moments of a truncated normal law, taken about its peak so that an interval far out keeps its digits.
import type { Moments } from '../../random/tag/formulas.js';
import { standardised } from '../law/location-scale.js';
import { exp } from '../special/elementary.js';
import { LOG_ROOT_TWO_PI } from '../special/logs.js';
import { cumulants, ofCumulants } from '../special/moments.js';
import { normalCentre } from '../special/normal.js';
import { meanOver } from '../special/quadrature.js';

/** `meanFall` is the mean of how far the log density is below its peak. */
type Summary = { moments: Moments; meanFall: number };

/** Where the density has fallen by e to this power, the rest adds nothing to a fourth moment. */
const LAST_FALL = 52;

/** φ(z) times each of Hermite's first four polynomials. */
function hermiteTerms(z: number): number[] {
  const height = exp(-0.5 * z * z - LOG_ROOT_TWO_PI);
  return [1, z, z * z - 1, z * (z * z - 3)].map((factor) => height && height * factor);
}

/** The closed form. The means of Hermite's polynomials give what the truncation adds to each cumulant. */
function aroundMean(mean: number, sd: number, low: number, high: number): Summary {
  const mass = normalCentre(high) - normalCentre(low);
  const above = hermiteTerms(high);
  const means = hermiteTerms(low).map((below, k) => (below - above[k]) / mass);
  const [first, second, third, fourth] = cumulants(means);
  return { moments: ofCumulants([first, 1 + second, third, fourth], mean, sd), meanFall: (1 + means[1]) / 2 };
}

/** Where the interval is narrow or to one side, the closed form would cancel, and quadrature takes its place. */
function aroundPeak(peak: number, gap: number, sd: number, min: number, max: number): Summary {
  const reach = LAST_FALL / (gap > 1e9 ? gap : (gap + Math.sqrt(gap * gap + 2 * LAST_FALL)) / 2);
  const [left, right] = [peak - min, max - peak].map((length) => Math.min(length / sd, reach));
  const width = Math.max(left, right);
  const longer = Math.max(peak - min, max - peak);
  // So narrow a width may have underflowed, but then no side was cut short.
  const cut = width === reach;
  const shares = cut ? [left / width, right / width] : [(peak - min) / longer, (max - peak) / longer];
  const [slope, bend] = [width * gap, (width * width) / 2];
  const [mass, ...sums] = [0, 1, 2, 3, 4].map((k) => {
    function term(s: number): number {
      let product = exp(-s * (slope + s * bend));
      for (let i = 0; i < k; i++) product *= s;
      return product;
    }
    const [below, above] = shares.map((end) => end * meanOver(end / 2, (s) => term(s) + term(end - s)));
    return k % 2 ? above - below : above + below;
  });
  const powers = sums.map((sum) => sum / mass);
  return {
    moments: ofCumulants(cumulants(powers), peak, cut ? sd * reach : longer),
    meanFall: slope * Math.abs(powers[0]) + bend * powers[1],
  };
}

export function truncatedNormalSummary(mean: number, sd: number, min: number, max: number): Summary {
  const [low, high] = [min, max].map((end) => (Number.isFinite(end) ? standardised(end, mean, sd) : end));
  if (min <= mean && mean <= max && high - low > 2) return aroundMean(mean, sd, low, high);
  return aroundPeak(Math.min(Math.max(mean, min), max), Math.max(low, -high, 0), sd, min, max);
}
