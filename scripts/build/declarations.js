// Gives `import` and `require` one set of types, so that a tag from a .cts file fits a call in an .mts file. That set
// counts as CommonJS, since an ES module may import CommonJS in every version of TypeScript, and not the reverse.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRIES } from './entries.js';

// The `resolution-mode` attribute would also do, but is a syntax error before TypeScript 5.3.
const EXCUSE = '// @ts-ignore mathjs can be required, though its types say that it is an ES module only.';

/** Typed arrays have this parameter only from TypeScript 5.7 on, and the package supports 5.4. */
const BUFFER_PARAMETER = /(?<=(?:(?:Int|Uint|Float)\d+(?:Clamped)?Array|DataView))<ArrayBuffer(?:Like)?>/g;

export function shareDeclarations(dist) {
  const types = join(dist, 'types');
  for (const file of readdirSync(types, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const text = readFileSync(join(types, file), 'utf8').replace(BUFFER_PARAMETER, '');
    const importsMathjs = /^(?! *\/?\*).*(from |import\()['"]mathjs['"]/gm;
    writeFileSync(join(types, file), text.replace(importsMathjs, `${EXCUSE}\n$&`));
  }
  writeFileSync(join(types, 'package.json'), '{ "type": "commonjs" }\n');
  for (const { name } of ENTRIES)
    writeFileSync(join(dist, `${name}.d.ts`), `export * from './types/${name}.js';\n`);
}
