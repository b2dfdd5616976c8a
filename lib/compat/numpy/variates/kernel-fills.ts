// Long runs of uniform and normal doubles, through kernels/numpy.ts.
import { WORK } from '../../../random/engines/kernels.generated.js';
import { kernel, region } from '../../../random/engines/kernels.js';
import { fillInBulk, float64Values, kernelFill, type Conversion } from '../../../random/tag/kernel-fill.js';
import type { Draws } from './standard-variates.js';
import { NUMPY_NORMAL_KERNEL, NUMPY_RANDOM_KERNEL } from '../kernels.generated.js';
import { NORMAL } from './ziggurat.js';

const randomKernel = kernel<Conversion<[wide: number]>>(NUMPY_RANDOM_KERNEL);
const normalKernel = kernel<Conversion<[wide: number]>>(NUMPY_NORMAL_KERNEL);

/** For each layer its step and its limit, and then the same with negative steps. */
const LAYERS = new Float64Array(1024).map((_, i) =>
  i % 2 ? NORMAL.limits[(i >> 1) & 255] : NORMAL.steps[(i >> 1) & 255] * (i < 512 ? 1 : -1),
);
const kernelLayers = region(Float64Array, WORK, 1024);

export function fillUniform({ bits }: Draws, target: Float64Array): void {
  const fill = kernelFill(() => bits.nextDouble(), randomKernel, float64Values, Number(bits.wide));
  fill(bits.source, target, target.length);
}

export function fillNormal(d: Draws, target: Float64Array): void {
  if (d.legacy) return target.forEach((_, i) => (target[i] = d.normal()));
  const wide = Number(d.bits.wide);
  let loaded = false;
  fillInBulk(d.bits.source, target, target.length, {
    next: () => d.normal(),
    kernel: normalKernel,
    values: float64Values,
    convert(run, at, end, made, wanted) {
      if (!loaded) kernelLayers().set(LAYERS);
      loaded = true;
      return run(at, end, made, wanted, wide);
    },
  });
}
