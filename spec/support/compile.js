import ts from 'typescript';
import { ROOT } from './process.js';

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  skipLibCheck: true,
};

/** Type-checks the files as a user's strict project would, and writes each one's JavaScript if `emit` is set. */
export function typeErrors(files, emit = false) {
  const program = ts.createProgram(files, OPTIONS);
  if (emit) program.emit();
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => '\n',
  });
}
