// Laws that are matched to figures. The last bit of each parameter shows in the draws.
export function matchingCalls(library) {
  const { beta, binomial, float, gamma, logNormal, matching, negativeBinomial, studentT, weibull } = library;
  const quantiles = [
    [0.05, 10],
    [0.95, 100],
  ];
  return {
    matching: [
      matching(logNormal, { mean: 5, sd: 2 }),
      matching(weibull, { mean: 5, sd: 2 }),
      matching(beta, { mean: 0.3, sd: 0.11 }),
      matching(float, { mean: 5, sd: 2 }),
      matching(gamma, { quantiles }),
      matching(logNormal, { mean: 40, quantiles: quantiles.slice(1) }),
      matching(studentT, { quantiles }, { df: 4 }),
      matching(negativeBinomial, { quantiles }),
      matching(binomial, { mean: 20, sd: 4 }),
    ].map((tag) => [tag]),
  };
}
