import { checkFunction } from '../../random/base/check.js';
import type { Source } from '../../random/generator/source.js';
import { returned, setAside } from '../../random/limits/budget.js';
import { drawFrom } from '../../random/numbers/single-draw.js';
import { createTag, type Tag } from '../../random/tag/tag.js';
import { quoteShared } from '../../random/tag/write.js';
import type { Elementwise, ElementwiseArguments, ElementwiseResult } from '../elementwise/types.js';

/** What a `defineTag` function draws from: the generator that is running it. */
export interface RandomSource {
  /** As `rand`. */
  readonly draw: {
    <Args extends unknown[], T, Given extends ElementwiseArguments<Args>>(
      tag: Elementwise<Args, T>,
      ...args: Given
    ): ElementwiseResult<Given, T>;
    <Args extends unknown[], T>(tag: Tag<Args, T>, ...args: NoInfer<Args>): T;
  };
  /** The next word: an integer in [0, 2³² − 1]. */
  readonly nextUint32: () => number;
  /** As `rand(float)`: in [0, 1). */
  readonly nextDouble: () => number;
}

const exposed = new WeakMap<Source, RandomSource>();

function expose(source: Source): RandomSource {
  let view = exposed.get(source);
  if (view === undefined) {
    view = Object.freeze<RandomSource>({
      draw: (tag: unknown, ...args: unknown[]) => drawFrom(source, tag, ...args) as never,
      nextUint32: () => source.nextUint32(),
      nextDouble: () => source.nextDouble(),
    });
    exposed.set(source, view);
  }
  return view;
}

/**
 * Makes a tag from a function. It must take its randomness from `source` alone, so that it works on every
 * generator. If it throws, what it drew is undone.
 * @throws TypeError if `draw` is not a function.
 * @example const dice = defineTag((source, sides: number) => source.draw(int, 1, sides) + source.draw(int, 1, sides));
 */
export function defineTag<Args extends unknown[], T>(
  draw: (source: RandomSource, ...args: Args) => T,
): Tag<Args, T> {
  checkFunction('defineTag', 'draw', draw);
  const name = draw.name || 'defineTag(…)';
  return createTag({
    name,
    text: () => 'defineTag(…)',
    quote: quoteShared,
    prepare: (args) => ({
      next: (source) => returned(name, setAside(), draw(expose(source), ...(args as Args))),
    }),
  });
}
