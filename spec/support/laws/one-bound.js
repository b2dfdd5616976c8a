// The records of the laws with one bound. index.js says what each field means.
import { fromZero, inverted, MOST, OVERFLOW, POSITIVE, REAL, SIZE } from './values.js';

const XI = [...REAL, 15.9, 19, -190];
const end = (xi, location, scale) => (scale === 0 ? location : location + scale * (-1 / xi));

const NONCENTRALITY = [...SIZE.filter((x) => x < 1e20), 20000, 1e20];
const noncentralities = (fc, { between, mostly }) =>
  mostly(between(0.01, 100), between(1e-9, 1e20), fc.constant(0));

export const ONE_BOUND = {
  exponential: {
    parameters: { scale: 1 },
    required: 0,
    support: fromZero,
    scipy: (scale) => `expon(0, ${scale})`,
    numpy: (scale) => `exponential(${scale})`,
    picture: { parameters: [1], marks: [0, 2, 4, 6] },
    calls: (law) => [[law()], [law(3)]],
    arbitrary: ({ fc, scale }) => fc.tuple(scale),
    extremes: [POSITIVE],
    refused: [
      [[-1], 'scale must be a finite number of at least 0'],
      [[1e307], OVERFLOW],
    ],
    degenerate: [[[0], 0]],
    fits: [[1], [2.5]],
    tails: [[0.3]],
    underflowing: [[[1e200], 1e-200, false]],
    timed: [{ parameters: [1], numpy: 'standard_exponential(out=doubles)', d3: [1], stdlib: [1] }],
    swept: [[2]],
  },

  gamma: {
    parameters: { shape: 2, scale: 1 },
    required: 1,
    support: fromZero,
    scipy: (shape, scale = 1) => `gamma(${shape}, 0, ${scale})`,
    numpy: (shape, scale = 1) => `gamma(${shape}, ${scale})`,
    picture: { parameters: [3, 2], marks: [0, 5, 10, 15, 20] },
    calls: (law, { float, tuple }) => [
      [law(0.3)],
      [law(0.5)],
      [law(1)],
      [law(2, 3)],
      [law(1e-3, 1e300)],
      [law, 2.5],
      [tuple(law(0), law(2, 0), float)],
    ],
    arbitrary: ({ fc, mostly, scale, shape }) => fc.tuple(mostly(shape(1e-5), fc.constant(0)), scale),
    extremes: [POSITIVE, POSITIVE],
    refused: [
      [[-1], 'shape must be a number in [0, 1e+300], got -1'],
      [[1, -1], 'scale'],
      [[1e300, 1e9], OVERFLOW],
    ],
    degenerate: [
      [[0, 2], 0],
      [[-0, 2], 0],
      [[5e-324, 1e300], 0],
      [[0.001, 0], 0],
      [[0.5, 0], 0],
      [[1, 0], 0],
      [[3, 0], 0],
    ],
    // The closed forms, a boosted shape, and Marsaglia and Tsang's method as it stands.
    fits: [
      [0.5, 3],
      [1, 2],
      [0.3, 2],
      [0.999, 1],
      [0.001, 1],
      [0.002, 1e300],
      [1.001, 1],
      [2, 3],
      [40, 0.1],
      [1e20, 1],
    ],
    tails: [
      [1e-12, 1],
      [0.05, 1],
      [0.7, 3],
      [1, 2],
      [2.5, 0.1],
      [11.9, 1],
      [12, 7],
      [300, 0.3],
      [1e15, 0.7],
    ],
    underflowing: [
      [[2, 1], 800, true],
      [[2, 1], 1e18, true],
      [[0.5, 1e200], 1e-200, false],
      [[40, 1e200], 1e-200, false],
      [[1e6, 1], 5e5, false],
    ],
    timed: [
      { parameters: [0.3], numpy: 'standard_gamma(0.3, out=doubles)', d3: [0.3], stdlib: [0.3, 1] },
      { parameters: [2], numpy: 'standard_gamma(2, out=doubles)', d3: [2], stdlib: [2, 1] },
    ],
    swept: [[2.5, 2], [0.5]],
  },

  chiSquared: {
    parameters: { df: 3 },
    required: 1,
    support: fromZero,
    scipy: (df) => `chi2(${df})`,
    numpy: (df) => `chisquare(${df})`,
    picture: { parameters: [4], marks: [0, 5, 10, 15] },
    calls: (law) => [[law(5)]],
    arbitrary: ({ fc, shape }) => fc.tuple(shape(1e-5)),
    extremes: [POSITIVE],
    refused: [[[-1], 'df']],
    degenerate: [[[0], 0]],
    fits: [[0.4], [1], [2], [7]],
    tails: [[1], [7]],
    timed: [{ parameters: [5] }],
  },

  fisherF: {
    parameters: { df1: 3, df2: 4 },
    required: 2,
    infinite: ['df1', 'df2'],
    support: fromZero,
    scipy: (df1, df2) => `f(${df1}, ${df2})`,
    numpy: (df1, df2) => `f(${df1}, ${df2})`,
    picture: { parameters: [5, 12], marks: [0, 1, 2, 3, 4, 5] },
    calls: (law) => [[law(3, 7)]],
    arbitrary: ({ fc, shape }) => fc.tuple(shape(1e-5), shape(0.2)),
    extremes: [POSITIVE, POSITIVE],
    refused: [
      [[1e-31, 1], 'df1 must be a number of at least 1e-30'],
      [[1, 0.19], 'df2 must be a number of at least 0.2'],
    ],
    fits: [
      [1, 2],
      [0.5, 0.2],
      [5, 12],
    ],
    tails: [
      [1, 0.5],
      [5, 7],
      [2, 1e9],
      [1e10, 3],
      [300, 200],
    ],
    underflowing: [
      [[3, 1e200], 1e-200, false],
      [[1e10, 0.5], 1e300, true],
    ],
    timed: [{ parameters: [5, 7] }],
    swept: [[5, 10]],
  },

  noncentralChiSquared: {
    parameters: { df: 3, noncentrality: 2 },
    required: 2,
    support: fromZero,
    scipy: (df, noncentrality) => `ncx2(${df}, ${noncentrality})`,
    numpy: (df, noncentrality) => `noncentral_chisquare(${df}, ${noncentrality})`,
    mpmath: `exp(-(x + noncentrality) / 2) * (x / noncentrality) ** (df / 4 - 0.5) / 2
      * besseli(df / 2 - 1, sqrt(noncentrality * x))`,
    picture: { parameters: [3, 6], marks: [0, 10, 20, 30] },
    calls: (law, L) => [
      [law(4, 3)],
      [law, 1, 9],
      [law, 0.4, 1.5],
      [law, 5, 0],
      inverted(L, [law(4, 3), 0, 0.1], [law(4, 3), 50, 60], [law(2, 1e6), 1.01e6, 2e6]),
    ],
    arbitrary: ({ fc, shape, ...tools }) => fc.tuple(shape(1e-5), noncentralities(fc, tools)),
    extremes: [POSITIVE, NONCENTRALITY],
    refused: [
      [[0, 1], 'df must be'],
      [[3, -1], 'noncentrality must be a number in [0, 100000000000000000000], got -1'],
      [[3, 1.1e20], 'noncentrality must be'],
    ],
    // A gamma with a shifted square, the square alone, with and without an arrival, and the central law.
    fits: [
      [4, 3],
      [1.5, 400],
      [1, 2],
      [0.4, 1.5],
      [0.01, 9],
      [0.9, 0.01],
      [5, 0],
    ],
    points: [
      [
        [3, 10],
        [1e-190, 1e-6, 2, 12, 14, 60, 1500],
      ],
      [
        [0.01, 0.02],
        [1e-250, 1e-4, 0.5, 900],
      ],
      [
        [2, 1e-9],
        [1e-30, 1, 1300],
      ],
      [
        [500, 40],
        [20, 480, 560, 2600],
      ],
      [
        [7.3, 3000],
        [1, 400, 2950, 3100, 8000, 1e7],
      ],
      [
        [4.5, 20000],
        [11000, 19990, 20020, 31000],
      ],
      [
        [1.25, 1e12],
        [999930000000, 1e12, 1000003000000, 1000070000000],
      ],
      [
        [3, 1e20],
        [99999999300000000000, 1e20, 100000000700000000000],
      ],
    ],
    timed: [{ parameters: [4, 3] }, { parameters: [0.5, 3] }],
    swept: [[4, 3]],
  },

  noncentralF: {
    parameters: { df1: 3, df2: 12, noncentrality: 2 },
    required: 3,
    infinite: ['df1', 'df2'],
    support: fromZero,
    scipy: (df1, df2, noncentrality) => `ncf(${df1}, ${df2}, ${noncentrality})`,
    numpy: (df1, df2, noncentrality) => `noncentral_f(${df1}, ${df2}, ${noncentrality})`,
    mpmath: `(df1 * x) ** (df1 / 2) * df2 ** (df2 / 2) / (df1 * x + df2) ** ((df1 + df2) / 2) / x / beta(df1 / 2, df2 / 2)
      * exp(-noncentrality / 2) * hyp1f1((df1 + df2) / 2, df1 / 2, noncentrality / 2 * df1 * x / (df1 * x + df2))`,
    picture: { parameters: [5, 20, 8], marks: [0, 2, 4, 6, 8, 10] },
    calls: (law, L) => [
      [law(3, 20, 5)],
      [law, 1, 7, 2],
      [law, 0.4, 3, 1.5],
      [law, 3, 7, 0],
      inverted(L, [law(3, 20, 5), 0, 0.01], [law(3, 20, 5), 40, Infinity]),
    ],
    arbitrary: ({ fc, shape, ...tools }) => fc.tuple(shape(1e-5), shape(0.3), noncentralities(fc, tools)),
    extremes: [POSITIVE, POSITIVE, NONCENTRALITY],
    refused: [
      [[0, 5, 1], 'df1 must be'],
      [[3, 0.19, 1], 'df2 must be'],
      [[3, 5, -1], 'noncentrality must be'],
    ],
    fits: [
      [3, 20, 5],
      [1, 2, 30],
      [0.4, 7, 1.5],
    ],
    points: [
      [
        [2, 27, 7.5],
        [1e-290, 0.01, 3.35, 9, 400, 1e22],
      ],
      [
        [0.3, 0.4, 2],
        [1e-200, 0.1, 50, 1e200],
      ],
      [
        [40, 300, 90],
        [1e-12, 1, 3.2, 8, 2000],
      ],
      [
        [5, 12, 30000],
        [200, 5000, 9000, 1e40],
      ],
      [
        [3, 9, 1e20],
        [3e17, 3e19, 1e21, 1e80],
      ],
    ],
    timed: [{ parameters: [3, 20, 5] }],
  },

  inverseGamma: {
    parameters: { shape: 2, scale: 1 },
    required: 1,
    support: fromZero,
    scipy: (shape, scale = 1) => `invgamma(${shape}, 0, ${scale})`,
    picture: { parameters: [3, 2], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [
      [law, 3, 2],
      [law, 0.7],
    ],
    arbitrary: ({ fc, scale, shape }) => fc.tuple(shape(0.12), scale),
    extremes: [[...POSITIVE, 0.07], SIZE],
    refused: [
      [[0.001, 0.001], 'shape must be a number in [0.07, 1e+300]'],
      [[0.07, 1e6], OVERFLOW],
    ],
    degenerate: [[[2, 0], 0]],
    fits: [
      [3, 2],
      [1, 1],
      [0.5, 4],
      [0.07, 1],
      [1e5, 1e280],
    ],
    points: [
      [
        [3, 2],
        [0.0029, 0.05, 0.7, 4, 1e6, 1e99],
      ],
      [
        [0.07, 1e-30],
        [2e-33, 1e-30, 1, 1e300],
      ],
      [
        [400, 1],
        [0.0007, 0.0024, 0.0026, 0.02],
      ],
    ],
    timed: [{ parameters: [3, 2], byHand: '2 / rng.standard_gamma(3, out=doubles)' }],
    swept: [[3]],
  },

  inverseGaussian: {
    parameters: { mean: 2, shape: 3 },
    required: 2,
    support: fromZero,
    scipy: (mean, shape) => `invgauss(${mean} / ${shape}, 0, ${shape})`,
    numpy: (mean, shape) => `wald(${mean}, ${shape})`,
    picture: { parameters: [1, 3], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [
      [law, 1, 3],
      [law, 1e20, 1e-100],
    ],
    arbitrary: ({ fc, scale }) => fc.tuple(scale, scale),
    extremes: [SIZE, SIZE],
    refused: [
      [[-1, 1], 'mean must be a finite number of at least 0'],
      [[1, -1], 'shape must be a finite number of at least 0'],
      [[1e300, 1], OVERFLOW],
    ],
    degenerate: [
      [[0, 2], 0],
      [[2, 0], 0],
      [[0, 0], 0],
    ],
    fits: [
      [1, 3],
      [5, 0.2],
      [1, 1e12],
      [1e9, 1],
      [1e200, 1e-200],
      [1e-200, 1e-200],
    ],
    points: [
      [
        [1, 3],
        [0.0022, 0.05, 0.8, 1, 1.5, 15, 19, 25, 450],
      ],
      [
        [5, 0.2],
        [0.00015, 0.1, 4, 60, 90, 3000, 170000],
      ],
      [
        [1, 1e6],
        [0.964, 0.9995, 1.002, 1.037],
      ],
      [
        [1e9, 1],
        [0.001, 2, 399, 401, 1e8, 1e12, 1e18, 1e21],
      ],
      [
        [1e200, 1e-200],
        [1e-202, 1e-199, 1, 1e300],
      ],
    ],
    timed: [{ parameters: [1, 3] }],
  },

  logNormal: {
    parameters: { mu: 0, sigma: 1 },
    required: 0,
    support: fromZero,
    scipy: (mu, sigma) => `lognorm(${sigma}, 0, np.exp(${mu}))`,
    numpy: (mu, sigma) => `lognormal(${mu}, ${sigma})`,
    picture: { parameters: [0, 0.5], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [[law(0.5, 2)]],
    arbitrary: ({ fc, between }) => fc.tuple(fc.integer({ min: -760, max: 300 }), between(0.01, 30)),
    extremes: [REAL, SIZE],
    refused: [
      [[0, -1], 'sigma'],
      [[0, 58], OVERFLOW],
    ],
    degenerate: [[[0, 0], 1]],
    fits: [
      [0.5, 1.5],
      [-50, 50],
    ],
    tails: [
      [0, 1],
      [12, 0.01],
    ],
    underflowing: [[[0, 1], 1e-200, false]],
    timed: [{ parameters: [0, 1], d3: [] }],
  },

  weibull: {
    parameters: { shape: 2, scale: 1 },
    required: 1,
    support: fromZero,
    scipy: (shape, scale = 1) => `weibull_min(${shape}, 0, ${scale})`,
    numpy: (shape) => `weibull(${shape})`,
    picture: { parameters: [1.5, 1], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [[law(1.5, 2)]],
    arbitrary: ({ fc, scale, shape }) => fc.tuple(shape(0.01), scale),
    extremes: [POSITIVE, POSITIVE],
    refused: [
      [[0.005], 'shape must be a finite number of at least 0.006'],
      [[0.006, 1e40], OVERFLOW],
    ],
    degenerate: [[[0.006, 0], 0]],
    fits: [
      [1.5, 2],
      [0.006, 1],
    ],
    tails: [
      [0.4, 3],
      [1, 2],
      [25, 0.7],
    ],
    underflowing: [[[3, 1], 1e-200, false]],
    timed: [{ parameters: [1.5], d3: [1.5] }],
  },

  rayleigh: {
    parameters: { scale: 1 },
    required: 0,
    support: fromZero,
    scipy: (scale) => `rayleigh(0, ${scale})`,
    numpy: (scale) => `rayleigh(${scale})`,
    picture: { parameters: [1], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [[law(2)]],
    arbitrary: ({ fc, scale }) => fc.tuple(scale),
    extremes: [POSITIVE],
    refused: [[[1e308], OVERFLOW]],
    degenerate: [[[0], 0]],
    fits: [[2]],
    tails: [[7]],
    underflowing: [[[1], 1e-250, false]],
    timed: [{ parameters: [1] }],
  },

  pareto: {
    parameters: { shape: 2, scale: 1 },
    required: 1,
    support: (shape, scale) => [scale, MOST],
    scipy: (shape, scale = 1) => `pareto(${shape}, 0, ${scale})`,
    numpy: (shape) => `pareto(${shape})`,
    picture: { parameters: [3, 1], marks: [0, 1, 2, 3, 4] },
    calls: (law) => [[law(2.5, 2)]],
    arbitrary: ({ fc, scale, shape }) => fc.tuple(shape(0.1), scale),
    extremes: [POSITIVE, POSITIVE],
    refused: [
      [[0.06], 'shape must be a finite number of at least 0.063'],
      [[1, 1e300], OVERFLOW],
    ],
    degenerate: [[[2, 0], 0]],
    fits: [
      [3, 2],
      [0.063, 1],
    ],
    tails: [
      [2.5, 3],
      [500, 0.1],
    ],
    underflowing: [[[4, 1e-200], 1e200, true]],
    timed: [{ parameters: [2.5], d3: [2.5] }],
    swept: [[3]],
  },

  generalizedPareto: {
    parameters: { xi: 0.2, location: 0, scale: 1 },
    required: 1,
    support: (xi, at, scale) => [at, xi < 0 ? end(xi, at, scale) : MOST],
    scipy: (xi, location = 0, scale = 1) => `genpareto(${xi}, ${location}, ${scale})`,
    picture: { parameters: [0.25], marks: [0, 2, 4, 6, 8] },
    calls: (law) => [
      [law, 0.3],
      [law, -2, 1, 2],
    ],
    arbitrary: ({ fc, location, scale, xi }) => fc.tuple(xi, location, scale),
    extremes: [XI, REAL, SIZE],
    refused: [
      [[16], 'xi must be a number in [-1e+300, 15.9]'],
      [[15.9, 0, 1e3], OVERFLOW],
    ],
    degenerate: [[[3, 2, 0], 2]],
    fits: [[0.25, 100, 10], [-0.4], [0], [-1e-12], [1e-30], [-3], [15.9]],
    points: [
      [
        [0.25, 100, 10],
        [100.0000000001, 103, 200, 1e76],
      ],
      [
        [-0.06, 0.1, 0.7],
        [0.2, 5, 11.7, 11.76666666666],
      ],
      [[0], [1e-300, 0.5, 690]],
      [[-1e-12], [1e-300, 0.5, 690]],
      [[-1], [1e-20, 0.75]],
      [
        [15.9, 0, 1e-10],
        [1e-200, 1, 1e308],
      ],
    ],
    timed: [{ parameters: [0.2] }],
  },

  generalizedExtremeValue: {
    parameters: { xi: 0.2, location: 0, scale: 1 },
    required: 1,
    support: (xi, at, scale) => [xi > 0 ? end(xi, at, scale) : -MOST, xi < 0 ? end(xi, at, scale) : MOST],
    scipy: (xi, location = 0, scale = 1) => `genextreme(${-xi}, ${location}, ${scale})`,
    picture: { parameters: [-0.4], marks: [-4, -2, 0, 2, 4] },
    calls: (law) => [
      [law, 0.3],
      [law, -1e-9, 1, 2],
    ],
    arbitrary: ({ fc, location, scale, xi }) => fc.tuple(xi, location, scale),
    extremes: [XI, REAL, SIZE],
    refused: [
      [[20], 'xi must be a number in [-190, 19]'],
      [[19, 0, 1e7], OVERFLOW],
      [[-190, 0, 1e14], OVERFLOW],
    ],
    degenerate: [[[3, 2, 0], 2]],
    fits: [[0.2, 30, 5], [-0.4], [0], [1e-12], [-1e-300], [-3], [19]],
    points: [
      [
        [0.2, 30, 5],
        [11.8, 20, 31, 60, 1e6, 1e61],
      ],
      [
        [-0.3, 0.1, 0.7],
        [-14, -1, 0.5, 2.4, 2.4333333, 2.43333333333333],
      ],
      [[0], [-6.5, -1, 2, 50, 690]],
      [[1e-12], [-6.5, 0.5, 690]],
      [[-5e-324], [-3, 0.5, 100]],
      [[-1], [-690, 0.2, 0.999999999]],
      [[-3], [-1e8, 0.1, 0.3333333333333]],
      [[19], [-0.0526315789473, 1, 1e308]],
    ],
    timed: [{ parameters: [0.2] }],
  },
};
