// Complex matrices, and those with a band, a structure or ill-conditioned eigenvectors.
export const hardMatrixCalls = () => ({});
