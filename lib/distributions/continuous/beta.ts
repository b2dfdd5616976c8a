import { exp } from '../elementary.js';
import { Law, type Distribution, type Draw } from '../law.js';
import { gammaDraw, logGammaDraw } from './gamma.js';

/** X / (X + Y) for two gammas; by their logs if either could underflow. */
export function betaDraw(a: number, b: number): Draw {
  if (a >= 1 && b >= 1) {
    const [nextX, nextY] = [gammaDraw(a), gammaDraw(b)];
    return (source) => {
      const x = nextX(source);
      return x / (x + nextY(source));
    };
  }
  const [nextLogX, nextLogY] = [logGammaDraw(a), logGammaDraw(b)];
  return (source) => {
    const logOdds = nextLogX(source) - nextLogY(source);
    const ratio = exp(-Math.abs(logOdds));
    return logOdds < 0 ? ratio / (1 + ratio) : 1 - ratio / (1 + ratio);
  };
}

/**
 * The beta law on [0, 1], with mean a / (a + b).
 * @throws RangeError unless both are in [1e-300, 1e300].
 */
export function beta(a: number, b: number): Distribution {
  const law = new Law('beta', arguments.length, 2);
  law.shape('a', a);
  law.shape('b', b);
  return law.continuous(1, betaDraw(a, b));
}
