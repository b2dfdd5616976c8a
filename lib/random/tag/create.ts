// Tags whose arguments, or whose makers' arguments, may be any values.
import { SPEC } from '../base/constants.js';
import type { Sampler } from './sampler.js';
import { drawOnce, simpleTag, type Definition, type Spec, type Tag, type TagText } from './tag.js';
import { quoteValues } from './write.js';

/** A single draw that keeps its last sampler, since a loop repeats its arguments. Objects may change, and are not kept. */
function remembering<T>(prepare: Definition<T>['prepare']): Spec<T>['draw'] {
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

/** The caller's declared type gives the tag its argument list, which `prepare` enforces at run time. */
export function createTag<Declared>(
  definition: Definition<unknown>,
  text?: TagText,
  prepare = definition.prepare,
): Declared {
  const { draw = remembering(prepare), quote = quoteValues } = definition;
  return simpleTag(definition, text, quote, prepare, draw);
}

/** The text of a call whose arguments have passed their checks. */
export function callText(callee: string, args: ArrayLike<unknown>, quote = quoteValues): TagText {
  const quoted = quote(Array.prototype.slice.call(args));
  return (most) => `${callee}(${quoted(most)})`;
}

/** The same tag, which prints as this call. Every function that makes a tag ends with it. */
export function madeBy<T extends Pick<Tag<never, unknown>, typeof SPEC>>(
  callee: string,
  args: ArrayLike<unknown>,
  tag: T,
  quote = quoteValues,
): T {
  return simpleTag(tag[SPEC], callText(callee, args, quote));
}
