// The engines of lib/compat/numpy/bit-generators/engines.ts. Each writes `count` words, which is an even number.
import { STATE, WORDS } from './memory';

const HALF: u64 = 0xffffffff;

/** The high half of a·b + addend. WebAssembly has no 128-bit product, so it is put together from 32-bit ones. */
function mulAddHigh(a: u64, b: u64, addend: u64): u64 {
  const first = (a & HALF) * (b & HALF) + (addend & HALF);
  const second = (a >> 32) * (b & HALF) + (addend >> 32) + (first >> 32);
  const third = (a & HALF) * (b >> 32) + (second & HALF);
  return (a >> 32) * (b >> 32) + (second >> 32) + (third >> 32);
}

const CHEAP: u64 = 0xda942042e4dd58b5;

export function pcg64dxsm(count: usize): void {
  let low = load<u64>(STATE);
  let high = load<u64>(STATE + 8);
  const addLow = load<u64>(STATE + 16);
  const addHigh = load<u64>(STATE + 24);
  for (let at: usize = 0; at < count * 4; at += 8) {
    const mixed = (high ^ (high >> 32)) * CHEAP;
    store<u64>(at, (mixed ^ (mixed >> 48)) * (low | 1), WORDS);
    high = high * CHEAP + (addHigh + mulAddHigh(low, CHEAP, addLow));
    low = low * CHEAP + addLow;
  }
  store<u64>(STATE, low);
  store<u64>(STATE + 8, high);
}

const FIRST: u64 = 0xd2e7470ee14c6c93;
const SECOND: u64 = 0xca5a826395121157;
const KEY: usize = STATE + 32;
const BUFFER: usize = STATE + 48;
const GIVEN: usize = STATE + 80;

function nextBlock(): void {
  for (let part = STATE; part < KEY; part += 8) {
    store<u64>(part, load<u64>(part) + 1);
    if (load<u64>(part) != 0) break;
  }
  let a = load<u64>(STATE);
  let b = load<u64>(STATE + 8);
  let c = load<u64>(STATE + 16);
  let d = load<u64>(STATE + 24);
  let lowKey = load<u64>(KEY);
  let highKey = load<u64>(KEY + 8);
  for (let round = 0; round < 10; round++) {
    const mixed = mulAddHigh(c, SECOND, 0) ^ b ^ lowKey;
    b = c * SECOND;
    c = mulAddHigh(a, FIRST, 0) ^ d ^ highKey;
    d = a * FIRST;
    a = mixed;
    lowKey += 0x9e3779b97f4a7c15;
    highKey += 0xbb67ae8584caa73b;
  }
  store<u64>(BUFFER, a);
  store<u64>(BUFFER + 8, b);
  store<u64>(BUFFER + 16, c);
  store<u64>(BUFFER + 24, d);
}

export function philox4x64(count: usize): void {
  let given = <usize>load<u32>(GIVEN);
  for (let at: usize = 0; at < count * 4; at += 8) {
    if (given == 4) {
      nextBlock();
      given = 0;
    }
    store<u64>(at, load<u64>(8 * given++, BUFFER), WORDS);
  }
  store<u32>(GIVEN, <u32>given);
}

export function sfc64(count: usize): void {
  let a = load<u64>(STATE);
  let b = load<u64>(STATE + 8);
  let c = load<u64>(STATE + 16);
  let counter = load<u64>(STATE + 24);
  for (let at: usize = 0; at < count * 4; at += 8) {
    const output = a + b + counter++;
    a = b ^ (b >> 11);
    b = c + (c << 3);
    c = rotl<u64>(c, 24) + output;
    store<u64>(at, output, WORDS);
  }
  store<u64>(STATE, a);
  store<u64>(STATE + 8, b);
  store<u64>(STATE + 16, c);
  store<u64>(STATE + 24, counter);
}
