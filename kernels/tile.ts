import { STATE, WORDS } from './memory';

function rotated(x: v128, by: i32): v128 {
  return v128.or(i32x4.shl(x, by), i32x4.shr_u(x, 32 - by));
}

/** Writes `count` words, a multiple of four. Each lane of the state's four vectors is one xoshiro128++. */
export function tileWords(count: usize): void {
  let a = v128.load(STATE);
  let b = v128.load(STATE + 16);
  let c = v128.load(STATE + 32);
  let d = v128.load(STATE + 48);
  for (let at: usize = 0; at < count * 4; at += 16) {
    v128.store(at, i32x4.add(rotated(i32x4.add(a, d), 7), a), WORDS);
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotated(d, 11);
  }
  v128.store(STATE, a);
  v128.store(STATE + 16, b);
  v128.store(STATE + 32, c);
  v128.store(STATE + 48, d);
}
