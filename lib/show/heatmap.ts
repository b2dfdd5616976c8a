// A matrix as colours.
import { blocksOf } from './blocks.js';
import { diverging, NOT_FINITE, phased, sequential, turnsOf } from './colors.js';
import { cornerLines } from './corners.js';
import type { Data } from './numbers.js';
import { drawKey, raster, roomFor, type Key } from './raster.js';
import { finite, linear, opened, roundSteps } from './scale.js';
import { ABSENT, SPOILT, standIns } from './stand-ins.js';
import type { Drawing } from './svg.js';

interface Palette {
  readonly key: Key;
  /** For the value at place `k`, or for an absent entry of a sparse matrix if that is `ABSENT`. */
  readonly shadeOf: (k: number) => number;
  readonly colorOf: (shade: number) => string;
}

/** Even, so that 0 has a shade in the middle. */
const STEPS = 64;
const [SIZES, PHASES] = [16, 24];

const descending = (top: number): number[] => Array.from({ length: top + 1 }, (_, i) => top - i);

function realPalette(data: Data): Palette {
  const { reals, places } = data;
  const [min, max] =
    places || data.count === 0 ? [Math.min(data.min, 0), Math.max(data.max, 0)] : [data.min, data.max];
  const reach = Math.max(-min, max);
  const isCentred = (min < 0 && max > 0) || reach === 0;
  // Round ends close by give the key a label at each end.
  const ends = isCentred
    ? [-reach, reach]
    : roundSteps(...opened(min, max), 100, Number(data.integers)).map(finite);
  const scale = linear(ends[0], ends[ends.length - 1], data.integers);

  return {
    key: { scale, name: '', shades: descending(STEPS) },
    shadeOf: (k) => Math.round(STEPS * scale.place(k === ABSENT ? 0 : reals[k])),
    colorOf: (shade) =>
      isCentred
        ? diverging((2 * shade) / STEPS - 1)
        : sequential(max > 0 ? shade / STEPS : 1 - shade / STEPS),
  };
}

function complexPalette({ re, reals, max }: Data, im: Float64Array): Palette {
  const scale = linear(0, max > 0 ? max : 1);
  const shade = (size: number, turns: number): number =>
    size && size * PHASES + (Math.round((turns + 1) * PHASES) % PHASES);
  const row = (size: number): number[] => descending(PHASES).map((j) => shade(size, 0.5 - j / PHASES));
  const across = { columns: PHASES + 1, name: 'phase', labels: ['−π', '0', 'π'] };
  return {
    key: { scale, name: 'magnitude', shades: descending(SIZES).flatMap(row), across },
    shadeOf: (k) =>
      k === ABSENT ? 0 : shade(Math.round(SIZES * scale.place(reals[k])), turnsOf(re[k], im[k])),
    colorOf: (at) => phased(Math.floor(at / PHASES) / SIZES, (at % PHASES) / PHASES),
  };
}

export function heatmap(data: Data, width: number): Drawing {
  const { key, shadeOf, colorOf } = data.im ? complexPalette(data, data.im) : realPalette(data);
  const blocks = blocksOf(data, width, roomFor(key));
  const { box, columns, size } = blocks;
  const chosen = standIns(blocks, data);
  const shades = chosen.map((k) => (k === SPOILT ? SPOILT : shadeOf(k)));
  const cells = raster(box, columns, shades, (shade) => (shade === SPOILT ? NOT_FINITE : colorOf(shade)));
  return {
    width,
    height: box.bottom,
    body: cells + box.axes + drawKey(box, key, colorOf),
    caption: data.caption,
    legend: [
      chosen.includes(SPOILT) && 'black is not finite',
      size &&
        `each ${size} block shows ${data.places ? 'its largest entry' : 'its first entry, or one that stands out'}`,
    ],
    lines: cornerLines(data),
  };
}
