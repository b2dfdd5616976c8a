// Makes a fresh clone ready: installs what is missing or stale, in the root and in each folder named, and builds.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function install(folder, flags) {
  if (
    modified(join(folder, 'node_modules/.package-lock.json')) >= modified(join(folder, 'package-lock.json'))
  )
    return;
  execSync(`npm ci --include=dev --no-audit --no-fund ${flags}`, { cwd: folder, stdio: 'inherit' });
}

install(root, '--ignore-scripts');
for (const folder of process.argv.slice(2)) install(join(root, folder), '');
await import('./build.js');
