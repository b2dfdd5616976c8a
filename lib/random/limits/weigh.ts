// The bytes that the values of users' functions add to the heap. A function may return the same thing many times,
// as a look-up in a table does, and that counts once.
import { currentTally } from './budget.js';
import { BOX, listBytes, objectBytes, packedBytes, SLOT, tableBytes, typedArrayBytes } from './bytes.js';
import { checkFootprint, footprintOf, type Item } from './footprint.js';

/** The bytes of the node itself. What it points to goes to `meet`. */
function ownBytes(node: object, meet: (child: unknown) => void): number {
  if (ArrayBuffer.isView(node)) return typedArrayBytes(node.byteLength);
  if (Array.isArray(node)) {
    const { length } = node;
    const numeric = [0, length >> 1, -1].every((i) => typeof node.at(i) === 'number');
    if (!numeric) node.forEach(meet);
    return listBytes(length);
  }
  if (node instanceof Set || node instanceof Map) {
    const isMap = node instanceof Map;
    for (const key of node.keys()) meet(key);
    if (isMap) node.forEach(meet);
    return tableBytes(node.size, isMap ? 3 : 2);
  }
  const keys = Object.keys(node);
  // A getter is the user's code, and must not run.
  for (const key of keys) meet(Object.getOwnPropertyDescriptor(node, key)?.value);
  return objectBytes(keys.length);
}

const LARGE = 1024;
/** While all values are small, one in this many stands for the rest. A prime, so as not to follow a pattern. */
const STRIDE = 31;
const MOST_SEEN = 1 << 18;
/** A walk goes no further, so that it needs little heap itself. */
const MOST_NODES = 1 << 22;

/**
 * For large things, the scale that last weighed them; scales are numbered as they begin. What a later one has weighed
 * was made inside a user's function and still counts, and what an earlier one has weighed is not new.
 */
const weighedBy = new WeakMap<object, number>();
let scales = 0;

class Scale {
  private readonly seen = new Set<unknown>();
  private count = 0;
  private allSmall = true;

  constructor(private readonly id: number) {}

  /** What keeping this value is taken to add. */
  add(value: unknown): number {
    const sampling = this.allSmall && ++this.count > STRIDE;
    if (sampling && this.count % STRIDE !== 0) return 0;
    const bytes = this.walk(value);
    if (bytes >= LARGE) this.allSmall = false;
    return sampling && this.allSmall ? STRIDE * bytes : bytes;
  }

  private walk(value: unknown): number {
    const { seen, id } = this;
    if (seen.size > MOST_SEEN) seen.clear();
    const nodes: object[] = [];
    let bytes = 0;
    const isNew = (item: unknown): boolean => seen.size < MOST_NODES && seen.size < seen.add(item).size;
    const meet = (item: unknown): void => {
      if (typeof item === 'number') bytes += (item | 0) === item ? 0 : BOX;
      else if (typeof item === 'string') bytes += isNew(item) ? packedBytes(item.length) : 0;
      else if (typeof item === 'bigint') bytes += isNew(item) ? packedBytes(item.toString(16).length / 2) : 0;
      else if (Object(item) === item && (weighedBy.get(item as object) ?? Infinity) > id && isNew(item))
        nodes.push(item as object);
    };
    meet(value);
    for (const node of nodes) {
      const own = ownBytes(node, meet);
      if (own >= LARGE) weighedBy.set(node, id);
      bytes += own;
    }
    // So that later calls do not walk again through a large graph which the values only refer to.
    if (nodes.length > LARGE) for (const node of nodes.slice(0, 64)) weighedBy.set(node, id);
    return bytes;
  }
}

/** From here on, the result counts what users' functions return, on top of `count` such values. */
export function startWeighing(item: Item, count = 1): void {
  const tally = currentTally();
  if (tally.keep) return;
  const id = scales++;
  let scale: Scale | undefined;
  tally.bytes = Math.max(tally.bytes, count * (SLOT + footprintOf(item).bytes));
  tally.keep = (who, value) => {
    tally.bytes += (scale ??= new Scale(id)).add(value);
    checkFootprint(who, tally);
  };
}
