// Goodness of fit. A true law fails each of these for about one seed in 10⁴.
import { expect } from 'chai';

/** The standard normal's upper 10⁻⁴ point. */
const Z = 3.719;

export function tally(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Pearson's chi-squared test, with Wilson and Hilferty's critical value. Each cell should expect five or more. */
export function expectFrequencies(counts, probabilities) {
  expect(counts).to.have.length(probabilities.length);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const statistic = probabilities.reduce((sum, p, i) => sum + (counts[i] - total * p) ** 2 / (total * p), 0);
  const df = counts.length - 1;
  const critical = df * (1 - 2 / (9 * df) + Z * Math.sqrt(2 / (9 * df))) ** 3;
  expect(statistic, 'chi-squared').to.be.below(critical);
}

/** The values take exactly `outcomes` different forms, each as often as the others. */
export function expectEquallyLikely(values, outcomes) {
  expectFrequencies([...tally(values).values()], Array(outcomes).fill(1 / outcomes));
}

/** The Kolmogorov–Smirnov test against a continuous law. */
export function expectCdf(values, cdf) {
  const n = values.length;
  const distance = Float64Array.from(values)
    .sort()
    .map(cdf)
    .reduce((most, p, i) => Math.max(most, p - i / n, (i + 1) / n - p), 0);
  expect(distance * Math.sqrt(n), 'Kolmogorov–Smirnov').to.be.below(Math.sqrt(Math.log(2e4) / 2));
}
