// What the port's arithmetic does with bits and with bigints.

/** @replaces compat/common/double-bits.ts */
export function highWord(x: f64): i32 {
  return <i32>(reinterpret<i64>(x) >> 32);
}

/** @replaces compat/common/double-bits.ts */
export function timesPowerOfTwo(x: f64, n: i32): f64 {
  return reinterpret<f64>(reinterpret<i64>(x) + ((<i64>n) << 52));
}

/** @replaces random/engines/long-integers.ts */
export function mulHigh(a: u32, b: u32): u32 {
  return <u32>((<u64>a * <u64>b) >> 32);
}

// The kernel is given the whole tables, so these have nothing to do.
/* eslint-disable @typescript-eslint/no-unused-vars */

/** @replaces compat/common/rounded-math.ts */
export function needLog(j: f64): void {}

/** @replaces compat/common/rounded-trig.ts */
export function needAngle(j: f64): void {}
