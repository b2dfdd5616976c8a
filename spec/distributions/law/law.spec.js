import { expect } from 'chai';
import * as fc from 'fast-check';
import * as library from 'blaze-rand';
import { bitsOf } from '../../support/every-tag.js';
import { LAW_PARAMETERS } from '../../support/law-parameters.js';
import { anySeed, forAll } from '../../support/property.js';
import { itRefuses } from '../../support/refusal.js';
import { twins } from '../../support/seeded.js';

const { array, complex, createRandom, gamma, matrix, normal, poisson, typedArray } = library;

/** Values on both sides of every limit that a law has, and of those within which it checks least. */
const EDGES = [
  0,
  1e-300,
  1e-30,
  1e-14,
  1e-6,
  0.006,
  0.01,
  0.063,
  0.1,
  0.2,
  1,
  1.06,
  2.5,
  40,
  200,
  709,
  1e9,
  2 ** 52,
  2 ** 53,
  1e100,
  1e300,
  1.7e308,
].flatMap((x) => [x, -x]);

function attempt(action) {
  try {
    return bitsOf(action(createRandom({ seed: 1 })));
  } catch (error) {
    return String(error);
  }
}

const PARAMETER_COUNTS = {};
for (const [name, anyParameters] of Object.entries(LAW_PARAMETERS))
  PARAMETER_COUNTS[name] = (await fc.sample(anyParameters, { seed: 1, numRuns: 1 }))[0].length;

describe('a law as a tag', () => {
  for (const [name, anyParameters] of Object.entries(LAW_PARAMETERS)) {
    const law = library[name];
    const ways = (parameters) => [
      (rng) => rng.rand(law.with(...parameters)),
      (rng) => rng.rand(law(...parameters)),
      (rng) => rng.rand(law, ...parameters),
      (rng) => rng.rand(array(law(...parameters)), 1)[0],
    ];

    it(`${name} draws the same wherever its parameters are given`, async () => {
      const check = (seed, parameters) =>
        expect(new Set(ways(parameters).map((way) => bitsOf(way(createRandom({ seed }))))).size).to.equal(1);
      await forAll([anySeed, anyParameters], check, 20);
    });

    const length = PARAMETER_COUNTS[name];
    if (length > 2 || name === 'categorical') continue;
    it(`${name} refuses the same wherever they are given, and otherwise gives a finite number`, () => {
      for (const parameters of EDGES.flatMap((a) =>
        length === 1 ? [[a]] : EDGES.filter((b) => !(b < 0)).map((b) => [a, b]),
      )) {
        const [checked, , quick] = ways(parameters);
        const outcome = attempt(checked);
        expect(attempt(quick), `${parameters}`).to.equal(outcome);
        expect(outcome, `${parameters}`).not.to.match(/^[7f]ff\w{13}$/);
      }
    });
  }

  it('gives the same after any other law, whatever that one has remembered', () => {
    const calls = [
      [poisson, 4],
      [poisson, 100],
      [library.binomial, 4, 0.5],
      [library.binomial, 100, 0.3],
      [library.zipf, 4],
      [library.hypergeometric, 4, 9, 5],
      [library.truncatedNormal, 0, 1, 2, 4],
    ];
    const draws = ([law, ...parameters], between) => {
      const rng = createRandom({ seed: 1 });
      return Array.from({ length: 700 }, () => (between?.(), rng.rand(law, ...parameters)));
    };
    for (const call of calls) {
      let turn = 0;
      expect(draws(call, () => library.rand(...calls[turn++ % calls.length]))).to.deep.equal(draws(call));
    }
  });

  it('gives all four of its parameters to each part of a complex value', () => {
    const [rng, twin] = twins();
    const law = library.truncatedNormal;
    expect(rng.rand(complex(law), 0, 1, 2, 3)).to.deep.equal(twin.rand(complex(law(0, 1, 2, 3))));
  });

  it('counts 0 for a parameter of −0, by every path', () => {
    for (const [law, ...parameters] of [
      [library.binomial, -0, 0.9],
      [library.hypergeometric, 20, 10, -0],
    ]) {
      const columns = parameters.map((value) => Array(40).fill(value));
      expect([
        library.rand(law, ...parameters),
        ...library.rand(library.elementwise(law), ...columns),
      ]).to.deep.equal(Array(41).fill(0));
    }
  });

  itRefuses([
    [() => library.rand(normal, 0, 1, 100), TypeError, 'for many values, use rand(array(tag), count)'],
  ]);

  it('takes its parameters after the size of a container, and in randomize', () => {
    const [rng, twin] = twins();
    expect(rng.rand(matrix(gamma), 3, 3, 2, 5)).to.deep.equal(twin.rand(matrix(gamma(2, 5)), 3, 3));
    expect(rng.randomize([0, 0], normal, 0, 2)).to.deep.equal(twin.randomize([0, 0], normal(0, 2)));
    expect(rng.rand(typedArray(normal), 50)).to.deep.equal(twin.rand(typedArray(normal()), 50));
    expect(rng.rand(complex(normal), 0, 1, 5, 2)).to.include({
      re: twin.rand(normal),
      im: twin.rand(normal, 5, 2),
    });
    expect(rng.rand(normal.map(Math.abs), -9)).to.equal(Math.abs(twin.rand(normal(-9, 1))));
  });
});
