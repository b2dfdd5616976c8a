// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import type { Matrix } from 'mathjs';
import * as L from 'blaze-rand';
import { cdf, density, logDensity, normal, quantile } from 'blaze-rand';

const grid = L.rand(L.matrix, 2, 2);
const simplex = L.dirichlet([1, 2]);

expectTypeOf(density(normal, 0)).toEqualTypeOf<number>();
expectTypeOf(logDensity(L.gamma(2), [1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(cdf(L.float, [[0.5]], { upper: true })).toEqualTypeOf<number[][]>();
expectTypeOf(cdf(L.int.with(1, 6), [1, 2] as const)).toEqualTypeOf<number[]>();
expectTypeOf(cdf(L.uint8, new Int32Array(2))).toExtend<Float64Array>();
expectTypeOf(quantile(L.oneOf(normal(0), L.gamma(2)), grid)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(density(simplex, [0.5, 0.5])).toEqualTypeOf<number>();
expectTypeOf(density(simplex, [[0.5, 0.5]])).toEqualTypeOf<number[]>();
expectTypeOf(logDensity(simplex, grid)).toEqualTypeOf<number | Matrix<number>>();
expectTypeOf(quantile(normal, [-1], { log: true, upper: true })).toEqualTypeOf<number[]>();

const regression = L.elementwise(normal).with([1, 2], 0.5);
expectTypeOf(logDensity(regression, [1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(density(regression, 1)).toEqualTypeOf<number[]>();
expectTypeOf(cdf(regression, new Float32Array(2), { log: true })).toExtend<Float64Array>();
expectTypeOf(quantile(regression, grid)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(density(L.elementwise(normal).with(grid), 1)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(density(L.elementwise(normal).with([[1], [2]]), [1, 2])).toEqualTypeOf<number[][]>();

// @ts-expect-error an array of draws has no formulas
cdf(L.array(normal).with(2), [1, 2]);
// @ts-expect-error the shape is not bound
cdf(L.gamma, 1);
// @ts-expect-error a law of vectors has no quantile
quantile(simplex, 0.5);
// @ts-expect-error the values are not numbers
density(L.bool, 1);
// @ts-expect-error x is not a number
cdf(normal, '1');
// @ts-expect-error no such option
cdf(normal, 1, { lower: false });
