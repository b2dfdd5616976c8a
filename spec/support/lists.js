/** 0, 1, …, n − 1. */
export const upTo = (n) => Array.from({ length: n }, (_, i) => i);

/** The rows of an n×n table. */
export const square = (n, cell) => upTo(n).map((i) => upTo(n).map((j) => cell(i, j)));
