// kernels/ to WebAssembly inside lib/, lib/ to modules in build/, and those to the package in dist/.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { shareDeclarations } from './declarations.js';
import { embedKernels } from '../compiler/kernels.js';

const root = join(import.meta.dirname, '../..');
const [modules, dist] = [join(root, 'build'), join(root, 'dist')];

await embedKernels(root);
for (const folder of [modules, dist]) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: root, stdio: 'inherit' });
await bundle(modules, dist);
shareDeclarations(dist);
