import { inspect } from 'node:util';
import { expect } from 'chai';
import * as fc from 'fast-check';
import * as math from 'mathjs';
import { float, gamma, getState, int, matrix, normal, pick, rand, setSeed, stable } from 'blaze-rand';
import { show } from 'blaze-rand/show';
import { forAll } from '../support/property.js';
import { itRefuses } from '../support/refusal.js';
import { captionOf, expectSound, grid, textsOf } from './support.js';

const KINDS = ['table', 'heatmap', 'pattern', 'histogram', 'scatter'];

describe('show', () => {
  it('displays in Deno’s kernel, and prints its text in a console', () => {
    const picture = show([[1, 2]], { title: 'Row' });
    const text = 'Row\n1×2 matrix · from 1 to 2\n  1  2';
    expect([String(picture), inspect(picture)]).to.deep.equal([text, text]);
    expect(picture[Symbol.for('Jupyter.display')]()).to.deep.equal({
      'image/svg+xml': picture.svg,
      'text/plain': text,
    });
    expect(picture.svg).to.match(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  });

  it('has the width that is asked for', () => {
    for (const as of KINDS) {
      for (const width of [100, 333, 4000])
        expect(show(grid(30, 2, Math.max), { as, width }).svg).to.match(
          new RegExp(`^<svg \\S+ width="${width}"`),
        );
    }
  });

  it('moves no generator and gives the same bytes, even if the tag’s function draws', () => {
    for (const tag of [stable(1.5, 0), float.map((x) => x + rand(normal))]) {
      const svgs = [1, 2].map((seed) => {
        setSeed(seed);
        rand(int);
        const before = getState();
        const { svg } = show(tag);
        expect(getState()).to.deep.equal(before);
        return svg;
      });
      expect(svgs[0]).to.equal(svgs[1]);
    }
  });

  it('keeps a title and a tag’s text as text', () => {
    const picture = show([1], { title: `<script>&"'\0\x1b\ud800\uffff\n😀` });
    expectSound(picture);
    expect(textsOf(picture)[0]).to.equal('&lt;script&gt;&amp;&quot;&#39;���� 😀');
    expect(String(picture).split('\n')[0]).to.equal(`<script>&"'���� 😀`);
    const lengths = show(pick(['<a href="x">', '&']).map(({ length }) => length));
    expectSound(lengths);
    expect(captionOf(lengths)).to.include('&lt;a href');
  });

  it('wraps a long title, and cuts a very long one', () => {
    const lines = textsOf(show([1], { title: `two words ${'😀'.repeat(1e5)}` })).filter((line) =>
      line.includes('😀'),
    );
    expect(lines).to.have.lengthOf.above(5);
    expect(lines.join('')).to.equal(`${'😀'.repeat(189)}…`);
  });

  it('is sound for any doubles, as any picture', async () => {
    const near = fc
      .tuple(fc.double(), fc.integer({ min: 0, max: 60 }))
      .map(([centre, bits]) => fc.integer({ min: -9, max: 9 }).map((k) => centre * (1 + k * 2 ** -bits)));
    const cells = fc.oneof(
      near,
      fc.constantFrom(fc.double(), fc.maxSafeInteger(), fc.constantFrom(0, 5e-324, NaN)),
    );
    const rows = cells.chain((cell) =>
      fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 40, size: 'max' }),
    );
    const forms = [(A) => A, (A) => A.map(([re, im]) => new math.Complex(re, im)), (A) => math.sparse(A)];
    const options = fc.constantFrom(...KINDS.map((as) => ({ as })), { law: normal }, { law: int.with(1, 6) });
    await forAll(
      [rows, fc.constantFrom(...forms), options],
      (A, form, given) => expectSound(show(form(A), given)),
      400,
    );
  });

  const PICTURED = /the value must be a dense or sparse matrix, .* or a tag of such numbers, got/;
  const loop = [];
  loop.push(loop);
  itRefuses([
    [() => show(), TypeError, 'expected (value, options?)'],
    [() => show(3), TypeError, PICTURED],
    [() => show(null), TypeError, PICTURED],
    [() => show(new Set([1])), TypeError, PICTURED],
    [() => show([[1, '2']]), TypeError, 'value[0][1] is "2"'],
    [() => show(Array(3)), TypeError, 'value[0] is undefined'],
    [() => show([[1, 2], [3]]), TypeError, 'ragged: value[0] has length 2, but value[1] is an array of 1'],
    [() => show([1, [2]]), TypeError, 'value[1] is an array of 1'],
    [() => show(loop), TypeError, 'nests over 32 deep'],
    [() => show(Array(1e5).fill(Array(1e5).fill(0))), RangeError, 'at most 250000000 cells'],
    [() => show(math.sparse([[math.unit('1 m')]])), TypeError, 'it holds a'],
    [() => show(gamma), TypeError, 'it needs arguments (gamma:'],
    [() => show(matrix.with(2, 2)), TypeError, 'it gives a DenseMatrix'],
    [() => show(pick(['a'])), TypeError, 'it gives "a"'],
    [
      () => show(grid(3, 3, Math.max), { as: 'scatter' }),
      RangeError,
      'two columns or a vector, got a 3×3 matrix',
    ],
    [() => show([1], { as: 'pie' }), RangeError, '"table" or "heatmap"'],
    [() => show([1], { as: 'table', law: normal }), RangeError, '"histogram" beside a law'],
    [() => show([1], { law: stable(1.5, 0) }), TypeError, 'law must be a tag with a formula'],
    [() => show([1], { title: 3 }), TypeError, 'title must be a string'],
    [() => show([1], { width: 50 }), RangeError, 'in [100, 4000]'],
    [() => show([1], { height: 300 }), TypeError, 'unknown option "height"'],
  ]);
});
