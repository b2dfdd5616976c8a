// Compiles kernels/ and the methods of lib/ to WebAssembly, and embeds each kernel in lib/ as a module of its own.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formulaKernel } from './formula-kernel.js';
import { lawKernels } from './law-kernels.js';
import { Modules } from './modules.js';
import { numpyKernel } from './numpy-kernel.js';

const read = (path) => readFileSync(path, 'utf8');

/** The paths of the TypeScript files in a folder, but for those that the build writes. */
export const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.generated.ts'))
    .sort()
    .map((path) => join(folder, path));

/** By its path from the root, the text of each file in kernels/. */
export const handWritten = (root) =>
  Object.fromEntries(
    sourcesIn(join(root, 'kernels')).map((path) => [relative(root, path).replaceAll(sep, '/'), read(path)]),
  );

/**
 * As lib/random/kernels/loader.ts reads it: a byte is a character for its remainder by 80, after one for its quotient
 * unless that is 0. Unlike base 64, this writes equal bytes alike wherever they stand, and so gzip halves it.
 */
function encoded(bytes) {
  const codes = [...bytes].flatMap((byte) => [
    ...(byte < 80 ? [] : [34 + Math.floor(byte / 80)]),
    40 + (byte % 80),
  ]);
  return codes.map((code) => String.fromCharCode(code)).join('');
}

/** `fooBar` is FOO_BAR_KERNEL in lib/. A compiled method already has the name that it was asked for by. */
const constantName = (name) =>
  /^[a-z]/.test(name) ? `${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_KERNEL` : name;

/** By the name that it has in lib/, the value of each export. Most changes to lib/ leave these as they were. */
async function constantsOf(root, ...job) {
  const tools = [import.meta.url, new URL('assemble.js', import.meta.url)].map((url) => fileURLToPath(url));
  const inputs = [job, ...[...tools, join(root, 'node_modules/assemblyscript/package.json')].map(read)];
  const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  const kept = join(root, 'node_modules/.cache/kernels', `${key}.json`);
  if (!existsSync(kept)) {
    const { assemble } = await import('./assemble.js');
    const constants = Object.entries(await assemble(...job)).map(([name, value]) =>
      typeof value === 'number' ? [name, value] : [constantName(name), encoded(value)],
    );
    mkdirSync(dirname(kept), { recursive: true });
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify(Object.fromEntries(constants)));
    renameSync(`${kept}.${process.pid}`, kept);
  }
  return JSON.parse(read(kept));
}

function embed(folder, constants, name = 'kernels') {
  const lines = Object.entries(constants).map(([name, value]) =>
    typeof value === 'string'
      ? `export const ${name}: string = ${JSON.stringify(value)};`
      : `export const ${name} = ${value};`,
  );
  writeFileSync(
    join(folder, `${name}.generated.ts`),
    ['// Compiled from kernels/ by the build.', ...lines, ''].join('\n'),
  );
}

export async function embedKernels(root) {
  const modules = new Modules([...sourcesIn(join(root, 'lib')), ...sourcesIn(join(root, 'kernels'))]);
  const [written, generated] = [
    handWritten(root),
    { ...lawKernels(modules, root), ...numpyKernel(modules, root) },
  ];
  const formulas = formulaKernel(modules, root);
  // Only for a reader: the compiler is given the text.
  for (const [path, text] of Object.entries({ ...generated, ...formulas }))
    writeFileSync(join(root, path), `${text}\n`);
  const base = await constantsOf(root, written, 'kernels/index.ts');
  // Apart, because the first compilation says where the literals of the others go.
  const files = { ...written, ...generated };
  const laws = await constantsOf(root, files, 'kernels/laws/index.generated.ts', [base.LITERALS, base.WORK]);
  embed(join(root, 'lib/random/kernels'), { ...base, ...laws });
  const [entry] = Object.keys(formulas);
  const literals = [base.FORMULA_LITERALS, base.NUMPY];
  const ofFormulas = await constantsOf(root, { ...files, ...formulas }, entry, literals);
  embed(join(root, 'lib/random/kernels'), ofFormulas, 'formulas');
  const engines = await constantsOf(root, written, 'kernels/bit-generators.ts');
  embed(join(root, 'lib/compat/numpy/bit-generators'), engines);
  const port = await constantsOf(root, files, 'kernels/numpy/index.ts', [base.NUMPY, base.NUMPY + 16384]);
  embed(join(root, 'lib/compat/numpy'), port);
}
