// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Matrix } from 'mathjs';
import { bool, fromDensity, gamma, histogram, int, joint, normal, oneOf, rand, randomize } from 'blaze-rand';
import { truncated, vector, type DensityOptions, type Distribution, type JointOptions } from 'blaze-rand';
import { moments, pick, scaled } from 'blaze-rand';
import { sobol } from 'blaze-rand/qmc';

const search: DensityOptions = { log: true, near: [0, 5] };
const tied: JointOptions = {
  points: sobol(2),
  rankCorrelation: math.matrix([
    [1, 0],
    [0, 1],
  ]),
};

expectTypeOf(truncated(normal, 0, Infinity)).toEqualTypeOf<Distribution>();
expectTypeOf(truncated(oneOf([int.with(1, 6), gamma(2)]), 0, 3)).toEqualTypeOf<Distribution>();
expectTypeOf(scaled(int.with(1, 6), -2)).toEqualTypeOf<Distribution>();
expectTypeOf(truncated(scaled(pick([1, 2.5]), 2, 1), 0, 4)).toEqualTypeOf<Distribution>();
expectTypeOf(moments(pick([1, 2.5])).mean).toEqualTypeOf<number>();
expectTypeOf(fromDensity((x) => -x * x, -1, 1, search)).toEqualTypeOf<Distribution>();
expectTypeOf(rand(histogram([1, 2], Float64Array.of(0, 1, 2)))).toEqualTypeOf<number>();
expectTypeOf(rand(joint([normal, gamma(2)], tied), 8)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(joint([normal], { points: vector.with(1) }))).toEqualTypeOf<Matrix<number>>();
randomize(new Float32Array(4), joint([normal, truncated(normal, 0, 1)]));

// @ts-expect-error gamma needs its shape
truncated(gamma, 0, 1);
// @ts-expect-error not a law of numbers
joint([normal, bool]);
// @ts-expect-error both bounds are needed
fromDensity((x) => x, 0);
// @ts-expect-error the items are not numbers
scaled(pick(['a']), 2);
