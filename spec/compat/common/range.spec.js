import { inspect } from 'node:util';
import { expect } from 'chai';
import { range } from 'blaze-rand/python';

describe('range', () => {
  it('has the items and the length that Python gives it', () => {
    for (const [args, items] of [
      [[3], [0, 1, 2]],
      [[-2], []],
      [
        [2, 9, 3],
        [2, 5, 8],
      ],
      [
        [3n, -3, -2],
        [3, 1, -1],
      ],
      [[5, 5], []],
      [
        [2n ** 53n - 1n, 2n ** 53n + 1n],
        [2n ** 53n - 1n, 2n ** 53n],
      ],
    ]) {
      expect([...range(...args)]).to.deep.equal(items);
      expect(range(...args).length).to.equal(items.length);
    }
  });

  it('gives an item by its index, from either end', () =>
    expect([0, -1, 5e14, -5e14 - 1].map((i) => range(0, 1e15, 2).at(i))).to.deep.equal([
      0,
      1e15 - 2,
      undefined,
      undefined,
    ]));

  it('prints as in Python, and cannot be changed', () => {
    expect([inspect(range(9)), JSON.stringify(range(9, 0, -2))]).to.deep.equal([
      'range(0, 9)',
      '"range(9, 0, -2)"',
    ]);
    expect(range(9)).to.be.frozen;
  });

  for (const [args, Type, message] of [
    [[], TypeError, 'got 0 arguments'],
    [['3'], TypeError, 'stop must be an integer'],
    [[0.5, 3], RangeError, 'start must be an integer'],
    [[0, 3, 0], RangeError, 'step must not be 0'],
    [[1e20], RangeError, 'lost digits'],
  ])
    it(`refuses: ${message}`, () => expect(() => range(...args)).to.throw(Type, message));
});
