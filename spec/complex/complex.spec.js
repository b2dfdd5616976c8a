import { expect } from 'chai';
import * as math from 'mathjs';
import { array, bool, complex, float, int, int64, normal, rand } from 'blaze-rand';
import { itRefuses } from '../support/refusal.js';
import { twins } from '../support/seeded.js';

describe('complex', () => {
  it('draws the real part and then the imaginary, each within its own bounds', () => {
    const cases = [
      [[complex], [float], [float]],
      [
        [complex(int), -9, 9],
        [int, -9, 9],
        [int, -9, 9],
      ],
      [
        [complex(int), 1, 2, 5, 9],
        [int, 1, 2],
        [int, 5, 9],
      ],
      [[complex(normal())], [normal()], [normal()]],
      [
        [complex(float.map(Math.abs)), -1, 0],
        [float.map(Math.abs), -1, 0],
        [float.map(Math.abs), -1, 0],
      ],
    ];
    for (const [[tag, ...args], re, im] of cases) {
      const [rng, judge] = twins();
      for (const z of rng.rand(array(tag), 40, ...args))
        expect(z).to.deep.equal(math.complex(judge.rand(...re), judge.rand(...im)));
    }
  });

  itRefuses([
    [
      () => rand(complex, 1, 2, 3),
      TypeError,
      'complex: expected no arguments, (min, max) or (reMin, reMax, imMin, imMax)',
    ],
    [() => rand(complex, 0, 1, 2, 1), RangeError, 'min must be at most max'],
    [() => rand(complex(int64)), TypeError, 'must give numbers, not bigint values'],
    [() => rand(complex(complex)), TypeError, 'not complex values'],
    [() => rand(complex(bool)), TypeError, 'each element must be a number'],
  ]);
});
