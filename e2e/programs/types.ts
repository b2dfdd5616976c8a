// Each entry point's types must arrive whole: were one `any`, its expected error would be missing.
import { all, create, multiply, type Complex, type Matrix } from 'mathjs';
import * as library from 'blaze-rand';
import { complex, matrix, rand } from 'blaze-rand';
import { int, int64 } from 'blaze-rand/core';
import { install } from 'blaze-rand/mathjs';
import { randint } from 'blaze-rand/numpy';

const Z: Matrix<Complex> = rand(matrix(complex), 3, 3, -1, 1);
export const product: Matrix = multiply(rand(matrix, 3, 3), rand(matrix, 3, 3));
export const values: [Complex, number, bigint] = [Z.get([0, 0]), rand(randint(0, 9)), rand(int64)];

// @ts-expect-error A matrix is no number.
export const wrong: number = rand(matrix, 3, 3);
// @ts-expect-error Bounds come in pairs.
rand(int, 1);
// @ts-expect-error Bounds are numbers.
randint('0', 9);
// @ts-expect-error The option is a boolean.
install(create(all), { override: 'yes' });

// A library must be able to name these in its own declarations.
export const tags = [int, int64, complex, matrix(complex), int.with(1, 6), randint(0, 9)] as const;
export const everything = { ...library, rng: library.createRandom(), math: install(create(all)) };
