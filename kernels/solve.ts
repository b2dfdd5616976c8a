// Forward substitution for eight interleaved rows at a time. Each lane sums in ascending order, as scalar code does.
import { LEFT, PANELS, WORK } from './memory';
import { plusProduct } from './lanes';

/** Turns two right sides into their unknowns, and gives those. */
function solved(at: usize, sums: v128, pivot: v128): v128 {
  const unknowns = f64x2.div(f64x2.sub(v128.load(at, PANELS), sums), pivot);
  v128.store(at, unknowns, PANELS);
  return unknowns;
}

/** Solves for unknown `i` by the equation at `a`, and for the next by that at `b`, unless it is `a` again. In bytes. */
function solvePair(i: usize, a: usize, b: usize): void {
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0, t0 = s0, t1 = s0, t2 = s0, t3 = s0; // prettier-ignore
  let at: usize = 0;
  for (; at < i * 8; at += 64, a += 8, b += 8) {
    const y = v128.load64_splat(a, WORK), z = v128.load64_splat(b, WORK); // prettier-ignore
    let x = v128.load(at, PANELS);
    s0 = plusProduct(s0, x, y);
    t0 = plusProduct(t0, x, z);
    x = v128.load(at, PANELS + 16);
    s1 = plusProduct(s1, x, y);
    t1 = plusProduct(t1, x, z);
    x = v128.load(at, PANELS + 32);
    s2 = plusProduct(s2, x, y);
    t2 = plusProduct(t2, x, z);
    x = v128.load(at, PANELS + 48);
    s3 = plusProduct(s3, x, y);
    t3 = plusProduct(t3, x, z);
  }
  let pivot = v128.load64_splat(a, WORK);
  const beside = v128.load64_splat(b, WORK);
  t0 = plusProduct(t0, solved(at, s0, pivot), beside);
  t1 = plusProduct(t1, solved(at + 16, s1, pivot), beside);
  t2 = plusProduct(t2, solved(at + 32, s2, pivot), beside);
  t3 = plusProduct(t3, solved(at + 48, s3, pivot), beside);
  if (a === b) return;
  pivot = v128.load64_splat(b + 8, WORK);
  solved(at + 64, t0, pivot);
  solved(at + 80, t1, pivot);
  solved(at + 96, t2, pivot);
  solved(at + 112, t3, pivot);
}

/**
 * In each of the m rows of n at LEFT, solves for the unknowns [first, end), given those before. WORK holds those rows
 * of the triangle, each as far as its diagonal.
 */
export function solve(m: i32, n: i32, first: i32, end: i32): void {
  for (let top = 0; top < m; top += 8) {
    for (let lane = 0; lane < 8; lane++) {
      // Spare lanes repeat the last row.
      const row = min(top + lane, m - 1) * n * 8;
      for (let k = 0; k < end * 8; k += 8) store<f64>((k + lane) * 8, load<f64>(row + k, LEFT), PANELS);
    }
    for (let i = first * 8, a = 0; i < end * 8; a += 2 * i + 24, i += 16)
      solvePair(i, a, i + 8 < end * 8 ? a + i + 8 : a);
    for (let lane = 0; lane < min(8, m - top); lane++) {
      const row = (top + lane) * n * 8;
      for (let k = first * 8; k < end * 8; k += 8)
        store<f64>(row + k, load<f64>((k + lane) * 8, PANELS), LEFT);
    }
  }
}
