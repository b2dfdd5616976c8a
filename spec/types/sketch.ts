// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Complex, Matrix } from 'mathjs';
import * as L from 'blaze-rand';
import { hadamardSketch, implicit, sparseSign, type Operator } from 'blaze-rand/sketch';

const { array, int, rand, randomize, view } = L;

const S = rand(implicit, 5, 9);
expectTypeOf(S).toEqualTypeOf<Operator>();
expectTypeOf(rand(implicit, 5, 9, 0, 0.1)).toEqualTypeOf<Operator>();
expectTypeOf(rand(implicit(L.gamma), 5, 9, 2)).toEqualTypeOf<Operator>();
expectTypeOf(rand(implicit(int.map(Math.abs)), 5, int.with(1, 9), -1, 1)).toEqualTypeOf<Operator>();
expectTypeOf(rand(array(sparseSign(2)), 3, 5, 9)).toEqualTypeOf<Operator[]>();
expectTypeOf(rand(hadamardSketch, 5, 9).transpose().slice(0, 0, 1, 1)).toEqualTypeOf<Operator>();
expectTypeOf(S.size()).toEqualTypeOf<[rows: number, columns: number]>();
expectTypeOf(S.toMatrix()).toEqualTypeOf<Matrix<number>>();
for (const A of [math.sparse([[1]]), [1], [[1]], new Float32Array(1), [new Float64Array(1)]])
  expectTypeOf(S.times(A)).toEqualTypeOf(S.rightOf(A));

const z = math.complex(1, 2);
expectTypeOf(rand(implicit, 5)).toEqualTypeOf<Operator>();
expectTypeOf(rand(sparseSign(2), 5)).toEqualTypeOf<Operator>();
expectTypeOf(S.times(rand(L.matrix, 9, 2))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(S.times(math.sparse([[1]]))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(S.rightOf([[1]])).toEqualTypeOf<Matrix<number>>();
expectTypeOf(S.times(rand(L.matrix(L.complex), 9, 2))).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(S.rightOf(rand(L.sparse(L.complex), 2, 5, 3))).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(S.times(math.matrix([[z]]))).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(S.times([z, 1])).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(S.times(math.ctranspose([[1]]))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(S.rightOf([[1, z]])).toEqualTypeOf<Matrix<Complex>>();

// @ts-expect-error The entries are real.
implicit(L.complex);
// @ts-expect-error An element's arguments come after both sizes.
rand(implicit(L.gamma), 5);
// @ts-expect-error k goes to the tag.
rand(sparseSign, 5, 9, 2);
// @ts-expect-error There is no element.
rand(hadamardSketch, 5, 9, 0, 1);
// @ts-expect-error An operator is not a matrix.
S.times(S);

const row = view.row(math.sparse([[1, 0]]), 0);
expectTypeOf(randomize(row, 1)).toEqualTypeOf<L.View>();
expectTypeOf(randomize(row, 1, -1, 1)).toEqualTypeOf<L.View>();
expectTypeOf(randomize(row, int, 1, 1, 9)).toEqualTypeOf<L.View>();
expectTypeOf(randomize(new Float32Array(9), L.orthogonal, 3)).toEqualTypeOf<Float32Array<ArrayBuffer>>();
expectTypeOf(randomize(new Float64Array(6), L.matrix(L.normal), 2, 3, 0, 1)).toEqualTypeOf<
  Float64Array<ArrayBuffer>
>();
// @ts-expect-error Only arrays of floats take a matrix.
randomize(new Int32Array(6), L.matrix(int), 2, 3);
// @ts-expect-error A matrix has two sizes.
randomize(new Float64Array(6), L.lowRank(1), 2, 3, 4);
