import { expect } from 'chai';
import { array, color, createRandom } from 'blaze-rand/core';
import { scripted } from '../../support/scripted.js';
import { expectCdf } from '../../support/statistics.js';

/** The usual conversion from RGB, with the hue in turns. */
function toHsv({ r, g, b }) {
  const value = Math.max(r, g, b);
  const chroma = value - Math.min(r, g, b);
  const sixths = value === r ? (g - b) / chroma : value === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return { hue: ((sixths + 6) % 6) / 6, saturation: chroma / value, value };
}

describe('color', () => {
  const colors = () => createRandom({ seed: 10 }).rand(array(color), 10_000);

  it('has saturation 0.5, value 1 and alpha 1', () => {
    const forms = colors().map((rgba) => {
      const { saturation, value } = toHsv(rgba);
      return [Object.keys(rgba), saturation, value, rgba.a].join();
    });
    expect([...new Set(forms)]).to.eql(['r,g,b,a,0.5,1,1']);
  });

  it('has a uniform hue', () =>
    expectCdf(
      colors().map((rgba) => toHsv(rgba).hue),
      (hue) => hue,
    ));

  it('starts at red and turns toward green', () => {
    expect(scripted([0]).rand(color)).to.eql({ r: 1, g: 0.5, b: 0.5, a: 1 });
    expect(scripted([0, 2 ** 30]).rand(color)).to.eql({ r: 0.75, g: 1, b: 0.5, a: 1 });
  });
});
