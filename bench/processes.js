// Runs each measurement in a process of its own, so that none inherits another's compiled code or garbage.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const here = (file) => join(import.meta.dirname, file);

// Forcing an older processor's kernels on OpenBLAS would handicap it, and so would threads that wait for a pinned one.
const env = {
  ...process.env,
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
  OPENBLAS_NUM_THREADS: '1',
};

/** A process that answers each line with a line. In a turn it works so many milliseconds, and gives the time of one run. */
function contestant(command, args) {
  const child = spawn(command, args, { env });
  const closed = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  child.stdin.on('error', (error) => (errors += error));
  async function ask(line) {
    child.stdin.write(`${line}\n`);
    const { value, done } = await lines.next();
    if (!done) return value;
    await closed;
    throw new Error(`${args.join(' ')} failed:\n${errors}`);
  }
  return {
    ask,
    turn: async (milliseconds) => Number(await ask(milliseconds)),
    /** Where Linux allows, the main thread goes to the first core, and helper threads stay free. */
    pin: () => spawnSync('taskset', ['--pid', '1', String(child.pid)]),
    stop: () => (child.stdin.end(), closed),
  };
}

export const node = (flags, ...args) => contestant(process.execPath, [...flags, here('measure.js'), ...args]);

export const server = (command, file) => contestant(command, [here(file)]);

export const scaling = (kind, count) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', here('scaling.js'), kind, String(count)]));

const versions = new Map();

/** Undefined if python3 lacks the module. */
export function pythonVersion(module) {
  if (!versions.has(module)) {
    const { status, stdout } = spawnSync(
      'python3',
      ['-c', `import ${module}; print(${module}.__version__)`],
      { env },
    );
    versions.set(module, status === 0 ? String(stdout).trim() : undefined);
  }
  return versions.get(module);
}

export function python(statement) {
  if (!pythonVersion(statement.includes('scipy') ? 'scipy' : 'numpy')) return undefined;
  return contestant('python3', [here('measure.py'), statement]);
}

export function compilerVersion() {
  const { status, stdout } = spawnSync('c++', ['--version']);
  return status === 0 ? String(stdout).split('\n')[0] : undefined;
}

export function cpp(file) {
  if (!compilerVersion()) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'blaze-rand-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  execFileSync('c++', ['-O3', '-march=native', here(file), '-o', join(folder, 'native')]);
  return contestant(join(folder, 'native'), []);
}
