// The multivariate normal law in a box.
import type { TagText } from '../../random/tag/definition.js';
import type { VectorDistribution } from './rows-tag.js';

interface BoxedOptions {
  readonly centre: Float64Array;
  /** In row-major order. It is symmetric, and may be singular. */
  readonly covariance: Float64Array;
  /** As the user gave them. */
  readonly min: unknown;
  readonly max: unknown;
  readonly text: TagText;
}

export function boxedNormal({ centre }: BoxedOptions): VectorDistribution {
  throw new TypeError(`truncated: a law of ${centre.length} coordinates cannot be truncated`);
}
