// `binomialvariate` of CPython 3.12, with its order of operations.
import type { Source } from '../../random/generator/source.js';
import { log, log1p } from '../common/rounded-math.js';
import { twisterDouble as random } from '../common/twister.js';

/** The g of the Lanczos formula in CPython's `lgamma`, and (log 2π − 1) / 2. */
const LANCZOS = 6.02468004077673;
const OFFSET = 0.4189385332046727;

/**
 * log k!. For a huge k its rounding decides rejections, so the large term is formed as CPython forms it. The rest
 * comes from Stirling's series.
 */
function logFactorial(k: number): number {
  if (k < 30) {
    let product = 1;
    for (let i = 2; i <= k; i++) product *= i;
    return log(product);
  }
  const x = k + 1;
  const z = 1 / (x * x);
  const series = (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z / 1680))) / x;
  const rest = OFFSET + series - (x - 0.5) * log1p((LANCZOS - 0.5) / x);
  return rest + (x - 0.5) * (log(x + LANCZOS - 0.5) - 1);
}

/** Devroye's method (1988): it counts the geometric waits that fit in n trials. */
function byWaiting(source: Source, n: number, p: number): number {
  const rate = log(1 - p);
  if (rate === 0) return 0;
  for (let successes = 0, trials = 0; ; successes++) {
    trials += Math.floor(log(random(source)) / rate) + 1;
    if (trials > n) return successes;
  }
}

/** Hörmann's transformed rejection, BTRS (1993). */
function byRejection(source: Source, n: number, p: number): number {
  const spread = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * spread;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const mode = Math.floor((n + 1) * p);
  for (;;) {
    const u = random(source) - 0.5;
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + (n * p + 0.5));
    if (k < 0 || k > n) continue;
    const v = random(source);
    if (edge >= 0.07 && v <= 0.92 - 4.2 / b) return k;
    const height = log(v * (((2.83 + 5.1 / b) * spread) / (a / (edge * edge) + b)));
    const ways = logFactorial(mode) + logFactorial(n - mode) - logFactorial(k) - logFactorial(n - k);
    if (height <= ways + (k - mode) * log(p / (1 - p))) return k;
  }
}

export function binomial(source: Source, n: number, p: number): number {
  if (p === 0 || p === 1) return p === 0 ? 0 : n;
  if (n === 1) return random(source) < p ? 1 : 0;
  if (p > 0.5) return n - binomial(source, n, 1 - p);
  return n * p < 10 ? byWaiting(source, n, p) : byRejection(source, n, p);
}
