// Draws the pictures of docs/gallery.md. After a build, run `node scripts/docs/gallery.js`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as library from 'blaze-rand/core';

const { createRandom, density, typedArray } = library;

/** For a call of each law, the marks of its axis. The first and last are the axis's ends. */
const CONTINUOUS = {
  'normal(0, 1)': [-4, -2, 0, 2, 4],
  'truncatedNormal(0, 1, -1, 2)': [-2, -1, 0, 1, 2, 3],
  'skewNormal(4)': [-1, 0, 1, 2, 3, 4],
  'studentT(3)': [-6, -3, 0, 3, 6],
  'cauchy(0, 1)': [-8, -4, 0, 4, 8],
  'stable(1.3, 0.8)': [-5, 0, 5, 10],
  'laplace(0, 1)': [-6, -3, 0, 3, 6],
  'logistic(0, 1)': [-8, -4, 0, 4, 8],
  'gumbel(0, 1)': [-3, 0, 3, 6],
  'generalizedExtremeValue(-0.4)': [-4, -2, 0, 2, 4],
  'exponential(1)': [0, 2, 4, 6],
  'gamma(3, 2)': [0, 5, 10, 15, 20],
  'chiSquared(4)': [0, 5, 10, 15],
  'fisherF(5, 12)': [0, 1, 2, 3, 4, 5],
  'inverseGamma(3, 2)': [0, 1, 2, 3, 4],
  'inverseGaussian(1, 3)': [0, 1, 2, 3, 4],
  'logNormal(0, 0.5)': [0, 1, 2, 3, 4],
  'weibull(1.5, 1)': [0, 1, 2, 3, 4],
  'rayleigh(1)': [0, 1, 2, 3, 4],
  'pareto(3, 1)': [0, 1, 2, 3, 4],
  'generalizedPareto(0.25)': [0, 2, 4, 6, 8],
  'beta(2, 5)': [0, 0.5, 1],
  'triangular(0, 1, 4)': [0, 1, 2, 3, 4],
  'logUniform(1, 9)': [0, 1, 5, 9, 10],
  'vonMises(1, 2)': [-4, -2, 0, 2, 4],
};
const DISCRETE = {
  'bernoulli(0.3)': [0, 1],
  rademacher: [-1, 0, 1],
  'categorical([1, 4, 2, 3])': [0, 1, 2, 3],
  'binomial(20, 0.3)': [0, 5, 10, 15, 20],
  'betaBinomial(20, 2, 5)': [0, 5, 10, 15, 20],
  'hypergeometric(30, 70, 20)': [0, 5, 10, 15, 20],
  'poisson(4)': [0, 5, 10, 15],
  'geometric(0.3)': [1, 5, 10, 15],
  'negativeBinomial(3, 0.3)': [0, 5, 10, 15, 20, 25],
  'zipf(2)': [1, 5, 10, 15],
  'zipfian(0.8, 15)': [1, 5, 10, 15],
};

const DRAWS = 20_000;
const BINS = 40;
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BASE] = [260, 150, 12, 248, 28, 126];
/** Middle tones on no background, which show on a light page and on a dark one. */
const [INK, BARS, CURVE] = ['#777f89', '#4c9be8', '#e8630a'];

const short = (x) => Number(x.toFixed(1));

/** The share of the draws in each bin, over the bin's width. */
function histogram(law, seed, low, width, bins) {
  const heights = Array(bins).fill(0);
  for (const value of createRandom({ seed }).rand(typedArray(law), DRAWS)) {
    const bin = Math.floor((value - low) / width);
    if (bin >= 0 && bin < bins) heights[bin] += 1 / (DRAWS * width);
  }
  return heights;
}

function picture(call, marks, discrete) {
  const [name, list] = call.split(/[()]/);
  const law = list ? library[name](...JSON.parse(`[${list}]`)) : library[name];
  const [low, high] = [marks[0] - (discrete ? 0.5 : 0), marks.at(-1) + (discrete ? 0.5 : 0)];
  const bins = discrete ? high - low : BINS;
  const width = (high - low) / bins;
  const heights = histogram(law, name, low, width, bins);
  const points = discrete
    ? heights.map((_, i) => marks[0] + i)
    : Array.from({ length: 5 * BINS + 1 }, (_, i) => low + ((high - low) * i) / (5 * BINS));
  const exact = name === 'stable' ? [] : density(law, points);

  const peak = Math.max(...heights, ...exact);
  const x = (value) => short(LEFT + ((RIGHT - LEFT) * (value - low)) / (high - low));
  const y = (value) => short(BASE - ((BASE - TOP) * value) / peak);
  const gap = discrete ? 0.12 : 0.06 * width;
  const bar = (height, i) =>
    height > 0
      ? `M${x(low + i * width + gap)} ${BASE}V${y(height)}H${x(low + (i + 1) * width - gap)}V${BASE}`
      : '';
  // A round cap makes a dot of a line of no length.
  const line = exact.map(
    (value, i) => `${discrete || i === 0 ? 'M' : ' '}${x(points[i])} ${y(value)}${discrete ? 'h0' : ''}`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12" text-anchor="middle" fill="${INK}">`,
    `<text x="${WIDTH / 2}" y="16" font-size="13" font-weight="bold">${call}</text>`,
    `<path fill="${BARS}" fill-opacity=".7" d="${heights.map(bar).join('')}"/>`,
    `<path stroke="${INK}" d="M${LEFT} ${BASE}H${RIGHT}${marks.map((mark) => `M${x(mark)} ${BASE}v4`).join('')}"/>`,
    `<path fill="none" stroke="${CURVE}" stroke-width="${discrete ? 6 : 1.8}" stroke-linecap="round" stroke-linejoin="round" d="${line.join('')}"/>`,
    ...marks.map((mark) => `<text x="${x(mark)}" y="${BASE + 17}">${String(mark).replace('-', '−')}</text>`),
    '</svg>\n',
  ].join('\n');
}

/** The SVG text of each law's picture, by the law's name. */
export const pictures = () =>
  new Map(
    [CONTINUOUS, DISCRETE].flatMap((laws) =>
      Object.entries(laws).map(([call, marks]) => [
        call.split('(')[0],
        picture(call, marks, laws === DISCRETE),
      ]),
    ),
  );

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of pictures())
    writeFileSync(new URL(`../../docs/gallery/${name}.svg`, import.meta.url), text);
}
