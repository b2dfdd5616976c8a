// The values that lie between 1 and 1 / kappa.
import { exp, log } from '../../distributions/special/elementary.js';

/** A value between the first and the last, a share t of the way. */
export const SPACINGS = {
  geometric: (t: number, kappa: number) => exp(-t * log(kappa)),
  arithmetic: (t: number, kappa: number) => 1 - t + t / kappa,
  oneLarge: (_: number, kappa: number) => 1 / kappa,
  oneSmall: () => 1,
};

export const MOST_KAPPA = 1e16;

export function spaced(count: number, kappa: number, spacing: keyof typeof SPACINGS): Float64Array {
  const last = count - 1;
  return new Float64Array(count).map((_, i) =>
    i === 0 ? 1 : i === last ? 1 / kappa : SPACINGS[spacing](i / last, kappa),
  );
}
