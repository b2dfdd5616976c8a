/**
 * `T`, with no name of its own. A user's declarations cannot name a type that files here share and no entry point
 * exports, so TypeScript must spell that type out.
 */
export type Unnamed<T> = T;
