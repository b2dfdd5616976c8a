// NumPy's `random`, called as the conversions of ../uniform.ts are. `wide` tells the engines whose outputs are two
// words, with the low one first, from MT19937.
import { CURSOR, VALUES, WORDS } from '../memory';
import { held } from '../lanes';

/** 53 bits as a double in [0, 1): the first 52 as the mantissa of a number in [1, 2), and then the last. */
export function numpyRandom(at: i32, end: i32, made: i32, wanted: i32, wide: bool): i32 {
  const one = held(f64x2.splat(1));
  const lastBit = held(i64x2.splat(1 << 11));
  const lastValue = held(i64x2.splat(0x3ca0000000000000)); // 2^-53
  const count = min((end - at) >> 1, wanted - made) & ~1;
  const from = WORDS + at * 4;
  const to = VALUES + made * 8;
  for (let i: usize = 0; i < <usize>count * 8; i += 16) {
    let bits = v128.load(from + i);
    if (!wide) bits = v128.or(i64x2.shl(i64x2.shr_u(bits, 5), 37), i64x2.shl(i64x2.shr_u(bits, 38), 11));
    const last = v128.and(i64x2.eq(v128.and(bits, lastBit), lastBit), lastValue);
    v128.store(to + i, f64x2.add(f64x2.sub(v128.or(i64x2.shr_u(bits, 12), one), one), last));
  }
  store<i32>(CURSOR, at + count * 2);
  return made + count;
}
