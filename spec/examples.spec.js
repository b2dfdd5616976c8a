import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { node } from './support/process.js';

describe('the examples', () => {
  it('solve a linear system, and again from the same seed', async () => {
    const [, first, again, other] = (await node('examples/linear-system.js')).split('\n');
    expect(again).to.equal(first);
    expect(other.split(':')[1]).not.to.equal(first.split(':')[1]);
    expect(Number(first.split(' = ').at(-1))).to.be.below(1e-12);
  });

  it('estimate π alike on one worker and on two', async () => {
    const estimates = (await node('examples/monte-carlo.js')).match(/(?<=≈ ).*/g).map(Number);
    expect(estimates).to.deep.equal([estimates[0], estimates[0]]);
    // Four standard errors, for 4×10⁶ points.
    expect(estimates[0]).to.be.closeTo(Math.PI, 0.0033);
  });

  it('sketch data in chunks alike on a pool and on one thread', async () => {
    const [pooled, alone] = (await node('examples/sketch-in-chunks.js')).match(/(?<=: ).*/g);
    expect(pooled).to.equal(alone);
    // Four standard errors, for noise of 0.1 and a sketch of 200 rows.
    pooled.split(', ').forEach((slope, i) => expect(Number(slope)).to.be.closeTo([2, -3][i], 0.03));
  });

  it('resume a walk in a new process', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'blaze-rand-'));
    try {
      const walk = (file, steps) => node('examples/checkpoint.js', join(folder, file), steps);
      await walk('paused.json', '377');
      expect(await walk('paused.json', '623'))
        .to.equal(await walk('straight.json', '1000'))
        .and.include('After 1000');
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
