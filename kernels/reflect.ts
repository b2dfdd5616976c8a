import { LANES, NORMAL } from './memory';

/**
 * Reflects entries [start, end) of four interleaved rows in the plane normal to a unit vector, but leaves the first
 * `skipped` rows as they are. Each lane sums in ascending order, as scalar code does.
 */
export function reflect(start: usize, end: usize, skipped: i32): void {
  let low = f64x2.splat(0);
  let high = low;
  for (let at = start * 32, k: usize = 0; at < end * 32; at += 32, k += 8) {
    const x = v128.load64_splat(k, NORMAL);
    low = f64x2.add(low, f64x2.mul(x, v128.load(at, LANES)));
    high = f64x2.add(high, f64x2.mul(x, v128.load(at, LANES + 16)));
  }
  low = v128.and(low, i32x4.ge_s(i32x4(0, 0, 1, 1), i32x4.splat(skipped)));
  high = v128.and(high, i32x4.ge_s(i32x4(2, 2, 3, 3), i32x4.splat(skipped)));
  for (let at = start * 32, k: usize = 0; at < end * 32; at += 32, k += 8) {
    const x = v128.load64_splat(k, NORMAL);
    const twice = f64x2.add(x, x);
    v128.store(at, f64x2.sub(v128.load(at, LANES), f64x2.mul(twice, low)), LANES);
    v128.store(at, f64x2.sub(v128.load(at, LANES + 16), f64x2.mul(twice, high)), LANES + 16);
  }
}
