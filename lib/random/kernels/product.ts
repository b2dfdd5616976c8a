// The kernel that multiplies blocks of doubles, and the memory that it works in.
import { BLOCK, LEFT, PRODUCT, PRODUCT_KERNEL, RIGHT } from './kernels.generated.js';
import { kernel, region } from './loader.js';

/** The sum of cell (i, j) needs only the terms from j + `fromJ` up to i + `toI` and j + `toJ`. With a `shift` of 1, each index stands for two terms. */
export type Terms = [fromJ: number, toI: number, toJ: number, shift?: number];

export type Product = (
  m: number,
  n: number,
  depth: number,
  reach: number,
  fresh: boolean,
  ...terms: Terms
) => void;

export const productKernel = kernel<Product>(PRODUCT_KERNEL);
export const kernelLeft = region(Float64Array, LEFT, BLOCK * BLOCK);
export const kernelRight = region(Float64Array, RIGHT, BLOCK * BLOCK);
export const kernelProduct = region(Float64Array, PRODUCT, BLOCK * BLOCK);
