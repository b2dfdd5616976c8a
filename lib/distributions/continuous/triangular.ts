import { checkNumber, checkOrder } from '../../random/base/check.js';
import { TRIANGULAR_LAW_KERNEL } from '../../random/kernels/kernels.generated.js';
import type { Source } from '../../random/generator/source.js';
import { TRIANGULAR_FORMULAS } from '../../random/kernels/formulas.generated.js';
import type { Moments } from '../../random/tag/formulas.js';
import { defineLaw, type Law } from '../law/law.js';
import { real } from '../law/parameters.js';
import { nextOpen } from '../methods/open-uniform.js';
import { exp, log, log1p } from '../special/elementary.js';
import { logRatio } from '../special/logs.js';
import { sumError } from '../special/rounding-errors.js';

function nextTriangular(source: Source, min: number, mode: number, max: number): number {
  // Half the width is finite even where the width is not.
  const half = max / 2 - min / 2;
  const rising = half > 0 ? (mode / 2 - min / 2) / half : 0;
  const u = nextOpen(source);
  const step = half * Math.sqrt(u < rising ? u * rising : (1 - u) * (1 - rising));
  return u < rising ? Math.min(min + step + step, max) : Math.max(max - step - step, min);
}

function logDensity(x: number, min: number, mode: number, max: number): number {
  const unit = max - min < Infinity ? 1 : 0.5;
  const end = (x > mode ? max : min) * unit;
  const logShare = x === mode ? 0 : logRatio(Math.abs(x * unit - end), Math.abs(mode * unit - end));
  return logRatio(2 * unit, max * unit - min * unit) + logShare;
}

interface Side {
  readonly tail: (x: number) => number;
  readonly logTail: (x: number) => number;
  readonly quantile: (p: number, logP: number) => number;
}

/** The lower tail. The upper is that of the mirror image. */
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
    logTail: (x: number) =>
      x <= mode ? logRatio(span(min, x), width) + logRatio(span(min, x), rise) : log(tail(x)),
    quantile(p: number, logP: number): number {
      const root = p > 1e-300 ? Math.sqrt(p) : exp(logP / 2);
      if (p <= rising && rise > 0) return (min * unit + width * Math.sqrt(rising) * root) / unit;
      return (mode * unit + (width * (p - rising)) / (1 + Math.sqrt((1 - p) / (1 - rising)))) / unit;
    },
  };
}

function triangularMoments(min: number, mode: number, max: number): Moments {
  const unit = Math.max(-min, max) < 1e307 ? 1 : 0.25;
  const [low, peak, high] = [min * unit, mode * unit, max * unit];
  const width = high - low;
  const [rise, fall] = [(peak - low) / width, (high - peak) / width];
  const spread = 1 - rise * fall;
  const lean = (high + low - 2 * peak + sumError(high, low)) / width;
  return {
    mean: (high + low + peak + sumError(high, low)) / 3 / unit,
    variance: (((width * spread) / 18) * width) / (unit * unit),
    skewness: (Math.SQRT2 * lean * (1 + rise) * (1 + fall)) / (5 * spread * Math.sqrt(spread)),
    kurtosis: -0.6,
  };
}

function triangularEntropy(min: number, _: number, max: number): number {
  return 0.5 + (max - min < Infinity ? log(max - min) - Math.LN2 : log(max / 2 - min / 2));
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
  plain: { logDensity, kernel: TRIANGULAR_FORMULAS },
  formulas(min, mode, max) {
    const [low, high] = [fromLeft(min, mode, max), fromLeft(-max, -mode, -min)];
    const tail = (x: number, upper: boolean): number => (upper ? high.tail(-x) : low.tail(x));
    return {
      moments: () => triangularMoments(min, mode, max),
      entropy: () => triangularEntropy(min, mode, max),
      tail,
      logTail: (x, upper) =>
        tail(x, upper) > 0.5 ? log1p(-tail(x, !upper)) : upper ? high.logTail(-x) : low.logTail(x),
      quantile: (p, logP, upper) => (upper ? -high.quantile(p, logP) : low.quantile(p, logP)),
    };
  },
});
