/* global it */
import { expect } from 'chai';
import { getState, setSeed } from 'blaze-rand';
import { bitsOf } from '../support/every-tag.js';

/** From one seed, both actions give the same bits and leave the global generator in the same state. */
export function expectSameDraws(action, reference) {
  const outcome = (draw) => {
    setSeed(12345);
    return { value: bitsOf(draw()), state: getState() };
  };
  expect(outcome(action)).to.deep.equal(outcome(reference));
}

/** One test for each row of [expression, the library call that it stands for]. */
export function itEvaluates(math, rows) {
  for (const [expression, reference] of rows) {
    it(`evaluates ${expression}`, () => expectSameDraws(() => math.evaluate(expression), reference));
  }
}
