// Small programs for the kernel compiler's specs.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Modules } from '../../scripts/compiler/modules.js';

/** The modules of these texts, by their file names, together with those at `paths`. */
export function programOf(texts, paths = []) {
  const folder = mkdtempSync(join(tmpdir(), 'kernels-'));
  try {
    const own = Object.keys(texts).map((name) => join(folder, name));
    Object.values(texts).forEach((text, i) => writeFileSync(own[i], text));
    const modules = new Modules([...own, ...paths]);
    return { modules, fileOf: (name) => modules.file(join(folder, name)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The function of an assembled module, and its memory. */
export function instanceOf(bytes) {
  const memory = new WebAssembly.Memory({ initial: 8 });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } });
  return { run: Object.values(exports)[0], buffer: memory.buffer };
}
