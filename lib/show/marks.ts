// The bars, curves and stems of a histogram or a law.
import type { Frame } from './axes.js';
import type { Series } from './bins.js';
import { BARS, CURVE, INK } from './colors.js';
import { rounded } from './format.js';
import type { Atom } from './law-shares.js';
import { clamp } from './scale.js';
import { dots, element, label, px, stroke } from './svg.js';

/** In pixels, so that a bin with one value in millions is seen. */
const LEAST_BAR = 1.5;
const MOST_LABELS = 6;

const baseOf = ({ top, height }: Frame): number => top + height;

/** `gap` is the share of a bin that stays empty on each side. */
export function drawBars(box: Frame, { edges, heights }: Series, gap: number): string {
  const base = baseOf(box);
  const bars = heights.map((size, i) => {
    const [left, right] = [box.x(edges[i]), box.x(edges[i + 1])];
    const inset = Math.min(Math.max(gap * (right - left), 0.4), (right - left - LEAST_BAR) / 2);
    const end = Math.min(box.y(size), base - LEAST_BAR);
    return size > 0 ? `M${px(left + inset)} ${base}V${px(end)}H${px(right - inset)}V${base}` : '';
  });
  return element('path', { d: bars.join(''), fill: BARS });
}

export function drawCurve(box: Frame, { edges, heights }: Series, isAlone: boolean): string {
  const [xs, ys] = [edges.map(box.x), heights.map(box.y).map(px)];
  const middles = ys.map((y, i) => `${px((xs[i] + xs[i + 1]) / 2)} ${y}`);
  const [start, end] = [px(xs[0]), px(xs[ys.length])];
  const d = `M${start} ${ys[0]} ${middles.join(' ')} ${end} ${ys[ys.length - 1]}`;
  const area = element('path', { d: `${d}V${baseOf(box)}H${start}z`, fill: CURVE, 'fill-opacity': '.14' });
  return (isAlone ? area : '') + stroke(d, CURVE, { 'stroke-width': 2, 'stroke-linejoin': 'round' });
}

function drawStems(box: Frame, tops: readonly number[][], hasLines: boolean): string {
  const size = clamp((0.6 * box.width) / tops.length, 3.5, 7);
  const lines = tops.map(([x, y]) => `M${px(x)} ${baseOf(box)}V${px(y)}`).join('');
  return (hasLines ? stroke(lines, CURVE, { 'stroke-width': size / 3.5 }) : '') + dots(tops, CURVE, size);
}

export function drawMasses(box: Frame, { edges, heights }: Series, isAlone: boolean): string {
  const tops = heights.map((size, i) => [box.x(edges[i] / 2 + edges[i + 1] / 2), box.y(size)]);
  return drawStems(
    box,
    tops.filter((_, i) => heights[i] > 0),
    isAlone,
  );
}

/** A mass is no density, so the atoms have labels, and a scale of their own that ends at `most`. */
export function drawAtoms(box: Frame, atoms: readonly Atom[], most: number): string {
  const y = (mass: number): number => baseOf(box) - (box.height * mass) / most;
  const named = [...atoms]
    .sort((a, b) => b.mass - a.mass)
    .slice(0, atoms.length > MOST_LABELS ? 1 : undefined);
  const labels = named.map(({ x, mass }) => {
    const side = box.x(x) < box.left + box.width / 2 ? 1 : -1;
    const style = { fill: INK, 'text-anchor': side > 0 ? 'start' : 'end' };
    return label(rounded(mass, 2), box.x(x) + 5 * side, y(mass) - 5, style);
  });
  return (
    drawStems(
      box,
      atoms.map(({ x, mass }) => [box.x(x), y(mass)]),
      true,
    ) + labels.join('')
  );
}
