export default {
  Matching: [
    ['matching(logNormal, { mean: 5, sd: 2 })'],
    [
      'matching(gamma, { quantiles: [[0.05, 10], [0.95, 100]] })',
      "solve = __import__('scipy.optimize').optimize.brentq; solve(lambda a: special.gammaincinv(a, 0.95) / special.gammaincinv(a, 0.05) - 10, 0.1, 1e6)",
    ],
  ],
};
