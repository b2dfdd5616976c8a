import { expectTypeOf } from 'expect-type';
import * as L from 'blaze-rand';
import { lusolve, zeros, type Complex, type MathCollection, type Matrix } from 'mathjs';

const { array, complexNormal, float, rand, randomize, sparse, view } = L;

// What mathjs's own functions are declared to give.
expectTypeOf(randomize(zeros(2, 2))).toEqualTypeOf<MathCollection>();
expectTypeOf(randomize(zeros(2, 2), -1, 1)).toEqualTypeOf<MathCollection>();
expectTypeOf(randomize(zeros(2, 2), L.symmetric, -1, 1)).toEqualTypeOf<MathCollection>();
const solution = lusolve([[2]], [1]);
randomize(solution);
L.dirichlet(solution);
L.categorical(solution);
L.multivariateNormal(solution, [[1]]);
L.withEigenvalues(solution);

expectTypeOf(rand(L.matrix, 3)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.toeplitz(complexNormal), 3)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(sparse(complexNormal, { probability: 0.1 }), 9)).toEqualTypeOf<Matrix<Complex>>();
// @ts-expect-error a share is fixed or left to chance, not both
sparse(float, { probability: 0.1, density: 0.1 });
// @ts-expect-error a probability replaces the count
rand(sparse(float, { probability: 0.1 }), 9, 9, 5);
// @ts-expect-error not a structure
sparse(float, { structure: L.matrix });
// @ts-expect-error not a structure
sparse(float, { structure: L.toeplitz });

const flat = new Float32Array(18);
expectTypeOf(randomize(flat, complexNormal)).toEqualTypeOf<typeof flat>();
expectTypeOf(randomize(flat, L.unitary, 3)).toEqualTypeOf<typeof flat>();
expectTypeOf(randomize(flat, array(L.orthogonal), 2, 3)).toEqualTypeOf<typeof flat>();
// @ts-expect-error integers cannot hold complex values
randomize(new Int32Array(2), complexNormal);
// @ts-expect-error floats cannot hold text
randomize(flat, array(L.string), 2, 3);

randomize(view.nonzeros(rand(sparse, 9)), L.symmetric(L.normal), 0, 2);
randomize(view.nonzeros(zeros(2, 2)), L.hermitian);
