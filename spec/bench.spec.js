import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { pageSections } from '../bench/page.js';
import { familyAndModel } from '../bench/report.js';
import { CASES, casesMatching } from '../bench/sweep/cases/index.js';
import { withoutCase } from '../bench/sweep/coverage.js';
import { prepare, TINY_SIZES } from '../bench/sweep/scope.js';

describe("the benchmark's sweep", () => {
  it('has a case for every export and method', async () => {
    expect(await withoutCase()).to.deep.equal([]);
  });

  it('names an export or a method that has lost its cases', async () => {
    const kept = CASES.filter(({ ours }) => !/halton|RNG\.rt\(|np\.randint|\(upper,/.test(ours));
    expect(await withoutCase(kept)).to.have.members(['halton', 'RNG.rt', 'np.randint', 'upper']);
  });

  it('has only calls that the library accepts', () => {
    for (const { ours } of CASES) expect(() => prepare(ours, TINY_SIZES)(1), ours).not.to.throw();
  });

  it('finds cases by their text or by a regular expression', () => {
    const calls = (pattern) => casesMatching(pattern).map(({ ours }) => ours);
    expect(calls('RNG.rt(N')).to.deep.equal(['RNG.rt(N, 5)']);
    expect(calls('RNG.r(t|exp)\\b')).to.deep.equal(['RNG.rexp(N)', 'RNG.rt(N, 5)']);
    expect(() => calls('no such call')).to.throw('No case matches');
  });
});

describe("the benchmark's report", () => {
  it('has a row in the manual for each case that it lists for the page', () => {
    const page = readFileSync(new URL('../docs/performance.md', import.meta.url), 'utf8');
    const titles = Object.values(pageSections()).flatMap((items) => items.map(({ title }) => title));
    expect(titles.filter((title) => !page.includes(`| ${title} `))).to.deep.equal([]);
    expect(() => pageSections({ Fills: ['no such case'] })).to.throw('lacks: no such case');
  });

  it("reads the processor's family and model", () => {
    const cpuinfo = 'processor\t: 0\ncpu family\t: 25\nmodel name\t: AMD EPYC\nmodel\t\t: 17\n';
    expect(familyAndModel(cpuinfo)).to.deep.equal(['family 25', 'model 17']);
    expect(familyAndModel('')).to.deep.equal([]);
  });
});
