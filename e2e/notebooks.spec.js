import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { execute, NOTEBOOKS, picturesOf } from './support/notebook.js';
import { inColumns, SHOWN } from './support/picture.js';
import { readJson } from './support/project.js';
import { ROOT } from './support/shell.js';

const STALE = 'if the change is meant, run node e2e/update-notebooks.js';

const shown = ({ outputs = [] }) => outputs.map(({ text, data }) => text ?? data);
const setsSeed = ({ cell_type, source }) => cell_type === 'code' && source[0].startsWith('setSeed(');

for (const path of NOTEBOOKS) {
  describe(path, () => {
    const committed = readJson(ROOT, path);
    const emptied = committed.cells.map((cell) => (cell.outputs ? { ...cell, outputs: [] } : cell));
    let first, again;
    before(async () => {
      const { cells } = await execute({
        ...committed,
        cells: [...emptied, ...emptied.filter(setsSeed).reverse()],
      });
      [first, again] = [cells.slice(0, emptied.length), cells.slice(emptied.length).reverse()];
    });

    it('gives the committed text and pictures', () => {
      expect(first.map(shown), STALE).to.deep.equal(committed.cells.map(shown));
    });

    it('repeats the output of each cell that sets a seed, when they are run again in reverse', () => {
      expect(again).to.have.lengthOf.above(1);
      for (const cell of again) expect(shown(cell)).to.not.deep.equal([]);
      expect(again.map(shown)).to.deep.equal(first.filter(setsSeed).map(shown));
    });

    it('prints no error or warning', () => {
      const outputs = first.flatMap((cell) => cell.outputs ?? []);
      expect(outputs.filter(({ name, ename }) => name === 'stderr' || ename)).to.deep.equal([]);
    });
  });
}

for (const [path, { file, count, columns }] of Object.entries(SHOWN)) {
  describe(file, () => {
    it(`shows the pictures of ${path}`, () => {
      const pictures = picturesOf(readJson(ROOT, path));
      expect(pictures).to.have.lengthOf(count);
      expect(readFileSync(join(ROOT, file), 'utf8'), STALE).to.equal(inColumns(pictures, columns));
    });
  });
}
