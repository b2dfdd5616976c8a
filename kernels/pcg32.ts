import { STATE, WORDS } from './memory';

/** Writes `count` words. The state is the 64-bit LCG value and its increment. */
export function pcg32(count: usize): void {
  let state = load<u64>(STATE);
  const increment = load<u64>(STATE + 8);
  for (let at: usize = 0; at < count * 4; at += 4) {
    store<u32>(at, rotr<u32>(<u32>(((state >> 18) ^ state) >> 27), <u32>(state >> 59)), WORDS);
    state = state * 6364136223846793005 + increment;
  }
  store<u64>(STATE, state);
}
