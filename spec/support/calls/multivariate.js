// Calls of the laws of vectors and of their options.
export function multivariateCalls(L) {
  // prettier-ignore
  const [scale, singular, shares] = [
    [[4, 1, -1], [1, 2, 0.5], [-1, 0.5, 3]],
    [[1, 2, 0], [2, 4, 0], [0, 0, 9]],
    [[0.2, 0.3, 0.5], [0, 1, 0], [0.9, 0.05, 0.05]],
  ];
  // prettier-ignore
  const [apart, joined] = [0, 5e3].map((x) => [[1e12, x / 1e23, x], [x / 1e23, -1e-30, 0], [x, 0, 1e-4]]);
  const [mean, symmetric] = [[1, 2, 3], { method: 'symmetric' }];
  return {
    ball: [[L.ball], [L.ball, 40]],
    complexNormal: [[L.complexNormal], [L.complexNormal(3, 2)], [L.matrix(L.complexNormal), 6, 7, -1, 5]],
    multivariateNormal: [
      [L.multivariateNormal(mean, { precision: scale }), 20],
      [L.multivariateNormal(mean, { precision: scale }, symmetric)],
      [L.multivariateNormal(mean, scale, symmetric), 20],
      [L.multivariateNormal(mean, singular, symmetric)],
      [L.multivariateNormal(mean, apart)],
      [L.multivariateNormal(mean, joined)],
    ],
    multivariateT: [[L.multivariateT(0.7, mean, scale)], [L.multivariateT(5, mean, singular, symmetric), 20]],
    wishart: [[L.wishart(4, scale, symmetric)]],
    inverseWishart: [[L.inverseWishart(2.5, scale)], [L.inverseWishart(9, scale, symmetric)]],
    vonMisesFisher: [
      [L.vonMisesFisher([-1, 2], 0.5), 30],
      [L.vonMisesFisher(mean, 1e12)],
      [L.vonMisesFisher([1, 0, 2, 0, -1], 7), 20],
    ],
    rowwise: [
      [L.rowwise(L.categorical), shares],
      [L.rowwise(L.dirichlet), shares],
      [L.rowwise(L.multinomial), [5, 0, 1000], shares],
      // Enough rows for the kernels.
      [L.rowwise(L.dirichlet), Array(20).fill([0.5, 0, 2])],
      [L.rowwise(L.multinomial), 90, Array(20).fill([0.2, 0.3, 0.5])],
    ],
  };
}
