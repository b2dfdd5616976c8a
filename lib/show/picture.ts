// What `show` returns.
import { INSPECT } from '../random/base/constants.js';
import { card, JOINT, type Drawing } from './svg.js';

/** A picture, which displays by itself as the last value of a cell in Deno's Jupyter kernel. */
export interface Picture {
  /** A whole SVG file of at most 200 kB, with no script and no link. In tslab, pass it to `display.svg`. */
  readonly svg: string;
  /** At most 25 lines: the caption, and the corners of a matrix or a histogram. A console prints the same. */
  toString(): string;
}

const DISPLAY: unique symbol = Symbol.for('Jupyter.display');

export class Shown implements Picture {
  readonly svg: string;
  readonly #text: string;

  constructor(drawing: Drawing, title: string, width: number | undefined) {
    this.svg = card(drawing, title, width);
    this.#text = [...(title ? [title] : []), drawing.caption.join(JOINT), ...drawing.lines].join('\n');
    Object.freeze(this);
  }

  toString(): string {
    return this.#text;
  }

  [INSPECT](): string {
    return this.#text;
  }

  [DISPLAY](): Record<string, string> {
    return { 'image/svg+xml': this.svg, 'text/plain': this.#text };
  }
}
