import { expect } from 'chai';
import * as math from 'mathjs';
import { array, randomize, view } from 'blaze-rand';
import { upTo } from '../../support/lists.js';
import { twins } from '../../support/seeded.js';

const ROWS = 100;
const MARK = -0x2d413ccd;
const cloud = () => upTo(ROWS).map((i) => [i ? i / 4 : -0, 1, 2]);

describe('a target of many rows of numbers', () => {
  for (const [name, first] of [
    ['numbers', 0],
    ['the number that marks a row', MARK],
    ['nothing', undefined],
  ]) {
    it(`takes the values of rand, where a row starts with ${name}`, () => {
      const [a, b] = twins(3);
      const rows = cloud().with(70, [first, 0, 0]);
      expect(a.randomize(rows).flat()).to.deep.equal(b.rand(array, 3 * ROWS));
    });
  }

  it('keeps the cells outside a view', () => {
    const A = math.matrix(cloud());
    randomize(view.column(A, 1));
    expect(A.toArray().map((row) => row.with(1, 1))).to.deep.equal(cloud());
  });

  it('takes the default tag from the first cell of a view', () => {
    const A = math.matrix(cloud().map((row) => row.with(2, math.complex(0, 0))));
    randomize(view.column(A, 2));
    expect(A.get([ROWS - 1, 2]).im).to.be.above(0);
  });

  const FAULTS = {
    'one array in two places': (rows) => rows[0],
    frozen: () => Object.freeze([0, 0, 0]),
    'expected an array of 3': () => [0, 0],
    'expected a single value': () => [0, 0, [0]],
    'got 7': () => 7,
  };
  for (const [message, rowOf] of Object.entries(FAULTS)) {
    it(`is left as it was when refused with "${message}"`, () => {
      const rows = cloud();
      rows[ROWS - 1] = rowOf(rows);
      const before = structuredClone(rows);
      expect(() => randomize(rows)).to.throw(message);
      expect(rows).to.deep.equal(before);
    });
  }
});
