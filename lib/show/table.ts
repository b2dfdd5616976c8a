// A matrix as rounded numbers, each on a light tint that grows with its size.
import { diverging, INK, sequential } from './colors.js';
import { cornerLines, cornersOf, GAP } from './corners.js';
import type { Data } from './numbers.js';
import { element, label, MARGIN, widthOf, type Drawing } from './svg.js';

const [ROW, HEAD, PADDING] = [22, 20, 7];
/** How far towards the darkest colours the tints go. */
const TINT = 0.3;

/** It is `least` wide, or wider if its numbers need that. */
export function table(data: Data, least: number): Drawing {
  const corners = cornersOf(data);
  const { rows, columns, cells } = corners;
  const widest = (texts: readonly string[]): number =>
    Math.ceil(Math.max(...texts.map((text) => widthOf(text))));
  const gutter = widest(rows.map(String)) + PADDING;
  const needed =
    widest([...cells.flat().map(({ text }) => text), ...columns.map(String), '00']) + 2 * PADDING;
  const sizes = columns.map((j) => (j === GAP ? 12 + 2 * PADDING : needed));
  const edges = sizes.reduce((ends, size) => [...ends, ends[ends.length - 1] + size], [0]);
  const natural = gutter + edges[columns.length];
  const width = Math.max(natural + 2 * MARGIN, least);
  const left = Math.round((width - natural) / 2) + gutter;
  const reach = Math.max(-data.min, data.max);
  const [tints, texts] = [[], []] as string[][];
  cells.forEach((line, i) => {
    const y = HEAD + i * ROW;
    if (rows[i] !== GAP) texts.push(label(String(rows[i]), left - PADDING, y + 15, { 'font-size': 10 }));
    line.forEach(({ text, value }, j) => {
      const strength = Number.isFinite(value) && value !== 0 ? TINT * (value / reach) : 0;
      const fill = (data.im ? sequential : diverging)(strength);
      tints.push(element('rect', { x: left + edges[j], y, width: sizes[j] - 1, height: ROW - 1, fill }));
      const style = {
        fill: value === 0 ? undefined : INK,
        'font-weight': Number.isFinite(value) ? undefined : 'bold',
      };
      texts.push(label(text, left + edges[j + 1] - PADDING, y + 15, style));
    });
  });
  const heads = columns.map((column, j) =>
    column === GAP || data.form === 'vector'
      ? ''
      : label(String(column), left + edges[j + 1] - PADDING, HEAD - 6, { 'font-size': 10 }),
  );
  return {
    width,
    height: HEAD + rows.length * ROW + 4,
    body: tints.join('') + element('g', { 'text-anchor': 'end' }, [...heads, ...texts].join('')),
    caption: data.caption,
    lines: cornerLines(data, corners),
  };
}
