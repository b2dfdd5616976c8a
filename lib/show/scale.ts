// From values to places along an axis, for any finite doubles, and the round values that mark it.
import { exp, log } from '../distributions/special/elementary.js';
import { exponentOf } from './format.js';

export interface Scale {
  readonly min: number;
  readonly max: number;
  /** 0 at `min`, and 1 at `max`. */
  readonly place: (x: number) => number;
  readonly valueAt: (place: number) => number;
  /** Round values in order, with about `count` steps between them, or fewer. */
  readonly ticks: (count: number) => number[];
  readonly isCompressed?: true;
}

/** The share of its length that an axis of bins leaves free at each end. */
export const END_GAP = 0.02;

export const clamp = (x: number, min: number, max: number): number => Math.min(Math.max(x, min), max);
export const finite = (x: number): number => clamp(x, -Number.MAX_VALUE, Number.MAX_VALUE);

/** By way of text, so that three tenths are 0.3. */
const decimal = (digits: number, exponent: number): number => Number(`${digits}e${exponent}`);

/** Multiples of 1, 2 or 5 times a power of ten, that cover [min, max] in at most about `count` steps. */
export function roundSteps(min: number, max: number, count: number, leastStep = 0): number[] {
  // A step below the spacing of doubles would give the same value many times.
  const rough = Math.max(finite(max / count - min / count), Math.max(-min, max) * 4e-16, leastStep, 5e-324);
  const exponent = exponentOf(rough);
  const digit = [1, 2, 5].find((first) => decimal(first, exponent) >= rough) ?? 10;
  const step = finite(decimal(digit, exponent));
  // The smallest doubles are too far from their decimals to be counted in those.
  const multiple = (k: number): number =>
    step < 1e-308 ? k * step : Number(`${BigInt(k) * BigInt(digit)}e${exponent}`);
  const first = Math.floor(min / step) - 2;
  const steps = Array.from({ length: Math.ceil(max / step) - first + 3 }, (_, k) => multiple(first + k));
  return [...new Set(steps.filter((_, k) => steps[k + 1] > min && steps[k - 1] < max))];
}

/** An interval around a lone value. */
export function opened(min: number, max: number): [min: number, max: number] {
  if (min > max) return [0, 1];
  const margin = min < max ? 0 : Math.max(Math.abs(min) / 4, 5e-324) + Number(min === 0);
  return [finite(min - margin), finite(max + margin)];
}

export function linear(low: number, high: number, integers = false): Scale {
  const [min, max] = opened(low, high);
  // Halving is exact for numbers so large that their difference overflows.
  const unit = max - min < Infinity ? 1 : 0.5;
  const [start, span] = [min * unit, max * unit - min * unit];
  return {
    min,
    max,
    place: (x) => (x * unit - start) / span,
    valueAt: (place) => finite((start + place * span) / unit),
    ticks: (count) => roundSteps(min, max, count, Number(integers)).filter((x) => x >= min && x <= max),
  };
}

/** The same with a margin at each end, as a share of its length. */
export function padded({ valueAt }: Scale, share: number, integers = false): Scale {
  return linear(valueAt(-share), valueAt(1 + share), integers);
}

/** An asinh axis: even within `spread` of `centre`, and logarithmic beyond. It works in logs, where nothing overflows. */
export function compressed(
  min: number,
  max: number,
  centre: number,
  spread: number,
  integers: boolean,
): Scale {
  const logSpread = log(spread);
  const bent = (x: number): number => {
    const z = Math.abs(x - centre) / spread;
    const size =
      z < 1e9 ? log(z + Math.sqrt(z * z + 1)) : log(Math.abs(x / 2 - centre / 2)) + log(4) - logSpread;
    return x < centre ? -size : size;
  };
  const margin = END_GAP * (bent(max) - bent(min));
  const [start, span] = [bent(min) - margin, bent(max) - bent(min) + 2 * margin];
  const place = (x: number): number => (bent(x) - start) / span;
  const half = (u: number): number => exp(u + logSpread - Math.LN2);
  return {
    min,
    max,
    place,
    valueAt: (at) => clamp(centre + (half(start + at * span) - half(-start - at * span)), min, max),
    ticks: (count) => decades(min, max, centre, Math.max(spread, Number(integers)), place, 0.8 / count),
    isCompressed: true,
  };
}

/** A round value near the centre, and those powers of ten away from it that leave a `gap` on the axis. */
function decades(
  min: number,
  max: number,
  centre: number,
  spread: number,
  place: Scale['place'],
  gap: number,
): number[] {
  const least = exponentOf(spread);
  const unit = decimal(1, least + 1);
  const anchor = Math.abs(centre) < 10 * spread ? 0 : Math.round(centre / unit) * unit;
  const isInside = (x: number): boolean => x >= min && x <= max;
  const multiples = (digit: number): number[] => {
    const kept = [anchor];
    for (let exponent = least; exponent <= 308; exponent++) {
      const x = anchor + decimal(digit, exponent);
      const last = kept[kept.length - 1];
      if (!isInside(last) || Math.abs(place(x) - place(last)) >= gap) kept.push(x);
    }
    return kept.slice(1);
  };
  // A short side may have no room for a power of ten.
  const side = (sign: number): number[] =>
    [sign, 2 * sign, 5 * sign].map(multiples).find((ticks) => ticks.some(isInside)) ?? [];
  const ticks = [...side(-1).reverse(), anchor, ...side(1)];
  return ticks.map((x) => Number(x.toPrecision(15))).filter(isInside);
}
