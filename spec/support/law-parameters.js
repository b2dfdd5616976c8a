// Arbitrary parameters for every law: ordinary ones mostly, and the ends of what each allows.
import fc from 'fast-check';

/** Spread evenly over the logarithm, where fast-check's own doubles would nearly all be tiny or huge. */
const between = (min, max) =>
  fc.nat(1e6).map((k) => Math.min(max, min * Math.exp((k / 1e6) * Math.log(max / min))));
const mostly = (usual, ...rare) => fc.oneof({ weight: 4, arbitrary: usual }, ...rare);

const location = mostly(
  fc.integer({ min: -999, max: 999 }).map((k) => k / 7),
  fc.constantFrom(0, 1e200),
);
const scale = mostly(between(0.01, 100), between(1e-200, 1e100), fc.constantFrom(0, 1, 5e-324));
const shape = (min) =>
  mostly(between(Math.max(min, 0.05), 50), between(min, 1e8), fc.constantFrom(0.5, 1, 2, 1e200));
const probability = mostly(between(0.01, 1), between(1e-12, 1), fc.constantFrom(0, 0.5, 1));
const count = mostly(fc.nat(200), between(1, 2 ** 52).map(Math.floor));
const xi = mostly(
  fc.integer({ min: -60, max: 60 }).map((k) => k / 37),
  between(1e-20, 10),
  fc.constantFrom(0, -1, -100),
);
const sorted = (length) =>
  fc.array(location, { minLength: length, maxLength: length }).map((xs) => xs.sort((x, y) => x - y));
const twoBounds = fc.tuple(sorted(2), fc.nat(3), between(1e-3, 10));

export const LAW_PARAMETERS = {
  normal: fc.tuple(location, scale),
  logNormal: fc.tuple(fc.integer({ min: -760, max: 300 }), between(0.01, 30)),
  truncatedNormal: fc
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
  exponential: fc.tuple(scale),
  gamma: fc.tuple(mostly(shape(1e-5), fc.constant(0)), scale),
  beta: fc.tuple(mostly(shape(1e-5), fc.constant(0)), shape(1e-5)),
  chiSquared: fc.tuple(shape(1e-5)),
  studentT: fc.tuple(shape(0.2), location, scale),
  fisherF: fc.tuple(shape(1e-5), shape(0.2)),
  cauchy: fc.tuple(location, scale),
  laplace: fc.tuple(location, scale),
  logistic: fc.tuple(location, scale),
  gumbel: fc.tuple(location, scale),
  weibull: fc.tuple(shape(0.01), scale),
  pareto: fc.tuple(shape(0.1), scale),
  rayleigh: fc.tuple(scale),
  triangular: sorted(3),
  vonMises: fc.tuple(fc.integer({ min: -99, max: 99 }), scale),
  logUniform: fc
    .array(mostly(between(1e-6, 1e6), fc.constantFrom(5e-324, 1, 1e308)), { minLength: 2, maxLength: 2 })
    .map((xs) => xs.sort((x, y) => x - y)),
  inverseGamma: fc.tuple(shape(0.12), scale),
  inverseGaussian: fc.tuple(scale, scale),
  skewNormal: fc.tuple(mostly(xi, fc.constant(1e150)), location, scale),
  generalizedExtremeValue: fc.tuple(xi, location, scale),
  generalizedPareto: fc.tuple(xi, location, scale),
  stable: fc.tuple(
    mostly(between(0.2, 2), fc.constantFrom(1, 1, 2, 1 + 2 ** -52)),
    fc.integer({ min: -3, max: 3 }).map((k) => k / 3),
    location,
    scale,
  ),
  bernoulli: fc.tuple(probability),
  binomial: fc.tuple(count, probability),
  poisson: fc.tuple(mostly(between(0.1, 300), between(1e-9, 2 ** 52), fc.constantFrom(0, 10))),
  geometric: fc.tuple(between(1e-14, 1).map((p) => Math.min(1, 1.5 * Math.sqrt(p)))),
  negativeBinomial: fc.tuple(between(0.01, 1e4), between(1e-6, 1)),
  hypergeometric: fc
    .tuple(count, count, fc.nat(100))
    .map(([good, bad, share]) => [good, bad, Math.floor((good + bad) * (share / 100))]),
  zipf: fc.tuple(between(1.06, 30)),
  betaBinomial: fc.tuple(fc.oneof(count, fc.nat(2000)), mostly(shape(1e-5), fc.constant(0)), shape(1e-5)),
  zipfian: fc.tuple(
    mostly(between(0.1, 5), fc.constantFrom(0, 1, 1e300)),
    count.map((n) => n + 1),
  ),
  categorical: fc.tuple(fc.array(scale, { maxLength: 300, size: 'max' }).map((weights) => [...weights, 1])),
};
