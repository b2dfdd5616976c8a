import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { interceptKernels, SPEC } from '../../../dist/internal.js';
import { callText, lawsWith } from '../../support/laws/index.js';
import { withoutKernels } from '../../support/paths.js';

const { cdf, logDensity, quantile } = library;

const LEVELS = Float64Array.from({ length: 400 }, (_, i) => 0.01 + i / 410);
const FAR_LEVELS = [0, 5e-324, 1e-310, 1e-300, 1e-17, 1e-9, 0.5, 1 - 1e-16, 1];
const FAMILIES = lawsWith('extremes').filter((law) => law.hasFormulas && !law.name.startsWith('noncentral'));

/** Sets that take another branch of a law's log density than its record's sample does. */
const BRANCHES = {
  beta: [[40, 70]],
  chiSquared: [[50]],
  generalizedExtremeValue: [[0]],
  generalizedPareto: [[0], [-0.1]],
  inverseGamma: [[30, 2]],
  logNormal: [[5, 0.1]],
};

/** What the verb gives, and whether each run of a kernel left a value to TypeScript. */
function watched(call) {
  const misses = new Set();
  interceptKernels((run) => (...args) => {
    const missed = run(...args);
    misses.add(missed);
    return missed;
  });
  try {
    return [call(), [...misses]];
  } finally {
    interceptKernels();
  }
}

describe('the formulas of the named laws', () => {
  it('have a plain log density', () => {
    expect(FAMILIES.filter(({ name }) => !library[name][SPEC].law.family.plain)).to.deep.equal([]);
  });

  for (const { name, sample } of FAMILIES) {
    const { plain } = library[name][SPEC].law.family;
    if (plain?.kernel === undefined) continue;
    for (const set of [sample, ...(BRANCHES[name] ?? [])]) {
      it(`run wholly as a kernel at ordinary values of ${callText(name, set)}`, () => {
        const law = library[name](...set);
        const xs = quantile(law, LEVELS);
        for (const verb of plain.logTail || plain.score ? [logDensity, cdf] : [logDensity]) {
          const [found, misses] = watched(() => verb(law, xs));
          expect(misses, verb.name).to.deep.equal([0]);
          expect(found).to.deep.equal(withoutKernels(() => verb(law, xs)));
        }
      });

      if (!plain.quantile && !plain.ofScore) continue;
      it(`give the quantiles of ${callText(name, set)} as a kernel, with TypeScript's bits`, () => {
        const law = library[name](...set);
        for (const upper of [false, true]) {
          expect(watched(() => quantile(law, LEVELS, { upper }))[1]).to.deep.equal([0]);
          const levels = [...LEVELS, ...FAR_LEVELS];
          expect(quantile(law, levels, { upper })).to.deep.equal(
            levels.map((p) => quantile(law, p, { upper })),
          );
        }
      });
    }
  }
});
