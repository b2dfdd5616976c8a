// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import {
  default_rng,
  Generator,
  MT19937,
  PCG64,
  PCG64DXSM,
  Philox,
  RandomState,
  SeedSequence,
  SFC64,
  type NDArray,
  type NestedArray,
} from 'blaze-rand/numpy';
import { Random, range } from 'blaze-rand/python';

export const rng = default_rng(42);
export const { seed, rand, randn, normal, get_state, set_state, choice } = new RandomState(42);
declare const lengths: number[];
declare const either: number | number[];

// The result follows size, or else the parameters.
expectTypeOf(rng.normal()).toEqualTypeOf<number>();
expectTypeOf(rng.normal(0, 1, null)).toEqualTypeOf<number>();
expectTypeOf(rng.standard_normal(2)).toEqualTypeOf<number[]>();
expectTypeOf(rng.normal(0, 2, [3, 4])).toEqualTypeOf<number[][]>();
expectTypeOf(rng.normal({ scale: 2, size: [1, 2, 3] })).toEqualTypeOf<number[][][]>();
expectTypeOf(rng.poisson([1, 5, 20], { size: [2, 3] })).toEqualTypeOf<number[][]>();
expectTypeOf(rng.poisson(lengths)).toEqualTypeOf<number[]>();
expectTypeOf(rng.normal([[1], [2]], new Float64Array(3))).toEqualTypeOf<number[][]>();
expectTypeOf(rng.random(lengths)).toEqualTypeOf<NestedArray<number>>();
export const ofAnyDepth: NDArray<number> = rng.random(lengths);
math.matrix(rng.normal(0, 1, lengths));
math.matrix(randn(...lengths));
math.matrix(rng.integers(0, 9, either));
expectTypeOf(rng.binomial(true, [false, 0.5])).toEqualTypeOf<number[]>();
expectTypeOf(rng.normal(either)).toEqualTypeOf<NDArray<number>>();
expectTypeOf(rng.normal(math.matrix([1]))).toEqualTypeOf<NDArray<number>>();
expectTypeOf(rng.random({ out: new Float64Array(3) })).toEqualTypeOf<Float64Array<ArrayBuffer>>();
expectTypeOf(rng.random(3, 'float32')).toEqualTypeOf<number[]>();
expectTypeOf(rand()).toEqualTypeOf<number>();
expectTypeOf(randn(2, 3)).toEqualTypeOf<number[][]>();
expectTypeOf(normal(0, 1, 3)).toEqualTypeOf<number[]>();
math.multiply(rng.random([2, 2]), rng.random(2));

// Integers
expectTypeOf(rng.integers(6)).toEqualTypeOf<number>();
expectTypeOf(rng.integers(0, [2, 5], { endpoint: true })).toEqualTypeOf<number[]>();
expectTypeOf(rng.integers(0, 2n ** 60n, 3)).toEqualTypeOf<(number | bigint)[]>();
expectTypeOf(rng.integers(0, 9n, 3, 'uint8')).toEqualTypeOf<number[]>();
expectTypeOf(rng.integers(2, { size: 3, dtype: 'bool' })).toEqualTypeOf<boolean[]>();
expectTypeOf(new RandomState().tomaxint(2)).toEqualTypeOf<bigint[]>();

