// Compiles consumers of the whole API: programs/types/, the type-level specs, and a file that exports every export.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ENTRIES, manifest } from '../scripts/build/entries.js';
import { program, projectWith, readJson, tarball } from './support/project.js';
import { E2E, node, once, ROOT } from './support/shell.js';

const SPECS = join(ROOT, 'spec/types');

// With `declaration` on, this compiles only if TypeScript can name or spell out the type of every export.
const EVERY_EXPORT = ENTRIES.map(
  ({ name, specifier }) =>
    `import * as ${name} from '${specifier}';\nexport const ${name}Exports = { ...${name} };\n`,
).join('');

const project = once(async () => {
  const cwd = await projectWith(await tarball(), `expect-type@${manifest.devDependencies['expect-type']}`);
  mkdirSync(join(cwd, 'specs'));
  for (const name of readdirSync(SPECS).filter((file) => file.endsWith('.ts'))) {
    // Typed arrays have a type parameter only from TypeScript 5.7 on.
    const text = readFileSync(join(SPECS, name), 'utf8').replace(
      /(\w+Array)<ArrayBuffer>/g,
      'ReturnType<typeof $1.of>',
    );
    writeFileSync(join(cwd, 'specs', name), text);
  }
  for (const extension of ['mts', 'cts'])
    writeFileSync(join(cwd, program(`types/every-export.${extension}`)), EVERY_EXPORT);
  return cwd;
});

for (const compiler of ['typescript-oldest', 'typescript-newest']) {
  const folder = join(E2E, 'node_modules', compiler);
  const { version, bin } = readJson(folder, 'package.json');

  describe(`TypeScript ${version}`, () => {
    async function errors(include, options) {
      const cwd = await project();
      const compilerOptions = { target: 'es2022', strict: true, noEmit: true, types: [], ...options };
      writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
      return node([join(folder, bin.tsc)], { cwd });
    }

    for (const [module, moduleResolution] of [
      ['node16', 'node16'],
      ['preserve', 'bundler'],
    ]) {
      it(`compiles and declares ES and CommonJS consumers under ${moduleResolution}`, async () => {
        expect(await errors([program('types')], { module, moduleResolution, declaration: true })).to.equal(
          '',
        );
      });
    }

    it('gives every call the type that the specs expect', async () => {
      expect(await errors(['specs'], { module: 'nodenext', skipLibCheck: true })).to.equal('');
    });
  });
}
