// What holds for every law, however it is built. Set NESTINGS to try more than two of each order.
import { expect } from 'chai';
import { array, cdf, createRandom, density, entropy, float, logDensity, moments } from 'blaze-rand/core';
import { quantile, support, truncated } from 'blaze-rand/core';
import { upTo } from '../../support/lists.js';
import { HAIR, nesting, ordersOf, PLAIN, plainModel } from '../../support/nestings.js';

const EACH = Number(process.env.NESTINGS ?? 2);
const UPPER = { upper: true };
const ROUND = [1e-12, 1e-4, 0.1, 0.2, 0.25, 1 / 3, 0.4, 0.5, 0.6, 2 / 3, 0.75, 0.8, 0.9, 0.999];

const ascending = (list) => [...new Set(list.filter(Number.isFinite))].sort((a, b) => a - b);
const hairAt = (x) => HAIR * Math.max(1, Math.abs(x) / 100);
const massAt = ({ atoms }, x) =>
  atoms.reduce((sum, [at, mass]) => sum + (Math.abs(at - x) < HAIR ? mass : 0), 0);

/** The tanh-sinh rule on [0, 1], as pairs of a node and a weight. */
const RULE = upTo(97).map((i) => {
  const t = (i - 48) / 16;
  const u = (Math.PI / 2) * Math.sinh(t);
  return [1 / (1 + Math.exp(-2 * u)), ((Math.PI / 64) * Math.cosh(t)) / Math.cosh(u) ** 2];
});

function integralOf(tag, from, to) {
  const xs = RULE.map(([s]) => from + s * (to - from));
  return (to - from) * density(tag, xs).reduce((sum, height, j) => sum + RULE[j][1] * height, 0);
}

function checkTails({ tag, below, breaks }, xs) {
  const near = ascending([...xs, ...breaks].flatMap((x) => [x - hairAt(x), x, x + hairAt(x)]));
  const [lower, upper] = [cdf(tag, near), cdf(tag, near, UPPER)];
  near.forEach((x, i) => {
    expect(lower[i] + upper[i], `the tails at ${x}`).to.be.closeTo(1, 1e-12);
    expect(lower[i], `the cdf at ${x}`).to.be.within(i && lower[i - 1] * (1 - 1e-13), 1);
    expect(upper[i], `the upper tail at ${x}`).to.be.within(0, i ? upper[i - 1] * (1 + 1e-13) : 1);
  });
  for (const x of xs.map((each) => each + 1e-4 * Math.SQRT2))
    expect(cdf(tag, x), `the cdf at ${x}`).to.be.closeTo(below(x), 1e-9);
}

/** Between atoms, the cdf rises by the integral of the density. */
function checkDensity(model, xs) {
  const { tag, atoms, breaks } = model;
  for (const [x] of atoms.slice(0, 20))
    expect(density(tag, x), `the mass at ${x}`).to.be.closeTo(massAt(model, x), 1e-9);
  const [first, last] = quantile(tag, [0.01, 0.99]);
  const cuts = ascending([...xs, ...breaks, ...atoms.map(([x]) => x)]).filter((x) => x >= first && x <= last);
  for (const [i, b] of cuts.slice(1, 20).entries()) {
    const [from, to] = [cuts[i] + hairAt(cuts[i]), b - hairAt(b)];
    if (from >= to) continue;
    const integral = integralOf(tag, from, to);
    expect(cdf(tag, to) - cdf(tag, from), `the mass in [${from}, ${to}]`).to.be.closeTo(integral, 1e-7);
    for (const x of [b, from / 2 + to / 2].filter((each) => density(tag, each) < Infinity))
      expect(Math.exp(logDensity(tag, x)), `the log at ${x}`).to.be.closeTo(
        density(tag, x),
        1e-12 * density(tag, x) + 1e-300,
      );
  }
}

function checkQuantiles(model, ps, upper) {
  const { tag } = model;
  /** How far the tail at x is past p. */
  const excess = (x, p) => (upper ? p - cdf(tag, x, UPPER) : cdf(tag, x) - p);
  for (const p of ps.filter((each) => each > 1e-300 && each < 1 - 1e-9)) {
    const x = quantile(tag, p, { upper });
    const where = `${x}, for ${upper ? 'an upper' : 'a lower'} tail of ${p},`;
    const slack = 1e-10 * Math.min(p, 1 - p) + 1e-15 * p;
    const hair = massAt(model, x) > 0 ? 0 : 1e-13 * Math.max(1, Math.abs(x));
    expect(excess(x + hair, p), `${where} reaches it`).to.be.at.least(-slack);
    expect(excess(x - hairAt(x), p), `${where} is the least`).to.be.below(slack);
    // On a level stretch the tails cannot tell, but there must be mass at x or just before it.
    const before = Math.max(...[0, hairAt(x), 1e-6].map((step) => logDensity(tag, x - step)));
    const isHeld = massAt(model, x) > 0 || logDensity(tag, x - hairAt(x)) > -Infinity;
    if (excess(x - 1e-3, p) > -1e-15 * p)
      expect(isHeld || (before > -Infinity && before < -30), `${where} starts a gap`).to.equal(true);
  }
}

