// Tags that are also functions of other tags.
import { checkCount } from '../base/check.js';
import { SPEC } from '../base/constants.js';
import { withCall } from './callable.js';
import { callText, createTag } from './create.js';
import { explaining, isTag, specOf, type Definition, type Spec, type Tag } from './tag.js';
import { quoteShared } from './write.js';

/** The containers whose elements may be lists themselves. */
const NESTING = ['array', 'setOf'];

/** For a container of single values and an element that gives many: `prepare`, as a refusal that names the right call. */
function refusing(
  { name, prepare }: Definition<unknown>,
  element: Spec<unknown>,
): Definition<unknown>['prepare'] {
  return (args) => {
    // An empty result has no cell to go wrong.
    const spread = [...args.slice(0, 1).flat(), ...args.slice(1)];
    if (spread.includes(0)) return prepare(args);
    const [tag, counts] = [element.text(8), spread.slice(0, element.gives === 'rows' ? 1 : undefined)];
    const call = (first: string): string =>
      `rand(${[first, ...counts.map((arg) => quoteShared([arg])(8))].join(', ')})`;
    const meant =
      element.gives === 'rows'
        ? `for a matrix of such rows, use ${call(tag)}`
        : `for an array of them, use ${call(`array(${tag})`)}, with the count first and then its own arguments`;
    throw new TypeError(`${name}: each element must be a single value, and ${tag} gives many; ${meant}`);
  };
}

/** A tag that can also be called, as `matrix` can: `make` for a call, and `bare` otherwise. */
export function callableTag<Declared>(
  bare: Definition<unknown>,
  make: (...args: unknown[]) => Definition<unknown>,
): Declared {
  return withCall(createTag(bare), (...args) => {
    const made = make(...args);
    const element = isTag(args[0]) && !NESTING.includes(bare.name) ? args[0][SPEC] : undefined;
    const prepare = element?.gives || element?.fills ? refusing(made, element) : made.prepare;
    return createTag(made, callText(bare.name, args), prepare);
  });
}

/** A container: holds `bare` elements, or is called with the tag of other ones. */
export function containerTag<Declared>(
  name: string,
  bare: Tag<unknown[], unknown>,
  define: (element: Spec<unknown>) => Pick<Definition<unknown>, 'prepare' | 'takes' | 'fills' | 'gives'>,
): Declared {
  return callableTag({ name, ...define(bare[SPEC]) }, (...args) => {
    checkCount(name, `${name}(elementTag), or its size in rand(${name}, …)`, args.length, 1);
    const element = specOf(name, args[0], 'the element');
    const { prepare, takes, fills, gives } = define(element);
    return { name: `${name}(${element.name})`, prepare: explaining(prepare), takes, fills, gives };
  });
}
