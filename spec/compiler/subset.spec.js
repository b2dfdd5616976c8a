import { expect } from 'chai';
import ts from 'typescript';
import { assemble } from '../../scripts/compiler/assemble.js';
import { declarationsIn, Refusal } from '../../scripts/compiler/modules.js';
import { Translator } from '../../scripts/compiler/scalar.js';
import { instanceOf, programOf } from '../support/programs.js';

const SHARED = `const THIRD = 1 / 3, CELLS = [2, -0.5, THIRD];
  /** @scratch */ const KEPT = new Float64Array(2);
  const twice = (x: number): number => 2 * x;
  /** @noinline */ function applied(x: number, f = twice): number { return f(x); }
  function negated(x: number): number { return -x; }
  function keep(x: number): void { KEPT[1] = x; }
  let changing = 1; const record = { x: 1 }, made = new Float64Array(2);`;

/** Each is the body of a function of a and b. */
const TAKEN = [
  'return a + b * THIRD - a / b + (a % b) + 1 / 2;',
  'return (a & b) + (a | 5) - (a ^ b) + (a << b) + (a >> 3) * (a >>> b);',
  'const low = a & 1; return (0 - low) * 0 + 1 / (low * -1);',
  'let n = a & 7; n /= 2; n += 1; return n++ * --n;',
  'return Math.round(a) + Math.floor(b) * Math.ceil(a) + Math.trunc(b) + Math.fround(a) * Math.sign(b);',
  'return 1 / Math.round(a) + Math.sqrt(Math.abs(b));',
  'return 1 / Math.min(a, b) + 1 / Math.max(a, b);',
  'return Math.imul(a, b) + Math.clz32(a);',
  'return Number.isNaN(a / b) ? Number.EPSILON : Number.isFinite(a / b) ? Math.PI : -Infinity;',
  'const small = a < b, same = a === b; return small !== same && !(a >= 3 || b <= 0) ? 1 : 0;',
  'let n = 0; const x = a > b ? n++ : 7; return n + x;',
  'let n = 0; for (;;) { if (++n === 2) continue; if (n > 4) break; else a += b; } return a;',
  'let n = 0; while (n < 3) n += 2; do n *= 2; while (n < b && n < 99); return n;',
  'let sum = 0; for (let i = 0; i < CELLS.length; i++) sum = sum * a + CELLS[i]; return sum + CELLS[b & 1];',
  'keep(a); return KEPT[0] + KEPT[1] + applied(a) + applied(b, negated);',
  'const min = a, i32 = b, select = 2; { const min = select; a = min; } return min - i32 * a;',
  'const THIRD = a, Math = b, source = 1; return THIRD * Math + source;',
];

const REFUSED = [
  ['return Math.log(a);', 'cannot call Math.log'],
  ['return a ** b;', 'the operator **'],
  ['return Math.max(a, b, 1);', 'Math.max takes 2'],
  ['return a || b;', 'expected a boolean, found a number'],
  ['if (a) return 1; return 0;', 'expected a boolean'],
  ['return a == b ? 1 : 0;', 'the operator =='],
  ['const [x, y] = CELLS; return x;', 'take a value apart'],
  ['const f = (): number => a; return f();', 'kind of expression'],
  ['var x = a; return x;', 'not var'],
  ['for (const x of CELLS) a += x; return a;', 'kind of statement'],
  ["throw new Error('no');", 'kind of statement'],
  ['return changing;', 'only functions, constants and tables'],
  ['changing = a; return a;', 'its own variables'],
  ['KEPT[0] += a; return a;', 'its own variables'],
  ['return undefined;', 'cannot use undefined'],
  ['return twice(a, b);', 'too many arguments'],
  ['return twice();', 'an argument is missing'],
  ['return (a > 0 ? twice : negated)(b);', 'found a source, function or table'],
  ['return a[0];', 'only a table has cells'],
  ['return a.x;', 'no objects'],
];

const functionsOf = (bodies) =>
  bodies.map((body, i) => `function case${i}(a: number, b: number): number { ${body} }`).join('\n');
const named = (file, name) => declarationsIn(file).find((node) => node.name.text === name);

describe('the kernel compiler', () => {
  describe('gives what JavaScript gives for', () => {
    const text = `${SHARED}\n${functionsOf(TAKEN)}`;
    const VALUES = [
      0,
      -0,
      1,
      -1,
      0.5,
      -0.5,
      2.5,
      -2.5,
      7,
      33,
      2 ** 31,
      2 ** 32 + 5,
      -(2 ** 40) - 3,
      1e-310,
      NaN,
    ];
    let compiled;
    before(async () => {
      const { modules, fileOf } = programOf({ 'taken.ts': `${text}\nexport {};` });
      const translator = new Translator(modules, new Map());
      const names = TAKEN.map((_, i) => translator.need(named(fileOf('taken.ts'), `case${i}`)));
      const either = 'function either(test: bool, yes: f64, no: f64): f64 { return select(yes, no, test); }';
      const files = {
        'methods.ts': [either, ...translator.printed].join('\n'),
        'index.ts': `export { ${names} } from './methods';`,
      };
      const assembled = await assemble(files, 'index.ts', [1024, 2048]);
      compiled = names.map((name) => instanceOf(assembled[name]).run);
    });
    TAKEN.forEach((body, i) =>
      it(body, () => {
        const original = new Function(`${ts.transpile(text, { target: 'es2022' })} return case${i};`)();
        for (const a of VALUES)
          for (const b of VALUES) expect([compiled[i](a, b)], `${a}, ${b}`).to.deep.equal([original(a, b)]);
      }),
    );
  });

  describe('names the file and the line when it refuses', () => {
    let modules, fileOf;
    before(() => {
      ({ modules, fileOf } = programOf({
        'refused.ts': `${functionsOf(REFUSED.map(([body]) => body))}\n${SHARED}\nexport {};`,
        'first.ts': "import { inner } from './second.js';\nfunction outer(): number { return inner(); }",
        'second.ts':
          'const made = new Float64Array(2);\n\nexport function inner(): number { return made[0]; }',
        'unmarked.ts':
          'export {};\nfunction result(a: number) { return a; }\nfunction text(a: string): void {}',
      }));
    });
    const compile = (file, name) => () => new Translator(modules, new Map()).need(named(fileOf(file), name));

    REFUSED.forEach(([body, reason], i) =>
      it(body, () => {
        expect(compile('refused.ts', `case${i}`)).to.throw(Refusal, `refused.ts:${i + 1}: `);
        expect(compile('refused.ts', `case${i}`)).to.throw(reason);
      }),
    );
    it('a table that is filled at run time, in another module', () => {
      expect(compile('first.ts', 'outer')).to.throw(Refusal, 'second.ts:1: ');
    });
    it('a result or a parameter of no known type', () => {
      expect(compile('unmarked.ts', 'result')).to.throw(Refusal, 'unmarked.ts:2: the result');
      expect(compile('unmarked.ts', 'text')).to.throw(Refusal, 'unmarked.ts:3: a parameter');
    });
  });

  it('refuses literals that overrun their region', async () => {
    const text = 'export function f(i: i32): f64 { return load<f64>(memory.data<f64>([1, 2, 3]) + i); }';
    const failure = await assemble({ 'index.ts': text }, 'index.ts', [1024, 1040]).catch((error) => error);
    expect(failure.message).to.include('overrun');
  });
});
