import { checkWeights, type RealList } from '../../random/base/lists.js';
import { ALIASES, CATEGORICAL_KERNEL, MOST_SLOTS, WORK } from '../../random/kernels/kernels.generated.js';
import { kernel, region } from '../../random/kernels/loader.js';
import type { Support } from '../../random/tag/formulas.js';
import { kernelFill, uint32Values, type Conversion } from '../../random/tag/kernel-fill.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import { createTag, fixedTag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import type { Law } from '../law/law.js';
import { checkParameterCount } from '../law/parameters.js';
import { tableFormulas } from '../law/table.js';
import { aliasTable, nextAlias } from '../methods/alias.js';
import type { Draw } from '../methods/open-uniform.js';

const toCategories = kernel<Conversion<[slots: number]>>(CATEGORICAL_KERNEL);
const kernelKeep = region(Float64Array, WORK, MOST_SLOTS);
const kernelAlias = region(Uint32Array, ALIASES, MOST_SLOTS);

function supportOf(weights: Float64Array): Support {
  let [first, last] = [0, weights.length - 1];
  while (weights[first] === 0) first++;
  while (weights[last] === 0) last--;
  return [first, last];
}

function prepare(args: readonly unknown[]): Sampler<number> {
  checkParameterCount('categorical', args.length, 1);
  const weights = checkWeights('categorical', args[0]);
  const table = aliasTable(weights);
  const slots = table.keep.length;
  const next: Draw = (source) => nextAlias(source, table);
  return {
    kind: 'integer',
    range: [0, slots - 1],
    next,
    law: { form: 'given', support: supportOf(weights), formulas: () => tableFormulas(weights) },
    fill(source, target, count) {
      // Copying the table in must cost less than the kernel saves.
      if (slots > Math.min(MOST_SLOTS, 16 * count) || !toCategories())
        return fillNumbers({ next }, source, target, count);
      kernelKeep().set(table.keep);
      kernelAlias().set(table.alias);
      kernelFill(next, toCategories, uint32Values, slots)(source, target, count);
    },
  };
}

/**
 * An index, from 0, with probability proportional to its weight. Once the weights are bound, as in
 * `categorical(weights)`, each draw takes constant time.
 * @throws RangeError unless the weights are finite, non-negative and not all zero.
 */
export const categorical: Law<[weights: RealList]> = createTag({
  name: 'categorical',
  prepare,
  takes: [1],
  call: (...args) =>
    fixedTag({ name: 'categorical', text: callText('categorical', args), sampler: prepare(args) }),
});
