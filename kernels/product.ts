// A block of A·Bᵀ. Each lane sums one cell in ascending order, with one rounding per operation, as scalar code does.
import { LEFT, PANELS, PRODUCT, RIGHT } from './memory';
import { plusProduct } from './lanes';

/** Interleaves the rows of B by fours, so that one load serves two cells. */
function pack(rows: usize, depth: usize): void {
  const width = depth * 8;
  for (let j: usize = 0; j < rows; j++) {
    const panel = (j & ~3) * width + (j & 3) * 8;
    for (let k: usize = 0; k < width; k += 8)
      store<f64>(panel + k * 4, load<f64>(j * width + k, RIGHT), PANELS);
  }
}

/** Four rows by four columns, which stay in registers. All positions and strides are in bytes. */
function tile(a: usize, end: usize, panel: usize, width: usize, c0: usize, stride: usize): void {
  const c1 = c0 + stride, c2 = c1 + stride, c3 = c2 + stride; // prettier-ignore
  let s00 = v128.load(c0, PRODUCT), s01 = v128.load(c0, PRODUCT + 16); // prettier-ignore
  let s10 = v128.load(c1, PRODUCT), s11 = v128.load(c1, PRODUCT + 16); // prettier-ignore
  let s20 = v128.load(c2, PRODUCT), s21 = v128.load(c2, PRODUCT + 16); // prettier-ignore
  let s30 = v128.load(c3, PRODUCT), s31 = v128.load(c3, PRODUCT + 16); // prettier-ignore
  do {
    const y0 = v128.load(panel, PANELS);
    const y1 = v128.load(panel, PANELS + 16);
    let x = v128.load64_splat(a, LEFT);
    s00 = plusProduct(s00, x, y0);
    s01 = plusProduct(s01, x, y1);
    x = v128.load64_splat(a + width, LEFT);
    s10 = plusProduct(s10, x, y0);
    s11 = plusProduct(s11, x, y1);
    x = v128.load64_splat(a + 2 * width, LEFT);
    s20 = plusProduct(s20, x, y0);
    s21 = plusProduct(s21, x, y1);
    x = v128.load64_splat(a + 3 * width, LEFT);
    s30 = plusProduct(s30, x, y0);
    s31 = plusProduct(s31, x, y1);
    panel += 32;
  } while ((a += 8) < end);
  storePair(c0, s00, s01);
  storePair(c1, s10, s11);
  storePair(c2, s20, s21);
  storePair(c3, s30, s31);
}

function storePair(at: usize, low: v128, high: v128): void {
  v128.store(at, low, PRODUCT);
  v128.store(at, high, PRODUCT + 16);
}

/**
 * Adds A·Bᵀ to the product, for an m×depth A and an n×depth B. The product's rows are n rounded up to 4 long. Tiles
 * wholly right of column i + `reach` in each row i are skipped. B is read only if `fresh`, and is otherwise the last.
 * For triangles, the sum of cell (i, j) needs only the terms from j + `fromJ` up to i + `toI` and j + `toJ`. With a
 * `shift` of 1 the entries are complex, so each of those indices stands for two terms.
 */
export function product(
  m: i32,
  n: i32,
  depth: i32,
  reach: i32,
  fresh: bool,
  fromJ: i32,
  toI: i32,
  toJ: i32,
  shift: i32,
): void {
  if (fresh) pack(n, depth);
  const width = depth * 8;
  const stride = ((n + 3) & ~3) * 8;
  for (let i = 0; i < m; i += 4) {
    for (let j = 0; j < min(n, i + 4 + reach); j += 4) {
      const from = max(0, (j << shift) + fromJ) * 8;
      const to = min(depth, min(((i + 4) << shift) + toI, ((j + 4) << shift) + toJ)) * 8;
      if (from < to)
        tile(i * width + from, i * width + to, j * width + from * 4, width, i * stride + j * 8, stride);
    }
  }
}
