import { log } from '../../common/rounded-math.js';
import { logFactorial } from './discrete.js';
import type { Draws } from '../variates/standard-variates.js';
import { nextMasked } from '../variates/legacy.js';

/** `Generator` has a shorter series, whose rounding matters in a large urn. @noinline */
function logOrders(d: Draws, k: number): number {
  if (k < 126 || d.legacy) return logFactorial(k);
  return (k + 0.5) * log(k) - k + (0.9189385332046728 + (1 / k) * (1 / 12 - 1 / (360 * k * k)));
}

const cost = (d: Draws, k: number, rare: number, common: number, n: number): number =>
  logOrders(d, k) + logOrders(d, rare - k) + logOrders(d, n - k) + logOrders(d, common - n + k);

/** Stadlober's ratio of uniforms, HRUA (1989), for the rarer colour and the smaller part of the urn. */
function byRatio(d: Draws, good: number, bad: number, sample: number): number {
  const total = good + bad;
  const rare = Math.min(good, bad);
  const common = Math.max(good, bad);
  const n = Math.min(sample, total - sample);
  const p = rare / total;
  const spread = d.legacy ? (total - n) * sample * p * (1 - p) : (total - n) * n * p * (common / total);
  const deviation = Math.sqrt(spread / (total - 1) + 0.5);
  const centre = n * p + 0.5;
  const width = 1.7155277699214135 * deviation + 0.8989161620588988;
  const end = Math.min(Math.min(n, rare) + 1, Math.floor(centre + 16 * deviation));
  const mode = Math.floor(((n + 1) * (rare + 1)) / (total + 2));
  for (const least = cost(d, mode, rare, common, n); ;) {
    const u = d.uniform();
    const k = Math.floor(centre + (width * (d.uniform() - 0.5)) / u);
    if (!(k >= 0 && k < end)) continue;
    const t = least - cost(d, k, rare, common, n);
    if (u * (4 - u) - 3 > t && (u * (u - t) >= 1 || 2 * log(u) > t)) continue;
    const count = good > bad ? n - k : k;
    return n < sample ? good - count : count;
  }
}

/** Takes the sample, or what it leaves if that is less, one ball at a time. */
function byUrn(d: Draws, good: number, bad: number, sample: number): number {
  let total = good + bad;
  let left = good;
  const inverse = sample > total / 2;
  let draws = inverse ? total - sample : sample;
  for (; draws > 0 && left > 0 && total > left; draws--) if (nextMasked(d.bits, --total) < left) left--;
  if (total === left) left -= draws;
  return inverse ? left : good - left;
}

function byLegacyUrn(d: Draws, good: number, bad: number, sample: number): number {
  const rare = Math.min(good, bad);
  let left = rare;
  for (let i = 0; i < sample && left > 0; i++) left -= Math.floor(d.uniform() + left / (good + bad - i));
  return good > bad ? sample - (rare - left) : rare - left;
}

export function hypergeometric(d: Draws, good: number, bad: number, sample: number): number {
  if (d.legacy ? sample > 10 : sample >= 10 && sample <= good + bad - 10)
    return byRatio(d, good, bad, sample);
  return d.legacy ? byLegacyUrn(d, good, bad, sample) : byUrn(d, good, bad, sample);
}
