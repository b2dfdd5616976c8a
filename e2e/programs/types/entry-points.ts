// Each entry point's types must arrive whole: were one `any`, its expected error would be missing.
import { all, create, multiply, type Complex, type Matrix } from 'mathjs';
import * as library from 'blaze-rand';
import { complex, matrix, rand } from 'blaze-rand';
import { int, int64 } from 'blaze-rand/core';
import { install } from 'blaze-rand/mathjs';
import * as np from 'blaze-rand/numpy';
import { show } from 'blaze-rand/show';

const Z: Matrix<Complex> = rand(matrix(complex), 3, 3, -1, 1);
export const product: Matrix = multiply(rand(matrix, 3, 3), rand(matrix, 3, 3));
export const values: [Complex, number, bigint] = [Z.get([0, 0]), rand(np.randint(0, 9)), rand(int64)];

// @ts-expect-error A matrix is no number.
export const wrong: number = rand(matrix, 3, 3);
// @ts-expect-error Bounds come in pairs.
rand(int, 1);
// @ts-expect-error Bounds are numbers.
np.randint('0', 9);
// @ts-expect-error Text has no picture.
show(['a']);
// @ts-expect-error The option is a boolean.
install(create(all), { override: 'yes' });

// With `declaration` on, a project can export a value only if TypeScript can name or spell out its type.
// The verbs left out give back their argument's type.
declare function results<L>(of: L): {
  [K in Exclude<keyof L, 'randomize' | 'shuffle' | 'shuffled'>]: L[K] extends (...args: never) => infer R
    ? R
    : never;
};
export const everything = { ...library, np: { ...np }, math: install(create(all)) };
export const made = [results(library), results(np), results(library.createRandom())] as const;
export const composed = [
  matrix(complex),
  library.array(matrix),
  library.sparse(int),
  int.with(1, 6),
] as const;

export const pictures = [show, show(Z), show(library.gamma(2), { width: 300 })] as const;

export const perCell = [
  library.array(library.elementwise(library.normal)),
  library.elementwise(library.poisson).map((x) => x),
  rand(library.elementwise(complex), 0, rand(matrix, 3, 3)),
] as const;
export const counts = <X extends number[] | Float64Array>(rates: X) =>
  rand(library.elementwise(library.poisson), rates);
