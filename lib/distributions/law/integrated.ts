// The moments and the entropy of a law that has no closed form for them.
import type { LawFunctions, Moments } from '../../random/tag/formulas.js';
import type { Series } from '../inversion/chebyshev.js';
import { cutsOf, type PowerTail, type Terrain } from '../inversion/knots.js';
import { FEW_INTEGERS, patchesOf, type Patch } from '../inversion/patches.js';
import { spacing } from '../inversion/pieces.js';
import { exp, log, log1p } from '../special/elementary.js';
import { meanOver } from '../special/quadrature.js';
import { exactSum, levelShare, pointShare, pooled, type Share, type Spread } from './pooled.js';

/** `meanLog` is the mean of the log density over the share. */
type Part = Required<Share> & { readonly meanLog: number };

const partOf = (logWeight: number, meanLog: number, spread: Spread): Part[] =>
  logWeight > -Infinity ? [{ weight: exp(logWeight), logWeight, meanLog, ...spread }] : [];

/** Of at + width·S, from the first four moments of S. */
function spreadOf(at: number, width: number, [a, b, c, d]: number[]): Spread {
  const variance = b - a * a;
  if (!(variance > 0)) return levelShare(at, width);
  return {
    at,
    offset: a * width,
    sd: Math.sqrt(variance) * Math.abs(width),
    skewness: (Math.sign(width) * (c - a * (3 * b - 2 * a * a))) / variance / Math.sqrt(variance),
    kurtosis: (d - a * (4 * c - a * (6 * b - 3 * a * a))) / variance / variance - 3,
  };
}

const ORDERS = [1, 2, 3, 4];

/**
 * From k, the mean of sᵏ times a series, over [0, 1] or, by Euler and Maclaurin's formula, over `count` even steps of
 * it. Every k asks for the same values of the series in the same order, so they are kept.
 */
function meansOf(series: Series, count: number): (k: number) => number {
  const kept: number[] = [];
  return (k) => {
    let asked = 0;
    const f = (s: number): number => {
      let value = (kept[asked++] ??= series.at(s));
      for (let i = 0; i < k; i++) value *= s;
      return value;
    };
    const slope = (s: number): number => (f(s + 1e-5) - f(s - 1e-5)) / 2e-5;
    return meanOver(1, f) + (f(0) - f(1)) / (2 * count) + (slope(1) - slope(0)) / (12 * count * count);
  };
}

function partsOf({ logAt, discrete }: Terrain, patch: Patch): Part[] {
  const { left, right, logMass, peak, heights, logs, power, fromRight } = patch;
  const width = right - left;
  if (power) {
    const moments = ORDERS.map((k) => power / (power + k));
    const spread = fromRight ? spreadOf(right, -width, moments) : spreadOf(left, width, moments);
    return partOf(logMass, peak + 1 / power - 1, spread);
  }
  if (discrete && width <= FEW_INTEGERS && Number.isSafeInteger(left)) {
    const masses = Array.from({ length: width }, (_, i) => logAt(left + i));
    return masses.flatMap((mass, i) => partOf(mass, mass, pointShare(left + i)));
  }
  if (!heights) return partOf(logMass, peak, levelShare(left, width));
  const count = discrete ? width : Infinity;
  const meanOf = meansOf(heights, count);
  const mean = meanOf(0);
  if (!(mean > 0)) return [];
  const moments = ORDERS.map((k) => meanOf(k) / mean);
  const meanLog = peak + (logs ? meansOf(logs, count)(0) / mean : 0);
  return partOf(peak + log(width) + log(mean), meanLog, spreadOf(left, width, moments));
}

/** A Pareto law. */
function partBeyond({ logAt, centre }: Terrain, { from }: PowerTail, a: number): Part[] {
  const distance = from - centre;
  const sign = Math.sign(distance);
  return partOf(logAt(from) + log(sign * distance) - log(a), logAt(from) - 1 - 1 / a, {
    at: from,
    offset: a > 1 ? distance / (a - 1) : sign * Infinity,
    sd: a > 2 ? ((sign * distance) / (a - 1)) * Math.sqrt(a / (a - 2)) : Infinity,
    skewness: sign * (a > 3 ? ((2 * (a + 1)) / (a - 3)) * Math.sqrt((a - 2) / a) : Infinity),
    kurtosis: a > 4 ? (6 * (a * a * a + a * a - 6 * a - 2)) / (a * (a - 3) * (a - 4)) : Infinity,
  });
}

