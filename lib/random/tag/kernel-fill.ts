// The bulk path through a kernel.
import type { NumberArray } from '../base/arrays.js';
import { kernelWords, workspaceOf } from '../engines/accelerated.js';
import { CAPACITY, CURSOR, VALUES } from '../kernels/kernels.generated.js';
import { region, type Kernel } from '../kernels/loader.js';
import type { Source } from '../generator/source.js';

/** Below this many values, copying words in and values out costs more than SIMD saves. */
const FEWEST = 32;
/** A kernel may leave this many words or values, which are less than its vector. */
const RAGGED = 3;

/** Turns words [at, end) into values from index `made` up to at most `wanted`; returns the new `made`. */
export type Conversion<Parameters extends number[]> = (
  at: number,
  end: number,
  made: number,
  wanted: number,
  ...parameters: Parameters
) => number;

/** The values that a conversion writes, as each type. */
export const float64Values = region(Float64Array, VALUES, CAPACITY);
export const float32Values = region(Float32Array, VALUES, CAPACITY);
export const int32Values = region(Int32Array, VALUES, CAPACITY);
export const uint32Values = region(Uint32Array, VALUES, CAPACITY);

const cursor = region(Int32Array, CURSOR, 1);

/** Two ways to the same values. `next` defines the stream, and the kernel is only a short cut. */
export interface Bulk<F> {
  readonly next: (source: Source) => number;
  readonly kernel: Kernel<F>;
  /** Where the kernel writes. */
  readonly values: () => NumberArray;
  /** Calls the kernel as a {@link Conversion}. */
  readonly convert: (run: F, at: number, end: number, made: number, wanted: number) => number;
}

/** Wherever the kernel stops short (a partial vector, a draw that needs the next buffer), `next` takes over. */
function alternate<F>(source: Source, target: NumberArray, count: number, run: F, bulk: Bulk<F>): void {
  const { next, convert } = bulk;
  const [words, values] = [kernelWords(), bulk.values()];
  let ready = values;
  for (let done = 0; done < count;) {
    if (source.at === source.end) source.refill();
    if (source.words !== words) words.set(source.words);
    const wanted = Math.min(count - done, CAPACITY);
    let made = convert(run, source.at, source.end, 0, wanted);
    source.at = cursor()[0];
    if (made < wanted && source.at < source.end) {
      do values[made++] = next(source);
      while (made < wanted && wanted - made < RAGGED);
    }
    if (ready.length !== made) ready = values.subarray(0, made);
    target.set(ready, done);
    done += made;
  }
}

/** Draws `count` values into the start of `target`. */
export function fillInBulk<F>(source: Source, target: NumberArray, count: number, bulk: Bulk<F>): void {
  const run = count < FEWEST ? null : bulk.kernel();
  if (run === null) {
    const { next } = bulk;
    for (let i = 0; i < count; i++) target[i] = next(source);
    return;
  }
  // Leaving the state and the words in the kernels' memory saves a fifth of a long fill.
  const workspace = count > 2 * CAPACITY ? workspaceOf(source.engine) : undefined;
  if (workspace) source.movedTo(workspace, () => alternate(source, target, count, run, bulk));
  else alternate(source, target, count, run, bulk);
}

/** A sampler's `fill`, through a kernel that takes these parameters. */
export function kernelFill<Parameters extends number[]>(
  next: (source: Source) => number,
  kernel: Kernel<Conversion<Parameters>>,
  values: () => NumberArray,
  ...parameters: Parameters
): (source: Source, target: NumberArray, count: number) => void {
  return (source, target, count) =>
    fillInBulk(source, target, count, {
      next,
      kernel,
      values,
      convert: (run, at, end, made, wanted) => run(at, end, made, wanted, ...parameters),
    });
}
