// Calls of the laws that reach each branch of their methods.
export function moreLawCalls(L) {
  const calls = (name, ...sets) => ({ [name]: sets.map((parameters) => [L[name], ...parameters]) });
  return {
    ...calls('studentT', [3, 10, 2]),
    ...calls('logUniform', [1e-5, 0.1], [5e-324, 1e308]),
    ...calls('inverseGamma', [3, 2], [0.7]),
    ...calls('inverseGaussian', [1, 3], [1e20, 1e-100]),
    ...calls('skewNormal', [4], [-0.5, 1, 2]),
    ...calls('generalizedExtremeValue', [0.3], [-1e-9, 1, 2]),
    ...calls('generalizedPareto', [0.3], [-2, 1, 2]),
    ...calls('stable', [1.5], [0.6, -1], [1, 0.5, 1, 2]),
    ...calls('betaBinomial', [256, 5, 2], [257, 2, 30], [257, 50, 60], [1e9, 0.5, 0.3]),
    ...calls('zipfian', [1.2, 100], [0.5, 1e12]),
  };
}
