import { inspect } from 'node:util';
import { expect } from 'chai';
import * as math from 'mathjs';
import { complex, createRandom, gue, matrix, unitary } from 'blaze-rand';

const rng = () => createRandom({ seed: 1 });

function expectOwn(z, copy) {
  const own = copy.complex(z.re, z.im);
  expect(Object.getPrototypeOf(z)).to.equal(Object.getPrototypeOf(own));
  expect(Object.getOwnPropertyDescriptors(z)).to.deep.equal(Object.getOwnPropertyDescriptors(own));
  for (const read of [inspect, JSON.stringify, copy.typeOf, copy.sqrt, copy.clone, (x) => x.constructor])
    expect(read(z)).to.deep.equal(read(own));
}

describe('a drawn Complex', () => {
  it('cannot be told from one that mathjs made', () => {
    expectOwn(rng().rand(complex), math);
    for (const call of [
      [matrix(complex), 9, 9],
      [gue, 9],
      [unitary, 3],
    ])
      rng()
        .rand(...call)
        .forEach((z) => expectOwn(z, math));
  });

  it("belongs to the target's copy of mathjs", () => {
    const copy = math.create(math.all);
    expectOwn(rng().randomize([copy.complex(1, 2)])[0], copy);
  });

  it('is made by its own constructor where that does more', () => {
    class Private {
      #mark = 'private';
      constructor(re, im) {
        Object.assign(this, { re, im });
      }
      get mark() {
        return this.#mark;
      }
    }
    function Marked(re, im) {
      Object.assign(this, { re, im, mark: 'public' });
    }
    Private.prototype.isComplex = Marked.prototype.isComplex = true;
    expect(rng().randomize([new Private(0, 0)])[0].mark).to.equal('private');
    expect(rng().randomize([new Marked(0, 0)])[0].mark).to.equal('public');
  });
});
