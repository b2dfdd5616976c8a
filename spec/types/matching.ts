// Compiled by types.spec.js, and never run.
import { expectTypeOf } from 'expect-type';
import { bool, float, gamma, int, matching, normal, poisson, studentT } from 'blaze-rand/core';
import type { Distribution, Figures } from 'blaze-rand/core';

const quantiles = [
  [0.05, 10],
  [0.95, 100],
];
const figures: Figures = { mean: 5, sd: 2 };

expectTypeOf(matching(gamma, figures)).toEqualTypeOf<Distribution>();
expectTypeOf(matching(studentT, { quantiles }, { df: 4 })).toEqualTypeOf<Distribution>();
matching(normal, { sd: 2 });
matching(poisson, { mean: 2 });
matching(float, figures);
matching(int, figures);

// @ts-expect-error not a law of numbers
matching(bool, figures);
// @ts-expect-error no such figure
matching(gamma, { variance: 4 });
