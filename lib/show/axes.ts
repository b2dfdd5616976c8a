// The box that a plot is drawn in, with its ticks and labels.
import { GRID, RULE } from './colors.js';
import { tickLabels } from './format.js';
import { clamp, type Scale } from './scale.js';
import { element, FONT, label, MARGIN, px, stroke, widthOf } from './svg.js';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Axis {
  readonly scale: Scale;
  readonly name: string;
}

export interface Frame extends Box {
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  /** The ticks, labels and border. */
  readonly axes: string;
  /** Faint lines at the ticks, to go under the marks. */
  readonly grid: string;
  /** The height that all of it takes. */
  readonly bottom: number;
}

export interface Layout {
  /** The box's height over its width. */
  readonly aspect: number;
  /** The room to leave on the right for a key. */
  readonly key?: number;
  /** Whether y grows downwards, as the rows of a matrix do. */
  readonly downwards?: boolean;
}

const [TICK, TOP, BELOW] = [4, 6, 38];
const LEAST_SIDE = 40;

export const widestOf = (ticks: readonly number[]): number =>
  Math.max(0, ...tickLabels(ticks).map((text) => widthOf(text)));

export const outline = ({ left, top, width, height }: Box): string =>
  element('rect', {
    x: left - 0.5,
    y: top - 0.5,
    width: width + 1,
    height: height + 1,
    fill: 'none',
    stroke: RULE,
  });

/** As many ticks as leave each label `room` along an axis of this length. */
function ticksFor(scale: Scale, length: number, room: (ticks: number[]) => number): number[] {
  for (let count = clamp(Math.round(length / 34), 5, 9); ; count--) {
    const ticks = scale.ticks(count);
    const gap = room(ticks) / length;
    const fit = ticks.every((tick, i) => i === 0 || scale.place(tick) - scale.place(ticks[i - 1]) >= gap);
    if (fit || count === 1) return fit ? ticks : ticks.slice(0, 1);
  }
}

export const uprightTicks = (scale: Scale, length: number): number[] =>
  ticksFor(scale, length, () => FONT + 4);

/** Ticks and their labels beside an upright edge at `x`: on its left if `side` is −1, and on its right if it is 1. */
export function sideLabels(ticks: readonly number[], x: number, y: Frame['y'], side: number): string {
  const labels = tickLabels(ticks).map((text, i) => label(text, x + side * (TICK + 3), y(ticks[i]) + 4));
  const marks = ticks.map((tick) => `M${x} ${px(y(tick))}h${side * TICK}`);
  return (
    stroke(marks.join(''), RULE) +
    element('g', { 'text-anchor': side < 0 ? 'end' : 'start' }, labels.join(''))
  );
}

/** The box is as large as the picture's width allows, and no higher than that room is wide. */
export function frame(whole: number, across: Axis, up: Axis, { aspect, key = 6, downwards }: Layout): Frame {
  const sizeIn = (gutter: number): number[] => {
    const room = Math.max(whole - 2 * MARGIN - gutter - key, LEAST_SIDE);
    return [room / Math.max(aspect, 1), room * Math.min(aspect, 1)].map((side) => Math.round(side));
  };
  // The labels decide the size, so they are chosen for a size that is only close.
  const upTicks = uprightTicks(up.scale, sizeIn(50)[1]);
  const gutter = Math.ceil(FONT + 6 + widestOf(upTicks) + TICK + 3);
  const [width, height] = sizeIn(gutter);
  const left = Math.round((whole - width + gutter - key) / 2);
  const base = TOP + height;
  const x = (value: number): number => left + width * across.scale.place(value);
  const y = (value: number): number =>
    downwards ? TOP + height * up.scale.place(value) : base - height * up.scale.place(value);
  const acrossTicks = ticksFor(across.scale, width, (ticks) => widestOf(ticks) + 8);
  const box = { left, top: TOP, width, height };
  const inside = (text: string, at: number): number =>
    clamp(at, 3 + widthOf(text) / 2, whole - 3 - widthOf(text) / 2);
  const axes = [
    outline(box),
    sideLabels(upTicks, left, y, -1),
    stroke(acrossTicks.map((tick) => `M${px(x(tick))} ${base}v${TICK}`).join(''), RULE),
    ...tickLabels(acrossTicks).map((text, i) => label(text, inside(text, x(acrossTicks[i])), base + 17)),
    label(across.name, left + width / 2, base + 32),
    label(up.name, -TOP - height / 2, left - gutter + 10, { transform: 'rotate(-90)' }),
  ];
  const grid = [
    ...upTicks.map((tick) => `M${left} ${px(y(tick))}h${width}`),
    ...acrossTicks.map((tick) => `M${px(x(tick))} ${TOP}v${height}`),
  ];
  return { ...box, x, y, axes: axes.join(''), grid: stroke(grid.join(''), GRID), bottom: base + BELOW };
}
