// Circulant embedding (Dietrich and Newsam, 1997). The grid is a corner of a torus so large that no lag wraps round.
// The covariance matrix of the torus is circulant, so its eigenvalues are the Fourier transform of the covariance.
import { roughly } from '../algebra/square.js';
import { cellCount, indexOf, showShape } from '../dense/shape.js';
import { NAME, NOISE, type Axis, type Lags } from './lags.js';
import { halfOf, realTransform } from './real-transform.js';

export interface Embedding {
  readonly lengths: readonly number[];
  /** For each complex number that `realTransform` takes, the standard deviation of its parts. */
  readonly amplitudes: Float64Array;
}

/** The fault that rounding alone may cause. */
const ROUNDING = 1e-11;
/** The most cells of any torus. Its set-up takes 12 bytes for each, and up to 20 along a single axis. */
const MOST_CELLS = 1 << 27;
/** A torus may grow to this many cells, or to four times its first size if that is more. */
const FREE_CELLS = 1 << 24;

/** The least even length of at least `least` whose only prime factors are 2 and 3. */
function lengthFor(least: number): number {
  let best = Infinity;
  for (let start = 2; start < best; start *= 3) {
    let length = start;
    while (length < least) length *= 2;
    best = Math.min(best, length);
  }
  return best;
}

/** The transform of a function of the lag that is the same at opposite lags. It is read at one of each such pair. */
function spectrumOf(lengths: readonly number[], at: (steps: readonly number[]) => number): Float64Array {
  const shape = halfOf(lengths);
  const input = (pairs: Float64Array, first: number): void => {
    const steps = indexOf(first, shape);
    for (let i = 0; i < pairs.length; i += 2) {
      pairs[i] = at(steps);
      pairs[i + 1] = 0;
      // Along each axis the steps count up to half way round, and then on from the negative side to 0.
      for (let a = steps.length - 1; a >= 0; a--) {
        steps[a] += 2 * steps[a] === lengths[a] ? 1 - lengths[a] : 1;
        if (steps[a] !== 0) break;
      }
    }
  };
  return realTransform(lengths, shape, input, new Float64Array(cellCount(shape)));
}

/** How many eigenvalues of the torus this one of the half spectrum stands for. */
function copiesOf(i: number, count: number, slab: number): number {
  return i < slab || i >= count - slab ? 1 : 2;
}

/** What taking the negative eigenvalues as 0 adds to the variance, as a share of it. No covariance changes by more. */
function faultOf(spectrum: Float64Array, lengths: readonly number[]): number {
  const slab = cellCount(lengths.slice(1));
  let sum = 0;
  for (let i = 0; i < spectrum.length; i++)
    if (spectrum[i] < 0) sum -= copiesOf(i, spectrum.length, slab) * spectrum[i];
  return sum / cellCount(lengths);
}

/** In place. */
function amplitudesOf(spectrum: Float64Array, lengths: readonly number[], variance: number): Float64Array {
  const [slab, cells, sd] = [cellCount(lengths.slice(1)), cellCount(lengths), Math.sqrt(variance)];
  for (let i = 0; i < spectrum.length; i++)
    spectrum[i] = sd * Math.sqrt(Math.max(spectrum[i], 0) / (copiesOf(i, spectrum.length, slab) * cells));
  return spectrum;
}

/**
 * Whether some wave over the grid would have a negative variance, which no torus can mend. Those variances are the
 * transform of the correlation at each lag times the share of the points that have a partner there.
 */
function isIndefinite(
  { correlation }: Lags,
  axes: readonly Axis[],
  lengths: number[],
  slack: number,
): boolean {
  const spectrum = spectrumOf(lengths, (steps) => {
    let share = 1;
    for (let a = 0; a < axes.length; a++) share *= Math.max(0, 1 - Math.abs(steps[a]) / axes[a].points);
    return share && share * correlation(steps);
  });
  return faultOf(spectrum, lengths) > slack;
}

/** The spectrum of a torus, and for each axis the largest change in the correlation over a step across its seam. */
function survey(
  lags: Lags,
  lengths: readonly number[],
  checkOpposites: boolean,
): { spectrum: Float64Array; seams: number[] } {
  const seams = lengths.map(() => 0);
  const spectrum = spectrumOf(lengths, (steps) => {
    const value = lags.correlation(steps);
    if (checkOpposites) lags.checkOpposite(steps, value);
    for (let a = 0; a < lengths.length; a++) {
      if (2 * steps[a] !== lengths[a]) continue;
      const next = lags.correlation(steps.map((step, b) => (b === a ? 1 - step : step)));
      seams[a] = Math.max(seams[a], Math.abs(next - value));
    }
    return value;
  });
  return { spectrum, seams };
}

/** Negative eigenvalues come from the kinks at the seams, so only the axes with the worst of those grow. */
function grown(lengths: readonly number[], seams: readonly number[]): number[] {
  const grows = seams.map((seam) => 4 * seam >= Math.max(...seams));
  const alone = grows.filter(Boolean).length === 1;
  return lengths.map((length, a) => (grows[a] ? lengthFor(alone ? 2 * length : (4 * length) / 3) : length));
}

/** The margin keeps the tolerance above the fault once it is rounded. */
const accepting = (fault: number): string =>
  fault < 0.99
    ? `; { tolerance: ${roughly(1.01 * fault)} } accepts that error in each covariance, as a share of the variance`
    : '';

/**
 * The first torus whose fault is within the tolerance. The limit on its size plays no part in the choice, and so
 * can be raised without changing a stream.
 */
export function embed(lags: Lags, axes: readonly Axis[], tolerance: number): Embedding {
  const grid = showShape(axes.map(({ points }) => points));
  const first = axes.map(({ points }) => lengthFor(2 * points - 1));
  if (cellCount(first) > MOST_CELLS) {
    throw new RangeError(
      `${NAME}: a grid of size ${grid} needs an embedding of ${cellCount(first)} cells, and the limit is ${MOST_CELLS}`,
    );
  }
  const limit = Math.min(MOST_CELLS, Math.max(FREE_CELLS, 4 * cellCount(first)));
  let least = Infinity;
  for (let lengths = first; cellCount(lengths) <= limit;) {
    const { spectrum, seams } = survey(lags, lengths, lengths === first);
    const fault = faultOf(spectrum, lengths);
    if (fault <= Math.max(tolerance, ROUNDING))
      return { lengths, amplitudes: amplitudesOf(spectrum, lengths, lags.variance) };
    if (lengths === first && isIndefinite(lags, axes, first, Math.max(tolerance, NOISE))) {
      throw new RangeError(
        `${NAME}: the function is no covariance, since it gives some waves over a grid of size ${grid} a negative variance; the fault is ${roughly(fault)}${accepting(fault)}`,
      );
    }
    least = Math.min(least, fault);
    lengths = grown(lengths, seams);
  }
  throw new RangeError(
    `${NAME}: the covariance reaches too far for an exact field of size ${grid}, since every embedding within the limit of ${limit} cells has negative eigenvalues; the least fault is ${roughly(least)}${accepting(least)}`,
  );
}
