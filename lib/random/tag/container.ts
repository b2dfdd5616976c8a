// Tags that are also functions of other tags.
import { checkCount } from '../base/check.js';
import { SPEC } from '../base/constants.js';
import type { Definition, Spec, Structure } from './definition.js';
import { createTag, explaining, isTag, specOf, type Tag } from './tag.js';
import { briefly, callText, SHOWN_ITEMS, UNWRITTEN } from './write.js';

type Prepare = Definition<unknown>['prepare'];

function takesThese({ prepare }: Spec<unknown>, args: readonly unknown[]): boolean {
  try {
    prepare(args);
    return true;
  } catch {
    return false;
  }
}

/** A call that gives many values of an element which fits in no cell, as near to the refused one as will run. */
function manyOf(element: Spec<unknown>, [count = 3, ...rest]: readonly unknown[]): string {
  const tag = element.text(SHOWN_ITEMS);
  if (element.gives === 'rows') return `for a matrix of such rows, use rand(${tag}, ${briefly(count)})`;
  const own = [rest, [], [3], [3, 3]].find((args) => takesThese(element, args));
  const call = [`array(${tag})`, ...[count, ...(own ?? [])].map(briefly), ...(own ? [] : [UNWRITTEN])];
  return `for an array of them, use rand(${call.join(', ')}), with the count first and then its own arguments`;
}

/** For a container of single values and an element that gives many: `prepare`, as a refusal that names the right call. */
function refusing(
  name: string,
  prepare: Prepare,
  element: Spec<unknown>,
  meant: ContainerOptions['meant'],
): Prepare {
  return (args) => {
    // An empty result has no cell to go wrong.
    const spread = [...args.slice(0, 1).flat(), ...args.slice(1)];
    if (spread.includes(0)) return prepare(args);
    const call = spread.length > 0 && meant?.(element, spread);
    const hint = call ? `use ${call}` : manyOf(element, spread);
    const tag = element.text(SHOWN_ITEMS);
    throw new TypeError(`${name}: each element must be a single value, and ${tag} gives many; ${hint}`);
  };
}

interface ContainerOptions {
  readonly name: string;
  /** The element of the bare container. */
  readonly element: Tag<unknown[], unknown>;
  /** What a call may pass after the element's tag, as an error names it. */
  readonly second?: string;
  /** Whether its elements may be lists themselves. */
  readonly nests?: boolean;
  /** What the bare container is as the `structure` of another tag. */
  readonly structure?: Structure;
  /** For an element that gives many values: the call that was meant, where the container knows a better one. */
  readonly meant?: (element: Spec<unknown>, args: readonly unknown[]) => string | undefined;
  readonly define: (
    element: Spec<unknown>,
    second?: unknown,
  ) => Pick<Definition<unknown>, 'prepare' | 'takes' | 'fills' | 'gives'>;
}

/** A container: holds its default element, or is called with the tag of another, as `matrix` is. */
export function containerTag<Declared>(options: ContainerOptions): Declared {
  const { name, second, nests, structure, meant, define } = options;
  const usage = `${name}(elementTag${second ? `, ${second}?` : ''}), or its size in rand(${name}, …)`;
  const make = (args: unknown[]): unknown => {
    checkCount(name, usage, args.length, 1, second ? 2 : 1);
    const element = specOf(name, args[0], 'the element');
    const { prepare, takes, fills, gives } = define(element, args[1]);
    const full = `${name}(${element.name})`;
    const misfit = !nests && (element.gives || element.fills);
    return createTag({
      name: full,
      text: callText(name, args),
      prepare: explaining(misfit ? refusing(full, prepare, element, meant) : prepare),
      takes,
      fills,
      gives,
      exact: element.exact,
    });
  };
  // A loop may say `array(normal)` each time round, and making a tag takes longer than a small draw.
  const ofBare = new WeakMap<object, unknown>();
  const call = (...args: unknown[]): unknown => {
    const [element] = args;
    if (args.length !== 1 || !isTag(element) || !element[SPEC].bare) return make(args);
    return ofBare.get(element) ?? ofBare.set(element, make(args)).get(element);
  };
  return createTag({ name, structure, call, ...define(options.element[SPEC]) });
}
