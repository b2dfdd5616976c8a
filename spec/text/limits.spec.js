import { inspect } from 'node:util';
import { expect } from 'chai';
import { constant, float, oneOf, parseTag, pick, rand } from 'blaze-rand';
import { itRefuses } from '../support/refusal.js';

const doubled = (levels, wrap, start) => Array.from({ length: levels }).reduce((part) => wrap(part), start);
const mixture = (levels) => doubled(levels, (tag) => oneOf(tag, tag), float);
const lists = (levels) => constant(doubled(levels, (list) => [list, list], 1));

describe('the size of tag text', () => {
  itRefuses([
    [() => parseTag(`pick([${'[],'.repeat(5e7)}1])`), RangeError, 'limit of 2000000000 bytes'],
    [() => parseTag(`pick([${'int.with(),'.repeat(3e6)}1])`), RangeError, 'limit of 2000000000 bytes'],
    [() => String(mixture(30)), RangeError, 'limit of 536870888 characters'],
    [() => JSON.stringify(lists(40)), RangeError, 'limit of 536870888 characters'],
    [() => String(pick(new Array(1e4).fill(mixture(20)))), RangeError, 'limit of 536870888 characters'],
  ]);

  it('does not count what is in quotes', () => {
    const text = `\\"${'.with('.repeat(3e6)}`;
    expect(rand(parseTag(`constant("${text}")`)).length).to.equal(text.length - 1);
  });

  it('writes a part in full each time that it is held', () => {
    expect(String(mixture(12))).to.equal(doubled(12, (text) => `oneOf(${text}, ${text})`, 'float'));
  });

  it('reads a list that is longer than one piece, in order', () => {
    const items = Array.from({ length: 140_000 }, (_, i) => (i % 7 ? i : [i]));
    expect(rand(parseTag(String(constant(items))))).to.deep.equal(items);
  });

  it('is short in a console, however the parts nest', () => {
    for (const tag of [mixture(30), lists(40)]) expect(inspect(tag).length).to.be.below(21_000);
  });
});
