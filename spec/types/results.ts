// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Complex, Matrix } from 'mathjs';
import * as L from 'blaze-rand';
import { rand, randomize, int, float, complex, matrix, type Tag } from 'blaze-rand';
import * as np from 'blaze-rand/numpy';

const die = int.with(1, 6);
const rng = L.createRandom({ seed: 1n, engine: L.pcg32, stream: 5 });

// Scalars
expectTypeOf(rand(int)).toEqualTypeOf<number>();
expectTypeOf(rng.rand(float, -1, 1)).toEqualTypeOf<number>();
expectTypeOf(rand(L.int64, 1n, 6)).toEqualTypeOf<bigint>();
expectTypeOf(rand(complex, 2, 3, 1, 5)).toEqualTypeOf<Complex>();
expectTypeOf(rand(complex(L.normal()))).toEqualTypeOf<Complex>();
expectTypeOf(rand(L.bool, 0.3)).toEqualTypeOf<boolean>();
expectTypeOf(rand(L.stepped(int), 0, 10, 2)).toEqualTypeOf<number>();
expectTypeOf(die).toEqualTypeOf<Tag<[], number>>();
expectTypeOf(rand(int.map(String), 1, 6)).toEqualTypeOf<string>();
expectTypeOf(
  rand(
    L.defineTag((source, n: number) => [source.draw(int, 1, n)]),
    6,
  ),
).toEqualTypeOf<number[]>();

// Containers
expectTypeOf(rand(matrix, 3, 4)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(matrix(complex), 3, 3, -1, 1)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(matrix(L.int64), [2, die, 4], 1, 6)).toEqualTypeOf<Matrix<bigint>>();
expectTypeOf(rand(matrix(np.random), 3, 4)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.vector(L.poisson(4)), 5)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.typedArray, 5, -1, 1)).toEqualTypeOf<Float64Array>();
expectTypeOf(rand(L.typedArray(int), 5)).toEqualTypeOf<Float64Array>();
expectTypeOf(rand(L.typedArray(L.uint8.with(0, 9)), 5)).toEqualTypeOf<Uint8Array>();
expectTypeOf(rand(L.typedArray(L.uint8.map(Math.sqrt)), 5)).toEqualTypeOf<Float64Array>();
expectTypeOf(rand(L.typedArray(L.int64), 5, 1n, 2n)).toEqualTypeOf<BigInt64Array>();
expectTypeOf(rand(L.sparse, 9, 9, 5, -1, 1)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.sparse(complex, { density: 0.1, structure: L.hermitian }), 9, 9)).toEqualTypeOf<
  Matrix<Complex>
>();
expectTypeOf(rand(L.symmetric(int), 4, -9, 9)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.hermitian, 4, 0, 1, 2, 3)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(L.orthogonal, 4, 2)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.unitary, 4)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(L.banded(1, 1, complex), 4, 4, -1, 1)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(L.dirichlet([1, 2]), 10)).toEqualTypeOf<Matrix<number>>();

// mathjs takes the results as they are.
math.lusolve(rand(matrix, 3, 3), rand(L.vector, 3));
math.multiply(rand(matrix(complex), 3, 3), math.inv(rand(L.unitary, 3)));

// Combinators
expectTypeOf(rand(L.array(L.array(int)), 2, die, 1, 6)).toEqualTypeOf<number[][]>();
expectTypeOf(rand(L.tuple(die, L.bool, L.char))).toEqualTypeOf<[number, boolean, string]>();
expectTypeOf(rand(L.record({ n: int, name: L.string.with(die) }))).toEqualTypeOf<{
  n: number;
  name: string;
}>();
expectTypeOf(rand(L.setOf(L.char), 3, 'a', 'z')).toEqualTypeOf<Set<string>>();
expectTypeOf(rand(L.mapOf(L.char, L.direction), 3)).toEqualTypeOf<Map<string, number[]>>();
expectTypeOf(rand(L.oneOf(die, L.char))).toEqualTypeOf<number | string>();
expectTypeOf(rand(L.optional(die))).toEqualTypeOf<number | undefined>();
expectTypeOf(rand(L.constant('x'))).toEqualTypeOf<'x'>();
expectTypeOf(rand(L.pick(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(rand(L.apply((n, c) => c.repeat(n), die, L.char))).toEqualTypeOf<string>();
expectTypeOf(rand(L.lazy(() => die))).toEqualTypeOf<number>();

// Verbs
const A = rand(matrix, 3, 3);
expectTypeOf(randomize(A, 2, 4)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(randomize(A, L.symmetric, -1, 1)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rng.randomize(new Int32Array(3), 1, 6)).toEqualTypeOf<Int32Array<ArrayBuffer>>();
expectTypeOf(randomize([[0], [0]], int, 1, 6)).toEqualTypeOf<number[][]>();
expectTypeOf(randomize(math.complex(0, 0), 0, 1, 2, 3)).toEqualTypeOf<Complex>();
randomize(new Float64Array(3), L.gamma(2, 3));
randomize(new BigInt64Array(3), 1n, 6n);
randomize(L.view.row(A, 0), L.normal());
randomize(math.sparse(), int, 5, 1, 9);
randomize(A, L.orthogonal);
expectTypeOf(L.choice('abc')).toEqualTypeOf<string>();
expectTypeOf(L.choice(new Map([[1, 'a']]))).toEqualTypeOf<[number, string]>();
expectTypeOf(L.choice(A)).toEqualTypeOf<number>();
expectTypeOf(rng.sample(new Set([1n]), 1, { weights: [1] })).toEqualTypeOf<bigint[]>();
expectTypeOf(L.shuffled([1, 2] as const)).toEqualTypeOf<(1 | 2)[]>();
expectTypeOf(L.shuffle(A)).toEqualTypeOf<Matrix<number>>();
