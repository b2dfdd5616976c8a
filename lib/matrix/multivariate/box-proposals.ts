// The two ways to propose a point of a chain's box, and how often the tilted one succeeds.
import { truncatedNormal } from '../../distributions/continuous/truncated-normal.js';
import { standardExponential, standardNormal } from '../../distributions/methods/ziggurat.js';
import { exp, log } from '../../distributions/special/elementary.js';
import { SPEC } from '../../random/base/constants.js';
import { pcg32 } from '../../random/engines/pcg32.js';
import { seeded } from '../../random/generator/snapshot.js';
import { Source } from '../../random/generator/source.js';
import { dot } from '../algebra/vectors.js';
import type { Chain } from './box-order.js';
import { areaOf, clamp } from './cut-normal.js';
import type { Tilt } from './tilt.js';

/** Writes a proposal to `y`, and says whether it is accepted. It stops as soon as it cannot be. `x` is scratch. */
export type Attempt = (source: Source, y: Float64Array, x: Float64Array) => boolean;

/** A plain proposal costs about a fifth of a tilted one, and e^−logBound times as many of them are needed. */
const LEAST_FOR_PLAIN = -1.7;

function plainAttempt({ n, lower, mean, low, high }: Chain): Attempt {
  return (source, y, x) => {
    for (let k = 0; k < n; k++) {
      x[k] = standardNormal(source);
      y[k] = mean[k] + dot(lower, k * n, x, 0, k + 1);
      if (y[k] < low[k] || y[k] > high[k]) return false;
    }
    return true;
  };
}

/**
 * Writes a tilted proposal, and gives the log of its chance of being accepted, or any value below `floor` once it is.
 * Here `x` is measured from the saddle point. Each coordinate's term is then how far the log of its mass falls below
 * its tangent there, so the sum only falls, and no term is the difference of two large numbers.
 */
function propose(
  { n, lower, low, high }: Chain,
  { cuts }: Tilt,
  source: Source,
  y: Float64Array,
  x: Float64Array,
  floor: number,
): number {
  const { draw } = truncatedNormal[SPEC];
  let sum = 0;
  for (let k = 0; k < n; k++) {
    const { centre, peak, area, offset } = cuts[k];
    const shift = dot(lower, k * n, x, 0, k);
    const moved = clamp(centre + shift, low[k], high[k]) - peak;
    const slip = moved - shift;
    sum += log(areaOf(centre + shift, low[k], high[k]) / area);
    sum -= moved * (peak - centre) + (slip * slip) / 2 + offset * shift;
    if (sum < floor) break;
    y[k] = draw(source, centre + shift, 1, low[k], high[k]);
    x[k] = y[k] - (peak + offset) - shift;
  }
  return sum;
}

/** Whichever is cheaper. */
export function attemptFor(chain: Chain, tilt: Tilt): Attempt {
  if (tilt.logBound > LEAST_FOR_PLAIN) return plainAttempt(chain);
  return (source, y, x) => {
    const floor = -standardExponential(source);
    return propose(chain, tilt, source, y, x, floor) >= floor;
  };
}

/**
 * An estimate of the share of tilted proposals that are accepted, from a generator of its own with a fixed seed. It
 * stops short, at a value of `enough` or more, once no further trial could bring it below that.
 */
export function acceptanceOf(chain: Chain, tilt: Tilt, enough: number): number {
  const source = new Source(pcg32, seeded(pcg32, 1));
  const [y, x] = [new Float64Array(chain.n), new Float64Array(chain.n)];
  const trials = clamp(Math.ceil(0.2 / enough), 100, 10_000);
  let share = 0;
  for (let i = 0; i < trials && share < enough; i++)
    share += exp(propose(chain, tilt, source, y, x, -Infinity)) / trials;
  return share;
}
