import { INHERITED, type Tag } from './tag.js';

/** Makes `call` the tag `bare` as well. */
export function withCall<Declared>(
  bare: Tag<never, unknown>,
  call: (...args: unknown[]) => unknown,
): Declared {
  const inherited = Object.assign(Object.create(Function.prototype) as object, INHERITED);
  return Object.freeze(
    Object.assign(Object.setPrototypeOf(call, Object.freeze(inherited)) as object, bare),
  ) as Declared;
}
