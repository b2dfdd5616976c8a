// Gaussian fields, and the truncated and t-copula laws of vectors.
export function correlatedCalls(L) {
  // Only arithmetic, so that every runtime reads the same covariances.
  const cauchy = (dx, dy, dz) => 2 / (1 + dx * dx + (dx + dy) * (dx + dy) + dz * dz);
  const narrow = (...lag) => cauchy(...lag.map((x) => 3 * x)) * cauchy(...lag);
  const tent = (dx) => Math.max(0, 1 - Math.abs(dx) / 7);
  const correlation = [[1, 0.6, -0.3], [0.6, 1, 0.2], [-0.3, 0.2, 1]]; // prettier-ignore
  const law = L.multivariateNormal([1, 0, -1], correlation);
  const laws = [L.normal(1, 2), L.gamma(2), L.poisson(3)];
  return {
    gaussianField: [
      [L.gaussianField(tent), 50],
      [L.gaussianField(narrow, { step: [1, 0.5], mean: 3 }), 5, 9],
      [L.gaussianField(narrow), [3, 2, 4]],
      // Its embedding grows, and a fault remains.
      [L.gaussianField(cauchy, { step: 0.4, tolerance: 1e-3 }), 3, 4],
    ],
    truncated: [
      [L.truncated(law, [0, -Infinity, -3], Infinity), 5],
      [L.truncated(law, [3, -Infinity, 0], [Infinity, 0, 0.5]), 5],
      [L.truncated(law, 30, Infinity)],
    ],
    joint: [
      [L.joint(laws, { correlation, df: 4 }), 5],
      [L.joint(laws, { rankCorrelation: correlation, df: 0.7 })],
      [L.joint(laws, { points: L.vector.with(3), df: 2 }), 3],
    ],
  };
}
