import { expect } from 'chai';
import { randomize } from 'blaze-rand/core';
import { hasRepeat, shareItem } from '../../../dist/internal.js';
import { upTo } from '../../support/lists.js';
import { itRefuses } from '../../support/refusal.js';

// A target of more rows than a Set can hold takes a gigabyte, so these keep three items at a time.
describe('searches of long lists, a piece at a time', () => {
  it('find a repeat wherever its two places are', () => {
    expect(hasRepeat(upTo(8), 3)).to.equal(false);
    for (const j of upTo(8)) for (const i of upTo(j)) expect(hasRepeat(upTo(8).with(j, i), 3)).to.equal(true);
  });

  it('find an item that two lists share, wherever it is', () => {
    const found = upTo(10).map((item) => shareItem(upTo(8), [-1, item], 3));
    expect(found).to.deep.equal(upTo(10).map((item) => item < 8));
  });

  const cycle = [];
  cycle.push([cycle]);
  const row = [0];
  itRefuses([
    [() => randomize(cycle), RangeError, 'one array in two places'],
    [() => randomize([[row], [row]]), RangeError, 'one array in two places'],
  ]);
});
