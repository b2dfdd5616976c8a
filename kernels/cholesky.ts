// The sums of one column of Cholesky's method. Each lane sums one row in ascending order, as scalar code does.
import { WORK } from './memory';
import { plusProduct } from './lanes';

/**
 * WORK holds a panel of `width` columns, with its rows interleaved by eights. Each sum in `column`, from the eight that
 * hold row `first` up to row `end`, goes on with the products of its row's earlier entries and those of row `column`.
 */
export function sumColumn(width: i32, column: i32, first: i32, end: i32): void {
  const pivot = ((column & ~7) * width + (column & 7)) * 8;
  for (let top = first & ~7; top < end; top += 8) {
    const sums = (top * width + column * 8) * 8;
    let s0 = v128.load(sums, WORK), s1 = v128.load(sums, WORK + 16); // prettier-ignore
    let s2 = v128.load(sums, WORK + 32), s3 = v128.load(sums, WORK + 48); // prettier-ignore
    for (let at = top * width * 8, from = pivot; at < sums; at += 64, from += 64) {
      const y = v128.load64_splat(from, WORK);
      s0 = plusProduct(s0, v128.load(at, WORK), y);
      s1 = plusProduct(s1, v128.load(at, WORK + 16), y);
      s2 = plusProduct(s2, v128.load(at, WORK + 32), y);
      s3 = plusProduct(s3, v128.load(at, WORK + 48), y);
    }
    v128.store(sums, s0, WORK);
    v128.store(sums, s1, WORK + 16);
    v128.store(sums, s2, WORK + 32);
    v128.store(sums, s3, WORK + 48);
  }
}
