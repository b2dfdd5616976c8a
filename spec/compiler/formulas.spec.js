import { join } from 'node:path';
import { expect } from 'chai';
import { assemble } from '../../scripts/compiler/assemble.js';
import { formulaKernel } from '../../scripts/compiler/formula-kernel.js';
import { Refusal } from '../../scripts/compiler/modules.js';
import { handWritten } from '../../scripts/compiler/kernels.js';
import { ROOT } from '../support/process.js';
import { instanceOf, programOf } from '../support/programs.js';

const GENERATED = JSON.stringify(join(ROOT, 'lib/random/kernels/formulas.generated.js'));
const PATHS = [
  'kernels/laws/elementary.ts',
  'lib/distributions/special/elementary.ts',
  'lib/distributions/discrete/hypergeometric.ts',
].map((path) => join(ROOT, path));

function compiled(text) {
  const law = `import { LAW } from ${GENERATED};
    ${text}
    export const law = { support: (a) => [-a, Infinity], plain: { logDensity: f, kernel: LAW } };`;
  return formulaKernel(programOf({ 'law.ts': law }, PATHS).modules, ROOT);
}

describe('the kernel of a formula', () => {
  const TEXT = `const TERMS = [3, 1 / 4, -2];
    /** @rare */
    function far(x) { return new Map([[1, x]]).get(1); }
    function f(x, a) {
      if (a > 5) return -x;
      if (x > 100) return far(x);
      let sum = 0;
      for (let i = TERMS.length - 1; i >= 0; i--) sum = sum * x + TERMS[i];
      for (let rest = x; rest > 1; rest -= 1) sum *= 2;
      if (x > 0 === a > 1 || !(x !== -0.5)) sum += Math.abs(a);
      return sum;
    }`;
  const f = new Function(`${TEXT} return f;`)();
  let assembled;
  before(async () => {
    const files = {
      ...handWritten(ROOT),
      ...compiled(TEXT),
      'kernels/laws/elementary.ts':
        'export function expAll(a: usize, b: usize): void {} export { expAll as logAll };',
      'kernels/laws/entry.ts': "export * from './formulas.generated'; export * from '../memory';",
    };
    assembled = await assemble(files, 'kernels/laws/entry.ts', [400000, 500000]);
  });

  function valuesOf(xs, as) {
    const { run, buffer } = instanceOf(assembled.formulas);
    const column = (j) =>
      new Float64Array(buffer, assembled.POINTS + 8 * j * assembled.POINT_COLUMN, xs.length);
    column(0).set(xs);
    column(1).set(as);
    run(assembled.LAW, xs.length, as.length > 2 ? 2 : 0, false);
    return [...column(8)];
  }

  it('gives what the TypeScript does', () => {
    const xs = [-0.5, -0.25, 0.3, 1.5, 7.25, 18.5];
    for (const a of [0.75, 2, 6]) expect(valuesOf(xs, [a, a])).to.deep.equal(xs.map((x) => f(x, a)));
  });

  it('leaves NaN outside the support, in a rare function, after too many turns, and across a fork', () => {
    expect(valuesOf([2, -2, NaN, 101, 30, 2], [2, 2, 2, 2, 2, 6])).to.deep.equal([
      f(2, 2),
      ...Array(5).fill(NaN),
    ]);
  });

  for (const body of [
    'while (x > 1) x /= 2; return x;',
    'return x % 2;',
    'return Math.log(x);',
    'return f(x - 1);',
    'return [1, 2][x];',
    'const [a] = [x]; return a;',
    'return ((y) => x + y)(1);',
  ])
    it(`cannot have ${body}`, () =>
      expect(() => compiled(`function f(x) { ${body} }`)).to.throw(Refusal, /law\.ts:2: .*@rare/));
});
