/** In place. Like LAPACK's, it does not pivot and reads only the lower triangle. */
export function cholesky(who: string, name: string, cells: Float64Array, n: number): Float64Array {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let known = 0;
      for (let k = 0; k < j; k++) known += cells[i * n + k] * cells[j * n + k];
      const rest = cells[i * n + j] - known;
      cells[i * n + j] = j < i ? rest * (1 / cells[j * n + j]) : Math.sqrt(rest);
    }
    if (!(cells[i * n + i] > 0)) throw new RangeError(`${who}: ${name} must be positive definite`);
    cells.fill(0, i * n + i + 1, (i + 1) * n);
  }
  return cells;
}
