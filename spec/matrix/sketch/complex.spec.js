import { expect } from 'chai';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { hadamardSketch, implicit, sparseSign } from 'blaze-rand/sketch';
import { drawn, entriesOf, expectSame, transposed } from './support.js';

const KINDS = [implicit, sparseSign(2), hadamardSketch];

const partOf = (A, part) => A.map((row) => row.map((x) => math.complex(x)[part]));

/** Each part of the product is the real product with that part, to the bit. */
function expectByParts(multiply, A, form) {
  const product = multiply(form(A)).toArray();
  expect(product.flat().every(math.isComplex)).to.equal(true);
  for (const part of ['re', 'im'])
    expectSame(partOf(product, part), multiply(form(partOf(A, part))).toArray());
}

describe("an operator's complex products", () => {
  const full = drawn(L.matrix(L.complexNormal), 70, 5).toArray();
  const scattered = drawn(L.sparse(L.complexNormal), 70, 5, 30).toArray();
  const lastOnly = partOf(full, 're');
  lastOnly[69][4] = math.complex(1, 2);

  for (const tag of KINDS) {
    const wide = drawn(tag, 9, 70);
    const operators = [wide, wide.slice(3, 0, 1, 70), drawn(tag, 70, 70).transpose()];

    it(`are those of the parts, for ${tag}`, () => {
      for (const S of operators) {
        for (const A of [full, scattered, lastOnly]) {
          for (const form of [(rows) => rows, math.matrix, math.sparse]) {
            expectByParts((B) => S.times(B), A, form);
            expectByParts((B) => S.transpose().rightOf(B), transposed(A), form);
          }
        }
      }
    });

    it(`take a vector, for ${tag}`, () => {
      const column = lastOnly.map((row) => row.slice(4));
      const expected = wide.times(column).toArray().flat();
      expect(wide.times(column.flat()).toArray()).to.deep.equal(expected);
      expect(wide.transpose().rightOf(math.matrix(column.flat())).toArray()).to.deep.equal(expected);
    });
  }

  it('are complex even if the only Complex meets an empty column', () => {
    const S = drawn(sparseSign(1), 70, 2);
    const x = entriesOf(S).map((row) => (row.some(Boolean) ? 1 : math.complex(0, 1)));
    expect(S.rightOf(x).toArray().map(math.isComplex)).to.deep.equal([true, true]);
  });
});

describe('an operator of one size', () => {
  it('is square', () => {
    for (const tag of KINDS) expectSame(entriesOf(drawn(tag, 6)), entriesOf(drawn(tag, 6, 6)));
    const [rows, columns] = drawn(implicit, L.int.with(1, 1e9)).size();
    expect(rows).to.equal(columns);
  });
});
