// Reads a picture back from its SVG, as a reader would: by its labels and its marks.
import { expect } from 'chai';

export const grid = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => cell(i, j)));

export const captionOf = (picture) => picture.svg.match(/<title>(.*)<\/title>/)[1];
export const textsOf = ({ svg }) => [...svg.matchAll(/<text [^>]*>(.*?)<\/text>/g)].map(([, text]) => text);

const numbersIn = (text) => (text.match(/-?[\d.]+/g) ?? []).map(Number);
const valueOf = (text) => Number(text.replace('−', '-'));

/** The colours of the picture's first grid of cells, by row and column. A cell left as paper is undefined. */
export function cellsOf({ svg }) {
  const [, paths] = svg.match(/scale\([^>]*>(.*?)<\/g>/s);
  const rows = [];
  for (const [, d, color] of paths.matchAll(/d="(.*?)" stroke="(.*?)"/g)) {
    let [i, j] = [0, 0];
    for (const [, right, down, run] of d.matchAll(/m(\S+) (\d+)h(\d+)/g)) {
      [i, j] = [i + Number(down), j + Number(right)];
      for (let left = Number(run); left > 0; left--) (rows[i] ??= [])[j++] = color;
    }
  }
  return rows;
}

/** From a pixel to its value, by the first and last labels of each axis. The axes must be linear. */
export function axesOf({ svg }) {
  const [, up, across] = svg.match(/<g text-anchor="end">(.*?)<\/g>(.*?)rotate/s);
  const reader = (part, attribute, shift) => {
    const ticks = [...part.matchAll(new RegExp(` ${attribute}="([\\d.]+)"[^>]*>([−\\d][^<]*)<`, 'g'))];
    const [[p, a], [q, b]] = [ticks[0], ticks.at(-1)].map(([, at, text]) => [at - shift, valueOf(text)]);
    return (pixel) => a + ((pixel - p) * (b - a)) / (q - p);
  };
  return { x: reader(across, 'x', 0), y: reader(up, 'y', 4) };
}

/** Each bar as its middle and its height. */
export function barsOf(picture) {
  const { x, y } = axesOf(picture);
  return [...picture.svg.matchAll(/M([\d.]+) \d+V([\d.]+)H([\d.]+)V/g)].map(([, left, top, right]) => [
    x(left / 2 + right / 2),
    y(top),
  ]);
}

function pointsIn(picture, d) {
  const [{ x, y }, numbers] = [axesOf(picture), numbersIn(d.replaceAll('h0', ' '))];
  return grid(numbers.length / 2, 2, (i, j) => (j ? y : x)(numbers[2 * i + j]));
}

export const dotsOf = (picture) => pointsIn(picture, picture.svg.match(/d="([^"]*)"[^>]*linecap/)[1]);
export const curveOf = (picture) => pointsIn(picture, picture.svg.match(/d="([^"]*)"[^>]*linejoin/)[1]);

/** CIE L*, from 0 to 100. */
export function lightnessOf(color) {
  const [r, g, b] = color.match(/\w\w/g).map((hex) => {
    const part = parseInt(hex, 16) / 255;
    return part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
  });
  return 116 * Math.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b) - 16;
}

/** What every picture promises. */
export function expectSound(picture) {
  const { svg } = picture;
  expect(Buffer.byteLength(svg)).to.be.at.most(200_000);
  expect(String(picture).split('\n')).to.have.lengthOf.at.most(25);
  expect(svg.match(/="[^"]*(NaN|Infinity|undefined)[^"]*"/)?.[0]).to.equal(undefined);
  expect(svg.isWellFormed() && !/[^\P{Control}\n]|[\uFFFE\uFFFF]/u.test(svg), 'XML characters').to.equal(
    true,
  );
  const open = [];
  const text = svg.replace(
    /<(\/?)(svg|title|rect|g|path|text)(?: [\w-]+="[^"<]*")*(\/?)>/g,
    (_, end, name, lone) => {
      if (end) expect(open.pop()).to.equal(name);
      else if (!lone) open.push(name);
      return '';
    },
  );
  expect(open).to.deep.equal([]);
  expect(text).not.to.match(/[<>"']|&(?!(lt|gt|amp|quot|#39);)/);
}
