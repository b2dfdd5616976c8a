// Gaussian fields, and the complex, truncated and t-copula laws of vectors.
export const correlatedCalls = () => ({});
