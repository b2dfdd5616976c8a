// Rewrites the notebooks' outputs and the docs' pictures from the current build. After `node scripts/build/setup.js e2e`:
//   node e2e/update-notebooks.js [examples/tour.ipynb …]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, NOTEBOOKS, picturesOf } from './support/notebook.js';
import { inColumns, SHOWN } from './support/picture.js';
import { readJson } from './support/project.js';
import { ROOT } from './support/shell.js';

const named = process.argv.slice(2);
for (const path of named.length > 0 ? named : NOTEBOOKS) {
  const notebook = await execute(readJson(ROOT, path));
  writeFileSync(join(ROOT, path), `${JSON.stringify(notebook, null, 1)}\n`);
  if (path in SHOWN)
    writeFileSync(join(ROOT, SHOWN[path].file), inColumns(picturesOf(notebook), SHOWN[path].columns));
}
