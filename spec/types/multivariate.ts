// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Complex, Matrix } from 'mathjs';
import * as L from 'blaze-rand';
import { rand, randomize, rowwise, type CovarianceOptions } from 'blaze-rand';
import { ball } from 'blaze-rand/core';

const S = [[1]];
const options: CovarianceOptions = { method: 'symmetric', tolerance: 1e-3 };

expectTypeOf(rand(L.multivariateNormal([0], { precision: math.matrix(S) }), 5)).toEqualTypeOf<
  Matrix<number>
>();
expectTypeOf(rand(L.multivariateT(3, [0], S, options))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.inverseWishart(3, S, options))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.vonMisesFisher([0, 1], 2), 5)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.array(ball), 5, 3)).toEqualTypeOf<number[][]>();
expectTypeOf(rand(L.complexNormal)).toEqualTypeOf<Complex>();
expectTypeOf(rand(L.complexNormal(math.complex(1, 2), 3))).toEqualTypeOf<Complex>();
expectTypeOf(rand(L.matrix(L.complexNormal), 2, 2, 0, 3)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(rowwise(L.categorical), S)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(rowwise(L.dirichlet), math.matrix(S))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(rowwise(L.multinomial), [3], { weights: S })).toEqualTypeOf<Matrix<number>>();
expectTypeOf(randomize([[0]], rowwise(L.multinomial), 3, S)).toEqualTypeOf<number[][]>();
expectTypeOf(L.logDensity(L.dirichlet([1, 2]), [0.5, 0.5])).toEqualTypeOf<number>();
expectTypeOf(L.density(L.multivariateT(3, [0], S), S)).toEqualTypeOf<number[]>();
expectTypeOf(randomize(new Int32Array(1), rowwise(L.categorical), S)).toExtend<Int32Array>();
randomize(new Float32Array(4), L.multivariateNormal([0], S));

// @ts-expect-error There is no such method.
L.wishart(3, S, { method: 'svd' });
// @ts-expect-error Only multivariateNormal takes a precision.
L.multivariateT(3, [0], { precision: S });
// @ts-expect-error A law of numbers goes to elementwise.
rowwise(L.normal);
// @ts-expect-error The number of trials comes first.
rand(rowwise(L.multinomial), S);
// @ts-expect-error A list is not a matrix of rows.
rand(rowwise(L.dirichlet), [1, 2]);
// @ts-expect-error The variance is real.
rand(L.complexNormal, 0, math.complex(1, 1));
