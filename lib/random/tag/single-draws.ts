// One value from a sampler, or from a tag's arguments.
import { Source } from '../generator/source.js';
import { asOneResult } from '../limits/budget.js';
import type { Definition, Spec } from './definition.js';
import type { Sampler } from './sampler.js';

/** Only a sampler of unknown kind can fail half way, and need undoing. */
export function drawOnce<T>(sampler: Sampler<T>, source: Source): T {
  return sampler.kind ? sampler.next(source) : asOneResult(source, () => sampler.next(source));
}

/** A single draw that keeps its last sampler, since a loop repeats its arguments. Objects may change, and are not kept. */
export function remembering<T>(prepare: Definition<T>['prepare']): Spec<T>['draw'] {
  let kept: readonly unknown[] | undefined;
  let sampler: Sampler<T>;
  let bare: Sampler<T> | undefined;
  const withArguments: Spec<T>['draw'] = (source, ...args) => {
    let same = kept?.length === args.length;
    for (let i = 0; same && i < args.length; i++) same = Object.is(args[i], kept?.[i]);
    if (!same) {
      if (args.some((arg) => typeof arg === 'object')) return drawOnce(prepare(args), source);
      sampler = prepare(args);
      kept = args;
    }
    return drawOnce(sampler, source);
  };
  return (source, ...args) =>
    args.length === 0 ? drawOnce((bare ??= prepare([])), source) : withArguments(source, ...args);
}
