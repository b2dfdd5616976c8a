// Colours by lightness, chroma and hue in Ottosson's Oklab, where equal steps look equal. In each ramp the lightness
// falls evenly as the size grows, so it can be read with no sense of hue.
import { atan, exp, log } from '../distributions/special/elementary.js';
import { cosPi, sinPi } from '../distributions/special/half-turns.js';

export const PAPER = '#fff';
export const INK = '#24292f';
export const FAINT_INK = '#59636e';
export const RULE = '#afb8c1';
export const GRID = '#e8ecf0';
/** Blue and orange stay apart in each common kind of colour blindness. */
export const BARS = '#7fb0e3';
export const DOTS = '#1f5fa8';
export const CURVE = '#d1560a';
export const NOT_FINITE = '#000';

function linearRgb(lightness: number, chroma: number, degrees: number): number[] {
  const [a, b] = [chroma * cosPi(degrees / 180), chroma * sinPi(degrees / 180)];
  const [l, m, s] = [
    lightness + 0.3963377774 * a + 0.2158037573 * b,
    lightness - 0.1055613458 * a - 0.0638541728 * b,
    lightness - 0.0894841775 * a - 1.291485548 * b,
  ].map((root) => root * root * root);
  return [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ];
}

/** A colour that a screen cannot show loses chroma, and keeps its lightness and hue. */
function oklch(lightness: number, chroma: number, degrees: number): string {
  const rgb = linearRgb(lightness, chroma, degrees);
  if (rgb.some((part) => part < 0 || part > 1)) return oklch(lightness, 0.96 * chroma, degrees);
  const encoded = rgb.map((part) => (part < 0.0031308 ? 12.92 * part : 1.055 * exp(log(part) / 2.4) - 0.055));
  return `#${encoded.map((part) => (256 + Math.round(255 * part)).toString(16).slice(1)).join('')}`;
}

/** From pale yellow at 0, through green, to deep blue at 1. */
export const sequential = (t: number): string =>
  oklch(0.975 - 0.625 * t, 0.035 + 0.11 * Math.sqrt(t), 105 + 170 * t);

/** From blue at −1, through near white, to red at 1. */
export function diverging(t: number): string {
  const size = Math.abs(t);
  return oklch(
    0.98 - 0.53 * size,
    0.17 * size * (1.8 - 0.9 * size),
    t < 0 ? 240 + 22 * size : 52 - 26 * size,
  );
}

/** From a blue that is plain on the paper, at 0, to a very dark one at 1. */
export const crowding = (t: number): string => oklch(0.72 - 0.46 * t, 0.1 + 0.04 * t, 245 + 25 * t);

/** Near white at size 0. As in `diverging`, positive numbers are red. `turns` is the phase over 2π. */
export const phased = (size: number, turns: number): string =>
  oklch(0.98 - 0.48 * size, 0.19 * Math.sqrt(size), 28 + 360 * turns);

/** The phase over 2π, in [−½, ½]. */
export function turnsOf(re: number, im: number): number {
  if (re === 0) return Math.sign(im) / 4;
  return atan(im / re) / (2 * Math.PI) + (re > 0 ? 0 : im < 0 ? -0.5 : 0.5);
}
