// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import * as math from 'mathjs';
import * as L from 'blaze-rand';
import { show, type Picture } from 'blaze-rand/show';
import { implicit } from 'blaze-rand/sketch';

const { gamma, matrix, normal, rand, view } = L;
const A = rand(matrix, 3, 3);

expectTypeOf(show(A)).toEqualTypeOf<Picture>();
expectTypeOf(show(A, { as: 'heatmap', title: 'A', width: 300 }).svg).toEqualTypeOf<string>();
show(rand(matrix(L.complex), 3, 3));
show(rand(implicit, 3, 3));
show(view.row(A, 0));
show(math.eigs(A).values);
show(A.toArray());
show([[1n, true, math.complex(1, 2), math.bignumber(1), math.fraction(1, 3)]] as const);
show([new Float32Array(2)], { law: gamma(2) });
for (const tag of [normal, gamma(2), L.int, L.complex, L.bool, L.float.map(Math.sqrt)]) show(tag);

// @ts-expect-error One number has no picture.
show(3);
// @ts-expect-error Nor has text.
show(['a']);
// @ts-expect-error The law needs its shape.
show(gamma);
// @ts-expect-error Draw the matrix first.
show(matrix.with(3, 3));
// @ts-expect-error There is no such picture.
show(A, { as: 'pie' });
