// Searches of lists that may be longer than a Set can be.

/** Half of V8's limit, so that the table takes little of the heap. */
const MOST_IN_SET = 1 << 23;
/** So few are compared with each other sooner than a Set is made. */
const FEW = 6;

/** Whether the two lists have an item in common. It keeps a piece of the first at a time. */
export function shareItem(
  some: readonly unknown[],
  others: readonly unknown[],
  piece = MOST_IN_SET,
): boolean {
  for (let start = 0; start < some.length; start += piece) {
    const kept = new Set(some.slice(start, start + piece));
    if (others.some((item) => kept.has(item))) return true;
  }
  return false;
}

/** Whether an item occurs twice. */
export function hasRepeat(items: readonly unknown[], piece = MOST_IN_SET): boolean {
  if (items.length <= FEW) return items.some((item, i) => items.indexOf(item) < i);
  for (let start = 0; start < items.length; start += piece) {
    const kept = new Set();
    for (let i = start; i < items.length; i++) {
      if (i < start + piece ? kept.size === kept.add(items[i]).size : kept.has(items[i])) return true;
    }
  }
  return false;
}

/** The least index in [0, length] at which `ascending` is `value` or more. */
export function search(length: number, ascending: (index: number) => number, value: number): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending(middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
