declare const fillsTyped: unique symbol;

/** Marks a matrix tag whose cells `randomize` can write to any typed array of numbers. It needs no type of mathjs's. */
export interface FillsTypedArrays {
  /** Exists in the type only. */
  readonly [fillsTyped]: true;
}
