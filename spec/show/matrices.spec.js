import { expect } from 'chai';
import * as math from 'mathjs';
import { complex, float, matrix, normal, rand, sparse, view } from 'blaze-rand';
import { show } from 'blaze-rand/show';
import { hadamardSketch, implicit, sparseSign } from 'blaze-rand/sketch';
import { captionOf, cellsOf, dotsOf, expectSound, grid, lightnessOf, textsOf } from './support.js';

const wordsOf = (picture) =>
  String(picture)
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(/ {2,}/));
const heatmap = (value) => cellsOf(show(value, { as: 'heatmap' }));
const placesOf = (cells, test) =>
  cells.flatMap((row, i) => row.flatMap((cell, j) => (test(cell) ? [[i, j]] : [])));

describe('show, of a small matrix', () => {
  it('is a table of rounded numbers, in the SVG and as text', () => {
    const picture = show(
      math.matrix([
        [Math.PI, -0.5, 0],
        [1e-17, NaN, -Infinity],
      ]),
    );
    const cells = [
      ['3.142', '−0.500', '0'],
      ['1e−17', 'NaN', '−∞'],
    ];
    expect(wordsOf(picture)).to.deep.equal(cells);
    expect(textsOf(picture)).to.include.members(cells.flat());
    expect(captionOf(picture)).to.equal('2×3 matrix · from −0.5 to 3.14 · 1 NaN · 1 infinite value');
  });

  it('reads every type of number', () => {
    expect(wordsOf(show([[1n, true, -0, NaN]]))).to.deep.equal([['1', '1', '0', 'NaN']]);
    expect(wordsOf(show([[math.bignumber(12.5), math.fraction(-1, 3)]]))).to.deep.equal([['12.50', '−0.33']]);
    expect(wordsOf(show([[1.234e-9, 5e20]]))).to.deep.equal([['1.23e−9', '5e20']]);
    expect(wordsOf(show([[math.complex(1, -2), 3, 0]]))).to.deep.equal([['1 − 2i', '3 + 0i', '0']]);
  });

  it('takes rows of any kind of list, and stacks the matrices of a deeper array', () => {
    const rows = [
      ['1', '2'],
      ['3', '4'],
      ['5', '6'],
    ];
    expect(wordsOf(show([Int8Array.of(1, 2), math.matrix([3, 4]), BigInt64Array.of(5n, 6n)]))).to.deep.equal(
      rows,
    );
    const deep = show([[[1, 2]], [[3, 4]], [[5, 6]]]);
    expect(wordsOf(deep)).to.deep.equal(rows);
    expect(captionOf(deep)).to.include('3×1×2 array, as 3 rows');
  });

  it('shows a view as its own cells, whether the matrix is dense or sparse', () => {
    const A = grid(4, 5, (i, j) => 10 * i + j + 1);
    for (const M of [A, math.matrix(A), math.sparse(A)]) {
      const cells = (part) =>
        wordsOf(show(part, { as: 'table' }))
          .flat()
          .join(' ');
      expect(cells(view.submatrix(M, 1, 2, 2, 2))).to.equal('13 14 23 24');
      expect(cells(view.band(M, -1))).to.equal('11 22 33');
      expect(cells(view.column(M, 4))).to.equal('5 15 25 35');
      expect(cells(view.columns(M, [3, 0]))).to.equal('4 1 14 11 24 21 34 31');
      expect(cells(view.rows(M, [2, 0]))).to.equal('21 22 23 24 25 1 2 3 4 5');
    }
  });

  it('says that it is empty', () => {
    for (const value of [[], [[], []], math.zeros(0, 3), math.sparse(), new Float64Array(0)])
      expect(String(show(value))).to.match(/^[^\n]*empty$/);
  });
});

