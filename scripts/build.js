// Compiles kernels/ to WebAssembly, embeds it in lib/ as base64, and compiles lib/ to dist/.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const root = join(import.meta.dirname, '..');

async function compileKernels() {
  let binary;
  // V8 does not inline one WebAssembly function into another.
  binaryen.setAlwaysInlineMaxSize(100);
  // Warning 112 is about vectors passed to JavaScript, which none are.
  const flags =
    '-O3 --enable simd --runtime stub --noAssert --initialMemory 1 --maximumMemory 1 --disableWarning 112';
  const { error } = await asc.main(
    ['kernels/index.ts', '--baseDir', root, '--outFile', 'kernels.wasm', ...flags.split(' ')],
    { stderr: process.stderr, writeFile: (_name, bytes) => void (binary = bytes) },
  );
  if (error) throw error;
  return Buffer.from(binary);
}

const base64 = (await compileKernels()).toString('base64');
writeFileSync(
  join(root, 'lib/random/kernels.generated.ts'),
  `// Compiled from kernels/ by scripts/build.js.\nexport const KERNELS_BASE64: string = '${base64}';\n`,
);
rmSync(join(root, 'dist'), { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: root, stdio: 'inherit' });
