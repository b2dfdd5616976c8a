// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Matrix } from 'mathjs';
import { array, float, int, rand, randomize, type Tag } from 'blaze-rand';
import { halton, latinHypercube, normalQuantile, sobol, type SequenceOptions } from 'blaze-rand/qmc';

const options: SequenceOptions = { scramble: false, skip: 8 };

expectTypeOf(rand(sobol(8), 1024)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(halton(2, options))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(latinHypercube(2), int.with(1, 9))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(array(sobol(2)), 16, 64)).toEqualTypeOf<Matrix<number>[]>();
expectTypeOf(randomize([[0, 0]], halton(2))).toEqualTypeOf<number[][]>();
expectTypeOf(randomize(math.matrix([[0, 0]]), sobol(2))).toExtend<Matrix>();
expectTypeOf(randomize(new Float64Array(8), sobol(2))).toEqualTypeOf<Float64Array<ArrayBuffer>>();

expectTypeOf(normalQuantile).toEqualTypeOf<(p: number) => number>();
expectTypeOf(rand(sobol(252), 4096).map(normalQuantile)).toExtend<Matrix>();
expectTypeOf([0.5].map(normalQuantile)).toEqualTypeOf<number[]>();
expectTypeOf(new Float64Array(1).map(normalQuantile)).toEqualTypeOf<Float64Array<ArrayBuffer>>();
expectTypeOf(float.map(normalQuantile).with()).toEqualTypeOf<Tag<[], number>>();

// @ts-expect-error The count goes to rand.
sobol(8, 1024);
// @ts-expect-error The dimension is the tag's.
rand(sobol(8), 1024, 8);
// @ts-expect-error The generator scrambles.
halton(2, { seed: 1 });
// @ts-expect-error A Latin hypercube is no sequence.
latinHypercube(2, { skip: 1 });
// @ts-expect-error Points are not integers.
randomize(new Int32Array(8), sobol(2));
// @ts-expect-error It is the standard normal's.
normalQuantile(0.9, 100, 15);
