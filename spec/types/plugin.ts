// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import { all, create, type BigNumber, type Complex, type Fraction, type Matrix } from 'mathjs';
import { createRandom, int, matrix, type Seed } from 'blaze-rand';
import { install, type InstallOptions } from 'blaze-rand/mathjs';

const options: InstallOptions = { generator: createRandom(), override: true };
const math = install(create(all), options);
declare const typedIn: string;

/** The type of the cells. Comparing whole Matrix types is slow, and mathjs's has `any` inside. */
declare function cell<T>(matrix: Matrix<T>): T;

expectTypeOf(math.rand(int, 1, 6)).toEqualTypeOf<number>();
expectTypeOf(math.rand('int', 1, 6)).toEqualTypeOf<number>();
expectTypeOf(math.rand('normal', 0, 2)).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('matrix(gamma)', 3, 3, 2))).toEqualTypeOf<number>();
expectTypeOf(math.rand('int64')).toEqualTypeOf<bigint>();
expectTypeOf(math.rand('bigint', 0, 5n)).toEqualTypeOf<bigint>();
expectTypeOf(math.rand('bignumber', 1, '1.5')).toEqualTypeOf<BigNumber>();
expectTypeOf(math.rand('bignumber({precision: 9})')).toEqualTypeOf<BigNumber>();
expectTypeOf(cell(math.rand('matrix(fraction(6))', 2, 2))).toEqualTypeOf<Fraction>();
expectTypeOf(math.rand('normal(0, ?)', 2)).toEqualTypeOf<number>();
expectTypeOf(math.rand('complex(int)')).toEqualTypeOf<Complex>();
expectTypeOf(math.rand('string("ab")', 3)).toEqualTypeOf<string>();
expectTypeOf(math.rand('array(array(bool))', 2, 2)).toEqualTypeOf<boolean[][]>();
expectTypeOf(math.rand('pick([1, 2])')).toBeUnknown();
expectTypeOf(math.rand(typedIn, 3)).toBeUnknown();

expectTypeOf(cell(math.rand(matrix(int), 3, 3))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('matrix', 3, 3, -1, 1))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('hermitian', 3))).toEqualTypeOf<Complex>();
expectTypeOf(cell(math.rand('matrix(normal(0, 2))', 3, 3))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('vector( complex(normal()) )', 3))).toEqualTypeOf<Complex>();
expectTypeOf(cell(math.rand('sparse(int64, {density: 0.1})', 3, 3))).toEqualTypeOf<bigint>();
expectTypeOf(cell(math.rand('banded(1, 1)', 3, 3))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('banded(1, 1, complex)', 3, 3))).toEqualTypeOf<Complex>();
expectTypeOf(cell(math.rand('withCondition(10)', 3))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('matrix(?)', int, 3, 3))).toBeUnknown();

expectTypeOf(math.randomize([0], 'normal(0, 2)')).toEqualTypeOf<number[]>();
expectTypeOf(math.randomize([0], typedIn)).toEqualTypeOf<number[]>();
expectTypeOf(math.randomize([0], int, 1, 6)).toEqualTypeOf<number[]>();
expectTypeOf(math.getSeed()).toEqualTypeOf<Seed>();
math.det(math.rand('matrix', 3, 3));

// @ts-expect-error A name that is not listed.
math.rand('typedArray', 3);
// @ts-expect-error A misspelt name.
math.randomize([0], 'norml(0, 1)');
// @ts-expect-error A law without its parameters.
math.rand('poisson');
// @ts-expect-error One bound.
math.rand('int', 6);
// @ts-expect-error Not a seed.
math.setSeed(true);
// @ts-expect-error An unknown option.
install(math, { seed: 1 });

expectTypeOf(math.rand('int.with(1, 6)')).toEqualTypeOf<number>();
expectTypeOf(math.rand('bigint.with(1, ?)', 6)).toEqualTypeOf<bigint>();
expectTypeOf(math.rand('array(int).with(3, 1, 6)')).toEqualTypeOf<number[]>();
expectTypeOf(math.rand('array(int.with(1, 6))', 3)).toEqualTypeOf<number[]>();
expectTypeOf(cell(math.rand('array(matrix(complex)).with(3, 2, 2)')[0])).toEqualTypeOf<Complex>();
expectTypeOf(cell(math.rand('matrix.with(2, 2)'))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('matrix(int.with(1, 6))', 2, 2))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('banded(1, 1).with(3, 3, 0, 1)'))).toEqualTypeOf<number>();
expectTypeOf(math.randomize([0], 'int.with(1, 6)')).toEqualTypeOf<number[]>();
expectTypeOf(math.rand('stable(1.5)')).toEqualTypeOf<number>();
expectTypeOf(math.rand('truncated(normal, 0, 1)')).toEqualTypeOf<number>();
expectTypeOf(math.rand('histogram([1], [0, 1])')).toEqualTypeOf<number>();
expectTypeOf(math.rand('complexNormal(0, 2)')).toEqualTypeOf<Complex>();
expectTypeOf(math.rand('ball', 3)).toEqualTypeOf<number[]>();
expectTypeOf(cell(math.rand('matrix(complexNormal)', 2, 2))).toEqualTypeOf<Complex>();
expectTypeOf(cell(math.rand('joint([normal, float])', 5))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('vonMisesFisher([0, 1], 2)'))).toEqualTypeOf<number>();
expectTypeOf(cell(math.rand('rowwise(categorical)', [[1, 2]]))).toEqualTypeOf<number>();
// @ts-expect-error A misspelt name before `with`.
math.rand('itn.with(1, 6)');
