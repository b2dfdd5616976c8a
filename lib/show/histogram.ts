// A histogram of values, a law's density or masses, or one over the other.
import type { LawFunctions } from '../distributions/law/functions.js';
import { frame } from './axes.js';
import { binsFor, countInto, evenEdges, roughQuantile, type Bins, type Series, type Spread } from './bins.js';
import { blockLines } from './block-lines.js';
import { interval, rounded } from './format.js';
import { betweenPoints, centralRange, fewAtoms, sharesOf, spreadOf, type Atom } from './law-shares.js';
import { drawAtoms, drawBars, drawCurve, drawMasses } from './marks.js';
import type { Data } from './numbers.js';
import { clamp, finite, linear } from './scale.js';
import type { Drawing } from './svg.js';

export interface Law {
  readonly text: string;
  readonly functions: LawFunctions;
}

interface Shape extends Series {
  readonly atoms: readonly Atom[];
  /** The height that the axis must reach. */
  readonly peak: number;
}

const [MOST_BINS, CURVE_STEPS] = [80, 400];
/** A curve is cut off at twice its highest mean over this many steps, so that a pole leaves the rest in view. */
const RUN = 24;

const highest = (heights: readonly number[] = []): number => Math.max(0, ...heights);
const widthsOf = (edges: readonly number[]): number[] =>
  edges.slice(1).map((end, i) => finite(end - edges[i]));

/** Heights are in shares for each `unit` of width, since the density of a very narrow law is beyond doubles. */
function perWidth(edges: readonly number[], shares: readonly number[], unit: number): Series {
  const widths = widthsOf(edges);
  return { edges, heights: shares.map((share, i) => share && Math.max(share * (unit / widths[i]), 5e-324)) };
}

function spreadOfBoth(data: Data | undefined, law: LawFunctions | undefined): Spread {
  const ofLaw = law && spreadOf(law);
  if (!data?.count) return ofLaw ?? { min: 0, max: 1, integers: false, quantile: () => 0 };
  const quantile = roughQuantile(data.reals, data.min);
  if (!ofLaw) return { ...data, quantile };
  const [min, max] = [Math.min(data.min, ofLaw.min), Math.max(data.max, ofLaw.max)];
  return { min, max, integers: ofLaw.integers || (data.integers && min < max - 2), quantile };
}

/** With no `unit`, the heights are counts. */
function barsOf({ edges }: Bins, { reals, count }: Data, unit: number | undefined): Series {
  const counts = countInto(edges, reals);
  return unit
    ? perWidth(
        edges,
        counts.map((inBin) => inBin && inBin / count),
        unit,
      )
    : { edges, heights: counts };
}

/** Whether a bin's share for each of its integers is a mass. Not so if the law skips some of them. */
const hasMasses = (law: LawFunctions, unit: number): boolean => law.discrete && (!law.points || unit === 1);

/** A law of integers or of many points over the bins, one of few points as stems, and any other over far finer bins. */
function shapeOf({ scale, integers, edges: coarse }: Bins, law: LawFunctions, unit: number): Shape {
  const [min, max] = [Math.max(law.min, scale.min), Math.min(law.max, scale.max)];
  let edges = coarse;
  if (integers && hasMasses(law, unit))
    edges = [...new Set(coarse.map((x) => clamp(x, law.min - 0.5, law.max + 0.5)))];
  else if (law.points) {
    const atoms = fewAtoms(law.points, min, max);
    if (atoms) return { edges, heights: [], atoms, peak: 0 };
    edges = betweenPoints(law.points, coarse);
  } else if (min < max) edges = evenEdges(scale, min, max, CURVE_STEPS);
  const { shares, atoms } = sharesOf(law, edges);
  const { heights } = perWidth(edges, shares, unit);
  const means = heights.map((_, i) => heights.slice(i, i + RUN).reduce((a, b) => a + b) / RUN);
  const cap = heights.length > CURVE_STEPS / 2 ? 2 * highest(means) : Infinity;
  return { edges, heights, atoms, peak: Math.min(highest(heights), cap) };
}

function captionOf(data: Data | undefined, { text, functions }: Law): readonly string[] {
  if (data) return text === data.caption[0] ? data.caption : [...data.caption, `against ${text}`];
  const [min, max] = centralRange(functions);
  const overflows = Math.max(-min, max) === Number.MAX_VALUE;
  const share = functions.min === functions.max ? 'always' : overflows ? 'only the part' : 'central 99.8%';
  return [text, `${share} ${min < max ? interval(min, max) : `at ${rounded(min, 6)}`}`];
}

export function histogram(data: Data | undefined, width: number, law?: Law): Drawing {
  const wanted = data ? clamp(Math.round(2 * Math.sqrt(data.count)), 8, MOST_BINS) : MOST_BINS;
  const bins = binsFor(spreadOfBoth(data, law?.functions), Math.min(wanted, Math.round(width / 5)));
  const { scale, integers, edges } = bins;
  const unit = Math.min(...widthsOf(edges));
  const isCount = !law && !scale.isCompressed;
  const isMass = integers && (!law || hasMasses(law.functions, unit));
  const bars = data && barsOf(bins, data, isCount ? undefined : unit);
  const shape = law && shapeOf(bins, law.functions, unit);
  const atoms = shape?.atoms ?? [];
  const peak = Math.max(highest(bars?.heights), shape?.peak ?? 0);
  const mostMass = 1.2 * highest(atoms.map(({ mass }) => mass));
  const top = 1.06 * peak || mostMass || 1;

  let [name, end] = [isMass ? (law ? 'probability' : 'share') : 'density', top / unit];
  if (isCount || peak === 0) [name, end] = [isCount ? 'count' : 'probability', top];
  else if (!(end > 0 && end < Infinity)) [name, end] = ['relative density', 1];
  const what = `${data?.im ? 'magnitude' : 'value'}${scale.isCompressed ? ', tails compressed' : ''}`;
  const axes = frame(width, { scale, name: what }, { scale: linear(0, end, isCount), name }, { aspect: 0.6 });
  const box = { ...axes, y: (size: number) => axes.top + axes.height * (1 - Math.min(size / top, 1)) };

  const drawLaw = isMass && unit === 1 ? drawMasses : drawCurve;
  const marks = [
    bars && drawBars(box, bars, integers && unit === 1 ? 0.1 : 0),
    shape?.peak ? drawLaw(box, shape, !bars) : '',
    drawAtoms(box, atoms, mostMass),
  ];
  return {
    width,
    height: box.bottom,
    body: box.grid + box.axes + marks.join(''),
    caption: law ? captionOf(data, law) : (data as Data).caption,
    legend: [
      highest(shape?.heights) > top && 'the peak is cut off',
      atoms.length > 0 && peak > 0 && 'stems are point masses',
    ],
    lines: blockLines(scale, bars ?? (shape as Shape), top, bars ? [] : atoms),
  };
}
