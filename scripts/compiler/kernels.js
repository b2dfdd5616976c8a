// Compiles kernels/ to WebAssembly, and embeds each exported function in lib/ as a module of its own.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeLawKernels } from './law-kernels.js';

const FLAGS = '-O3 --enable simd --runtime stub --noAssert --importMemory --noExportMemory';
// These warn of vectors passed to JavaScript, which none are, and of a recursive call that is left a call.
const QUIET = '--disableWarning 112 --disableWarning 217';

/**
 * V8 does not inline one WebAssembly function into another, so the compiler is told to inline all but those whose
 * comment ends in `@noinline`. Its decorator is added here because TypeScript's tools do not take one on a function.
 * Each literal in memory gets a name, or it would be stored again wherever it is inlined.
 */
function readFile(name, folder) {
  const path = join(folder, name);
  if (!existsSync(path)) return null;
  const literals = new Map();
  const named = (literal) =>
    literals.set(literal, literals.get(literal) ?? `LITERAL_${literals.size}`).get(literal);
  const text = readFileSync(path, 'utf8')
    .replace(/(?<!@noinline\s+\*\/\n)^(export )?function /gm, '@inline $&')
    .replace(/memory\.data<\w+>\(\[.*?\], 16\)/gs, named);
  return [text, ...[...literals].map(([literal, id]) => `@lazy const ${id}: usize = ${literal};`)].join('\n');
}

async function compile(root, entry, flags) {
  let binary;
  const { error } = await asc.main(
    [entry, '--baseDir', root, '--outFile', 'kernels.wasm', ...`${FLAGS} ${QUIET}`.split(' '), ...flags],
    { stderr: process.stderr, readFile, writeFile: (_name, bytes) => void (binary = bytes) },
  );
  if (error) throw error;
  return binary;
}

/** Six bits a character, counted from '0', as lib/random/engines/kernels.ts reads them. */
function encoded(bytes) {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,6}/g, (six) => String.fromCharCode(48 + parseInt(six.padEnd(6, '0'), 2)));
}

/** The module with every export removed but `kept`, and all that only the others used. */
function extract(binary, names, kept) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  for (const name of names) if (name !== kept) module.removeExport(name);
  module.runPasses(['remove-unused-module-elements']);
  const code = encoded(module.emitBinary());
  module.dispose();
  return code;
}

/** By the name that it has in lib/, the value of each export. */
async function constantsOf(root, entry, ...flags) {
  const binary = await compile(root, entry, flags);
  const memory = new WebAssembly.Memory({ initial: 3 });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  return Object.fromEntries(
    Object.entries(exports).map(([name, exported]) =>
      typeof exported === 'function'
        ? [
            `${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_KERNEL`,
            extract(binary, Object.keys(exports), name),
          ]
        : [name, exported.value],
    ),
  );
}

function embed(folder, constants) {
  const lines = Object.entries(constants).map(([name, value]) =>
    typeof value === 'string'
      ? `export const ${name}: string = ${JSON.stringify(value)};`
      : `export const ${name} = ${value};`,
  );
  writeFileSync(
    join(folder, 'kernels.generated.ts'),
    ['// Compiled from kernels/ by the build.', ...lines, ''].join('\n'),
  );
}

export async function embedKernels(root) {
  const base = await constantsOf(root, 'kernels/index.ts');
  // Apart, because every module of a compilation carries all of its literals.
  const laws = await constantsOf(root, writeLawKernels(root), '--memoryBase', String(base.LITERALS));
  embed(join(root, 'lib/random/engines'), { ...base, ...laws });
  embed(join(root, 'lib/compat/numpy'), await constantsOf(root, 'kernels/numpy.ts'));
}
