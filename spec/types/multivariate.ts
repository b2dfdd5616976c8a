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

const z = math.complex(0, 1);
const H = [
  [2, z],
  [z.clone(), 2],
];
declare const either: boolean;
const circular = L.multivariateNormal([z, 0], H, { complex: true });
const [sums, complexSums] = [L.wishart(3, S), L.wishart(3, H, { complex: true, method: 'symmetric' })];
expectTypeOf(circular).toEqualTypeOf<L.VectorDistribution<Complex>>();
expectTypeOf(rand(L.multivariateNormal([0], { precision: H }, { complex: true }), 5)).toEqualTypeOf<
  Matrix<Complex>
>();
expectTypeOf(rand(L.multivariateNormal([0], S, options))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.multivariateNormal([0], S, { tolerance: 0 }))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.wishart(3, S, { complex: false }))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.wishart(3, S, { complex: either }))).toEqualTypeOf<Matrix<number | Complex>>();
expectTypeOf(rand(complexSums)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(L.inverseWishart(3, math.matrix(H), { complex: true }))).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf<ReturnType<typeof L.multivariateNormal>>().toEqualTypeOf<L.VectorDistribution>();
expectTypeOf(rand(L.orthogonal.with(1) satisfies typeof sums)).toEqualTypeOf<Matrix<number>>();
randomize(new Float32Array(8), circular);
expectTypeOf(L.logDensity(circular, [z, 1])).toEqualTypeOf<number>();
expectTypeOf(L.logDensity(circular, H)).toEqualTypeOf<number[]>();
expectTypeOf(L.logDensity(sums, S)).toEqualTypeOf<number>();
expectTypeOf(L.logDensity(sums, rand(sums))).toEqualTypeOf<number>();
expectTypeOf(L.logDensity(sums, [S, S])).toEqualTypeOf<number[]>();
expectTypeOf(L.density(complexSums, H)).toEqualTypeOf<number>();
expectTypeOf(L.density(complexSums, rand(L.array(complexSums), 3))).toEqualTypeOf<number[]>();

// mathjs declares that these may hold Complex values, so only the run can refuse those.
const [product, turned] = [math.multiply(S, math.transpose(S)), math.ctranspose(S)];
declare const computed: math.MathArray;
const fitted = L.multivariateNormal(math.lusolve(S, [1]), computed);
expectTypeOf(fitted).toEqualTypeOf<L.VectorDistribution>();
expectTypeOf(L.multivariateNormal([0], { precision: turned })).toEqualTypeOf<L.VectorDistribution>();
expectTypeOf(L.multivariateT(3, [0], product)).toEqualTypeOf<L.VectorDistribution>();
expectTypeOf(rand(L.wishart(3, turned))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.inverseWishart(3, turned, { complex: true }))).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(L.logDensity(fitted, math.lusolve(S, [1]))).toEqualTypeOf<number | number[]>();
expectTypeOf(L.density(circular, computed)).toEqualTypeOf<number | number[]>();
expectTypeOf(L.logDensity(fitted, turned)).toEqualTypeOf<number | number[] | Matrix>();
expectTypeOf(L.logDensity(circular, rand(L.array(circular), 2))).toEqualTypeOf<number[]>();
expectTypeOf(L.logDensity(sums, turned)).toEqualTypeOf<number>();
expectTypeOf(L.logDensity(complexSums, computed)).toEqualTypeOf<number>();

// @ts-expect-error A scale holds numbers.
L.wishart(3, [['1']]);
// @ts-expect-error There is no complex t law.
L.multivariateT(3, [0], S, { complex: true });
// @ts-expect-error So does a point.
L.density(L.multivariateNormal([0], S), ['1']);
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
