// Runs each measurement in a process of its own, so that none inherits another's compiled code or garbage.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const here = (file) => join(import.meta.dirname, file);

export function node(flags, file, ...args) {
  const output = execFileSync(process.execPath, [...flags, here(file), ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return JSON.parse(output);
}

// Forcing an older processor's kernels on OpenBLAS would handicap SciPy.
const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

/** Undefined if python3 lacks the module. */
export function pythonVersion(module) {
  const { status, stdout } = spawnSync('python3', ['-c', `import ${module}; print(${module}.__version__)`], {
    env,
  });
  return status === 0 ? String(stdout).trim() : undefined;
}

export function python(statement) {
  if (!pythonVersion(statement.includes('scipy') ? 'scipy' : 'numpy')) return undefined;
  return Number(execFileSync('python3', [here('measure.py'), statement], { env }));
}

export function compilerVersion() {
  const { status, stdout } = spawnSync('c++', ['--version']);
  return status === 0 ? String(stdout).split('\n')[0] : undefined;
}

export function cpp(file) {
  if (!compilerVersion()) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'blaze-rand-'));
  try {
    execFileSync('c++', ['-O3', '-march=native', here(file), '-o', join(folder, 'native')]);
    return Number(execFileSync(join(folder, 'native')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
