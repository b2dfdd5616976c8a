// Joins the compiled modules into a few files. Node takes nearly a millisecond to load each module, and V8 folds a
// constant into hot code only if it is not imported.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { ENTRIES } from './entries.js';

const NAMES = ENTRIES.map(({ name }) => name);
const INERT = ['Literal', 'ArrowFunctionExpression', 'Identifier'];

const withSourceMaps = {
  name: 'with-source-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

const pure = (expression) => `/* @__PURE__ */ (() => (${expression}))()`;

/** The names that a destructuring pattern declares. */
function namesIn(node) {
  if (node?.type === 'Identifier') return [node.name];
  const inner = node?.properties ?? node?.elements ?? [node?.value ?? node?.argument ?? node?.left];
  return node ? inner.flatMap(namesIn) : [];
}

/** Destructuring may run getters, so a bundler keeps it. Here each name is read from one pure object. */
function pureDestructuring({ id, start }, text) {
  const [names, all] = [namesIn(id), `destructured$${start}`];
  const object = `/* @__PURE__ */ (() => { const ${text}; return { ${names} }; })()`;
  return [`${all} = ${object}`, ...names.map((name) => `${name} = ${pure(`${all}.${name}`)}`)].join(', ');
}

/** The parts of a top-level statement that a bundler would keep for their effects, each with how to make it pure. */
function effectsOf(statement) {
  const { type, declarations = [], id, body } = statement;
  if (type === 'ClassDeclaration' && body.body.some(({ computed }) => computed))
    return [[statement, (text) => `const ${id.name} = ${pure(text)};`]];
  return declarations.flatMap((declarator) => {
    if (declarator.id.type !== 'Identifier')
      return [[declarator, (text) => pureDestructuring(declarator, text)]];
    return declarator.init && !INERT.includes(declarator.init.type) ? [[declarator.init, pure]] : [];
  });
}

/** Marks those as pure, so that a user's bundler can still drop the tags that go unused. */
const droppable = {
  name: 'droppable',
  transform(code) {
    const effects = this.parse(code).body.flatMap((statement) =>
      effectsOf(statement.declaration ?? statement),
    );
    for (const [{ start, end }, rewrite] of effects.reverse())
      code = code.slice(0, start) + rewrite(code.slice(start, end)) + code.slice(end);
    return { code, map: null };
  },
};

/** V8 treats an exported name as a variable even in its own file, so each is exported through a copy. */
const exportedByCopy = {
  name: 'exported-by-copy',
  renderChunk(code, { name }) {
    if (name !== 'generator') return null;
    const copied = (_, list) => {
      const pairs = list.split(', ').map((entry) => entry.split(' as '));
      const copies = pairs.map(([own]) => `const ${own}$$ = ${own};`);
      return `${copies.join(' ')}\nexport { ${pairs.map(([own, outer = own]) => `${own}$$ as ${outer}`).join(', ')} };`;
    };
    return { code: code.replace(/^export \{ (.*) \};$/m, copied), map: null };
  },
};

/**
 * All of `core` goes in one file for every entry point. Any other module goes with those that the same entry points
 * need, so that none loads the code of another.
 */
function manualChunks(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const users = new Set([id]);
  for (const user of users) for (const importer of getModuleInfo(user).importers) users.add(importer);
  const entries = [...users]
    .filter((user) => getModuleInfo(user).isEntry)
    .map((user) => basename(user, '.js'));
  const names = NAMES.filter((name) => entries.includes(name));
  if (names.includes('core')) return 'generator';
  return names.length > 1 ? `shared-${names.join('-')}` : undefined;
}

/** A module with what the package imports from mathjs, taken from the global that mathjs's browser build sets. */
function mathjsFromGlobal(output) {
  const names = new Set(output.flatMap(({ importedBindings }) => importedBindings?.mathjs ?? []));
  return `// For a page with no bundler, whose import map gives this file as "mathjs".
if (typeof globalThis.math?.typed !== 'function')
  throw new Error('blaze-rand: load mathjs/lib/browser/math.js in a <script> before any module');
export const { ${[...names].sort().join(', ')} } = globalThis.math;
`;
}

export async function bundle(from, to) {
  const build = await rollup({
    input: [...NAMES, 'internal'].map((entry) => join(from, `${entry}.js`)),
    external: ['mathjs'],
    plugins: [withSourceMaps, droppable, exportedByCopy],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  const options = { dir: to, manualChunks, minifyInternalExports: false, hoistTransitiveImports: false };
  const named = (pattern) => ({ entryFileNames: pattern, chunkFileNames: pattern });
  const { output } = await build.write({ ...options, ...named('[name].js'), sourcemap: true });
  // Only for loaders that cannot require an ES module, such as Jest's.
  await build.write({ ...options, ...named('[name].cjs'), format: 'cjs', esModule: true });
  writeFileSync(join(to, 'mathjs-global.js'), mathjsFromGlobal(output));
}
