import { all, create } from 'mathjs';
import * as L from 'blaze-rand';
import { install } from 'blaze-rand/mathjs';
import { itEvaluates } from './support.js';

const { correlation, rand, withCondition, withEigenvalues } = L;
const math = install(create(all));

describe('hard matrices in expressions', () => {
  itEvaluates(math, [
    ['rand("correlation", 3)', () => rand(correlation, 3)],
    ['rand("unitary", 2, 3)', () => rand(L.unitary, 2, 3)],
    ['rand("lowRank(1, {complex: true})", 3)', () => rand(L.lowRank(1, { complex: true }), 3)],
    [
      'rand("withCondition(1e6, {structure: positiveDefinite, band: 1, complex: true})", 4)',
      () => rand(withCondition(1e6, { structure: L.positiveDefinite, band: 1, complex: true }), 4),
    ],
    ['rand("withCondition(9, ?)", {band: [0, 1]}, 4)', () => rand(withCondition(9, { band: [0, 1] }), 4)],
    [
      'rand("withEigenvalues(?, {structure: correlation})", [0.5; 1.5])',
      () => rand(withEigenvalues([0.5, 1.5], { structure: correlation })),
    ],
    [
      'rand("withEigenvalues(?, {eigenvectorCondition: 10})", [1 + i, 2, 1 - i])',
      () => rand(withEigenvalues([math.complex(1, 1), 2, math.complex(1, -1)], { eigenvectorCondition: 10 })),
    ],
  ]);
});
