// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import type { Complex, Matrix } from 'mathjs';
import * as L from 'blaze-rand';
import {
  correlation,
  lowRank,
  rand,
  randomize,
  withCondition,
  withEigenvalues,
  withSingularValues,
} from 'blaze-rand';

declare const either: boolean;
const pair = [math.complex(0, 1), math.complex(0, -1), 2];

expectTypeOf(rand(withCondition(9), 3)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(withCondition(9, { band: [0, 1], spacing: 'oneSmall' }), 3, 4)).toEqualTypeOf<
  Matrix<number>
>();
expectTypeOf(rand(withCondition(9, { complex: false, structure: L.symmetric }), 3)).toEqualTypeOf<
  Matrix<number>
>();
expectTypeOf(rand(withCondition(9, { complex: true, structure: L.hermitian }), 3)).toEqualTypeOf<
  Matrix<Complex>
>();
expectTypeOf(rand(withCondition(9, { complex: either }), 3)).toEqualTypeOf<Matrix<number | Complex>>();
expectTypeOf(rand(withSingularValues([1], { structure: L.positiveDefinite }), 1)).toEqualTypeOf<
  Matrix<number>
>();
expectTypeOf(rand(withSingularValues([1], { complex: true, band: 1 }), 3)).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(withEigenvalues([1], { structure: correlation }))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(withEigenvalues(pair, { eigenvectorCondition: 9 }))).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(withEigenvalues(math.matrix(pair), { complex: true }))).toEqualTypeOf<Matrix<Complex>>();
expectTypeOf(rand(lowRank(1, {}), 3)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(L.array(lowRank(1, { complex: true })), 2, 3)).toEqualTypeOf<Matrix<Complex>[]>();
expectTypeOf(rand(correlation, 3)).toEqualTypeOf<Matrix<number>>();
expectTypeOf(rand(correlation(2), 3)).toEqualTypeOf<Matrix<number>>();

randomize(math.matrix(math.zeros(3, 3)), correlation);
randomize(math.matrix(math.zeros(3, 4)), withCondition(9, { complex: true }));
randomize(new Float64Array(18), L.unitary, 3);
randomize(new Float64Array(18), withCondition(9, { complex: true }), 3);
randomize(new Float32Array(18), withEigenvalues(pair, { complex: true }));
randomize(new Float64Array(18), L.array(L.orthogonal), 2, 3);

// @ts-expect-error a name for a tag
withCondition(9, { structure: 'symmetric' });
// @ts-expect-error not a structure
withCondition(9, { structure: L.orthogonal });
// @ts-expect-error only the bare tag is a structure
withCondition(9, { structure: correlation(2) });
// @ts-expect-error an option of withEigenvalues
withCondition(9, { eigenvectorCondition: 9 });
// @ts-expect-error no such option
lowRank(1, { band: 1 });
// @ts-expect-error not a structure of sparse matrices
L.sparse(L.float, { structure: correlation });
