// A grid of coloured cells, and the key to its colours.
import { outline, sideLabels, uprightTicks, widestOf, type Box } from './axes.js';
import type { Scale } from './scale.js';
import { element, label, stroke } from './svg.js';

/** A cell takes at most ten bytes, so these keep a picture within 200 kB. */
export const MOST_SIDE = 128;
export const MOST_CELLS = MOST_SIDE * MOST_SIDE;
/** In pixels. A smaller cell could not be seen on its own. */
export const LEAST_CELL = 2;

/** The shade of a cell that is left as paper. */
export const BLANK = -1;

/** `shades` is row-major. Each shade is one path, of a stroke along each run of its cells. */
export function raster(
  { left, top, width, height }: Box,
  columns: number,
  shades: ArrayLike<number>,
  colorOf: (shade: number) => string,
  apart = false,
): string {
  if (shades.length === 0) return '';
  const pens = new Map<number, { d: string; i: number; j: number }>();
  for (let k = 0, run: number; k < shades.length; k += run) {
    const [shade, i, j] = [shades[k], Math.floor(k / columns), k % columns];
    for (run = 1; j + run < columns && shades[k + run] === shade;) run++;
    if (shade === BLANK) continue;
    const pen = pens.get(shade) ?? { d: `M${apart ? 0.07 : 0} .5`, i: 0, j: 0 };
    pens.set(shade, { d: `${pen.d}m${j - pen.j} ${i - pen.i}h${run}`, i, j: j + run });
  }
  const size = [width / columns, (height * columns) / shades.length].map((side) => side.toFixed(5));
  const style = apart
    ? { 'stroke-width': '.86', 'stroke-dasharray': '.86 .14' }
    : { 'shape-rendering': 'crispEdges' };
  const paths = [...pens].map(([shade, { d }]) => stroke(d, colorOf(shade), { fill: undefined }));
  const transform = `translate(${left} ${top})scale(${size.join(' ')})`;
  return element('g', { transform, fill: 'none', ...style }, paths.join(''));
}

/** The shades that a key shows: `columns` of them in each row, with the rows from the top of `scale` down. */
export interface Key {
  readonly scale: Scale;
  readonly name: string;
  readonly shades: readonly number[];
  /** For a key of two dimensions: what lies across it, and the labels of its left, middle and right. */
  readonly across?: { readonly columns: number; readonly name: string; readonly labels: readonly string[] };
}

const [GAP, BAR, WIDE_BAR] = [14, 12, 48];
const LEAST_HEIGHT = 40;

/** The room that `drawKey` needs on the right of a box. */
export function roomFor({ scale, name, across }: Omit<Key, 'shades'>): number {
  return Math.ceil(
    GAP +
      (across ? WIDE_BAR : BAR) +
      7 +
      Math.max(widestOf(scale.ticks(9)), widestOf(scale.ticks(4))) +
      (name ? 16 : 0),
  );
}

export function drawKey(beside: Box, key: Key, colorOf: (shade: number) => string): string {
  const { scale, name, shades, across } = key;
  const [left, width] = [beside.left + beside.width + GAP, across ? WIDE_BAR : BAR];
  const height = Math.max(beside.height, LEAST_HEIGHT);
  const box = { left, top: beside.top, width, height };
  const [base, ticks] = [box.top + height, uprightTicks(scale, height)];
  const far = left + width + 7 + widestOf(ticks) + 13;
  return [
    raster(box, across?.columns ?? 1, shades, colorOf),
    outline(box),
    sideLabels(ticks, left + width, (tick) => base - height * scale.place(tick), 1),
    name && label(name, -box.top - height / 2, far, { transform: 'rotate(-90)' }),
    ...(across?.labels.map((text, i) => label(text, left + (i * width) / 2, base + 17)) ?? []),
    across ? label(across.name, left + width / 2, base + 32) : '',
  ].join('');
}
