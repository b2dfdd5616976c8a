// Which declarations of lib/ have an AssemblyScript twin in kernels/, and what those twins use of lib/ in return.
import { join } from 'node:path';
import ts from 'typescript';
import { declarationsIn, refuse, tagOf } from './modules.js';

/**
 * For these files of a folder: `twins` by the declaration that each `@replaces`, the `imports` that give the generated
 * file their exports, and the `needs` that they import from it.
 */
export function readTwins(modules, root, folder, paths) {
  const [twins, imports, needs] = [new Map(), [], []];
  for (const path of paths) {
    const file = modules.file(join(root, folder, `${path}.ts`));
    const exported = declarationsIn(file).filter(
      (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export,
    );
    const names = exported.map(({ name }) => name.text);
    imports.push(`import { ${names.join(', ')} } from './${path}';`);

    const originals = new Set();
    for (const twin of exported.filter((node) => tagOf(node, 'replaces'))) {
      const [module, name = twin.name.text] = tagOf(twin, 'replaces').comment.split(' ');
      const original = modules.file(join(root, 'lib', module));
      const found = original ? declarationsIn(original).filter((node) => node.name.text === name) : [];
      if (found.length !== 1) refuse(twin, `lib/${module} must declare one ${name}, not ${found.length}`);
      originals.add(original);
      twins.set(found[0], { twin, hasLanes: names.includes(`${twin.name.text}Lanes`) });
    }

    for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
      if (path.includes('/') || moduleSpecifier.text !== './methods.generated') continue;
      for (const { name } of importClause.namedBindings.elements) {
        const found = [...originals]
          .flatMap(declarationsIn)
          .filter((node) => [node.name.text, `${node.name.text}Lanes`].includes(name.text));
        if (found.length !== 1)
          refuse(name, `${name.text} must be in one module that this file has twins for`);
        needs.push({ name: name.text, declaration: found[0], inLanes: found[0].name.text !== name.text });
      }
    }
  }
  return { twins, imports, needs };
}
