export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median nanoseconds of a run, over as many runs as fit in the time, and at least one. */
export function timeFor(milliseconds, work) {
  const times = [];
  for (const end = performance.now() + milliseconds; times.length === 0 || performance.now() < end;) {
    const start = performance.now();
    work();
    times.push((performance.now() - start) * 1e6);
  }
  return median(times);
}
