// Sparse matrices whose cells are nonzero independently.
export const sparseOddsCalls = () => ({});
