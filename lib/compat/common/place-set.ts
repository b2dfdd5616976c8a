import { TWO_32 } from '../../random/base/constants.js';

/** The places that a sample has taken. Unlike a Set, this table never grows and boxes nothing. */
export class PlaceSet {
  /** One more than each place, so that 0 is a free slot. */
  readonly #slots: Float64Array;
  readonly #shift: number;

  /** With room for `most` safe integers of at least 0. */
  constructor(most: number) {
    this.#shift = Math.clz32(1.5 * most + 1);
    this.#slots = new Float64Array(1 << (32 - this.#shift));
  }

  /** False if it was there already. */
  add(place: number): boolean {
    const slots = this.#slots;
    let at = Math.imul(place ^ (place / TWO_32), 0x9e3779b1) >>> this.#shift;
    for (; slots[at] !== 0; at = (at + 1) & (slots.length - 1)) if (slots[at] === place + 1) return false;
    slots[at] = place + 1;
    return true;
  }
}
