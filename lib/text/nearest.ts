/** How many characters must be added, dropped or changed to turn one into the other (Levenshtein). */
function distance(one: string, other: string): number {
  const row = Array.from({ length: other.length + 1 }, (_, j) => j);
  for (let i = 1; i <= one.length; i++) {
    let diagonal = row[0]++;
    for (let j = 1; j < row.length; j++) {
      const changed = diagonal + Number(one[i - 1] !== other[j - 1]);
      diagonal = row[j];
      row[j] = Math.min(changed, row[j] + 1, row[j - 1] + 1);
    }
  }
  return row[other.length];
}

/** The name that is closest in spelling, whatever its case. */
export function nearestOf(given: string, names: Iterable<string>): string {
  const scored = Array.from(names, (name) => ({
    name,
    edits: distance(given.slice(0, 40).toLowerCase(), name.toLowerCase()),
  }));
  return scored.reduce((best, next) => (next.edits < best.edits ? next : best)).name;
}
