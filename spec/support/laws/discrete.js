// The records of the laws of integers. index.js says what each field means.
import { CHANCE, MOST, POSITIVE, SAFE, SIZE, WHOLE } from './values.js';

const shares = (weights) => `np.divide([${weights}], ${weights.reduce((x, y) => x + y)})`;

export const DISCRETE = {
  bernoulli: {
    parameters: { p: 0.5 },
    required: 1,
    support: (p) => [Math.floor(p), Math.ceil(p)],
    scipy: (p) => `bernoulli(${p})`,
    numpy: (p) => `binomial(1, ${p})`,
    picture: { parameters: [0.3], marks: [0, 1] },
    calls: (law) => [[law(0.3)]],
    arbitrary: ({ fc, probability }) => fc.tuple(probability),
    extremes: [CHANCE],
    refused: [[[1.1], 'p must be a number in [0, 1]']],
    fits: [[0.3]],
    timed: [{ parameters: [0.3], numpy: 'random(N) < 0.3', d3: [0.3] }],
  },

  rademacher: {
    support: () => [-1, 1],
    scipy: () => 'rv_discrete(values=([-1, 1], [0.5, 0.5]))',
    picture: { marks: [-1, 0, 1] },
    calls: (law) => [[law]],
  },

  categorical: {
    parameters: { weights: [1, 2, 3] },
    required: 1,
    support: (weights) => [0, weights.length - 1],
    scipy: (weights) => `rv_discrete(values=(range(${weights.length}), ${shares(weights)}))`,
    picture: { parameters: [[1, 4, 2, 3]], marks: [0, 1, 2, 3] },
    calls: (law) => [[law([1, 0, 2, 5])], [law, [3, 1]]],
    arbitrary: ({ fc, scale }) =>
      fc.tuple(fc.array(scale, { maxLength: 300, size: 'max' }).map((weights) => [...weights, 1])),
    refused: [
      [[[0, 0]], 'at least one weight must be above 0, got all zeros'],
      [[[]], 'got none'],
      [[[1, -1]], 'weights[1] must be a finite number of at least 0, got -1'],
      [[[1, Infinity]], 'weights[1]'],
      [[[NaN]], 'weights[0]'],
    ],
    fits: [[[1, 2, 3, 4]], [[0, 5, 0, 0.1, 9, 1, 1, 0]], [[1.5e308, 1e308, 1.7e308]], [[5e-324, 1e-323]]],
    timed: [{ parameters: [[1, 2, 3, 4]], numpy: 'choice(4, N, p=[0.1, 0.2, 0.3, 0.4])' }],
    // The sweep has a row of its own for a longer list.
    swept: [],
  },

  binomial: {
    parameters: { n: 5, p: 0.5 },
    required: 2,
    support: (n, p) => [n * Math.floor(p), n * Math.ceil(p)],
    scipy: (n, p) => `binom(${n}, ${p})`,
    numpy: (n, p) => `binomial(${n}, ${p})`,
    picture: { parameters: [20, 0.3], marks: [0, 5, 10, 15, 20] },
    calls: (law) => [[law(10, 0.3)], [law(100, 0.7)], [law(1e12, 0.5)]],
    arbitrary: ({ fc, probability, count }) => fc.tuple(count, probability),
    extremes: [WHOLE, CHANCE],
    refused: [
      [[2.5, 0.5], 'n must be a safe integer of at least 0'],
      [[2 ** 53, 0.5], 'n must be a safe integer'],
      [[5, -0.1], 'p must be a number in [0, 1]'],
    ],
    // Inversion and rejection, each also by counting failures.
    fits: [
      [1, 0.5],
      [19, 0.5],
      [30, 0.9],
      [16000000, 3.1e-10],
      [2 ** 53 - 1, 1e-15],
      [20, 0.5],
      [100, 0.75],
      [5000, 0.3],
      [2 ** 53 - 1, 2e-15],
      [10 ** 12, 0.5],
      [2 ** 53 - 1, 0.6],
    ],
    tails: [
      [10, 0.3],
      [100, 0.97],
      [5000, 0.4],
      [1e12, 1e-11],
      [9e15, 0.3],
    ],
    underflowing: [[[1e5, 0.5], 99000, true]],
    timed: [
      { parameters: [10, 0.3], d3: [10, 0.3], stdlib: [10, 0.3] },
      { parameters: [100, 0.4], d3: [100, 0.4], stdlib: [100, 0.4] },
    ],
    swept: [
      [10, 0.3],
      [1000, 0.3],
    ],
  },

  betaBinomial: {
    parameters: { n: 9, a: 2, b: 3 },
    required: 3,
    support: (n, a, b) => [b === 0 ? n : 0, a === 0 ? 0 : n],
    scipy: (n, a, b) => `betabinom(${n}, ${a}, ${b})`,
    slowInScipy: ['cdf', 'ppf'],
    picture: { parameters: [20, 2, 5], marks: [0, 5, 10, 15, 20] },
    calls: (law) => [
      [law, 256, 5, 2],
      [law, 257, 2, 30],
      [law, 257, 50, 60],
      [law, 1e9, 0.5, 0.3],
    ],
    arbitrary: ({ fc, mostly, shape, count }) =>
      fc.tuple(fc.oneof(count, fc.nat(2000)), mostly(shape(1e-5), fc.constant(0)), shape(1e-5)),
    extremes: [[...WHOLE, 256, 257], SIZE, SIZE],
    refused: [
      [[2.5, 1, 1], 'n must be a safe integer of at least 0'],
      [[5, 0, 0], 'the larger of a and b must be'],
    ],
    degenerate: [
      [[0, -0, 0.5], 0],
      [[0, 4, 0], 0],
      [[9, -0, 0.5], 0],
      [[9, 4, 0], 9],
      [[1000, -0, 0.5], 0],
      [[1000, 4, 0], 1000],
    ],
    // By a table, a rounded beta, two gammas and their logs, each also by counting failures.
    fits: [
      [20, 2, 5],
      [256, 0.5, 0.3],
      [1, 1, 1],
      [256, 1e300, 1e300],
      [40, 1e-300, 2e-300],
      [257, 2, 5],
      [257, 39, 1],
      [257, 20, 20],
      [300, 1, 1.5],
      [257, 30, 50],
      [600, 40, 0.5],
      [300, 0.2, 0.7],
      [300, 2e-300, 1e-300],
      [2 ** 53 - 1, 3, 2],
    ],
    points: [
      [
        [20, 2, 5],
        [0, 1, 5, 6, 19],
      ],
      [
        [1000, 0.5, 0.3],
        [0, 3, 600, 700, 999],
      ],
      [
        [2000, 900, 400],
        [0, 100, 1380, 1500, 1999],
      ],
      [
        [50, 1e-200, 3],
        [0, 1, 49],
      ],
      [
        [50, 3, 1e-9],
        [0, 25, 49],
      ],
      [
        [300, 3e299, 1e300],
        [0, 70, 200],
      ],
      [
        [20000, 2.5, 40],
        [0, 1000, 19000],
      ],
      [
        [100000, 2.5, 4.5],
        [10, 30001, 35000, 36000, 69000, 99990],
      ],
      [
        [100000, 0.01, 0.02],
        [0, 31000, 50000],
      ],
      [
        [100000, 300, 200],
        [31000, 55000, 60000, 62000, 69000],
      ],
      [[100000, 1e7, 1e7], [44500, 49900, 50500], 1e-11],
      [[100000, 1e30, 1e30], [44500, 49900, 50500], 1e-11],
      [[10 ** 9, 3, 2], [0, 40000, 10 ** 8, 7 * 10 ** 8, 10 ** 9 - 40000], 1e-10],
      [[10 ** 12, 50, 70], [10 ** 7, 4 * 10 ** 11, 9 * 10 ** 11], 1e-9],
      [[SAFE, 3, 2], [5, 10 ** 6, 2 ** 52, SAFE - 10 ** 6], 1e-10],
    ],
    timed: [{ parameters: [20, 2, 5] }, { parameters: [1000, 2, 5] }],
    swept: [[20, 2, 5]],
  },

  hypergeometric: {
    parameters: { good: 5, bad: 6, draws: 4 },
    required: 3,
    support: (good, bad, n) => [Math.max(0, n - bad), Math.min(good, n)],
    scipy: (good, bad, draws) => `hypergeom(${good + bad}, ${good}, ${draws})`,
    numpy: (good, bad, draws) => `hypergeometric(${good}, ${bad}, ${draws})`,
    slowInScipy: ['cdf', 'ppf'],
    picture: { parameters: [30, 70, 20], marks: [0, 5, 10, 15, 20] },
    calls: (law) => [[law(30, 70, 20)], [law(70, 30, 80)]],
    arbitrary: ({ fc, count }) =>
      fc
        .tuple(count, count, fc.nat(100))
        .map(([good, bad, share]) => [good, bad, Math.floor((good + bad) * (share / 100))]),
    extremes: [WHOLE, WHOLE, WHOLE],
    refused: [
      [[2, 3, 6], 'draws must be an integer in [0, 5], got 6'],
      [[2 ** 52, 2 ** 52 + 1, 1], 'bad must be an integer in [0, 4503599627370496]'],
      [[0, 2 ** 53, 1], 'bad must be a safe integer'],
      [[2 ** 52, 2 ** 52, 2 ** 53], 'draws must be a safe integer'],
    ],
    // As it stands, with the kinds swapped, by what is left undrawn, and both.
    fits: [
      [7, 13, 8],
      [60, 40, 30],
      [40, 60, 85],
      [900, 300, 700],
      [1, 1, 1],
      [2, 1000, 30],
      [2 ** 52, 2 ** 52, 10],
      [25, 2 ** 52, 2 ** 51],
      [2 ** 52, 2 ** 52 - 1, 2 ** 52],
      [2 ** 52, 2 ** 50, 2 ** 52 - 3],
    ],
    tails: [
      [12, 30, 20],
      [30, 70, 20],
      [9000, 2000, 4000],
      [1e6, 1e6, 9e5],
      [40, 4e15, 1e15],
      [3e15, 5e15, 2e15],
    ],
    underflowing: [[[9000, 9000, 9000], 20, false]],
    timed: [{ parameters: [30, 70, 20] }],
    swept: [[60, 40, 20]],
  },

  poisson: {
    parameters: { mean: 3 },
    required: 1,
    support: (mean) => [0, mean && SAFE],
    scipy: (mean) => `poisson(${mean})`,
    numpy: (mean) => `poisson(${mean})`,
    picture: { parameters: [4], marks: [0, 5, 10, 15] },
    calls: (law) => [[law(4)], [law(100)]],
    arbitrary: ({ fc, between, mostly }) =>
      fc.tuple(mostly(between(0.1, 300), between(1e-9, 2 ** 52), fc.constantFrom(0, 10))),
    extremes: [SIZE],
    refused: [
      [[-1], 'mean'],
      [[2 ** 53], 'mean must be a number in [0, 4503599627370496], got 9007199254740992'],
    ],
    fits: [[0.02], [4], [9.99], [10], [16.5], [700], [1e12], [2 ** 52]],
    tails: [[1e-9], [4], [1000], [4e15]],
    underflowing: [
      [[1e-9], 200, true],
      [[1e5], 3, false],
    ],
    timed: [
      { parameters: [4], d3: [4], stdlib: [4] },
      { parameters: [100], d3: [100], stdlib: [100] },
    ],
  },

  geometric: {
    parameters: { p: 0.5 },
    required: 1,
    support: (p) => [1, p === 1 ? 1 : SAFE],
    scipy: (p) => `geom(${p})`,
    numpy: (p) => `geometric(${p})`,
    picture: { parameters: [0.3], marks: [1, 5, 10, 15] },
    calls: (law) => [[law(0.1)]],
    arbitrary: ({ fc, between }) => fc.tuple(between(1e-14, 1).map((p) => Math.min(1, 1.5 * Math.sqrt(p)))),
    extremes: [CHANCE],
    refused: [[[1e-15], 'p must be a number in [1e-14, 1]']],
    fits: [[0.3], [0.99], [1e-14]],
    tails: [[0.3], [1e-12]],
    underflowing: [[[0.5], 1e6, true]],
    timed: [{ parameters: [0.1], d3: [0.1] }],
    swept: [[0.2]],
  },

  negativeBinomial: {
    parameters: { n: 3, p: 0.5 },
    required: 2,
    support: (n, p) => [0, p === 1 ? 0 : SAFE],
    scipy: (n, p) => `nbinom(${n}, ${p})`,
    numpy: (n, p) => `negative_binomial(${n}, ${p})`,
    picture: { parameters: [3, 0.3], marks: [0, 5, 10, 15, 20, 25] },
    calls: (law) => [[law(2.5, 0.2)]],
    arbitrary: ({ fc, between }) => fc.tuple(between(0.01, 1e4), between(1e-6, 1)),
    extremes: [POSITIVE, CHANCE],
    refused: [
      [[-1, 0.5], 'n must be'],
      [[1, 0], 'p must be'],
      [[1, 1.5], 'p must be'],
      [[1, 1e-14], 'above the limit of 2⁵²'],
    ],
    degenerate: [[[0, 0.5], 0]],
    fits: [
      [0.3, 0.1],
      [1, 0.5],
      [5, 0.3],
      [1e6, 0.99],
      [2, 1e-12],
    ],
    tails: [
      [3, 0.3],
      [0.01, 1e-4],
      [2500.5, 0.6],
    ],
    underflowing: [[[3, 0.3], 1e5, true]],
    timed: [{ parameters: [3, 0.3] }],
    swept: [[5, 0.4]],
  },

  zipf: {
    parameters: { a: 2 },
    required: 1,
    support: () => [1, MOST],
    scipy: (a) => `zipf(${a})`,
    numpy: (a) => `zipf(${a})`,
    slowInScipy: ['cdf', 'ppf'],
    picture: { parameters: [2], marks: [1, 5, 10, 15] },
    calls: (law) => [[law(1.5)]],
    arbitrary: ({ fc, between }) => fc.tuple(between(1.06, 30)),
    extremes: [POSITIVE],
    refused: [[[1.0001], 'a must be a finite number of at least 1.06, got 1.0001']],
    fits: [[1.06], [2], [7]],
    tails: [[1.06], [2], [30]],
    underflowing: [[[200], 100, true]],
    timed: [{ parameters: [2] }],
    swept: [[2.5]],
  },

  zipfian: {
    parameters: { a: 1, n: 9 },
    required: 2,
    support: (a, n) => [1, n],
    scipy: (a, n) => `zipfian(${a}, ${n})`,
    slowInScipy: ['rvs', 'cdf', 'ppf'],
    picture: { parameters: [0.8, 15], marks: [1, 5, 10, 15] },
    calls: (law) => [
      [law, 1.2, 100],
      [law, 0.5, 1e12],
    ],
    arbitrary: ({ fc, between, mostly, count }) =>
      fc.tuple(
        mostly(between(0.1, 5), fc.constantFrom(0, 1, 1e300)),
        count.map((n) => n + 1),
      ),
    extremes: [SIZE, WHOLE],
    refused: [
      [[-1, 5], 'a must be a finite number of at least 0'],
      [[1, 0], 'n must be a safe integer of at least 1'],
      [[1, 2.5], 'n must be a safe integer'],
    ],
    degenerate: [
      [[0.5, 1], 1],
      [[1e300, 1e12], 1],
    ],
    fits: [
      [1.2, 100],
      [0, 5],
      [1, 2],
      [0.5, 64],
      [3, 65],
      [9, 1000],
      [1, 10 ** 6],
      [0, 10 ** 12],
      [1, 10 ** 12],
      [0.999999999, 10 ** 12],
      [1.1, 10 ** 12],
      [0.5, 2 ** 53 - 1],
      [0.3, 2 ** 52 + 2 ** 50],
    ],
    points: [
      [
        [1.2, 100],
        [1, 2, 19, 21, 22, 99],
      ],
      [
        [0, 10 ** 12],
        [1, 30, 10 ** 11, 10 ** 12 - 1],
      ],
      [
        [1, 10 ** 12],
        [1, 25, 10 ** 6, 10 ** 12 - 5],
      ],
      [
        [0.999999999, 10 ** 12],
        [3, 10 ** 9],
      ],
      [
        [1.000000001, SAFE],
        [3, 10 ** 9, SAFE - 1],
      ],
      [
        [0.5, SAFE],
        [1, 10 ** 4, 2 ** 52],
      ],
      [
        [18, SAFE],
        [1, 2, 37, 38, 10 ** 9],
      ],
      [
        [300, 1000],
        [1, 2, 9],
      ],
    ],
    timed: [{ parameters: [1.1, 1000] }],
    swept: [[1.2, 100]],
  },
};
