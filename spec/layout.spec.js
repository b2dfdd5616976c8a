import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, sep } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { ENTRIES, manifest } from '../scripts/build/entries.js';
import { ROOT } from './support/process.js';

/** A part of lib/ may import from itself and from those before it. The plugin is a user of the main entry point. */
const LAYERS = `
  random/base random/kernels random/engines random/generator random/limits random/tag random/numbers
  complex exact
  distributions/special distributions/inversion distributions/methods distributions/law distributions/continuous
  distributions/discrete distributions/derived distributions/matching
  matrix/mathjs matrix/dense matrix/algebra matrix/structured matrix/sparse matrix/multivariate
  matrix/ensembles matrix/fields matrix/sketch
  data/values data/sampling data/elementwise data/combinators
  verbs tags qmc text compat show entries plugin`.match(/\S+/g);

function layerOf(module) {
  const path = module === 'mathjs.js' ? 'plugin/' : module.includes('/') ? module : 'entries/';
  return LAYERS.findIndex((layer) => path.startsWith(`${layer}/`));
}

/** For each module of a folder, what it imports: other modules by their path from the folder, and packages. */
function importGraph(folder, extension) {
  const files = readdirSync(join(ROOT, folder), { recursive: true }).filter((file) =>
    file.endsWith(extension),
  );
  return new Map(
    files.map((file) => {
      const name = file.replaceAll(sep, '/').replace(/\.ts$/, '.js');
      const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, folder, file), 'utf8'));
      const resolve = ({ fileName }) =>
        fileName.startsWith('.') ? posix.join(name, '..', fileName) : fileName;
      return [name, importedFiles.map(resolve)];
    }),
  );
}

function reachable(graph, from) {
  const found = new Set(graph.get(from));
  for (const module of found) for (const next of graph.get(module) ?? []) found.add(next);
  return [...found];
}

describe('the layout', () => {
  const [source, built] = [importGraph('lib', '.ts'), importGraph('dist', '.js')];

  it('has imports that point toward lib/random', () => {
    for (const [module, imports] of source) {
      expect(layerOf(module), `the layer of ${module}`).not.to.equal(-1);
      const upward = imports.filter((other) => source.has(other) && layerOf(other) > layerOf(module));
      expect(upward, module).to.deep.equal([]);
    }
  });

  it('has specs in the same folders', () => {
    const folders = (root, ending) =>
      readdirSync(join(ROOT, root), { recursive: true })
        .filter((file) => file.endsWith(ending))
        .map(dirname);
    const known = new Set(folders('lib', '.ts').flatMap((folder) => [folder, dirname(folder)]));
    const strays = folders('spec', '.spec.js').filter(
      (folder) => !['types', 'compiler'].includes(folder) && !known.has(folder),
    );
    expect(strays).to.deep.equal([]);
  });

  it('has no cycles', () => {
    expect([...source.keys()].filter((module) => reachable(source, module).includes(module))).to.deep.equal(
      [],
    );
  });

  it('uses no package but mathjs, and so nothing that only Node has', () => {
    expect([...new Set([...source.values()].flat())].filter((module) => !source.has(module))).to.deep.equal([
      'mathjs',
    ]);
  });

  it('keeps mathjs out of core and the ports, types included', () => {
    for (const graph of [source, built]) {
      const needsMathjs = (entry) => reachable(graph, `${entry}.js`).includes('mathjs');
      expect(['index', 'core', 'numpy', 'python', 'cpp', 'r', 'show'].filter(needsMathjs)).to.deep.equal([
        'index',
      ]);
    }
  });

  it('keeps the pictures out of every other entry point', () => {
    const draws = ({ name }) => reachable(source, `${name}.js`).some((module) => module.startsWith('show/'));
    expect(ENTRIES.filter(draws).map(({ name }) => name)).to.deep.equal(['show']);
  });

  it("loads for each entry point only core's code and its own", () => {
    const modulesIn = (file) =>
      JSON.parse(readFileSync(join(ROOT, 'dist', `${file}.map`), 'utf8')).sources.map((path) =>
        path.replace('../lib/', '').replace(/\.ts$/, '.js'),
      );
    for (const entry of ENTRIES.map(({ name }) => `${name}.js`)) {
      const loaded = [entry, ...reachable(built, entry)].filter((file) => built.has(file)).flatMap(modulesIn);
      const needed = [entry, ...reachable(source, entry), ...reachable(source, 'core.js')];
      expect(needed, entry).to.include.members(loaded);
    }
    expect(reachable(built, 'core.js')).to.deep.equal(['generator.js']);
  });

  it('builds every file that package.json names', () => {
    const named = JSON.stringify([manifest.main, manifest.types, manifest.exports, manifest.typesVersions]);
    const missing = named.match(/\.\/dist\/[^"]+/g).filter((path) => !existsSync(join(ROOT, path)));
    expect(missing).to.deep.equal([]);
  });

  // Otherwise a program that does both would have two global generators.
  it('gives require the very module that import gives', async () => {
    for (const { specifier } of ENTRIES) {
      const [required, imported] = [createRequire(import.meta.url)(specifier), await import(specifier)];
      for (const name of Object.keys(imported)) expect(required[name], name).to.equal(imported[name]);
    }
  });

  it('leaves no module unused', () => {
    const entries = [...source.keys()].filter((module) => !module.includes('/'));
    const used = new Set(entries.flatMap((entry) => [entry, ...reachable(source, entry)]));
    expect([...source.keys()].filter((module) => !used.has(module))).to.deep.equal([]);
  });
});
