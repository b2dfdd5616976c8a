export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Nanoseconds for each of at least three runs over half a second, after a quarter of a second of warming up. */
export function sampleTimes(work) {
  const runFor = (milliseconds, least) => {
    const times = [];
    for (const end = performance.now() + milliseconds; times.length < least || performance.now() < end;) {
      const start = performance.now();
      work();
      times.push((performance.now() - start) * 1e6);
    }
    return times;
  };
  runFor(250, 1);
  return runFor(500, 3);
}
