import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';

describe("the plugin's types", () => {
  it('compile as types.ts expects', () => {
    const program = ts.createProgram([join(import.meta.dirname, 'types.ts')], {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2022.d.ts'],
      types: [],
    });
    const faults = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
    expect(faults).to.equal('');
  });
});
