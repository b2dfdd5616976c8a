// A beta-binomial count as a stretched beta, rounded down and seldom rejected. It spares a binomial's set-up.
// The mass of k is proportional to Γ(k + a) / k!, times the same of n − k and b. For a ≥ 1, that factor is at most
// (k + (a + 1) / 2)^(a − 1), which gives the hat, and at least ((k + ½)(k + a − ½))^((a − 1) / 2), the squeeze.
import type { Source } from '../../random/generator/source.js';
import { nextGamma } from '../continuous/gamma.js';
import { nextOpen } from '../methods/open-uniform.js';
import { log, log1p, SAFETY } from '../special/elementary.js';

/** log Γ(x) less Stirling's formula, for x ≥ 16. */
function stirlingRest(x: number): number {
  const z = 1 / (x * x);
  return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z / 1680))) / x;
}

/** The log of one factor of the mass over the hat's, which is point^(a − 1). @noinline */
function logShare(k: number, a: number, point: number): number {
  const rise = a - 1;
  let product = 1;
  let x = k + 1;
  for (; x < 16; x++) product *= x / (x + rise);
  const rest = stirlingRest(x + rise) - stirlingRest(x) + log(product);
  return (x - 0.5) * log1p(rise / x) - rise + rise * log((x + rise) / point) + rest;
}

/** No less than −logShare. */
function mostLoss(k: number, a: number, point: number): number {
  return 0.5 * (a - 1) * ((point * point) / ((k + 0.5) * (k + a - 0.5)) - 1);
}

/** Where it accepts over 60% of its tries for n above 256, and rounding moves no mass by more than 10⁻⁶ of itself. */
export function suitsRoundedBeta(n: number, a: number, b: number): boolean {
  return a >= 1 && b >= 1 && n <= 1e9 && (a + b) * (a + b) * (a + b) <= n * n;
}

export function nextRoundedBeta(source: Source, n: number, a: number, b: number): number {
  const width = n + 2 + 0.5 * (a + b);
  for (;;) {
    const x = nextGamma(source, a, 1);
    const y = nextGamma(source, b, 1);
    const unit = width / (x + y);
    const k = Math.floor(x * unit - 0.5 * (a + 1));
    if (k < 0 || k > n) continue;
    const u = nextOpen(source);
    if (u < 1 - SAFETY - mostLoss(k, a, x * unit) - mostLoss(n - k, b, y * unit)) return k;
    if (log(u) < logShare(k, a, x * unit) + logShare(n - k, b, y * unit)) return k;
  }
}
