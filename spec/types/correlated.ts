// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Matrix } from 'mathjs';
import * as L from 'blaze-rand';
import { gaussianField, joint, rand, randomize, truncated } from 'blaze-rand';

const field = gaussianField((dx, dy) => Math.exp(-Math.hypot(dx, dy)), { step: [1, 2], mean: 3 });
expectTypeOf(rand(field, 8, 8)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.array(field), 5, [8, 8])).toEqualTypeOf<Matrix<number>[]>();
expectTypeOf(randomize(new Float32Array(64), field, 8, 8)).toExtend<Float32Array>();
randomize(math.matrix([[0]]), field);

const box = truncated(L.multivariateNormal([0], [[1]]), [0], Infinity);
expectTypeOf(rand(box, 5)).toEqualTypeOf<Matrix<number>>();

const tied = joint([L.normal, L.gamma(2)], { df: 4 });
expectTypeOf(L.logDensity(tied, [0, 1])).toEqualTypeOf<number>();
joint([L.normal], { points: L.defineTag((source) => [source.nextDouble()]) });

// @ts-expect-error A field needs its size.
rand(field);
// @ts-expect-error It has at most three axes.
rand(field, 2, 2, 2, 2);
// @ts-expect-error The covariance is a function of the lag.
gaussianField([[1]]);
// @ts-expect-error A law of numbers has one number for a bound.
truncated(L.normal, [0], [1]);
