// The functions of lib/distributions that work on the bits of a number, to the same results. A name that ends in
// Lanes takes two values at once. Constants are loaded, since V8 would build each anew at every use.
import { joinedLogLanes, logTailLanes, reducedExpLanes, ROUNDER } from './methods.generated';
import { SCRATCH } from '../memory';
import { ROOTS } from './tables';

const TWO_52: f64 = 4503599627370496.0;
/** What stands in a double whose low bits are the exponent field of 1. */
const BIAS: f64 = TWO_52 + 1023;

/** How many bytes of values `logAll` takes through its three steps at a time. */
const RUN: usize = 768;

/** Stores the k and f of x = 2ᵏ(1 + f), for x that is not subnormal, and gives s = f / (2 + f). */
function reduceNormal(x: v128, bias: v128, at: usize): v128 {
  const moved = i64x2.add(x, v128.load(memory.data<u64>([0x00095f6200000000, 0x00095f6200000000], 16)));
  const exponent = v128.or(i64x2.shr_u(moved, 52), v128.load(memory.data<f64>([TWO_52, TWO_52], 16)));
  const fraction = v128.and(moved, v128.load(memory.data<u64>([0x000fffffffffffff, 0x000fffffffffffff], 16)));
  const near1 = i64x2.add(
    fraction,
    v128.load(memory.data<u64>([0x3fe6a09e00000000, 0x3fe6a09e00000000], 16)),
  );
  const f = f64x2.sub(near1, v128.load(memory.data<f64>([1, 1], 16)));
  v128.store(at, f64x2.sub(exponent, bias), SCRATCH);
  v128.store(at, f, SCRATCH + RUN);
  return f64x2.div(f, f64x2.add(f, v128.load(memory.data<f64>([2, 2], 16))));
}

/** A zero gets a k of −∞, which is then its log too. @noinline */
function reduceTiny(x: v128, tiny: v128, at: usize): v128 {
  const scaled = v128.bitselect(f64x2.mul(x, f64x2.splat(4 * TWO_52)), x, tiny);
  const bias = v128.bitselect(f64x2.splat(BIAS + 54), f64x2.splat(BIAS), tiny);
  return reduceNormal(scaled, v128.bitselect(f64x2.splat(Infinity), bias, f64x2.eq(x, f64x2.splat(0))), at);
}

function reduce(x: v128, at: usize): v128 {
  const tiny = f64x2.lt(x, v128.load(memory.data<f64>([f64.MIN_NORMAL_VALUE, f64.MIN_NORMAL_VALUE], 16)));
  if (v128.any_true(tiny)) return reduceTiny(x, tiny, at);
  return reduceNormal(x, v128.load(memory.data<f64>([BIAS, BIAS], 16)), at);
}

function join(s: v128, tail: v128, at: usize): v128 {
  return joinedLogLanes(v128.load(at, SCRATCH), v128.load(at, SCRATCH + RUN), s, tail);
}

/** @noinline */
export function logLanes(x: v128): v128 {
  const s = reduce(x, 0);
  return join(s, logTailLanes(s), 0);
}

/**
 * In place, on the doubles in bytes [start, end). In one loop, each pass would wait for the one before; in three,
 * the processor overlaps many. @noinline
 */
export function logAll(start: usize, end: usize): void {
  for (; start < end; start += RUN) {
    const bytes = min(RUN, end - start);
    for (let i: usize = 0; i < bytes; i += 16) v128.store(start + i, reduce(v128.load(start + i), i));
    for (let i: usize = 0; i < bytes; i += 16)
      v128.store(i, logTailLanes(v128.load(start + i)), SCRATCH + 2 * RUN);
    for (let i: usize = 0; i < bytes; i += 16)
      v128.store(start + i, join(v128.load(start + i), v128.load(i, SCRATCH + 2 * RUN), i));
  }
}

/** 2 to the power of each lane's low word. */
function powersOfTwo(exponents: v128): v128 {
  return i64x2.add(i64x2.shl(exponents, 52), v128.load(memory.data<f64>([1, 1], 16)));
}

export function expLanes(x: v128): v128 {
  // At these bounds the formula itself gives 0 and infinity.
  x = f64x2.pmax(x, v128.load(memory.data<f64>([-746, -746], 16)));
  x = f64x2.pmin(x, v128.load(memory.data<f64>([710, 710], 16)));
  const rounder = v128.load(memory.data<f64>([ROUNDER, ROUNDER], 16));
  // The low word of each lane is then k.
  const k = f64x2.add(
    f64x2.mul(x, v128.load(memory.data<f64>([128 * Math.LOG2E, 128 * Math.LOG2E], 16))),
    rounder,
  );
  const first = v128.load64_zero((i32x4.extract_lane(k, 0) & 127) << 3, ROOTS);
  const root = v128.load64_lane((i32x4.extract_lane(k, 2) & 127) << 3, first, 1, ROOTS);
  const half = i32x4.shr_s(k, 8);
  const scaled = f64x2.mul(reducedExpLanes(x, f64x2.sub(k, rounder), root), powersOfTwo(half));
  return f64x2.mul(scaled, powersOfTwo(i32x4.sub(i32x4.shr_s(k, 7), half)));
}

/** @replaces distributions/special/elementary.ts */
export function log(x: f64): f64 {
  return f64x2.extract_lane(logLanes(f64x2.splat(x)), 0);
}

/** @replaces distributions/special/elementary.ts */
export function exp(x: f64): f64 {
  return f64x2.extract_lane(expLanes(f64x2.splat(x)), 0);
}

/** @noinline */
export function expAll(at: usize, end: usize): void {
  for (; at < end; at += 16) v128.store(at, expLanes(v128.load(at)));
}

export function remainderLanes(x: v128, y: v128): v128 {
  return i64x2.all_true(f64x2.lt(f64x2.abs(x), y)) ? x : eachRemainder(x, y);
}

/** @noinline */
function eachRemainder(x: v128, y: v128): v128 {
  const first = f64x2.extract_lane(x, 0) % f64x2.extract_lane(y, 0);
  return f64x2(first, f64x2.extract_lane(x, 1) % f64x2.extract_lane(y, 1));
}

/** For `test ? yes : no` with no call in it. V8 would branch, which random values make slow. */
export function either(test: bool, yes: f64, no: f64): f64 {
  return f64x2.extract_lane(v128.bitselect(f64x2.splat(yes), f64x2.splat(no), i64x2.splat(-(<i64>test))), 0);
}

/**
 * By long multiplication, since the product may not fit 64 bits. @noinline
 * @replaces distributions/discrete/hypergeometric.ts
 */
export function hypergeometricMode(good: f64, total: f64, draws: f64): f64 {
  const factor = <u64>draws + 1;
  const divisor = <u64>total + 2;
  let quotient: u64 = 0;
  let rest: u64 = 0;
  for (let bit = ((<u64>1) << 63) >> clz(factor); bit != 0; bit >>= 1) {
    rest = 2 * rest + (factor & bit ? <u64>good + 1 : 0);
    for (quotient *= 2; rest >= divisor; rest -= divisor) quotient++;
  }
  return <f64>quotient;
}
