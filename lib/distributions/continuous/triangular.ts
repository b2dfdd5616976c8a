import { checkNumber, checkOrder } from '../../random/base/check.js';
import { TRIANGULAR_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logRatio } from '../special/logs.js';

function nextTriangular(source: Source, min: number, mode: number, max: number): number {
  // Half the width is finite even where the width is not.
  const half = max / 2 - min / 2;
  const rising = half > 0 ? (mode / 2 - min / 2) / half : 0;
  const u = nextOpen(source);
  const step = half * Math.sqrt(u < rising ? u * rising : (1 - u) * (1 - rising));
  return u < rising ? Math.min(min + step + step, max) : Math.max(max - step - step, min);
}

interface Side {
  readonly tail: (x: number) => number;
  readonly logDensity: (x: number) => number;
  readonly logTail: (x: number) => number;
  readonly quantile: (p: number, logP: number) => number;
}

/** The lower tail, and the density up to the mode. The rest is that of the mirror image. */
function fromLeft(min: number, mode: number, max: number): Side {
  const unit = max - min < Infinity ? 1 : 0.5;
  const span = (from: number, to: number): number => to * unit - from * unit;
  const [width, rise, fall] = [span(min, max), span(min, mode), span(mode, max)];
  const rising = rise / width;
  const tail = (x: number): number =>
    x <= mode
      ? (span(min, x) / width) * (span(min, x) / rise)
      : rising + (span(mode, x) / width) * (1 + span(x, max) / fall);
  return {
    tail,
    logDensity: (x: number) => logRatio(2 * unit, width) + (x < mode ? logRatio(span(min, x), rise) : 0),
    logTail: (x: number) =>
      x <= mode ? logRatio(span(min, x), width) + logRatio(span(min, x), rise) : log(tail(x)),
    quantile(p: number, logP: number): number {
      const root = p > 1e-300 ? Math.sqrt(p) : exp(logP / 2);
      if (p <= rising && rise > 0) return (min * unit + width * Math.sqrt(rising) * root) / unit;
      return (mode * unit + (width * (p - rising)) / (1 + Math.sqrt((1 - p) / (1 - rising)))) / unit;
    },
  };
}

/**
 * The triangular law on [min, max], by inversion.
 * @throws RangeError unless min ≤ mode ≤ max, all finite.
 */
export const triangular: Law<[min: number, mode: number, max: number]> = defineLaw({
  name: 'triangular',
  parameters: [real('min'), real('mode'), real('max')],
  next: nextTriangular,
  kernel: TRIANGULAR_LAW_KERNEL,
  check(min, mode, max) {
    checkOrder('triangular', min, max);
    checkNumber('triangular', 'mode', mode, min, max);
  },
  reach: (min, _, max) => Math.max(-min, max),
  support: (min, _, max) => [min, max],
  formulas(min, mode, max) {
    const [low, high] = [fromLeft(min, mode, max), fromLeft(-max, -mode, -min)];
    const tail = (x: number, upper: boolean): number => (upper ? high.tail(-x) : low.tail(x));
    return {
      logDensity: (x) => (x > mode ? high.logDensity(-x) : low.logDensity(x)),
      tail,
      logTail: (x, upper) =>
        tail(x, upper) > 0.5 ? log1p(-tail(x, !upper)) : upper ? high.logTail(-x) : low.logTail(x),
      quantile: (p, logP, upper) => (upper ? -high.quantile(p, logP) : low.quantile(p, logP)),
    };
  },
});
