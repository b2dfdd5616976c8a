import { STATE, WORDS } from './memory';

const BYTES: usize = 624 * 4;
const AHEAD: usize = 397 * 4;

function twist(): void {
  const upper = i32x4.splat(0x80000000);
  const matrix = i32x4.splat(0x9908b0df);
  for (let at: usize = 0; at < BYTES; at += 16) {
    const y = v128.bitselect(v128.load(at, STATE), v128.load(at, STATE + 4), upper);
    const odd = i32x4.shr_s(i32x4.shl(y, 31), 31);
    const far = v128.load(at + AHEAD < BYTES ? at + AHEAD : at + AHEAD - BYTES, STATE);
    const next = v128.xor(v128.xor(far, i32x4.shr_u(y, 1)), v128.and(odd, matrix));
    v128.store(at, next, STATE);
    // A copy past the end lets the vectors that wrap around load in one piece.
    if (at == 0) v128.store(BYTES, next, STATE);
  }
}

function temper(from: usize, to: usize, bytes: usize): void {
  const b = i32x4.splat(0x9d2c5680);
  const c = i32x4.splat(0xefc60000);
  for (let at: usize = 0; at < bytes; at += 16) {
    let y = v128.load(from + at);
    y = v128.xor(y, i32x4.shr_u(y, 11));
    y = v128.xor(y, v128.and(i32x4.shl(y, 7), b));
    y = v128.xor(y, v128.and(i32x4.shl(y, 15), c));
    v128.store(to + at, v128.xor(y, i32x4.shr_u(y, 18)));
  }
}

/** Writes `count` words. The state is 624 words and the index of the next one. */
export function mt19937(count: usize): void {
  let at = load<usize>(STATE + BYTES) * 4;
  for (let done: usize = 0; done < count * 4;) {
    if (at == BYTES) {
      twist();
      at = 0;
    }
    const bytes = min(BYTES - at, count * 4 - done);
    temper(STATE + at, WORDS + done, bytes);
    at += bytes;
    done += bytes;
  }
  store<usize>(STATE + BYTES, at / 4);
}
