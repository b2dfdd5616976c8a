// The real laws, by the methods that libstdc++ chose. The order of each product decides its last bit.
import * as quick from '../../distributions/special/elementary.js';
import type { Source } from '../../random/generator/source.js';
import { log, pow } from '../common/rounded-math.js';

/** Standard normals by Marsaglia's polar method (1964), which makes two at a time. */
export class Normals {
  /** NaN for none, which keeps the field a double. */
  private spare = NaN;

  get holdsSpare(): boolean {
    return !Number.isNaN(this.spare);
  }

  reset(): void {
    this.spare = NaN;
  }

  next(source: Source): number {
    const { spare } = this;
    this.spare = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const x = 2 * source.nextDouble() - 1;
      const y = 2 * source.nextDouble() - 1;
      const square = x * x + y * y;
      if (square > 1 || square === 0) continue;
      const stretch = Math.sqrt((-2 * log(square)) / square);
      this.spare = x * stretch;
      return y * stretch;
    }
  }
}

export type Draw = (source: Source, normals: Normals) => number;

export const exponential = (source: Source): number => -log(1 - source.nextDouble());

/** Marsaglia and Tsang's (2000) cube, whose product with d is gamma of shape d + ⅓. */
function cube(source: Source, normals: Normals, d: number, c: number): number {
  for (;;) {
    const z = normals.next(source);
    const root = 1 + c * z;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = source.nextDouble();
    if (u <= 1 - 0.0331 * z * z * z * z || quick.log(u) <= 0.5 * z * z + d * (1 - v + quick.log(v))) return v;
  }
}

/** A shape below 1 is drawn as shape + 1, and brought down by a power of a uniform. */
export function gamma(shape: number, scale: number): Draw {
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  if (shape >= 1) return (source, normals) => d * cube(source, normals, d, c) * scale;
  return (source, normals) => {
    const v = cube(source, normals, d, c);
    let u = 0;
    while (u === 0) u = source.nextDouble();
    return pow(u, 1 / shape) * d * v * scale;
  };
}
