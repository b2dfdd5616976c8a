import { STATE, WORDS } from './memory';

/** Each word needs the one before it, so this is scalar; it gains by running where the words are converted. */
export function xorshift128(count: usize): void {
  let x = load<u32>(STATE);
  let y = load<u32>(STATE + 4);
  let z = load<u32>(STATE + 8);
  let w = load<u32>(STATE + 12);
  for (let at: usize = 0; at < count * 4; at += 4) {
    const t = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w = t ^ (t >> 8) ^ w ^ (w >> 19);
    store<u32>(at, w, WORDS);
  }
  store<u32>(STATE, x);
  store<u32>(STATE + 4, y);
  store<u32>(STATE + 8, z);
  store<u32>(STATE + 12, w);
}
