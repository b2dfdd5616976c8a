// The draws that the laws' methods start from: singly, and a run at a time.
import { held } from '../lanes';
import { CURSOR, VALUES, WORDS } from '../memory';
import { unit } from '../uniform';
import { exponentialOutside, normalOutside } from './methods.generated';
import { EXPONENTIAL_EDGES, NORMAL_EDGES } from './tables';

const ONE: u64 = 0x3ff0000000000000;
const BELOW_ONE: f64 = 0.9999999999999999;

/** Byte offsets into the words. */
export let cursor: i32 = 0;
export let limit: i32 = 0;

export function startAt(at: i32, end: i32): void {
  cursor = at * 4;
  limit = end * 4;
}

/** Whether the last draw ran out of words. It is then void, and the cursor goes back to where it started. */
export function ranOut(start: i32): bool {
  if (cursor <= limit) return false;
  cursor = start;
  return true;
}

export function finish(made: i32): i32 {
  store<i32>(CURSOR, cursor >> 2);
  return made;
}

/** Stands for the words past the end. It is well mixed, so that a rejection loop still ends. */
function noise(at: i32): u64 {
  const spread = <u64>at * 0x9e3779b97f4a7c15;
  return rotl(spread, 29) * spread;
}

export function nextPair(): u64 {
  const at = cursor;
  cursor = at + 8;
  if (at + 8 <= limit) return load<u64>(at, WORDS);
  return noise(at);
}

function open(pair: u64): f64 {
  return reinterpret<f64>((pair >> 12) | ONE) - BELOW_ONE;
}

/** @replaces distributions/methods/open-uniform.ts */
export function nextOpen(): f64 {
  return open(nextPair());
}

/** @replaces random/generator/source.ts */
export function nextDouble(): f64 {
  return f64x2.extract_lane(doubles(i64x2.splat(nextPair())), 0);
}

/** @replaces random/generator/source.ts */
export function nextUint32(): u32 {
  const at = cursor;
  cursor = at + 4;
  return at < limit ? load<u32>(at, WORDS) : <u32>(noise(at) >> 32);
}

/** @replaces distributions/methods/ziggurat.ts */
export function standardNormal(): f64 {
  const pair = nextPair();
  const layer = (<i32>pair) & 255;
  // 2u − 1, in one exact step.
  const signed = reinterpret<f64>((pair >> 12) | 0x4000000000000000) - 3 + f64.EPSILON;
  const x = signed * load<f64>(layer << 3, NORMAL_EDGES);
  if (abs(x) < load<f64>(layer << 3, NORMAL_EDGES + 8)) return x;
  return normalOutside(layer, x);
}

/** @replaces distributions/methods/ziggurat.ts */
export function standardExponential(): f64 {
  const pair = nextPair();
  const layer = (<i32>pair) & 255;
  const x = open(pair) * load<f64>(layer << 3, EXPONENTIAL_EDGES);
  if (x < load<f64>(layer << 3, EXPONENTIAL_EDGES + 8)) return x;
  return exponentialOutside(layer, x);
}

/** How many uniforms there are words for, which the caller reads itself. */
export function takePairs(wanted: i32): i32 {
  const count = min((limit - cursor) >> 3, wanted);
  cursor += count * 8;
  return count;
}

export function opens(words: v128): v128 {
  const one = v128.load(memory.data<f64>([1, 1], 16));
  return f64x2.sub(
    v128.or(i64x2.shr_u(words, 12), one),
    v128.load(memory.data<f64>([BELOW_ONE, BELOW_ONE], 16)),
  );
}

/** By the method of uniform.ts. */
export function doubles(words: v128): v128 {
  const highPower = v128.load(memory.data<f64>([1048576, 1048576], 16));
  const lowPower = v128.load(memory.data<f64>([1.0 / 4096, 1.0 / 4096], 16));
  const u = unit(words, highPower, lowPower, f64x2.add(highPower, lowPower));
  return f64x2.pmin(u, v128.load(memory.data<f64>([BELOW_ONE, BELOW_ONE], 16)));
}

