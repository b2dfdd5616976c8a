import { expect } from 'chai';
import * as L from 'blaze-rand';
import * as math from 'mathjs';
import { expectRefusal, itRefuses } from '../../support/refusal.js';

const { complex, createRandom, float, hermitian, int, rand, randomize, sparse, symmetric, view } = L;
const mesh = () => [
  [1, 0, 2, 0],
  [0, 0, 3, 4],
  [2, 5, 6, 0],
  [0, 7, 0, 8],
];
const FORMS = { sparse: (A) => math.sparse(A), dense: (A) => math.matrix(A), nested: (A) => A };
const typeOf = (x) => math.typeOf(x);
const seeded = () => createRandom({ seed: 8 });
const parts = (A) => A.valueOf().map((row) => row.map((z) => (z.isComplex ? [z.re, z.im] : [z, 0])));

describe('view.nonzeros', () => {
  for (const [name, make] of Object.entries(FORMS)) {
    const filled = (A, ...call) => {
      const target = make(A);
      seeded().randomize(view.nonzeros(target), ...call);
      return target;
    };

    it(`gives a ${name} matrix new values in row-major order, and keeps its zeros`, () => {
      for (const call of [[L.normal], [int, 1, 9], [complex], [float.map(Math.sqrt)]]) {
        const next = seeded().sampler(...call);
        expect(parts(filled(mesh(), ...call))).to.deep.equal(
          parts(mesh().map((row) => row.map((x) => x && next()))),
        );
      }
      expect(filled([[0, 1, 1]], 5, 5).valueOf()).to.deep.equal([[0, 5, 5]]);
      expect(filled([[0, math.complex(0, 1)]]).valueOf()[0][1].im).to.be.within(1e-9, 1);
      expect(filled([[0, 1, 1]], L.elementwise(L.normal), [3, 4], 0).valueOf()).to.deep.equal([[0, 3, 4]]);
      expect(
        filled(
          [
            [0, 0],
            [0, 0],
          ],
          symmetric,
        ).valueOf(),
      ).to.deep.equal([
        [0, 0],
        [0, 0],
      ]);
    });

    it(`keeps a ${name} matrix symmetric or Hermitian`, () => {
      for (const tag of [symmetric, symmetric(complex), hermitian, hermitian(L.normal)]) {
        const full = filled(math.ones([4, 4]), tag);
        expect(parts(full)).to.deep.equal(parts(seeded().rand(tag, 4)));
        const [A, sign] = [parts(filled(mesh(), tag)), tag === hermitian ? -1 : 1];
        A.forEach((row, i) =>
          row.forEach(([re, im], j) => {
            expect([re, im]).to.deep.equal([A[j][i][0], sign * A[j][i][1] + 0]);
            expect(re !== 0).to.equal(mesh()[i][j] !== 0);
          }),
        );
      }
    });

    it(`refuses a ${name} pattern that is not symmetric, and changes nothing`, () => {
      for (const [i, j] of [
        [0, 3],
        [3, 0],
      ]) {
        const A = mesh();
        A[i][j] = 9;
        const target = make(structuredClone(A));
        const message = `cell [${i}, ${j}] is nonzero and [${j}, ${i}] is zero`;
        expectRefusal(() => randomize(view.nonzeros(target), symmetric), RangeError, message);
        expect(target.valueOf()).to.deep.equal(A);
      }
    });
  }

  it('keeps every stored entry of a sparse matrix, even one that is drawn as zero', () => {
    const A = rand(sparse, 30, 20, 100);
    const pattern = structuredClone([A._index, A._ptr]);
    randomize(view.nonzeros(A), int, 0, 0);
    randomize(view.nonzeros(A), int, 2, 2);
    expect([A._index, A._ptr, math.sum(A)]).to.deep.equal([...pattern, 200]);
  });

  it("takes a product of mathjs's, whose rows are out of order, and a vector", () => {
    const B = rand(sparse, 20, 20, 60);
    const A = math.multiply(B, math.transpose(B));
    const dense = A.toArray();
    for (const target of [A, dense]) seeded().randomize(view.nonzeros(target), symmetric);
    expect(A.toArray()).to.deep.equal(dense);
    const v = [0, NaN, false, 2];
    expect(String(randomize(view.nonzeros(v), 3, 3))).to.equal('view.nonzeros(4 array)');
    expect(v).to.deep.equal([0, 3, false, 3]);
  });

  itRefuses([
    [() => view.nonzeros(new Float64Array(2)), TypeError, 'a mathjs matrix or a nested array'],
    [() => view.nonzeros(mesh(), 1), TypeError, 'expected a matrix'],
    [() => randomize(view.nonzeros(mesh()), L.lower), TypeError, 'keeps the pattern'],
    [() => randomize(view.nonzeros(math.sparse(mesh())), sparse), TypeError, 'keeps the pattern'],
    [() => randomize(view.nonzeros(math.sparse([[1, 2]])), symmetric), RangeError, 'must be square'],
    [() => randomize(view.nonzeros(Object.freeze(math.sparse(mesh())))), TypeError, 'frozen'],
    [() => randomize(view.nonzeros(math.sparse(mesh())), L.bool), TypeError, 'each element must be a number'],
  ]);
});

describe('a sparse matrix with a datatype', () => {
  const typed = (type) =>
    math.sparse(
      [
        [1, 0],
        [0, 2],
      ].map((row) => math[type.toLowerCase()](row)),
      type,
    );
  for (const type of ['BigNumber', 'Fraction']) {
    it(`forgets the zero of ${type} when it gets numbers`, () => {
      for (const [part, ...call] of [
        [(A) => A, float, 2, 0.1, 0.1],
        [(A) => view.submatrix(A, 0, 0, 2, 2), float, 2, 0.1, 0.1],
        [view.nonzeros, float, 0.1, 0.1],
      ]) {
        const A = typed(type);
        randomize(part(A), ...call);
        expect(math.sum(A)).to.equal(0.2);
        expect(A.toArray().flat()).to.have.members([0, 0, 0.1, 0.1]);
        expect(math.sum(A.set([0, 1], 0).map((x) => 0 * x))).to.equal(0);
      }
    });
  }

  it('keeps that zero for values of the same type', () => {
    const A = typed('Fraction');
    randomize(view.nonzeros(A), L.fraction(3), 1, 2);
    expect(A.toArray().flat().map(typeOf)).to.deep.equal(new Array(4).fill('Fraction'));
  });
});

describe('a view of a sparse matrix with no tag', () => {
  it('is complex if its own first value is, as a dense view is', () => {
    const A = math.sparse([
      [1, 1],
      [math.complex(0, 1), 1],
    ]);
    randomize(view.row(A, 1), 2);
    expect(A.toArray().map((row) => row.map(typeOf))).to.deep.equal([
      ['number', 'number'],
      ['Complex', 'Complex'],
    ]);
    const B = math.sparse([
      [math.complex(0, 1), 1],
      [1, 1],
    ]);
    randomize(view.row(B, 1), 2);
    expect(B.toArray()[1].map(typeOf)).to.deep.equal(['number', 'number']);
  });
});