// Vectors and items
expectTypeOf(rng.dirichlet([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(rng.multinomial(5, [0.5, 0.5])).toEqualTypeOf<number[]>();
expectTypeOf(rng.multinomial([5, 6], lengths)).toEqualTypeOf<number[][]>();
expectTypeOf(rng.multivariate_normal([0], [[1]], 3, { method: 'cholesky' })).toEqualTypeOf<number[][]>();
expectTypeOf(rng.choice(10, 3, { replace: false })).toEqualTypeOf<number[]>();
expectTypeOf(rng.choice(['a', 'b'])).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(rng.choice([[1], [2]], 3)).toEqualTypeOf<number[][]>();
expectTypeOf(rng.choice(lengths, [2, 2])).toEqualTypeOf<number[][]>();
expectTypeOf(rng.permutation(5)).toEqualTypeOf<number[]>();
expectTypeOf(rng.permuted([[1, 2]], { axis: 1 })).toEqualTypeOf<number[][]>();
rng.shuffle([{ name: 'a' }]);

expectTypeOf(new RandomState().multivariate_normal([0], [[1]], 3)).toEqualTypeOf<number[][]>();
expectTypeOf(rng.multivariate_normal([0], [[1]], { method: 'svd' })).toEqualTypeOf<number[]>();
expectTypeOf(rng.choice(range(9), 2)).toEqualTypeOf<number[]>();
expectTypeOf(rng.permutation(range(9))).toEqualTypeOf<number[]>();
expectTypeOf(rng.choice([1, 2])).toEqualTypeOf<number>();
expectTypeOf(rng.permutation([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(rng.choice([new Float64Array(2)])).toEqualTypeOf<number[]>();

// A tuple that is taken whole stays one.
declare const pairs: [string, number][];
declare const points: readonly (readonly [number, number])[];
expectTypeOf(rng.choice(pairs)).toEqualTypeOf<[string, number]>();
expectTypeOf(rng.choice(points, 2)).toEqualTypeOf<[number, number][]>();
expectTypeOf(rng.permutation(pairs)).toEqualTypeOf<[string, number][]>();
expectTypeOf(rng.permutation(pairs, 1)).toEqualTypeOf<(string | number)[][]>();
expectTypeOf(rng.permuted(pairs)).toEqualTypeOf<(string | number)[][]>();

// Generic code, and code for either class
export function generic<T>(xs: T[], fixed: readonly T[], g: Generator | RandomState): [T[], T[][]] {
  rng.shuffle(xs);
  return [
    [rng.choice(xs), choice(fixed), g.choice(xs), rng.choice(xs, { p: [1] }), new Random().choice(xs)],
    [
      rng.permutation(xs),
      g.permutation(fixed),
      rng.choice(xs, 2, false),
      rng.choice(xs, { size: 2, shuffle: false }),
      new Random().sample(xs, 2),
      new Random().choices(fixed, { k: 2 }),
    ],
  ];
}
declare const g: Generator | RandomState;
expectTypeOf(g.random(3)).toEqualTypeOf<number[]>();
expectTypeOf(g.standard_normal({ size: [2, 2] })).toEqualTypeOf<number[][]>();
expectTypeOf(g.standard_exponential()).toEqualTypeOf<number>();
expectTypeOf(g.standard_gamma(2, 3)).toEqualTypeOf<number[]>();
expectTypeOf(g.normal(0, 1, 3)).toEqualTypeOf<number[]>();
expectTypeOf(g.choice(5, 2, false)).toEqualTypeOf<number[]>();
expectTypeOf(g.permutation(5)).toEqualTypeOf<number[]>();
expectTypeOf(g.multivariate_normal([0], [[1]], 3)).toEqualTypeOf<number[][]>();
g.shuffle(lengths);
// @ts-expect-error RandomState has no dtype here.
g.random(3, 'float32');
// @ts-expect-error A misspelt keyword.
rng.choice(lengths, { size: 2, replaced: false });
// @ts-expect-error As in NumPy, a boolean is no size.
rng.random(true);
// @ts-expect-error The size comes before replace.
rng.choice(5, true);
// @ts-expect-error A misspelt keyword alone.
rng.random({ sise: 2 });

// Seeds and states
expectTypeOf(default_rng(new Philox({ key: 1, counter: [1, 2, 3, 4n] }))).toEqualTypeOf<Generator<Philox>>();
expectTypeOf(new Philox(1, { counter: 2 }).state.state.key).toEqualTypeOf<bigint[]>();
expectTypeOf(new PCG64DXSM(1).jumped().state.bit_generator).toEqualTypeOf<'PCG64DXSM'>();
new SFC64().state = new SFC64(1).state;
set_state(new Uint8Array(9));
expectTypeOf(rng.spawn(2)).toEqualTypeOf<Generator<PCG64>[]>();
expectTypeOf(default_rng(new MT19937(new SeedSequence([1, 2n])))).toEqualTypeOf<Generator<MT19937>>();
expectTypeOf(rng.bit_generator.state.state.inc).toEqualTypeOf<bigint>();
export const plain: Generator = rng;
rng.bit_generator.state = '{}';
set_state(get_state());
set_state(get_state(false));

// @ts-expect-error A misspelt keyword.
rng.normal({ size: 2, sigma: 2 });
// @ts-expect-error A missing parameter.
rng.gamma({ size: 2 });
// @ts-expect-error Given twice.
rng.normal(0, { loc: 1, size: 2 });
// @ts-expect-error Too many arguments.
rng.normal(0, 1, 2, 3);
// @ts-expect-error Not a dtype of this method.
rng.random(2, 'int32');
// @ts-expect-error Only by keyword.
rng.permuted([1], 0);

// Python
export const { random, gauss, randint, getrandbits, choices, sample, shuffle, triangular } = new Random(42);
expectTypeOf(random()).toEqualTypeOf<number>();
expectTypeOf(gauss({ sigma: 2 })).toEqualTypeOf<number>();
expectTypeOf(triangular(0, 1, null)).toEqualTypeOf<number>();
expectTypeOf(randint(1, 6)).toEqualTypeOf<number>();
expectTypeOf(randint(1, 10n ** 30n)).toEqualTypeOf<number | bigint>();
expectTypeOf(getrandbits(32)).toEqualTypeOf<number>();
expectTypeOf(getrandbits(64)).toEqualTypeOf<bigint>();
expectTypeOf(choices('abc', { k: 2 })).toEqualTypeOf<string[]>();
expectTypeOf(sample(lengths, 2)).toEqualTypeOf<number[]>();
sample([1, 2, 3], 2).push(7);
choices([1, 2, 3], { k: 2 }).push(7);
declare const dice: (1 | 2)[];
expectTypeOf(sample(dice, 2)).toEqualTypeOf<(1 | 2)[]>();
expectTypeOf(sample(range(10 ** 9), 3)).toEqualTypeOf<number[]>();
expectTypeOf(new Random('hello').choice(range(2n ** 60n))).toEqualTypeOf<number | bigint>();
expectTypeOf([...range(1, 9, 2)]).toEqualTypeOf<number[]>();
expectTypeOf(new Random(new Uint8Array(2)).binomialvariate({ n: 9 })).toEqualTypeOf<number>();
new Random(0.5).expovariate();
// @ts-expect-error A range cannot be changed.
shuffle(range(3));
shuffle(lengths);
shuffle([1, 2]);
// @ts-expect-error The count is given by keyword.
choices('abc', 2);
[default_rng(true), new RandomState(true), new PCG64(false)].map(String);
