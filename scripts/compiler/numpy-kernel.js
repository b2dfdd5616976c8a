// Writes the AssemblyScript of the NumPy port's laws. A generator has them all as methods, so no bundler could drop
// one: they are a single kernel, and share their logarithms and ziggurats.
import { join } from 'node:path';
import ts from 'typescript';
import { readTwins } from './hand-written.js';
import { addressOf, generatedName, methodAt, parametersOf, propertiesOf } from './law-kernels.js';
import { refuse, within } from './modules.js';
import { Translator } from './scalar.js';

/** The lists in the object literal that has the port's kernel. */
function request(modules, root) {
  const generated = join(root, 'lib/compat/numpy/kernels.generated.js');
  const isRequest = (node) =>
    ts.isObjectLiteralExpression(node) &&
    generatedName(modules, propertiesOf(node).kernel, generated) === 'NUMPY_LAWS_KERNEL';
  const node = modules.files.flatMap((file) => within(file)).find(isRequest);
  const list = (name) =>
    propertiesOf(node)[name]?.elements ?? refuse(node, `${name} must be an array literal`);
  const names = ['singles', 'doubles', 'ofNormal', 'ofExponential', 'tables'];
  return Object.fromEntries(names.map((name) => [name, list(name)]));
}

function drawn(translator, method) {
  const list = parametersOf(translator.modules, method).map((_, j) => `load<f64>(${addressOf(j)})`);
  return `store<f64>(i, ${translator.need(method)}(${list}), VALUES);`;
}

/** `run` may make some values before each that the method makes. */
const loop = (translator, method, run = '') => `for (; made < wanted; made++) {
    ${run}
    const i = made * 8, start = position(), oldHalf = half, oldSpare = spare;
    ${drawn(translator, method)}
    if (isPastEnd()) { undo(start, oldHalf, oldSpare); break; }
  }`;

/** All the draws by the loop at `place`, and then the formula of each. */
const twoPasses = (translator, method, place) => `let i = made * 8;
  made = loop${place}(made, wanted, varying, first);
  for (; i < made * 8; i += 8) { offer(load<f64>(i, VALUES)); ${drawn(translator, method)} }`;

/** The text of the file that kernels/numpy lacks. */
export function numpyKernel(modules, root) {
  const paths = ['arithmetic', 'bits', 'places', '../laws/elementary', '../laws/tables'];
  const { twins, imports } = readTwins(modules, root, 'kernels/numpy', paths);
  const runs = readTwins(modules, root, 'kernels/numpy', ['runs']);
  const { singles, doubles, ofNormal, ofExponential, tables } = request(modules, root);
  for (const [i, name] of tables.entries())
    twins.set(modules.declarationOf(name), { text: `PORT_TABLES + ${8 * i} * PORT_TABLE` });
  const [single, { twin }] = [...twins].find(([, value]) => value.twin?.name.text === 'single');
  const translators = ['s', 'd', 'f'].map((prefix) => {
    const known = new Map([...twins, ...(prefix === 'f' ? runs.twins : [])]);
    return new Translator(modules, known.set(single, { twin, text: String(prefix === 's') }), prefix);
  });
  const [inSingles, inDoubles, inFormulas] = translators;

  const bodies = [
    ...singles.map((name) => loop(inSingles, methodAt(modules, name))),
    ...doubles.map((name) => loop(inDoubles, methodAt(modules, name))),
  ];
  for (const [i, [draw, ...formulas]] of [ofNormal, ofExponential].entries()) {
    const layers = inDoubles.addressOf(modules.declarationOf(tables[i]), tables[i]);
    const run = `made = commonRun(${i === 0}, ${layers}, made, wanted); if (made == wanted) break;`;
    const place = bodies.push(loop(inDoubles, methodAt(modules, draw), run)) - 1;
    bodies.push(...formulas.map((name) => twoPasses(inFormulas, methodAt(modules, name), place)));
  }
  const texts = [
    ...translators.flatMap(({ printed }) => printed),
    ...bodies.map(
      (body, place) =>
        `/** @noinline */\nfunction loop${place}(made: i32, wanted: i32, varying: i32, first: i32): i32 {\n${body}\nreturn made;\n}`,
    ),
  ];
  const cases = bodies.map((_, i) => `case ${i}: made = loop${i}(made, wanted, varying, first); break;`);
  const entry = `export function numpyLaws(at: i32, end: i32, made: i32, wanted: i32, varying: i32, first: i32, place: i32): i32 {
    begin(at, end);
    switch (place) {\n${cases.join('\n')}\n}
    return leave(made);
  }`;
  const head = ["import { COLUMN, COLUMNS, VALUES } from '../memory';", ...imports, ...runs.imports];
  return { 'kernels/numpy/methods.generated.ts': [...head, ...texts, entry].join('\n') };
}
