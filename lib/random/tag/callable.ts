import { INHERITED, type Tag } from './tag.js';

// One prototype gives all such tags one shape, so that V8 finds their spec as quickly among many as for one.
const CALLABLE = Object.freeze(Object.assign(Object.create(Function.prototype) as object, INHERITED));

/** Makes `call` the tag `bare` as well. */
export function withCall<Declared>(
  bare: Tag<never, unknown>,
  call: (...args: unknown[]) => unknown,
): Declared {
  return Object.freeze(Object.assign(Object.setPrototypeOf(call, CALLABLE) as object, bare)) as Declared;
}
