// Calls of the complex laws that take a covariance or a scale.
export function complexCovarianceCalls(L) {
  const z = (re, im) => L.createRandom({ seed: 1 }).rand(L.complex, re, re, im, im);
  // prettier-ignore
  const [scale, singular, rounded] = [
    [[4, z(1, 1), z(0, -1)], [z(1, -1), 2, 0.5], [z(0, 1), 0.5, 3]],
    [[1, z(0, 2), 0], [z(0, -2), 4, 0], [0, 0, 9]],
    [[z(1, 1e-7), z(0.6, 0.8)], [z(0.6, -0.800001), 1]],
  ];
  // Enough variables for the panels and the kernel.
  const large = Array.from({ length: 20 }, (_, i) =>
    Array.from({ length: 20 }, (_, j) => (i === j ? 9 + i : z(1 / (i + j), (i - j) / 50))),
  );
  const [mean, complex, symmetric] = [
    [1, z(2, -1), 3],
    { complex: true },
    { complex: true, method: 'symmetric' },
  ];
  return {
    multivariateNormal: [
      [L.multivariateNormal(mean, scale, complex)],
      [L.multivariateNormal(mean, singular, symmetric), 20],
      [L.multivariateNormal(mean, { precision: scale }, complex), 20],
      [L.multivariateNormal(mean, { precision: scale }, symmetric)],
      [L.multivariateNormal([0, 0], rounded, complex), 3],
    ],
    multivariateT: [[L.multivariateT(Infinity, [1, 2], [[2, 1], [1, 2]]), 3]], // prettier-ignore
    wishart: [
      [L.wishart(2, scale, complex)],
      [L.wishart(4.5, scale, symmetric)],
      [L.wishart(25, large, complex)],
    ],
    inverseWishart: [
      [L.inverseWishart(2.5, scale, complex)],
      [L.inverseWishart(9, singular, symmetric)],
      [L.inverseWishart(25, large, complex)],
    ],
  };
}
