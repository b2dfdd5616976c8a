// Rewrites the notebooks' outputs and the README's picture from the current build. After `node scripts/setup.js e2e`:
//   node e2e/update-notebooks.js
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, NOTEBOOKS, picturesOf } from './support/notebook.js';
import { README_PICTURE, sideBySide } from './support/picture.js';
import { readJson } from './support/project.js';
import { ROOT } from './support/shell.js';

const pictures = [];
for (const path of NOTEBOOKS) {
  const notebook = await execute(readJson(ROOT, path));
  writeFileSync(join(ROOT, path), `${JSON.stringify(notebook, null, 1)}\n`);
  pictures.push(...picturesOf(notebook));
}
writeFileSync(join(ROOT, README_PICTURE), sideBySide(pictures));
