// Compiles kernels/ to WebAssembly and embeds it in lib/ as base64.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const FLAGS = '-O3 --enable simd --runtime stub --noAssert --initialMemory 5 --maximumMemory 5';
// This warning is about vectors passed to JavaScript, which none are.
const QUIET = '--disableWarning 112';

export async function embedKernels(root) {
  let binary;
  // V8 does not inline one WebAssembly function into another.
  binaryen.setAlwaysInlineMaxSize(100);
  const { error } = await asc.main(
    ['kernels/index.ts', '--baseDir', root, '--outFile', 'kernels.wasm', ...`${FLAGS} ${QUIET}`.split(' ')],
    { stderr: process.stderr, writeFile: (_name, bytes) => void (binary = bytes) },
  );
  if (error) throw error;
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    join(root, 'lib/random/kernels.generated.ts'),
    `// Compiled from kernels/ by the build.\nexport const KERNELS_BASE64: string = '${base64}';\n`,
  );
}
