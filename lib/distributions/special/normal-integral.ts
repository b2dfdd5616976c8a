import { exp } from './elementary.js';
import { FULL_FALL, meanOver } from './quadrature.js';

/** The integral of f(r)·φ(z + r) / φ(z) over r > 0, for z > −1 and an f that varies slowly. */
export function integralPast(z: number, f: (r: number) => number): number {
  const end = (2 * FULL_FALL) / (z + Math.sqrt(z * z + 2 * FULL_FALL));
  return end * meanOver(end, (r) => f(r) * exp(-r * (z + r / 2)));
}
