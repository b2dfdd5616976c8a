// A histogram in block characters.
import type { Series } from './bins.js';
import { tickLabels } from './format.js';
import type { Atom } from './law-shares.js';
import { clamp, type Scale } from './scale.js';

const [COLUMNS, ROWS] = [64, 8];
const EIGHTHS = ' ▁▂▃▄▅▆▇█';

/** The axis, and below it each label that has room. */
function axisLines(scale: Scale, columnOf: (x: number) => number): string[] {
  const rule = Array<string>(COLUMNS).fill('─');
  let labels = '';
  const ticks = scale.ticks(8);
  for (const [i, text] of tickLabels(ticks).entries()) {
    const tick = ticks[i];
    const start = Math.max(columnOf(tick) - (text.length >> 1), 0);
    if (labels && start <= labels.length) continue;
    rule[columnOf(tick)] = '┬';
    labels = labels.padEnd(start) + text;
  }
  return [rule.join(''), labels];
}

/** A column shows the highest of its bins, as a share of `top`, and the heaviest atom fills its own. */
export function blockLines(
  scale: Scale,
  { edges, heights }: Series,
  top: number,
  atoms: readonly Atom[],
): string[] {
  const columnOf = (x: number): number => clamp(Math.floor(COLUMNS * scale.place(x)), 0, COLUMNS - 1);
  const levels = Array<number>(COLUMNS).fill(0);
  const raise = (column: number, share: number): void => {
    levels[column] = Math.max(levels[column], Math.ceil(8 * ROWS * share));
  };
  heights.forEach((height, i) => {
    const [start, end] = [edges[i], edges[i + 1]].map((x) => Math.round(COLUMNS * scale.place(x)));
    raise(columnOf(edges[i] / 2 + edges[i + 1] / 2), height / top);
    for (let column = start; column < end; column++) raise(column, height / top);
  });
  const heaviest = Math.max(...atoms.map(({ mass }) => mass));
  for (const { x, mass } of atoms) raise(columnOf(x), mass / heaviest);
  const rows = Array.from({ length: ROWS }, (_, i) =>
    levels.map((level) => EIGHTHS[clamp(level - 8 * (ROWS - 1 - i), 0, 8)]).join(''),
  );
  return [...rows.map((row) => row.trimEnd()), ...axisLines(scale, columnOf)];
}
