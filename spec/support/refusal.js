import { expect } from 'chai';
import { getState } from 'blaze-rand/core';

/** The action throws that error, and leaves the global generator where it was. */
export function expectRefusal(action, Type, message) {
  const before = getState();
  expect(action).to.throw(Type, message);
  expect(getState(), 'the state after a refusal').to.deep.equal(before);
}

/** One test for each row of [action, error type, part of the message], named by the action's source. */
export function itRefuses(rows) {
  for (const [action, Type, message] of rows) {
    const call = String(action).replace(/^\(\) =>\s*/, '');
    it(`refuses ${call.replace(/\s+/g, ' ')}`, () => expectRefusal(action, Type, message));
  }
}

/** The message of the error that the action must throw. */
export function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  return expect.fail('the call was not refused');
}
