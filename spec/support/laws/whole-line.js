// The records of the laws on the whole line. index.js says what each field means.
import { anywhere, inverted, MOST, OVERFLOW, POSITIVE, REAL, SIZE } from './values.js';

const ALPHA = [0.1, 0.2, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, 1.5, 2 - 2 ** -52, 2];
const SKEW = [0, 1e-300, 0.5, 1 - 2 ** -53, 1, 1].flatMap((beta) => [beta, -beta]);

export const WHOLE_LINE = {
  normal: {
    parameters: { mean: 0, sd: 1 },
    required: 0,
    support: anywhere,
    scipy: (mean, sd) => `norm(${mean}, ${sd})`,
    numpy: (mean, sd) => `normal(${mean}, ${sd})`,
    picture: { parameters: [0, 1], marks: [-4, -2, 0, 2, 4] },
    calls: (law) => [[law()], [law(3, 2)], [law, 3, 2]],
    arbitrary: ({ fc, location, scale }) => fc.tuple(location, scale),
    extremes: [REAL, SIZE],
    refused: [
      [[0, -1], 'sd must be a finite number of at least 0, got -1'],
      [[0, 1.5e307], OVERFLOW],
    ],
    degenerate: [[[3, 0], 3]],
    fits: [
      [0, 1],
      [-3, 0.25],
    ],
    tails: [
      [0, 1],
      [100, 15],
    ],
    underflowing: [
      [[0, 1], 50, true],
      [[0, 1], -1e12, false],
    ],
    timed: [{ parameters: [0, 1], numpy: 'standard_normal(out=doubles)', d3: [], stdlib: [0, 1] }],
    swept: [[1, 2]],
  },

  skewNormal: {
    parameters: { shape: 2, location: 0, scale: 1 },
    required: 1,
    support: anywhere,
    scipy: (shape, location = 0, scale = 1) => `skewnorm(${shape}, ${location}, ${scale})`,
    slowInScipy: ['cdf'],
    picture: { parameters: [4], marks: [-1, 0, 1, 2, 3, 4] },
    calls: (law) => [
      [law, 4],
      [law, -0.5, 1, 2],
    ],
    arbitrary: ({ fc, mostly, location, scale, xi }) =>
      fc.tuple(mostly(xi, fc.constant(1e150)), location, scale),
    extremes: [REAL, REAL, SIZE],
    refused: [
      [[1e151], 'shape must be a number in [-1e+150, 1e+150]'],
      [[1, 0, 1.1e307], OVERFLOW],
    ],
    degenerate: [[[3, 2, 0], 2]],
    fits: [[4], [-0.7, 1, 2], [0], [100], [-1e150]],
    points: [
      [[4], [-8.9, -2, -0.51, -0.49, -0.01, 0, 0.2, 0.6, 3, 37]],
      [
        [-0.7, 1, 2],
        [-72, -3, 0.5, 1.1, 6.6, 6.8, 20, 61],
      ],
      [[0], [-37, -1, 0.3]],
      [[1], [-26, -2.01, -1.99, 1]],
      [[0.01], [-37, -5, 2, 30]],
      [[1e6], [-3.6e-5, -2.1e-6, -1.9e-6, 1e-9, 1e-5, 0.4, 9]],
    ],
    timed: [{ parameters: [4] }],
  },

  studentT: {
    parameters: { df: 3, location: 0, scale: 1 },
    required: 1,
    infinite: ['df'],
    support: anywhere,
    scipy: (df, location = 0, scale = 1) => `t(${df}, ${location}, ${scale})`,
    numpy: (df) => `standard_t(${df})`,
    picture: { parameters: [3], marks: [-6, -3, 0, 3, 6] },
    calls: (law) => [[law(3)], [law, 3, 10, 2]],
    arbitrary: ({ fc, location, scale, shape }) => fc.tuple(shape(0.2), location, scale),
    extremes: [POSITIVE, REAL, SIZE],
    refused: [
      [[0.19], 'df must be a number of at least 0.2'],
      [[3, 0, -1], 'scale must be a finite number of at least 0'],
      [[0.2, 0, 1e200], OVERFLOW],
    ],
    degenerate: [[[3, 2, 0], 2]],
    fits: [[0.2], [1], [2], [5], [1e300], [4, -3, 0.5]],
    points: [
      [[5], [-1e60, -3, -0.5, -1e-9, 1e-9, 0.5, 3, 1e60]],
      [[1], [-1e299, -1, 0, 1e160]],
      [[0.2], [-1e308, -3, 0.01, 1e20]],
      [
        [30, 100, 15],
        [-1e11, 40, 101, 190],
      ],
      [[1e4], [-38, -2, 0.1, 9]],
      [[1e300], [-37, -0.2, 1e-5, 4]],
    ],
    timed: [{ parameters: [5] }, { parameters: [5, 10, 2], numpy: 'standard_t(5, N) * 2 + 10' }],
    swept: [[5]],
  },

  noncentralT: {
    parameters: { df: 9, noncentrality: 2 },
    required: 2,
    infinite: ['df'],
    support: anywhere,
    scipy: (df, noncentrality) => `nct(${df}, ${noncentrality})`,
    mpmath: `(df / (df + x * x)) ** (df / 2) / sqrt(df + x * x) * gamma(df + 1) / gamma(df / 2) / sqrt(pi * 2 ** (df - 1))
      * exp(-(noncentrality ** 2) * (2 * df + x * x) / (df + x * x) / 4)
      * pcfd(-df - 1, -noncentrality * x / sqrt(df + x * x))`,
    picture: { parameters: [5, 2], marks: [-2, 0, 2, 4, 6, 8, 10] },
    calls: (law, L) => [
      [law(9, 2)],
      [law, 0.7, -3],
      inverted(L, [law(9, 2), -Infinity, -1], [law(9, 2), 12, 20], [law(0.7, -3), 1, 9]),
    ],
    arbitrary: ({ fc, mostly, shape, xi }) => fc.tuple(shape(0.2), mostly(xi, fc.constant(1e10))),
    extremes: [POSITIVE, [0, 1e-300, 1e-9, 0.5, 5, 40, 200, 1e6, 1e10].flatMap((x) => [x, -x])],
    refused: [
      [[0.19, 1], 'df must be'],
      [[3, -1.1e10], 'noncentrality must be a number in [-10000000000, 10000000000]'],
    ],
    fits: [
      [9, 2],
      [1, -0.5],
      [300, 20],
    ],
    points: [
      [
        [18, 2.5],
        [-1e15, -30, -2.1, -1e-9, 0, 1e-9, 1, 2.1, 3, 12, 1e16],
      ],
      [
        [1, -0.7],
        [-1e290, -2, 0.3, 1e250],
      ],
      [
        [0.3, 3],
        [-1e200, -1, -1e-6, 0.5, 40, 1e200],
      ],
      [
        [5, 35],
        [-4, 0.5, 8, 36, 1e50],
      ],
      [
        [200, 1e-6],
        [-300, -0.5, 2, 300],
      ],
      [
        [7, 150],
        [12, 140, 170, 1e30],
      ],
      [
        [12, -1e10],
        [-1e30, -1.1e10, -1e9],
      ],
    ],
    timed: [
      { parameters: [9, 2], byHand: '(rng.standard_normal(N) + 2) / np.sqrt(rng.chisquare(9, N) / 9)' },
    ],
  },

  cauchy: {
    parameters: { location: 0, scale: 1 },
    required: 0,
    support: anywhere,
    scipy: (location, scale) => `cauchy(${location}, ${scale})`,
    numpy: () => 'standard_cauchy()',
    picture: { parameters: [0, 1], marks: [-8, -4, 0, 4, 8] },
    calls: (law) => [[law(1, 2)]],
    arbitrary: ({ fc, location, scale }) => fc.tuple(location, scale),
    extremes: [REAL, POSITIVE],
    refused: [
      [[0, -1], 'scale'],
      [[0, 1e293], OVERFLOW],
    ],
    degenerate: [[[2, 0], 2]],
    fits: [[1, 2]],
    tails: [
      [0, 1],
      [-3, 0.1],
    ],
    underflowing: [[[0, 1], 1e305, true]],
    timed: [{ parameters: [0, 1], d3: [] }],
  },

  stable: {
    parameters: { alpha: 1.5, beta: 0, location: 0, scale: 1 },
    required: 1,
    support: (alpha, beta, at) => [
      alpha < 1 && beta === 1 ? at : -MOST,
      alpha < 1 && beta === -1 ? at : MOST,
    ],
    hasFormulas: false,
    scipy: (alpha, beta = 0, location = 0, scale = 1) =>
      `levy_stable(${alpha}, ${beta}, ${location}, ${scale})`,
    picture: { parameters: [1.3, 0.8], marks: [-5, 0, 5, 10] },
    calls: (law) => [
      [law, 1.5],
      [law, 0.6, -1],
      [law, 1, 0.5, 1, 2],
    ],
    arbitrary: ({ fc, between, mostly, location, scale }) =>
      fc.tuple(
        mostly(between(0.2, 2), fc.constantFrom(1, 1, 2, 1 + 2 ** -52)),
        fc.integer({ min: -3, max: 3 }).map((k) => k / 3),
        location,
        scale,
      ),
    extremes: [ALPHA, SKEW, REAL, SIZE],
    refused: [
      [[0.09], 'alpha must be a number in [0.1, 2]'],
      [[2.1], 'alpha must be a number in [0.1, 2]'],
      [[1, 1.1], 'beta must be a number in [-1, 1]'],
      [[0.1, 1, 0, 1e6], OVERFLOW],
    ],
    degenerate: [
      [[0.1, 1, 2, 0], 2],
      [[1, 1, 2, 0], 2],
      [[2, 1, 2, 0], 2],
    ],
    fits: [
      [1.5, 0],
      [1.5, 0.5, 1, 2],
      [1.2, -1],
      [0.5, 1],
      [0.7, -0.4],
      [0.1, 0],
      [0.1, 1],
      [2, 1],
      [1.99, -1],
      [1, 0.5, 1, 3],
      [1, -1],
      [0.9999, 0],
      [1.0001, 0.5],
      [0.9999, 1],
    ],
    timed: [{ parameters: [1.5, 0.5] }],
  },

  laplace: {
    parameters: { location: 0, scale: 1 },
    required: 0,
    support: anywhere,
    scipy: (location, scale) => `laplace(${location}, ${scale})`,
    numpy: (location, scale) => `laplace(${location}, ${scale})`,
    picture: { parameters: [0, 1], marks: [-6, -3, 0, 3, 6] },
    calls: (law) => [[law(1, 2)]],
    arbitrary: ({ fc, location, scale }) => fc.tuple(location, scale),
    extremes: [REAL, POSITIVE],
    refused: [[[0, 1e307], OVERFLOW]],
    degenerate: [[[2, 0], 2]],
    fits: [[1, 2]],
    tails: [[1, 3]],
    underflowing: [[[0, 1], -1e4, false]],
    timed: [{ parameters: [0, 1] }],
  },

  logistic: {
    parameters: { location: 0, scale: 1 },
    required: 0,
    support: anywhere,
    scipy: (location, scale) => `logistic(${location}, ${scale})`,
    numpy: (location, scale) => `logistic(${location}, ${scale})`,
    picture: { parameters: [0, 1], marks: [-8, -4, 0, 4, 8] },
    calls: (law) => [[law(1, 2)]],
    arbitrary: ({ fc, location, scale }) => fc.tuple(location, scale),
    extremes: [REAL, POSITIVE],
    refused: [[[-1.7e308, 1e306], OVERFLOW]],
    degenerate: [[[2, 0], 2]],
    fits: [[1, 2]],
    tails: [[-2, 0.7]],
    underflowing: [[[0, 1], 1e4, true]],
    timed: [{ parameters: [0, 1], d3: [] }],
  },

  gumbel: {
    parameters: { location: 0, scale: 1 },
    required: 0,
    support: anywhere,
    scipy: (location, scale) => `gumbel_r(${location}, ${scale})`,
    numpy: (location, scale) => `gumbel(${location}, ${scale})`,
    picture: { parameters: [0, 1], marks: [-3, 0, 3, 6] },
    calls: (law) => [[law(1, 2)]],
    arbitrary: ({ fc, location, scale }) => fc.tuple(location, scale),
    extremes: [REAL, POSITIVE],
    refused: [[[0, 1e307], OVERFLOW]],
    degenerate: [[[2, 0], 2]],
    fits: [[1, 2]],
    tails: [
      [0, 1],
      [5, 0.3],
    ],
    underflowing: [
      [[0, 1], 1e4, true],
      [[0, 1], -30, false],
    ],
    timed: [{ parameters: [0, 1] }],
  },
};
