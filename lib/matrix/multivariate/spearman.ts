// The correlation that gives a copula a Spearman coefficient.
import { atan, exp, log1p } from '../../distributions/special/elementary.js';
import { sinPi } from '../../distributions/special/half-turns.js';

const ofNormals = (rank: number): number => (Math.abs(rank) >= 1 ? rank : 2 * sinPi(rank / 6));

/** From here on, a t copula's coefficient is within 10⁻⁸ of the Gaussian's. */
const AS_NORMAL = 1e7;
/** A node is left out once its weight has fallen by e to this power. */
const FALL = 22;

/**
 * For a t copula, Spearman's coefficient is (6/π)·E[asin(r·V)], where V = 1 / √((1 + G/G₁)(1 + G/G₂)) for independent
 * gammas of shape df/2 (McNeil, Frey and Embrechts, 2015). These are values of V and their weights, from the
 * trapezoidal rule in log(G₁/G₂) and log(2G / (G₁ + G₂)), which are independent and have their modes at 0.
 */
function nodesOf(df: number): { values: number[]; weights: number[] } {
  const [values, weights] = [[] as number[], [] as number[]];
  const step = 1 / Math.sqrt(1 + df);
  const across = (u: number): number => df * (Math.LN2 - u / 2 - log1p(exp(-u)));
  const along = (v: number): number => (df / 2) * (v - 3 * log1p((exp(v) - 1) / 3));
  for (let u = step / 2; across(u) > -FALL; u += step) {
    for (const move of [step, -step]) {
      for (let v = move / 2; across(u) + along(v) > -FALL; v += move) {
        const share = exp(v) / 2;
        values.push(1 / Math.sqrt((1 + share * (1 + exp(u))) * (1 + share * (1 + exp(-u)))));
        weights.push(exp(across(u) + along(v)));
      }
    }
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  return { values, weights: weights.map((weight) => ((6 / Math.PI) * weight) / total) };
}

/** For a t copula, or a Gaussian one if `df` is infinite. */
export function correlationOfRank(df: number): (rank: number) => number {
  if (df > AS_NORMAL) return ofNormals;
  const { values, weights } = nodesOf(df);
  // The coefficient is convex in r and at least Kendall's, so Newton's method falls from Kendall's r to the root.
  const solve = (rank: number): number => {
    let r = sinPi(rank / 2);
    for (let step = 1; step > 1e-9 * (1 - r) + 1e-15 && r < 1; r -= step) {
      let [sum, slope] = [0, 0];
      for (let i = 0; i < values.length; i++) {
        const sin = r * values[i];
        const cos = Math.sqrt(1 - sin * sin);
        sum += weights[i] * atan(sin / cos);
        slope += (weights[i] * values[i]) / cos;
      }
      step = (sum - rank) / slope;
    }
    return Math.min(r, 1);
  };
  const known = new Map<number, number>();
  return (rank) => {
    const size = Math.abs(rank);
    if (!known.has(size)) known.set(size, size >= 1 ? size : solve(size));
    return Math.sign(rank) * (known.get(size) as number);
  };
}