describe('show, of a large matrix', () => {
  it('prints the corners', () => {
    const words = wordsOf(show(grid(500, 400, (i, j) => 1000 * i + j)));
    expect(words).to.have.lengthOf(11);
    expect(words[0].join(' ')).to.equal('0 1 2 3 ⋯ 396 397 398 399');
    expect([words[5][4], words[10][0], words[10][8]]).to.deep.equal(['⋱', '499000', '499399']);
  });

  it('darkens evenly away from the value nearest to 0', () => {
    for (const sign of [1, -1]) {
      const lightness = heatmap([Array.from({ length: 9 }, (_, j) => sign * j)])[0].map(lightnessOf);
      lightness.slice(1).forEach((next, j) => expect(lightness[j] - next).to.be.within(7, 12));
    }
  });

  it('centres on 0 if the signs differ', () => {
    const [[low, zero, high, top]] = heatmap([[-1, 0, 1, 4]]);
    expect(lightnessOf(zero)).to.be.above(96);
    expect(lightnessOf(low))
      .to.be.closeTo(lightnessOf(high), 2.5)
      .and.above(lightnessOf(top) + 30);
    expect([low, high].map((color) => color.slice(1, 3) > color.slice(5))).to.deep.equal([false, true]);
  });

  it('gives a magnitude one lightness and a phase one hue, with a key', () => {
    const picture = show(grid(30, 4, (i, j) => math.complex({ r: i, phi: (j * Math.PI) / 2 })));
    const cells = cellsOf(picture);
    expect(new Set(cells[0]).size).to.equal(1);
    expect(new Set(cells[29]).size).to.equal(4);
    for (const color of cells[29]) expect(lightnessOf(color)).to.be.closeTo(42, 4);
    expect(textsOf(picture)).to.include.members(['magnitude', 'phase', '−π', 'π']);
    // The imaginary axis, and the two sides of the cut.
    const [[up, nearUp, above, below]] = heatmap([
      [
        [0, 1],
        [1e-9, 1],
        [-1, 1e-9],
        [-1, -1e-9],
      ].map((z) => math.complex(...z)),
    ]);
    expect([up, above]).to.deep.equal([nearUp, below]);
  });

  it('keeps one large entry in view, in its block', () => {
    for (const large of [1.5, -40]) {
      const A = rand(matrix, 512, 512).set([301, 510], large);
      expect(captionOf(show(A))).to.include('each 4×4 block');
      expect(lightnessOf(cellsOf(show(A))[75][127])).to.be.below(38);
    }
  });

  it('keeps a lone nonzero in view beside a dense part', () => {
    const cells = cellsOf(
      show(grid(512, 512, (i, j) => (j <= i ? (i + j) % 10 : i === 6 && j === 401 ? 3 : 0))),
    );
    const strays = placesOf(cells, (color) => color !== cells[0][127]).filter(([i, j]) => j > i);
    expect(strays).to.deep.equal([[1, 100]]);
  });

  it('marks what is not finite, and keeps the scale and the other colours', () => {
    const A = grid(256, 256, (i, j) => Math.sin(i + j / 7));
    const before = cellsOf(show(A));
    [A[9][9], A[101][3]] = [NaN, Infinity];
    [before[4][4], before[50][1]] = ['#000', '#000'];
    expect(cellsOf(show(A))).to.deep.equal(before);
    const holed = grid(256, 256, (i, j) => (j % 2 === 0 || i < 2 ? NaN : i));
    expect(placesOf(cellsOf(show(holed)), (color) => color === '#000')).to.have.lengthOf(128);
  });

  it('stays within its size where no two neighbours are alike', () => {
    const wheel = () => math.complex({ r: rand(float), phi: rand(normal(0, 9)) });
    const title = '<'.repeat(1000);
    for (const A of [grid(128, 128, wheel), grid(9, 1700, wheel), rand(matrix(complex), 1700, 9)])
      expectSound(show(A, { width: 4000, title }));
  });
});

describe('show, of a sparse matrix', () => {
  it('marks exactly the nonzeros, and counts them', () => {
    const S = rand(sparse, 30, 40, 100);
    const picture = show(S);
    expect(placesOf(cellsOf(picture), Boolean)).to.deep.equal(placesOf(S.toArray(), Boolean));
    expect(captionOf(picture)).to.include('30×40 sparse matrix · 100 nonzeros');
    expect(cellsOf(show(S.toArray(), { as: 'pattern' }))).to.deep.equal(cellsOf(picture));
    expect(heatmap(S)).to.deep.equal(heatmap(S.toArray()));
  });

  it('leaves out stored zeros, and takes a bare pattern or complex values', () => {
    const stored = (values) =>
      math.SparseMatrix.fromJSON({ values, index: [0, 1], ptr: [0, 1, 2], size: [2, 2] });
    expect(wordsOf(show(stored([0, 7])))).to.deep.equal([
      ['·', '·'],
      ['·', '7'],
    ]);
    expect(captionOf(show(stored(undefined)))).to.include('2 nonzeros');
    const Z = stored([math.complex(0, 0), math.complex(0, 2)]);
    expect(captionOf(show(Z, { as: 'heatmap' }))).to.equal(
      '2×2 sparse complex matrix · 1 nonzero · magnitude 2',
    );
  });

  it('shows where the one nonzero of 10⁶×10⁶ is', () => {
    const S = math.sparse().resize([1e6, 1e6]).set([750_000, 250_000], 1);
    const [[column, row], ...others] = dotsOf(show(S));
    expect(others).to.deep.equal([]);
    expect(column).to.be.closeTo(250_000, 8000);
    expect(row).to.be.closeTo(750_000, 8000);
  });

  it('darkens a block that holds more', () => {
    const picture = show(math.sparse(grid(256, 256, (i, j) => Number(i < 128 || (i + j) % 2))));
    const cells = cellsOf(picture);
    expect(lightnessOf(cells[0][0])).to.be.below(lightnessOf(cells[127][0]) - 20);
    expect(captionOf(picture)).to.include('49,152 nonzeros').and.include('blocks of 2×2');
  });
});

describe('show, of a sketch', () => {
  it('is the heat map of its entries', () => {
    for (const tag of [implicit(normal), hadamardSketch, sparseSign(2)]) {
      const S = rand(tag, 8, 40).transpose();
      expect(cellsOf(show(S))).to.deep.equal(heatmap(S.toMatrix()));
    }
  });

  it('is a corner of a huge one, and says so', () => {
    const S = rand(implicit, 50, 1e12);
    expect(cellsOf(show(S))).to.deep.equal(heatmap(S.slice(0, 0, 50, 100).toMatrix()));
    expect(String(show(S))).to.include('50×1,000,000,000,000 sketch · only its top left 50×100 corner');
  });
});
