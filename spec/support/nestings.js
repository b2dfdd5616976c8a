// Seeded nestings of truncated, oneOf, histogram and scaled. Each comes with a model of itself, which is worked out
// from the plain laws by the definitions alone.
import * as L from 'blaze-rand/core';
import { lawsWith } from './laws/index.js';
import { upTo } from './lists.js';

/**
 * @typedef {object} Model
 * @property {object} tag
 * @property {(x: number) => number} below P(X ≤ x), good to an absolute error, and not within rounding of an atom.
 * @property {number[][]} atoms Pairs of a value and its mass, without the far ones of an endless law.
 * @property {number[]} breaks Where the density may jump, bend sharply or have a pole.
 */

const sum = (list) => list.reduce((total, value) => total + value, 0);
const MOST_ATOMS = 3000;

export function plainModel(tag, discrete) {
  const model = { tag, below: (x) => L.cdf(tag, x), atoms: [], breaks: [] };
  if (!discrete) return { ...model, breaks: L.quantile(tag, [0, 1e-5, 0.5, 1 - 1e-5, 1]) };
  const [first, last] = [false, true].map((upper) => L.quantile(tag, 1e-15, { upper }));
  const values = upTo(Math.min(last - first + 1, MOST_ATOMS)).map((i) => first + i);
  return { ...model, atoms: values.map((k) => [k, L.density(tag, k)]).filter(([, mass]) => mass > 0) };
}

function pickModel(values, weights) {
  const atoms = values.map((x, i) => [x, weights[i] / sum(weights)]).filter(([, mass]) => mass > 0);
  const below = (x) => sum(atoms.map(([at, mass]) => (at <= x ? mass : 0)));
  return { tag: L.pick(values, { weights }), below, atoms, breaks: [] };
}

function histogramModel(counts, edges) {
  const share = (x, i) => Math.max(0, Math.min((x - edges[i]) / (edges[i + 1] - edges[i]), 1));
  const below = (x) => sum(counts.map((count, i) => count * share(x, i))) / sum(counts);
  return { tag: L.histogram(counts, edges), below, atoms: [], breaks: edges };
}

function mixtureModel(parts, weights) {
  const shares = weights.map((weight) => weight / sum(weights));
  const tags = parts.map(({ tag }) => tag);
  return {
    tag: L.oneOf(tags, { weights }),
    below: (x) => sum(parts.map((part, i) => shares[i] * part.below(x))),
    atoms: parts.flatMap(({ atoms }, i) =>
      shares[i] ? atoms.map(([x, mass]) => [x, shares[i] * mass]) : [],
    ),
    breaks: parts.flatMap(({ breaks }) => breaks),
  };
}

const scaledModel = ({ tag, below, atoms, breaks }, factor, shift) => ({
  tag: L.scaled(tag, factor, shift),
  below: (x) => (factor > 0 ? below((x - shift) / factor) : 1 - below((x - shift) / factor)),
  atoms: atoms.map(([x, mass]) => [factor * x + shift, mass]),
  breaks: breaks.map((x) => factor * x + shift),
});

/** Farther than rounding moves an atom, and nearer than any two of them. */
export const HAIR = 1e-11;

/** The model itself, if too little of it is in [min, max] for its cdf to be divided by that. */
function truncatedModel(whole, min, max) {
  const isAtom = (x) => whole.atoms.some(([at]) => Math.abs(at - x) < HAIR);
  const before = whole.below(isAtom(min) ? min - HAIR : min);
  const mass = whole.below(isAtom(max) ? max + HAIR : max) - before;
  if (!(mass > 0.02)) return whole;
  return {
    tag: L.truncated(whole.tag, min, max),
    below: (x) => Math.max(0, Math.min((whole.below(x) - before) / mass, 1)),
    atoms: whole.atoms.filter(([x]) => x > min - HAIR && x < max + HAIR).map(([x, each]) => [x, each / mass]),
    breaks: [...whole.breaks, min, max],
  };
}

/** Every law that has formulas, with its ordinary parameters. */
export const PLAIN = [
  ...lawsWith('hasFormulas').map(({ name, sample, discrete }) => [
    sample ? L[name](...sample) : L[name],
    discrete,
  ]),
  [L.int.with(-2, 5), true],
  [L.float.with(0, 1), false],
  [L.float.with(1, 3), false],
];

/** The tag that `kinds` names from the outside in, such as a truncated mixture of histograms. */
export function nesting(kinds, rng) {
  const whole = (min, max) => rng.rand(L.int, min, max);
  // Small whole numbers make ends meet, and put steps on round probabilities.
  const weights = (count) => rng.shuffled([whole(1, 4), ...upTo(count - 1).map(() => whole(0, 4))]);
  const [kind, ...inner] = kinds;
  switch (kind) {
    case 'plain':
      return plainModel(...rng.choice(PLAIN));
    case 'pick': {
      const values = upTo(whole(2, 6)).map(() => whole(-6, 12) / rng.choice([1, 1, 4]));
      return pickModel(values, weights(values.length));
    }
    case 'histogram': {
      let edge = whole(-5, 2);
      const edges = upTo(whole(2, 7)).map(() => (edge += rng.choice([0.3, 0.5, 1, 2])));
      return histogramModel(weights(edges.length - 1), edges);
    }
    case 'oneOf': {
      const others = upTo(whole(1, 2)).map(() => (rng.chance(0.6) ? inner : [rng.choice(LEAVES)]));
      const parts = [inner, ...others].map((each) => nesting(each, rng));
      return mixtureModel(parts, weights(parts.length));
    }
    case 'scaled':
      return scaledModel(
        nesting(inner, rng),
        rng.choice([-3, -1, -0.1, 0.7, 1, 2]),
        rng.choice([0, 1, -2.5, 40]),
      );
    default: {
      const model = nesting(inner, rng);
      const bound = (p) => L.quantile(model.tag, p) + rng.choice([0, 0, -0.25, 0.25]);
      const [min, max] = [bound(rng.choice([0, 0.1, 0.5, 0.93])), bound(rng.choice([0.06, 0.6, 0.8, 1]))];
      return truncatedModel(model, Math.min(min, max), Math.max(min, max));
    }
  }
}

const LEAVES = ['plain', 'pick', 'histogram'];
const WRAPPERS = ['truncated', 'oneOf', 'scaled'];

/** Every order of this many wrappers, around every kind of leaf. */
export const ordersOf = (depth) =>
  depth === 0
    ? LEAVES.map((leaf) => [leaf])
    : ordersOf(depth - 1).flatMap((inner) => WRAPPERS.map((wrapper) => [wrapper, ...inner]));
