// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import { createRandom, MsvcRandom } from 'blaze-rand/core';
import * as cpp from 'blaze-rand/cpp';
import { RNG } from 'blaze-rand/r';

const rng = createRandom({ seed: 1 });
export const noise = cpp.normal_distribution(0, 2);
export const coin = cpp.bernoulli_distribution();
export const laws: cpp.Distribution[] = [
  noise,
  cpp.discrete_distribution([1, 2]),
  cpp.poisson_distribution(),
];

expectTypeOf(noise(rng, [1, 2]) + noise() + noise.stddev()).toEqualTypeOf<number>();
expectTypeOf(coin(rng)).toEqualTypeOf<boolean>();
expectTypeOf(coin.p()).toEqualTypeOf<number>();
expectTypeOf(cpp.uniform_int_distribution(1, 6)(rng)).toEqualTypeOf<number>();
expectTypeOf(cpp.uniform_int_distribution(0, 6n)(rng)).toEqualTypeOf<bigint>();
expectTypeOf(cpp.discrete_distribution(4, 0, 1, (x) => x * x).probabilities()).toEqualTypeOf<number[]>();
expectTypeOf(cpp.shuffle(['a', 'b'], rng)).toEqualTypeOf<string[]>();
expectTypeOf(cpp.binomial_distribution(9, 0.5).t() + cpp.fisher_f_distribution().m()).toEqualTypeOf<number>();
export const pieces = cpp.piecewise_linear_distribution([0, 1], math.matrix([1, 2]));
expectTypeOf(pieces.densities()).toEqualTypeOf<number[]>();
pieces.param([pieces.intervals(), new Float64Array(2)]);
// @ts-expect-error The weights are missing.
cpp.piecewise_constant_distribution([0, 1]);
expectTypeOf(new MsvcRandom(1).rand()).toEqualTypeOf<number>();
noise.param(noise.param());
// @ts-expect-error A seed is not a generator.
noise(42);
// @ts-expect-error It has no such parameter.
noise.lambda();

export const r = new RNG(42);
export const { set_seed, rnorm, rgamma, sample, sample_int } = r;
declare const pairs: readonly [number, string][];
declare const either: number | number[];

set_seed(1, { sample_kind: 'Rejection' });
expectTypeOf(rnorm(3, [1, null], { sd: math.matrix([1, 2]) })).toEqualTypeOf<number[]>();
expectTypeOf(rnorm(['a', 'b'], new Float64Array(2))).toEqualTypeOf<number[]>();
expectTypeOf(rgamma({ n: 3, shape: 2, scale: 4 })).toEqualTypeOf<number[]>();
set_seed(1, { sample_kind: 'Rounding' });
export const { rhyper, rmultinom, rWishart } = r;
expectTypeOf(rhyper(['a'], 5, [4, 3], { k: 2 })).toEqualTypeOf<number[]>();
expectTypeOf(r.rnbinom(3, 2, { mu: 4 })).toEqualTypeOf<number[]>();
expectTypeOf(rmultinom(2, { size: 5, prob: [1, 2] })).toEqualTypeOf<number[][]>();
expectTypeOf(rWishart(2, 3, math.matrix([[1]]))).toEqualTypeOf<number[][][]>();
expectTypeOf(rWishart(2, 3, [[1]])).toEqualTypeOf<number[][][]>();
// @ts-expect-error Here n is a parameter, and not the count.
r.rsignrank(3, ['a']);
expectTypeOf(sample(10)).toEqualTypeOf<number[]>();
expectTypeOf(sample(either, 2)).toEqualTypeOf<number[]>();
expectTypeOf(sample(pairs, 2, true, [1, 2])).toEqualTypeOf<[number, string][]>();
expectTypeOf(sample(['a', 'b'], { size: 5, replace: true })).toEqualTypeOf<string[]>();
expectTypeOf(sample({ x: ['a', 'b'], size: 1 })).toEqualTypeOf<string[]>();
expectTypeOf(sample({ x: 5 })).toEqualTypeOf<number[]>();
expectTypeOf(sample_int(10, 3, { prob: null })).toEqualTypeOf<number[]>();
export const one = <T>(items: T[]): T => sample(items, 1)[0];
expectTypeOf(r.Random_seed).toEqualTypeOf<number[]>();
r.Random_seed = '[]';
r.Random_seed = new Int32Array(626);
r.Random_seed = [10403, null];
// @ts-expect-error The name is sd.
rnorm(3, { sigma: 2 });
// @ts-expect-error The shape is missing.
rgamma(3);
// @ts-expect-error Text is not a number.
rnorm(3, '1');
// @ts-expect-error The third argument is replace.
sample(3, 2, [1, 2, 3]);
