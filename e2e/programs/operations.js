// Does mathjs's own arithmetic on drawn values, with each way of loading mathjs, and prints its version.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as imported from 'mathjs';
import * as L from 'blaze-rand';

const { complex, int, matrix, rand, randomize, sparse, vector, view } = L;

function operateWith(math) {
  const { add, ctranspose, identity, multiply } = math;
  function assertNear(actual, expected) {
    assert.deepEqual(actual.size(), expected.size());
    const error = math.max(math.abs(math.subtract(actual, expected)));
    assert.ok(error < 1e-9, `${actual} is not ${expected}`);
  }
  L.setSeed(1);

  const [A, b] = [rand(matrix, 6, 6, -1, 1), rand(vector, 6)];
  assertNear(math.flatten(multiply(A, math.lusolve(A, b))), b);
  assertNear(multiply(A, math.inv(A)), identity(6));
  assertNear(math.evaluate('A + A', { A }), multiply(2, A));
  assertNear(JSON.parse(JSON.stringify(A), math.reviver), A);

  const [Z, U, H] = [rand(matrix(complex), 4, 4), rand(L.unitary, 4), rand(L.hermitian, 4)];
  assertNear(add(math.re(Z), multiply(math.im(Z), math.i)), Z);
  assertNear(multiply(U, ctranspose(U)), identity(4));
  assertNear(ctranspose(H), H);
  assert.ok(math.isComplex(math.sqrt(rand(complex))));
  assertNear(math.eigs(rand(L.withEigenvalues([1, 2, 5]))).values, math.matrix([1, 2, 5]));

  const S = rand(sparse, 6, 6, 14, -1, 1);
  const dense = math.matrix(S.toArray());
  assert.equal(S.density(), 14 / 36);
  assertNear(multiply(S, math.transpose(S)), multiply(dense, math.transpose(dense)));
  const shifted = add(S, multiply(9, identity(6, 'sparse')));
  const column = rand(matrix, 6, 1);
  assertNear(multiply(shifted, math.lusolve(shifted, column, 1, 1)), column);

  const [own, ownSparse] = [math.zeros(3, 4), math.zeros(3, 4, 'sparse')];
  randomize(view.row(own, 1), int, 2, 2);
  assert.equal(math.sum(own), 8);
  assert.equal(math.sum(randomize(ownSparse, int, 5, 3, 3)), 15);
  assert.equal(math.sum(L.shuffle(math.range(0, 10))), 45);
}

for (const math of [imported, imported.create(imported.all), createRequire(import.meta.url)('mathjs')])
  operateWith(math);
console.log(imported.version);