/** The mass that a patch may misplace because it has too few doubles to show its shape. */
function blurOf({ logAt, discrete }: Terrain, { left, right, logMass, heights, power }: Patch): number {
  if (heights || power || discrete || logMass === -Infinity) return 0;
  return exp(logMass) * Math.min(Math.abs(logAt(left) - logAt(right)), 1);
}

/** All the parts, twice: with each of the two indices that were measured in a power tail. */
function survey(terrain: Terrain, withLogs: boolean): { versions: Part[][]; isSharp: boolean } {
  const { logAt, centre, scale, discrete, max } = terrain;
  const { cuts, tails } = cutsOf(terrain);
  const heights = cuts.map(logAt);
  const patches = Array.from(cuts.subarray(1)).flatMap((right, i) => {
    const left = cuts[i];
    const far = Math.max(centre - left, right - centre, scale);
    const middle = left / 2 + right / 2;
    const height = Math.max(heights[i], heights[i + 1], logAt(discrete ? Math.round(middle) : middle));
    // About the most that the interval could add to the fourth moment, in units of the scale.
    const logBound = height + log(right - left) + 4 * (log(far) - log(scale));
    if (logBound < (discrete && far < FEW_INTEGERS ? -745 : -50)) return [];
    const tolerance = Math.max(1e-13, exp(-38 - logBound));
    return patchesOf(terrain, left, right, tolerance, withLogs);
  });
  const bulk = patches.flatMap((patch) => partsOf(terrain, patch));
  if (discrete && max < Infinity) bulk.push(...partOf(logAt(max), logAt(max), pointShare(max)));
  const withTails = (key: 'index' | 'earlier'): Part[] =>
    bulk.concat(tails.flatMap((tail) => (tail ? partBeyond(terrain, tail, tail[key]) : [])));
  return {
    versions: tails.some(Boolean) ? [withTails('index'), withTails('earlier')] : [bulk],
    isSharp: exactSum(patches, (patch) => blurOf(terrain, patch)) < 1e-8,
  };
}

/** A finite figure that turns on how a tail goes on past the doubles is not known. */
const agreed = (value: number, other: number, size: number): number =>
  !Number.isFinite(value) || Math.abs(value - other) <= 1e-9 * (Math.abs(value) + size) ? value : NaN;

export function integratedMoments(terrain: Terrain): Moments {
  const { versions, isSharp } = survey(terrain, false);
  const [found, other = found] = versions.map(pooled);
  const mean = agreed(found.mean, other.mean, terrain.scale);
  const variance = Number.isNaN(mean) || !isSharp ? NaN : agreed(found.variance, other.variance, 0);
  const shape = (key: keyof Moments): number => (variance >= 0 ? agreed(found[key], other[key], 1) : NaN);
  return { mean, variance, skewness: shape('skewness'), kurtosis: shape('kurtosis') };
}

export function integratedEntropy(terrain: Terrain): number {
  const { versions, isSharp } = survey(terrain, true);
  if (!isSharp) return NaN;
  const [found, other = found] = versions.map((parts) => {
    // All is measured from the heaviest part, since the log of a rounded total would swamp a small entropy.
    const top = parts.reduce((most, part) => (part.logWeight > most.logWeight ? part : most));
    const share = (part: Part): number => exp(part.logWeight - top.logWeight);
    const rest = exactSum(parts, (part) => (part === top ? 0 : share(part)));
    return log1p(rest) + exactSum(parts, (part) => share(part) * (top.logWeight - part.meanLog)) / (1 + rest);
  });
  return agreed(found, other, 1);
}

type Quantiles = Pick<LawFunctions, 'min' | 'max' | 'quantile' | 'knots'>;

/** The ends, the quartiles and the law's own knots. */
export const knotsOf = (law: Quantiles): number[] => [
  ...[0, 0.25, 0.5, 0.75, 1].map((p) => law.quantile(p, false)),
  ...Array.from(law.knots?.() ?? []),
];

export function terrainOf(law: Quantiles & Pick<LawFunctions, 'logDensity' | 'discrete'>): Terrain {
  const { min, max, discrete } = law;
  const knots = knotsOf(law);
  const [low, centre, high] = knots.slice(1, 4).map((x) => Math.max(-1e307, Math.min(x, 1e307)));
  const scale = Math.max(high - low, discrete ? 1 : 1e-300, spacing(centre));
  return { min, max, discrete, knots, centre, scale, logAt: (x) => law.logDensity(x) };
}

export const momentsOf = (law: LawFunctions): Moments => law.moments?.() ?? integratedMoments(terrainOf(law));

export const entropyOf = (law: LawFunctions): number => law.entropy?.() ?? integratedEntropy(terrainOf(law));
