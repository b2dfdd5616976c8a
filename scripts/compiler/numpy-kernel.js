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
  return { singles: list('singles'), doubles: list('doubles'), tables: list('tables') };
}

function loop(translator, method, place) {
  const list = parametersOf(translator.modules, method).map((_, j) => `load<f64>(${addressOf(j)})`);
  return `/** @noinline */
  function loop${place}(made: i32, wanted: i32, varying: i32, first: i32): i32 {
    for (; made < wanted; made++) {
      const i = made * 8, start = position(), oldHalf = half, oldSpare = spare;
      store<f64>(i, ${translator.need(method)}(${list}), VALUES);
      if (isPastEnd()) { undo(start, oldHalf, oldSpare); break; }
    }
    return made;
  }`;
}

/** The text of the file that kernels/numpy lacks. */
export function numpyKernel(modules, root) {
  const paths = ['arithmetic', 'bits', 'places', '../laws/elementary', '../laws/tables'];
  const { twins, imports } = readTwins(modules, root, 'kernels/numpy', paths);
  const { singles, doubles, tables } = request(modules, root);
  for (const [i, name] of tables.entries())
    twins.set(modules.declarationOf(name), { text: `PORT_TABLES + ${8 * i} * PORT_TABLE` });
  const [single, { twin }] = [...twins].find(([, value]) => value.twin?.name.text === 'single');

  let places = 0;
  const texts = [singles, doubles].flatMap((names) => {
    const known = new Map(twins).set(single, { twin, text: String(names === singles) });
    const translator = new Translator(modules, known, names === singles ? 's' : 'd');
    const loops = names.map((name) => loop(translator, methodAt(modules, name), places++));
    return [...translator.printed, ...loops];
  });
  const cases = Array.from(
    { length: places },
    (_, i) => `case ${i}: made = loop${i}(made, wanted, varying, first); break;`,
  );
  const entry = `export function numpyLaws(at: i32, end: i32, made: i32, wanted: i32, varying: i32, first: i32, place: i32): i32 {
    begin(at, end);
    switch (place) {\n${cases.join('\n')}\n}
    return leave(made);
  }`;
  const head = ["import { COLUMN, COLUMNS, VALUES } from '../memory';", ...imports];
  return { 'kernels/numpy/methods.generated.ts': [...head, ...texts, entry].join('\n') };
}
