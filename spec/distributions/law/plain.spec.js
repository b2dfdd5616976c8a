import { expect } from 'chai';
import * as library from 'blaze-rand/core';
import { answererOf, interceptKernels, scalarLaw, SPEC } from '../../../dist/internal.js';
import { callText, lawsWith } from '../../support/laws/index.js';
import { withoutKernels } from '../../support/paths.js';

const { cdf, density, elementwise, exponential, gamma, logDensity, normal, studentT } = library;

/** Each verb with its options, and the function of a law that it stands for. */
const QUESTIONS = [
  [logDensity, [], (law, x) => law.logDensity(x)],
  [density, [], (law, x) => law.density(x)],
  ...[false, true].flatMap((upper) => [
    [cdf, [{ upper }], (law, x) => law.tail(x, upper)],
    [cdf, [{ upper, log: true }], (law, x) => answererOf(law, { name: 'logTail', upper })(x)],
  ]),
];
const SIZES = [0, 5e-324, 1e-310, 1e-200, 1e-20, 1e-9, 0.3, 1, 2, 7, 40, 800, 1e10, 1e160, 1.7e308, Infinity];
const SHARES = [1e-200, 1e-30, 1e-5, ...Array.from({ length: 12 }, (_, i) => (i + 1) / 25)];

const pointsOf = (law) => [
  ...SIZES.flatMap((x) => [x, -x]),
  ...SHARES.flatMap((p) => [law.quantile(p, false), law.quantile(p, true)]),
];

const PLAIN = lawsWith('parameters').filter(({ name }) => library[name][SPEC].law?.family.plain);

describe('plain formulas', () => {
  for (const { name, sample, tails = [], points = [], degenerate = [] } of PLAIN) {
    const sets = [sample, ...tails, ...[...points, ...degenerate].map(([set]) => set)];

    it(`of ${name} give the same bits for a number, an array and a parameter for each point`, () => {
      for (const set of sets) {
        const { functions } = scalarLaw('spec', library[name](...set));
        const xs = pointsOf(functions);
        const spread = elementwise(library[name]).with(...set.map((value) => xs.map(() => value)));
        for (const [verb, options, f] of QUESTIONS) {
          const expected = xs.map((x) => f(functions, x));
          const ofArray = () => verb(library[name](...set), xs, ...options);
          const ways = [
            xs.map((x) => verb(library[name](...set), x, ...options)),
            ofArray(),
            withoutKernels(ofArray),
            verb(spread, xs, ...options),
          ];
          for (const found of ways) expect(found, `${f} of ${callText(name, set)}`).to.deep.equal(expected);
        }
      }
    });

    it(`of ${name} follow parameters that change from point to point`, () => {
      const whole = sets.filter((set) => set.length === sample.length);
      const cells = whole.flatMap((set) =>
        [0.1, 0.5, 0.9].map((p) => [library.quantile(library[name](...set), p), ...set]),
      );
      const [xs, ...columns] = cells[0].map((_, j) => cells.map((cell) => cell[j]));
      for (const [verb, options, f] of QUESTIONS) {
        const expected = cells.map(([x, ...set]) => f(scalarLaw('spec', library[name](...set)).functions, x));
        expect(verb(elementwise(library[name]).with(...columns), xs, ...options)).to.deep.equal(expected);
      }
    });
  }

  const xs = Float64Array.from({ length: 1501 }, (_, i) => 0.01 + i / 100);

  for (const [verb, law] of [
    ...[
      normal(1, 2),
      exponential(3),
      gamma(2.5, 2),
      gamma(11),
      gamma(40),
      gamma(500, 1e-6),
      studentT(4, 1, 2),
    ].map((each) => [logDensity, each]),
    ...[density, cdf].flatMap((each) => [normal(1, 2), exponential(3)].map((law) => [each, law])),
    [logDensity, elementwise(normal).with(xs, xs)],
    [
      logDensity,
      elementwise(gamma).with(
        xs.map((x) => 2 + x / 4),
        2,
      ),
    ],
  ]) {
    it(`leave no ordinary value of ${verb.name}(${String(law).slice(0, 22)}) to TypeScript`, () => {
      const misses = [];
      interceptKernels(
        (run) =>
          (...args) =>
            misses[misses.push(run(...args)) - 1],
      );
      let found;
      try {
        found = verb(law, xs);
      } finally {
        interceptKernels();
      }
      expect([...new Set(misses)]).to.deep.equal([0]);
      expect(found).to.deep.equal(withoutKernels(() => verb(law, xs)));
    });
  }

  it('name the cell of a long array that is refused', () => {
    const spoilt = (value) => Object.assign(Array.from(xs), { 700: value });
    expect(() => cdf(normal, Float64Array.from(spoilt(NaN)))).to.throw(RangeError, 'x[700] must be');
    expect(() => density(normal, spoilt('1'))).to.throw(TypeError, 'x[700] must be');
    expect(() => density(normal, new BigInt64Array(40))).to.throw(TypeError, 'x[0] must be');
  });
});