/** Two points of a ziggurat into the values. Bit i of the result says that point i is inside its layer's rectangle. */
function twoPoints(twoSided: bool, at: i32, to: i32, power: v128, shift: v128): i32 {
  const edges = twoSided ? NORMAL_EDGES : EXPONENTIAL_EDGES;
  // Each load gives a layer's edge and that of the layer above.
  const first = v128.load(edges + ((<usize>load<u8>(at, WORDS)) << 3));
  const second = v128.load(edges + ((<usize>load<u8>(at, WORDS + 8)) << 3));
  let u = f64x2.sub(v128.or(i64x2.shr_u(v128.load(at, WORDS), 12), power), shift);
  if (twoSided) u = f64x2.sub(f64x2.add(u, u), power);
  const x = f64x2.mul(u, v128.shuffle<u64>(first, second, 0, 2));
  v128.store(to, x, VALUES);
  return i64x2.bitmask(f64x2.lt(twoSided ? f64x2.abs(x) : x, v128.shuffle<u64>(first, second, 1, 3)));
}

/** Writes standard normals or exponentials into the values, and says how many. */
export function ziggurat(twoSided: bool, wanted: i32): i32 {
  let made = 0;
  while (made < wanted) {
    const one = held(f64x2.splat(1));
    const belowOne = held(f64x2.splat(BELOW_ONE));
    let at = cursor;
    let to = made * 8;
    for (const stop = min(limit, at + (wanted - made) * 8) - 32; at <= stop; at += 32, to += 32) {
      const inside =
        twoPoints(twoSided, at, to, one, belowOne) |
        (twoPoints(twoSided, at + 16, to + 16, one, belowOne) << 2);
      if (inside == 15) continue;
      const kept = ctz(~inside) * 8;
      at += kept;
      to += kept;
      break;
    }
    made = to >> 3;
    cursor = at;
    if (made == wanted) break;
    store<f64>(to, twoSided ? standardNormal() : standardExponential(), VALUES);
    if (ranOut(at)) break;
    made++;
  }
  return made;
}

// A method with rejections can try two draws at once, in the hope that neither is rejected. The second starts where
// the first would then end.

/** A try that takes more bytes for one draw is void. */
const LONGEST_TRY = 48;

/** The bytes from the first draw's words to the second's: what the last try took. */
let stride: i32 = 0;
/** Bit i says that draw i has left the common path, and so its value is void. */
let missed: i32 = 0;

export function miss(lanes: i32): void {
  missed |= lanes;
}

export function hasRoomToTry(): bool {
  return cursor + 2 * LONGEST_TRY <= limit;
}

/** After a try that began at `start`: how many of its two values hold. The cursor goes to the end of those. */
export function settle(start: i32): i32 {
  const used = cursor - start;
  if ((missed | (used ^ stride)) == 0) {
    cursor += used;
    return 2;
  }
  const kept = used > LONGEST_TRY ? 0 : ~missed & 1;
  cursor = start + kept * used;
  stride = min(used, LONGEST_TRY);
  missed = 0;
  return kept;
}

function nextPairs(): v128 {
  const at = cursor;
  cursor = at + 8;
  return v128.load64_lane(at + stride, v128.load64_zero(at, WORDS), 1, WORDS);
}

export function nextOpenLanes(): v128 {
  return opens(nextPairs());
}

function nextPoints(twoSided: bool): v128 {
  const edges = twoSided ? NORMAL_EDGES : EXPONENTIAL_EDGES;
  const first = v128.load(edges + ((<usize>load<u8>(cursor, WORDS)) << 3));
  const second = v128.load(edges + ((<usize>load<u8>(cursor + stride, WORDS)) << 3));
  let u = nextOpenLanes();
  if (twoSided) u = f64x2.sub(f64x2.add(u, u), v128.load(memory.data<f64>([1, 1], 16)));
  const x = f64x2.mul(u, v128.shuffle<u64>(first, second, 0, 2));
  miss(i64x2.bitmask(f64x2.ge(twoSided ? f64x2.abs(x) : x, v128.shuffle<u64>(first, second, 1, 3))));
  return x;
}

export function standardNormalLanes(): v128 {
  return nextPoints(true);
}

export function standardExponentialLanes(): v128 {
  return nextPoints(false);
}
