import { VON_MISES_LAW_KERNEL } from '../../random/engines/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { atan, exp } from '../special/elementary.js';
import { nextOpen } from '../methods/open-uniform.js';
import { standardCauchy } from './cauchy.js';

const TURN = 2 * Math.PI;

/**
 * Best and Fisher's wrapped Cauchy envelope (1979), in y = tan(θ / 2), so that no step subtracts a cosine from 1.
 * @ownPass
 */
function halfAngleTangent(source: Source, kappa: number): number {
  // Their κ(r − 1).
  const least = 0.5 + 0.5 / (Math.sqrt(1 + 4 * kappa * kappa) + 2 * kappa);
  const spread = Math.sqrt(least / (least + 2 * kappa));
  for (;;) {
    const y = spread * standardCauchy(source);
    const c = least + (2 * kappa * y * y) / (1 + y * y);
    if (nextOpen(source) <= c * exp(1 - c)) return y;
  }
}

function nextVonMises(source: Source, mu: number, kappa: number): number {
  const centre = mu % TURN;
  const angle = (centre + 2 * atan(halfAngleTangent(source, kappa))) % TURN;
  return angle > Math.PI ? angle - TURN : angle < -Math.PI ? angle + TURN : angle;
}

/**
 * The von Mises law of angles in [−π, π], around `mu` with concentration `kappa`; uniform at `kappa` = 0.
 * @throws RangeError unless `mu` is in [−1e6, 1e6] and `kappa` in [0, 1e150].
 */
export const vonMises: Law<[mu: number, kappa: number]> = defineLaw({
  name: 'vonMises',
  parameters: [real('mu', -1e6, 1e6), real('kappa', 0, 1e150)],
  next: nextVonMises,
  kernel: VON_MISES_LAW_KERNEL,
  reach: () => Math.PI,
});
