// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as L from 'blaze-rand/core';
import { elementwise, rand, studentT, typedArray } from 'blaze-rand/core';

expectTypeOf(rand(studentT, 3)).toEqualTypeOf<number>();
expectTypeOf(studentT(3, 1, 2)).toEqualTypeOf<L.Distribution>();
expectTypeOf(rand(elementwise(studentT), [3, 4])).toEqualTypeOf<number[]>();
expectTypeOf(rand(elementwise(studentT), 3, [0, 1], 2)).toEqualTypeOf<number[]>();
expectTypeOf(rand(typedArray(L.stable), 10, 1.5, 0, 1, 2)).toEqualTypeOf<Float64Array>();
expectTypeOf([
  L.logUniform(1, 2),
  L.inverseGamma(2),
  L.inverseGaussian(1, 2),
  L.skewNormal(4),
  L.generalizedExtremeValue(0),
  L.generalizedPareto(0, 1, 2),
  L.stable(2),
  L.betaBinomial(9, 1, 2),
  L.zipfian(1, 9),
]).toEqualTypeOf<L.Distribution[]>();

// A law of one required parameter still fits the type of such laws.
export const ofOneParameter: L.Law<[df: number]> = studentT;

// @ts-expect-error a parameter too many
rand(studentT, 3, 0, 1, 2);
// @ts-expect-error the number of ranks is missing
rand(L.zipfian, 1);
// @ts-expect-error the shape is missing
L.inverseGaussian(1);
