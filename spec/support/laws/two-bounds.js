// The records of the laws with two bounds. index.js says what each field means.
import { BOUND, MOST, OVERFLOW, POSITIVE, REAL, SIZE } from './values.js';

export const TWO_BOUNDS = {
  beta: {
    parameters: { a: 2, b: 3 },
    required: 2,
    support: () => [0, 1],
    scipy: (a, b) => `beta(${a}, ${b})`,
    numpy: (a, b) => `beta(${a}, ${b})`,
    picture: { parameters: [2, 5], marks: [0, 0.5, 1] },
    calls: (law, { float, tuple }) => [
      [law(0.5, 0.7)],
      [law(1e-3, 1e-3)],
      [law(0.3, 4)],
      [law(2, 5)],
      [tuple(law(0, 0.5), law(3, 0), float)],
    ],
    arbitrary: ({ fc, mostly, shape }) => fc.tuple(mostly(shape(1e-5), fc.constant(0)), shape(1e-5)),
    extremes: [POSITIVE, POSITIVE],
    refused: [
      [[-1, 1], 'a must be'],
      [[0, 0], 'the larger of a and b must be'],
      [[1, 1e301], 'b must be'],
    ],
    degenerate: [
      [[0, 0.5], 0],
      [[0.5, 0], 1],
      [[0, 4], 0],
      [[4, 0], 1],
    ],
    // Jöhnk's method, one shape on each side of 1, and both above.
    fits: [
      [0.5, 0.5],
      [0.2, 0.9],
      [1, 1],
      [0.002, 0.001],
      [1e-10, 1e-9],
      [0.3, 4],
      [2.5, 0.5],
      [1, 3],
      [0.01, 1e6],
      [2, 5],
      [1e9, 1e9],
    ],
    tails: [
      [0.5, 0.5],
      [1e-8, 3],
      [2, 5],
      [1, 30],
      [40, 0.2],
      [25, 26],
      [400, 3000],
      [3, 1e12],
      [1e14, 3e15],
    ],
    underflowing: [
      [[30, 40], 1e-305, false],
      [[3000, 4000], 0.99, true],
    ],
    timed: [
      { parameters: [2, 5], d3: [2, 5], stdlib: [2, 5] },
      { parameters: [0.5, 0.5], d3: [0.5, 0.5], stdlib: [0.5, 0.5] },
    ],
    swept: [[2.5, 4.5]],
  },

  triangular: {
    parameters: { min: 0, mode: 1, max: 2 },
    required: 3,
    support: (min, mode, max) => [min, max],
    scipy: (min, mode, max) => `triang(${(mode - min) / (max - min)}, ${min}, ${max - min})`,
    numpy: (min, mode, max) => `triangular(${min}, ${mode}, ${max})`,
    picture: { parameters: [0, 1, 4], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [[law(-1, 0, 4)]],
    arbitrary: ({ sorted }) => sorted(3),
    extremes: [REAL, REAL, REAL],
    refused: [
      [[2, 1, 0], 'min must be at most max'],
      [[0, 3, 2], 'mode must be a number in [0, 2], got 3'],
    ],
    fits: [
      [-1, 0, 3],
      [0, 0, 1],
      [0, 1, 1],
      [-1.5e308, 1e308, 1.5e308],
    ],
    tails: [
      [0, 1, 3],
      [-2, -2, 0],
      [0, 1e-9, 1],
    ],
    underflowing: [[[0, 1, 3], 1e-250, false]],
    timed: [{ parameters: [0, 1, 3] }],
    swept: [[0, 1, 4]],
  },

  logUniform: {
    parameters: { min: 1, max: 9 },
    required: 2,
    support: (min, max) => [min, max],
    scipy: (min, max) => `loguniform(${min}, ${max})`,
    picture: { parameters: [1, 9], marks: [0, 1, 5, 9, 10] },
    calls: (law) => [
      [law, 1e-5, 0.1],
      [law, 5e-324, 1e308],
    ],
    arbitrary: ({ fc, between, mostly }) =>
      fc
        .array(mostly(between(1e-6, 1e6), fc.constantFrom(5e-324, 1, 1e308)), { minLength: 2, maxLength: 2 })
        .map((xs) => xs.sort((x, y) => x - y)),
    extremes: [POSITIVE, POSITIVE],
    refused: [[[0, 1], 'min must be a finite number above 0, got 0']],
    degenerate: [
      [[5e-324, 5e-324], 5e-324],
      [[3, 3], 3],
      [[MOST, MOST], MOST],
    ],
    fits: [
      [1e-5, 0.1],
      [1e300, 1.000001e300],
      [5e-324, 1.7e308],
    ],
    points: [
      [
        [1e-5, 0.1],
        [1.0000000000000003e-5, 3e-5, 0.002, 0.09999999999],
      ],
      [
        [1e300, 1.000001e300],
        [1.0000000001e300, 1.0000007e300],
      ],
      [
        [5e-324, 1.7e308],
        [1e-300, 1, 1e308],
      ],
    ],
    timed: [{ parameters: [0.001, 10], byHand: 'np.exp(rng.uniform(np.log(0.001), np.log(10), N))' }],
  },

  truncatedNormal: {
    parameters: { mean: 0, sd: 1, min: -1, max: 1 },
    required: 4,
    infinite: ['-min', 'max'],
    support: (mean, sd, min, max) => [min, max],
    scipy: (mean, sd, min, max) => `truncnorm(${(min - mean) / sd}, ${(max - mean) / sd}, ${mean}, ${sd})`,
    slowInScipy: ['cdf', 'ppf'],
    picture: { parameters: [0, 1, -1, 2], marks: [-2, -1, 0, 1, 2, 3] },
    calls: (law, { float, tuple }) => [
      [law(0, 1, -0.5, 0.5)],
      [law(0, 1, -1, 3)],
      [law(0, 1, 10, 11)],
      [law(0, 1, -Infinity, -2)],
      [tuple(law(0, 0, 1, 2), float)],
    ],
    arbitrary: ({ fc, between, mostly, twoBounds }) =>
      fc
        .tuple(fc.integer({ min: -3, max: 3 }), mostly(between(1, 300), fc.constant(0)), twoBounds)
        .map(([mean, sd, [[min, max], form, width]]) => [
          mean,
          sd,
          ...[
            [min, max],
            [-Infinity, max],
            [min, Infinity],
            [min, min + width],
          ][form],
        ]),
    extremes: [REAL, POSITIVE, BOUND, BOUND],
    refused: [
      [[0, -1, -1, 1], 'sd must be a finite number of at least 0'],
      [[0, 1, 2, 1], 'min must be at most max (1), got 2'],
      [[0, 1e-300, 1e300, Infinity], 'the distance from mean to the interval'],
      [[0, 1e308, 0, Infinity], OVERFLOW],
    ],
    degenerate: [
      [[0.5, 0, -1, 1], 0.5],
      [[7, 0, -Infinity, 1], 1],
    ],
    // A flat proposal, a normal one, and an exponential one.
    fits: [
      [0, 1, -1, 1.4],
      [1, 2, 3, 4.2],
      [0, 1, -1.2, -0.3],
      [0, 1e308, 0, 1e-30],
      [0, 1, -0.1, 1.5],
      [2, 3, -Infinity, 2],
      [0, 1, -Infinity, Infinity],
      [0, 1e307, -2e307, 3e307],
      [0, 1, 0, Infinity],
      [0, 1, 0.2, 1.6],
      [0, 1, 10, 11],
      [5, 2, -Infinity, 1],
      [-1e12, 1, 0, 1],
    ],
    tails: [
      [1, 2, 0, 4],
      [0, 1, 50, Infinity],
      [3, 0.5, -Infinity, 0],
      [0, 1, 0, 1e-9],
      [-1e6, 1, 0, 1],
    ],
    underflowing: [[[0, 1, -1, 90], 80, true]],
    swept: [[0, 1, -1, 2]],
  },

  vonMises: {
    parameters: { mu: 0, kappa: 1 },
    required: 2,
    support: () => [-Math.PI, Math.PI],
    scipy: (mu, kappa) => `vonmises(${kappa}, ${mu})`,
    numpy: (mu, kappa) => `vonmises(${mu}, ${kappa})`,
    slowInScipy: ['ppf'],
    picture: { parameters: [1, 2], marks: [-4, -2, 0, 2, 4] },
    calls: (law) => [[law(3, 2)]],
    arbitrary: ({ fc, scale }) => fc.tuple(fc.integer({ min: -99, max: 99 }), scale),
    extremes: [REAL, SIZE],
    refused: [
      [[2e6, 1], 'mu must be a number in [-1000000, 1000000]'],
      [[0, -1], 'kappa must be a number in [0, 1e+150]'],
    ],
    fits: [
      [0, 0],
      [0, 1e-9],
      [1, 0.7],
      [3, 4],
      [-100, 30],
      [0, 1e150],
    ],
    tails: [
      [0, 0.5],
      [2, 18],
      [-10, 400],
      [0, 1e12],
    ],
    underflowing: [[[0, 1e6], 2, true]],
    timed: [{ parameters: [0, 2] }],
    swept: [[0, 4]],
  },
};
