// From AssemblyScript to a WebAssembly module for each exported function.
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import ts from 'typescript';
import { tagOf, within } from './modules.js';

const FLAGS = '-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory';
// These warn of vectors passed to JavaScript, which none are, and of a recursive call that is left a call.
const QUIET = '--disableWarning 112 --disableWarning 217';

const isVectorInMemory = (node) =>
  ts.isCallExpression(node) &&
  node.expression.expression?.text === 'memory' &&
  node.arguments.length === 2 &&
  ts.isArrayLiteralExpression(node.arguments[0]);

/**
 * V8 does not inline one WebAssembly function into another, so the compiler is told to inline all but those with the
 * tag `@noinline`. Its decorator is added here because TypeScript's tools do not take one on a function.
 * Each literal in memory gets a name, or it would be stored again wherever it is inlined.
 */
function prepared(text) {
  const literals = new Map();
  let [edited, at] = ['', 0];
  for (const node of within(ts.createSourceFile('kernel.ts', text, ts.ScriptTarget.Latest, true))) {
    if (ts.isFunctionDeclaration(node) && !tagOf(node, 'noinline')) {
      edited += `${text.slice(at, (at = node.getStart()))}@inline `;
    } else if (isVectorInMemory(node)) {
      const literal = node.getText();
      if (!literals.has(literal)) literals.set(literal, `LITERAL_${literals.size}`);
      edited += text.slice(at, node.getStart()) + literals.get(literal);
      at = node.end;
    }
  }
  const named = [...literals].map(([literal, name]) => `@lazy const ${name}: usize = ${literal};`);
  return [edited + text.slice(at), ...named].join('\n');
}

/** The literals and scratch tables of a module, in the order of their addresses. */
const segmentsOf = (module) =>
  Array.from({ length: module.getNumDataSegments() }, (_, i) => {
    const { offset, data } = module.getDataSegmentInfo(module.getDataSegmentByIndex(i));
    return { start: offset, end: offset + data.byteLength, isZero: !new Uint8Array(data).some(Boolean) };
  });

/**
 * A copy without the literals whose address is nowhere in its code, and without the zeros that the memory starts as.
 * Binaryen cannot remove them, so this goes by way of its text format.
 */
function withoutUnusedData(module) {
  const lines = module.emitText().split('\n');
  const isData = (line) => line.startsWith(' (data ');
  const code = lines.filter((line) => !isData(line)).join('\n');
  const numbers = [...new Set(code.match(/(?<=i32\.const |offset=)\d+/g))].map(Number);
  const segments = segmentsOf(module);
  const isNeeded = ({ start, end, isZero }) => !isZero && numbers.some((at) => at >= start && at < end);
  const lean = binaryen.parseText(
    lines.filter((line) => !isData(line) || isNeeded(segments.shift())).join('\n'),
  );
  lean.setFeatures(binaryen.Features.All);
  return lean;
}

/** The module with every export removed but `kept`, and all that only the others used. */
function extract(binary, names, kept) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  // The loader takes the only export, whatever its name.
  const { value } = binaryen.getExportInfo(module.getExport(kept));
  for (const name of names) module.removeExport(name);
  module.addFunctionExport(value, 'f');
  module.runPasses(['remove-unused-module-elements']);
  const lean = withoutUnusedData(module);
  const bytes = lean.emitBinary();
  for (const each of [module, lean]) each.dispose();
  return bytes;
}

/**
 * By name, the bytes of each function and the value of each constant that `entry` exports. `files` has the text of
 * each path. Literals must fit in bytes [start, end) of the memory.
 */
export async function assemble(files, entry, [start, end] = [0, 0]) {
  let binary;
  const readFile = (path) => (path in files ? prepared(files[path]) : null);
  const flags = `${FLAGS} ${QUIET}${start ? ` --memoryBase ${start}` : ''}`.split(' ');
  const { error } = await asc.main([entry, '--outFile', 'kernels.wasm', ...flags], {
    stderr: process.stderr,
    readFile,
    writeFile: (_name, bytes) => void (binary = bytes),
  });
  if (error) throw error;
  const whole = binaryen.readBinary(binary);
  const overruns = segmentsOf(whole).some((segment) => segment.end > end);
  whole.dispose();
  if (overruns) throw new Error(`${entry}: the literals overrun their region of the memory`);
  const memory = new WebAssembly.Memory({ initial: 64 });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  return Object.fromEntries(
    Object.entries(exports).map(([name, exported]) => [
      name,
      typeof exported === 'function' ? extract(binary, Object.keys(exports), name) : exported.value,
    ]),
  );
}
