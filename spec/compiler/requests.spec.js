import { join } from 'node:path';
import { expect } from 'chai';
import { assemble } from '../../scripts/compiler/assemble.js';
import { handWritten, sourcesIn } from '../../scripts/compiler/kernels.js';
import { lawKernels } from '../../scripts/compiler/law-kernels.js';
import { Refusal } from '../../scripts/compiler/modules.js';
import { ROOT } from '../support/process.js';
import { instanceOf, programOf } from '../support/programs.js';

const from = (path) => JSON.stringify(join(ROOT, 'lib', path));
const HEAD = `import type { Source } from ${from('random/generator/source.js')};
  import { lawFill } from ${from('distributions/law/method.js')};
  import { nextOpen, nextOpen as uniform } from ${from('distributions/methods/open-uniform.js')};
  import { log as portableLog } from ${from('distributions/special/elementary.js')};`;
const moduleOf = (kernels, text) =>
  `${HEAD} import { ${kernels} } from ${from('random/kernels/kernels.generated.js')};\n${text}`;

const PROGRAMS = {
  'plain.ts': moduleOf(
    'PLAIN',
    `function helper(x: number): number { return x * 3; }
    function method(source: Source, a: number): number { const u = nextOpen(source); return a + helper(portableLog(u)); }
    lawFill(method, PLAIN);`,
  ),
  'renamed.ts': moduleOf(
    'RENAMED',
    `const log = (drawn: number): number => drawn * 3;
    // defineLaw({ name: 'ghost', next: ghost }) and standardNormal(source)
    function next(words: Source, first: number): number {
      const i = uniform( words ); /* source, nextOpen(source) */
      return first + log(portableLog(i));
    }
    export const law = { next, kernel: RENAMED };`,
  ),
  'others.ts': moduleOf(
    'NAMESAKE, BRANCHING, SOMETIMES, CHAINED, WORDS_AND_DOUBLES',
    `function helper(x: number): number { return x * 5; }
    function method(source: Source, a: number): number { return a + helper(nextOpen(source)); }
    function least(x: number, y: number): number { if (x < y) return x; return y; }
    function branching(source: Source, a: number): number { return least(nextOpen(source), a); }
    function sometimes(source: Source, a: number): number { return a > 1 ? nextOpen(source) : a; }
    /** @chained */
    function chained(source: Source, before: number): number { return before + nextOpen(source); }
    const mixed = (source: Source): number => source.nextUint32() + source.nextDouble();
    lawFill(method, NAMESAKE), lawFill(branching, BRANCHING), lawFill(sometimes, SOMETIMES);
    lawFill(chained, CHAINED), lawFill(mixed, WORDS_AND_DOUBLES);`,
  ),
};

const paths = () =>
  ['lib/random', 'lib/distributions', 'kernels/laws'].flatMap((path) => sourcesIn(join(ROOT, path)));

describe('a request for a kernel', () => {
  const words = Uint32Array.from({ length: 24 }, (_, i) => Math.imul(i + 1, 0x9e3779b9));
  const opens = Array.from(
    { length: 12 },
    (_, i) => (words[2 * i + 1] + ((words[2 * i] >>> 12) + 0.5) / 2 ** 20) / 2 ** 32,
  );
  let assembled;
  before(async () => {
    const names = 'PLAIN, RENAMED, NAMESAKE, BRANCHING, SOMETIMES, CHAINED, WORDS_AND_DOUBLES';
    const entry = `export { ${names} } from './methods.generated'; export * from '../memory';`;
    const generated = lawKernels(programOf(PROGRAMS, paths()).modules, ROOT);
    const files = { ...handWritten(ROOT), ...generated, 'kernels/laws/entry.ts': entry };
    assembled = await assemble(files, 'kernels/laws/entry.ts', [400000, 500000]);
  });

  /** What a kernel makes of the words, when it is asked for twelve values. */
  function valuesOf(name, parameter) {
    const { run, buffer } = instanceOf(assembled[name]);
    new Uint32Array(buffer, assembled.WORDS).set(words);
    new Float64Array(buffer, assembled.COLUMNS, 2).fill(parameter);
    return [...new Float64Array(buffer, assembled.VALUES, run(0, words.length, 0, 12, 0, 0))];
  }

  it('gives the same bytes whatever the names and the comments', () => {
    expect(assembled.RENAMED).to.deep.equal(assembled.PLAIN);
    valuesOf('PLAIN', 2).forEach((x, i) => expect(x).to.be.closeTo(2 + 3 * Math.log(opens[i]), 1e-14));
  });

  it("uses its own module's private function", () => {
    expect(valuesOf('NAMESAKE', 2)).to.deep.equal(opens.map((u) => 2 + u * 5));
  });

  it('runs a method whole if it branches, or does not always draw', () => {
    expect(valuesOf('BRANCHING', 0.5)).to.deep.equal(opens.map((u) => Math.min(u, 0.5)));
    expect(valuesOf('SOMETIMES', 2)).to.deep.equal(opens);
    const { run, buffer } = instanceOf(assembled.SOMETIMES);
    expect(run(0, 0, 0, 12, 0, 0), 'values made from no words').to.equal(12);
    expect(new Int32Array(buffer, assembled.CURSOR)[0]).to.equal(0);
  });

  it('chains each value to the one before', () => {
    let sum = 4;
    expect(valuesOf('CHAINED', 4)).to.deep.equal(opens.map((u) => (sum += u)));
  });

  it('reads single words and doubles, until the words run out', () => {
    const value = (_, i) => words[3 * i] + (words[3 * i + 1] + words[3 * i + 2] * 2 ** 32) / 2 ** 64;
    expect(valuesOf('WORDS_AND_DOUBLES', 0)).to.deep.equal(Array.from({ length: 8 }, value));
  });

  for (const [text, reason] of [
    ['lawFill((source: Source): number => 1, BAD);', 'must name a top-level function'],
    ['function f(a: number): number { return a; } lawFill(f, BAD);', 'takes the source'],
    ['/** @lanes */ function f(s: Source): number { let x = 1; return x; } lawFill(f, BAD);', 'two values'],
  ]) {
    it(`is refused with its line: ${text}`, () => {
      const { modules } = programOf({ 'bad.ts': moduleOf('BAD', text) }, paths());
      expect(() => lawKernels(modules, ROOT)).to.throw(Refusal, new RegExp(`bad\\.ts:5: .*${reason}`));
    });
  }

  it('is refused if a twin has lost its original', () => {
    const { modules } = programOf({}, sourcesIn(join(ROOT, 'kernels/laws')));
    expect(() => lawKernels(modules, ROOT)).to.throw(Refusal, /elementary\.ts:\d+: .* must declare one log/);
  });
});
