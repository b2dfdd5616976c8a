// Complex values, rows of two columns, or a vector against its indices, as points.
import { frame, type Axis, type Frame } from './axes.js';
import { DOTS } from './colors.js';
import { cornerLines } from './corners.js';
import { drawCounts, roomForCounts } from './counts.js';
import { forEachEntry, summarize, type Data } from './numbers.js';
import { LEAST_CELL, MOST_SIDE } from './raster.js';
import { clamp, finite, linear, padded, type Scale } from './scale.js';
import { dots, element, type Drawing } from './svg.js';

type Coordinates = Data['re'];

/** More would cover one another, and are counted in a grid. */
const MOST_DOTS = 5000;

function pointsOf(data: Data): [xs: Coordinates, ys: Coordinates, xName: string, yName: string] {
  const { re, im, rows, columns, places } = data;
  if (im) return [re, im, 'real part', 'imaginary part'];
  if (columns === 2 && data.form !== 'vector') {
    const [xs, ys] = [new Float64Array(rows), new Float64Array(rows)];
    forEachEntry(data, (i, j, k) => ((j === 0 ? xs : ys)[i] = re[k]));
    return [xs, ys, 'column 0', 'column 1'];
  }
  if (rows > 1 && columns > 1)
    throw new RangeError(
      `show: a scatter plot needs complex values, two columns or a vector, got a ${data.caption[0]}`,
    );
  const indices = places
    ? places[rows > 1 ? 'rows' : 'columns']
    : new Float64Array(re.length).map((_, k) => k);
  return [indices, re, 'index', 'value'];
}

function scaleOf(values: Coordinates): Scale {
  const { min, max, integers } = summarize(values);
  return padded(linear(min, max), 0.04, integers && min < max);
}

/** Two scales of one length, each around its own values. */
function equalScales(parts: readonly Coordinates[]): Scale[] {
  const ranges = parts.map(summarize).map(({ min, max }) => (min > max ? [0, 0] : [min, max]));
  const largest = Math.max(...ranges.flat().map(Math.abs));
  const widest = Math.max(...ranges.map(([min, max]) => max / 2 - min / 2));
  const reach = Math.max(widest > 0 ? 1.08 * widest : largest / 4 || 1, 1e-15 * largest, 1e-322);
  return ranges.map(([min, max]) =>
    linear(finite(min / 2 + max / 2 - reach), finite(min / 2 + max / 2 + reach)),
  );
}

function asDots({ x, y, width }: Frame, xs: Coordinates, ys: Coordinates): string {
  const points = Array.from(xs, (_, k) => [x(xs[k]), y(ys[k])]).filter((point) =>
    point.every(Number.isFinite),
  );
  const size = clamp((0.28 * width) / Math.sqrt(points.length), 2, 6);
  return element('g', { opacity: '.85' }, dots(points, DOTS, size));
}

function asCounts(box: Frame, xs: Coordinates, ys: Coordinates, [across, up]: readonly Axis[]): string {
  const side = Math.min(MOST_SIDE, Math.floor(box.width / LEAST_CELL));
  const counts = new Uint32Array(side * side);
  const cell = (place: number): number => clamp(Math.floor(side * place), 0, side - 1);
  for (let k = 0; k < xs.length; k++) {
    if (Number.isFinite(xs[k]) && Number.isFinite(ys[k]))
      counts[side * cell(1 - up.scale.place(ys[k])) + cell(across.scale.place(xs[k]))]++;
  }
  return drawCounts(box, side, counts, 'points');
}

export function scatter(data: Data, width: number): Drawing {
  const [xs, ys, ...names] = pointsOf(data);
  const scales = data.im ? equalScales([xs, ys]) : [xs, ys].map(scaleOf);
  const axes = scales.map((scale, i) => ({ scale, name: names[i] }));
  const isCrowded = xs.length > MOST_DOTS;
  const box = frame(width, axes[0], axes[1], { aspect: 1, key: isCrowded ? roomForCounts() : undefined });
  return {
    width,
    height: box.bottom,
    body: box.grid + (isCrowded ? asCounts(box, xs, ys, axes) : asDots(box, xs, ys)) + box.axes,
    caption: data.caption,
    lines: cornerLines(data),
  };
}
