import { INSPECT } from './constants.js';

/** For a class whose objects a console and a notebook should show as their `toString` does. */
export abstract class OneLine {
  /** One line that says what this is. */
  abstract toString(): string;

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