/** The logs say what the probabilities do, and a quantile is the same from either. */
function checkLogs({ tag }, xs, ps, upper) {
  const [tails, logs] = [cdf(tag, xs, { upper }), cdf(tag, xs, { upper, log: true })];
  xs.forEach((x, i) =>
    expect(Math.exp(logs[i]), `the log tail at ${x}`).to.be.closeTo(tails[i], 1e-12 * tails[i] + 1e-300),
  );
  const fromLogs = quantile(tag, ps.map(Math.log), { upper, log: true });
  quantile(tag, ps, { upper }).forEach((x, i) =>
    expect(fromLogs[i], `the quantile of log(${ps[i]})`).to.be.closeTo(x, 1e-9 * Math.max(1, Math.abs(x))),
  );
}

function checkDraws({ tag }, rng) {
  const values = rng.rand(array(tag), 400);
  const [min, max] = support(tag);
  for (const x of [Math.min(...values), Math.max(...values)]) expect(x, 'a draw').to.be.within(min, max);
  expect(Math.min(...logDensity(tag, values)), 'the least log density of a draw').to.be.above(-Infinity);
  for (const x of quantile(tag, [0.2, 0.5, 0.8]))
    expect(values.filter((value) => value <= x).length / 400, `draws up to ${x}`).to.be.closeTo(
      cdf(tag, x),
      0.125,
    );
}

/** Of a law whose atoms are all known, by adding them up. */
function checkSummaries(model) {
  const { tag, atoms } = model;
  const found = { ...moments(tag), entropy: entropy(tag) };
  if (support(tag).every(Number.isFinite))
    expect(found.mean + found.variance, 'the moments of a bounded law').to.be.finite;
  expect(found.entropy, 'the entropy').not.to.be.NaN;
  const mean = (of) => atoms.reduce((sum, [x, mass]) => sum + mass * of(x), 0);
  if (atoms.length > 200 || Math.abs(mean(() => 1) - 1) > 1e-12) return;
  const centre = mean((x) => x);
  expect(found.mean, 'the mean').to.be.closeTo(centre, 1e-8);
  expect(found.variance, 'the variance').to.be.closeTo(
    mean((x) => (x - centre) ** 2),
    1e-7,
  );
  expect(found.entropy, 'the entropy').to.be.closeTo(
    mean((x) => -Math.log(massAt(model, x))),
    1e-9,
  );
}

function check(model, rng, summaries = false) {
  const { tag, atoms, breaks } = model;
  try {
    const ps = [...ROUND, ...upTo(4).map(() => rng.rand(float))];
    const xs = quantile(tag, ps);
    const steps = ascending([...atoms.slice(0, 8).map(([x]) => x), ...breaks.map((x) => x - 0.001)]);
    checkTails(model, [...xs, ...steps]);
    checkDensity(model, xs);
    for (const upper of [false, true]) {
      checkQuantiles(model, [...ps, ...cdf(tag, steps, { upper })], upper);
      checkLogs(model, [...xs, ...steps], ps, upper);
    }
    checkDraws(model, rng);
    if (summaries) checkSummaries(model);
  } catch (error) {
    error.message = `${tag}: ${error.message}`;
    throw error;
  }
}

describe('the cdf, density, quantile and draws agree with one another', () => {
  for (const [tag, discrete] of PLAIN)
    it(`for ${tag}`, () => check(plainModel(tag, discrete), createRandom({ seed: 1 })));

  for (const [i, kinds] of [0, 1, 2, 3].flatMap(ordersOf).entries()) {
    it(`for ${kinds.join(' of ')}`, () => {
      for (const n of upTo(EACH)) {
        const rng = createRandom({ seed: 1000 * n + i });
        check(nesting(kinds, rng), rng, n % 8 === 0 && kinds.length < 4);
      }
    });
  }
});

describe('every law, truncated deep in a tail, has a density that integrates to its cdf', () => {
  for (const [law, discrete] of PLAIN) {
    it(`for ${law}`, () => {
      for (const [logP, upper] of [-800, -2e4, -1e7].flatMap((depth) => [
        [depth, false],
        [depth, true],
      ])) {
        const bound = quantile(law, logP, { upper, log: true });
        const reached = cdf(law, bound, { upper, log: true });
        // A heavy tail or a bounded one does not get this deep within the doubles.
        if (!(Math.abs(reached / logP - 1) < 0.01 && Math.abs(bound) < 1e15)) continue;
        const tag = upper ? truncated(law, bound, Infinity) : truncated(law, -Infinity, bound);
        const [from, to] = quantile(tag, [0.1, 0.9]);
        const integral = discrete
          ? density(
              tag,
              upTo(to - from).map((k) => from + k + 1),
            ).reduce((sum, mass) => sum + mass, 0)
          : integralOf(tag, from, to);
        // The nodes of the rule are rounded to doubles.
        const room = 1e-9 + (discrete ? 0 : (Number.EPSILON * Math.abs(bound)) / (to - from));
        expect(cdf(tag, to) - cdf(tag, from), String(tag)).to.be.closeTo(integral, room);
        if (!discrete) expect(integral, String(tag)).to.be.closeTo(0.8, 3 * room);
        expect(cdf(tag, to) + cdf(tag, to, UPPER), String(tag)).to.be.closeTo(1, 1e-9);
        expect(moments(tag).mean, String(tag)).to.be.within(...support(tag));
      }
    });
  }
});
