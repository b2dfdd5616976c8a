// Sparse matrices whose cells are nonzero independently.
export const sparseOddsCalls = ({ banded, complex, float, hermitian, normal, positiveDefinite, sparse }) => ({
  sparse: [
    [sparse(normal, { probability: 0.3 }), 6, 9],
    [sparse(float, { probability: 0.5, structure: banded(1, 2) }), 7, 5, -1, 1],
    [sparse(complex, { probability: 0.4, structure: hermitian }), 6, 6],
    [sparse(float, { probability: 0.2, structure: positiveDefinite }), 8, 8],
  ],
});
