// Complex matrices, and those with a band, a structure or ill-conditioned eigenvectors.
export function hardMatrixCalls(library) {
  const { correlation, lowRank, orthogonal, positiveDefinite, symmetric, unitary } = library;
  const { withCondition, withEigenvalues, withSingularValues } = library;
  const z = (re, im) => library.createRandom({ seed: 1 }).rand(library.complex(library.int), re, re, im, im);
  const both = (callsOf) => [false, true].flatMap(callsOf);
  const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
  return {
    orthogonal: [[orthogonal, 2, 5]],
    unitary: [[unitary, 2, 5]],
    correlation: [[correlation, 4]],
    lowRank: [[lowRank(2, { complex: true }), 5, 4]],
    withSingularValues: both((complex) => [
      [withSingularValues([3, 2, 1], { complex }), 4],
      [withSingularValues([3, 2, 1], { complex, band: [1, 0] }), 5, 3],
    ]),
    // A band is drawn in one of two ways, by its width.
    withCondition: both((complex) => [
      [withCondition(100, { complex, structure: positiveDefinite }), 4],
      [withCondition(100, { complex, structure: symmetric, band: 1 }), 5],
      [withCondition(100, { complex, band: [1, 2] }), 4, 6],
      [withCondition(100, { complex, band: [0, Infinity] }), 50],
      [withCondition(100, { complex, structure: symmetric, band: 25 }), 30],
    ]),
    withEigenvalues: both((complex) => [
      [withEigenvalues([-1, 0, 2, 5], { complex, band: 2 })],
      [withEigenvalues([0.25, 0.5, 1.25, 2], { complex, structure: correlation })],
      [withEigenvalues([z(1, 2), 3, z(1, -2)], { complex, eigenvectorCondition: 100 })],
      [withEigenvalues(upTo(4), { complex, eigenvectorCondition: 100, band: [0, 3] })],
      [withEigenvalues(upTo(20), { complex, eigenvectorCondition: 100, band: [1, Infinity] })],
    ]),
  };
}
