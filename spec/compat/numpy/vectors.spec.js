import { relative } from 'node:path';
import { expect } from 'chai';
import * as np from 'blaze-rand/numpy';
import { Random, range } from 'blaze-rand/python';
import { ROOT } from '../../support/process.js';
import { readJson } from '../../support/vectors.js';

const square = (n, cell) => [...range(n)].map((i) => [...range(n)].map((j) => cell(i, j)));
/** The cells ½, 1½, … in row-major order. */
const grid = ([length, ...rest], cell = Number, first = 0) =>
  Array.from({ length }, (_, i) =>
    rest.length > 0 ? grid(rest, cell, (first + i) * rest[0]) : cell(first + i + 0.5),
  );

const SCOPE = { ...np, Random, range };
const evaluate = (code, scope) =>
  new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));

/** Laws whose values no logarithm or power enters. */
const EXACT = /^(random|rand|random_sample|uniform|triangular)\(/;

function agrees(actual, expected, tolerance) {
  if (Array.isArray(expected))
    return actual?.length === expected.length && expected.every((x, i) => agrees(actual[i], x, tolerance));
  if (typeof actual === 'bigint') return expected !== 'refused' && actual === BigInt(expected);
  if (typeof actual !== 'number') return actual === expected;
  if (typeof expected === 'string') return expected === `${actual}`;
  if (typeof expected === 'bigint') return actual === Number(expected) && BigInt(actual) === expected;
  if (Number.isInteger(expected) && Number.isInteger(actual) && expected * expected < 2 ** 128)
    return actual === expected;
  return Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
}

function outcome(rng, call) {
  try {
    const shuffle = (x, ...rest) => (rng.shuffle(x, ...rest), x);
    return evaluate(`rng.${call}`, {
      rng: call.startsWith('shuffle') ? { shuffle } : rng,
      range,
      square,
      grid,
    });
  } catch (error) {
    // Our own refusals begin with the name of the method.
    if (!(error instanceof TypeError || error instanceof RangeError) || !/^\w+: /.test(error.message))
      throw error;
    return 'refused';
  }
}

/** The first call of a case that gives something else. */
function mismatch({ make, first, times = 1, calls, results, tolerance = 1e-12 }) {
  const rng = evaluate(make, SCOPE);
  if (first) evaluate(`[...range(${times})].map(() => rng.${first})`, { rng, range });
  for (const [i, call] of calls.entries()) {
    const actual = outcome(rng, call);
    if (!agrees(actual, results[i], EXACT.test(call) ? 0 : tolerance))
      return [
        `${make}.${calls.slice(0, i + 1).join('; ')}`.slice(-300) +
          ` gave ${`${actual}`.slice(0, 80)}, not ${`${results[i]}`.slice(0, 80)}`,
      ];
  }
  return [];
}

const { PORT_VECTORS } = process.env;
const FILES = {
  'ports.json': readJson('vectors/ports.json'),
  'scripts/vectors/port-additions.py': readJson('vectors/port-additions.json'),
  'scripts/vectors/ports.py': readJson(
    PORT_VECTORS ? relative(`${ROOT}/spec`, PORT_VECTORS) : 'vectors/port-sample.json',
  ),
};

for (const [origin, cases] of Object.entries(FILES)) {
  describe(`the numbers and refusals of NumPy and Python, from ${origin}`, () => {
    for (const [name, pattern] of Object.entries({
      Generator: /^default_rng|^new Generator/,
      RandomState: /^new RandomState/,
      Random: /^new Random\(/,
    })) {
      it(name, () => {
        const own = cases.filter(({ make }) => pattern.test(make));
        // The comparison can fail: another seed does not pass.
        expect(
          mismatch({ ...own[0], make: own[0].make.replace(/(?<=[([])(-?\d+|"hello")/, '77') }),
        ).to.have.length(1);
        expect(own.flatMap(mismatch).join('\n')).to.equal('');
      });
    }
  });
}
