// Calls of the tags that are built on laws. It imports nothing, so that the same file runs on every runtime, and its
// densities use only arithmetic, which every runtime rounds alike.

const TIED = [
  [1, 0.6, -0.3],
  [0.6, 1, 0],
  [-0.3, 0, 1],
];

export const derivedCalls = (library) => {
  const { beta, categorical, fromDensity, gamma, histogram, int, joint, laplace } = library;
  const { normal, oneOf, pick, poisson, scaled, truncated, vector } = library;
  const cauchy = fromDensity((x) => 1 / (1 + x * x), -Infinity, Infinity);
  const bins = histogram([5, 0, 20, 1.5], [-1, 0, 1, 2, 4]);
  const laws = [gamma(2), poisson(4), beta(2, 5)];
  return {
    // Rejection, then each way to invert, then the laws that restrict themselves.
    truncated: [
      truncated(gamma(2), 1, 3),
      truncated(poisson(4), 1, Infinity),
      truncated(gamma(2), 800, 810),
      truncated(normal, -Infinity, -50),
      truncated(poisson(4), 15, Infinity),
      truncated(normal, 1, 1 + 1e-9),
      truncated(int.with(0, 1e15), 5e14, 5e14 + 1e6),
      truncated(categorical([1, 1e-30, 2e-30, 1]), 1, 2),
      truncated(laplace, -1e-6, 2e-6),
      truncated(oneOf([normal(-50, 1), normal(50, 1)]), -10, 10),
      truncated(cauchy, 1e20, Infinity),
      truncated(bins, -0.5, 1.1),
    ].map((tag) => [tag]),
    fromDensity: [
      [cauchy],
      [fromDensity((x) => 5000 - x * x * x * x, -Infinity, Infinity, { log: true })],
      [fromDensity((x) => 1 / Math.sqrt(x * (1 - x)), 0, 1)],
      [fromDensity((x) => (x < 0.3 ? 1 : x < 0.5 ? 0 : x), 0, 1, { near: 0.7 })],
    ],
    histogram: [[bins]],
    scaled: [
      scaled(gamma(2), -3, 1),
      scaled(poisson(4), 2, -5),
      scaled(poisson(4), 0.1),
      scaled(oneOf(normal, bins), 2),
      truncated(scaled(poisson(4), -0.5), -9, -4),
      truncated(pick([3, 0.5, 7, 3], { weights: [1, 2, 3, 4] }), 1, 9),
    ].map((tag) => [tag]),
    joint: [
      [joint(laws)],
      [joint(laws, { correlation: TIED }), 3],
      [joint([cauchy, bins, truncated(normal, 0, 1)], { rankCorrelation: TIED }), 3],
      [joint(laws, { points: vector.with(3), correlation: TIED }), 2],
    ],
  };
};
