// Writes the AssemblyScript of a kernel for each law in lib/distributions, from the law's own `next`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { hasTag, Translator } from './translate.js';

const HAND_WRITTEN = ['elementary', 'sources', 'tables'];

/** For each draw that can be made in bulk: how to make a run of them, and how to read two. */
const SOURCES = {
  'nextOpen(source)': ['made = takePairs(wanted);', 'opens(v128.load(at * 4 + i, WORDS))'],
  'source.nextDouble()': ['made = takePairs(wanted);', 'doubles(v128.load(at * 4 + i, WORDS))'],
  'standardNormal(source)': ['made = ziggurat(true, wanted);', 'v128.load(i, VALUES)'],
  'standardExponential(source)': ['made = ziggurat(false, wanted);', 'v128.load(i, VALUES)'],
};

/** Parameter j for the value at byte i. One that does not vary stands twice at the start of its column. */
const addressOf = (j) => `(first * 8 + i) & -((varying >> ${j}) & 1), COLUMNS + ${8 * j} * COLUMN`;

/** A function with the tag `@ownPass`, called with some of the method's parameters, is such a draw too. */
function ownSource(translator, { parameters, body }) {
  const [text, name, list] = body.getText().match(/(\w+)\(source, ([\w, ]+)\)/) ?? [];
  if (!text || !hasTag(translator.declaration(name), 'ownPass')) return {};
  const names = parameters.slice(1).map((parameter) => parameter.name.text);
  const columns = list.split(', ').map((argument) => names.indexOf(argument));
  return { [text]: [drawLoop(translator, translator.declaration(name), columns), 'v128.load(i, VALUES)'] };
}

/** A method that is a formula of one such draw runs on two values at once. Any other gives undefined. */
function transformLoop(translator, method) {
  const { parameters, body } = method;
  const { statements } = body;
  const sources = { ...SOURCES, ...ownSource(translator, method) };
  const draw = Object.keys(sources).find((text) => body.getText().includes(text));
  const isFormula =
    statements.slice(0, -1).every(ts.isVariableStatement) && ts.isReturnStatement(statements.at(-1));
  if (!draw || !isFormula || body.getText().match(/\bsource\b/g).length > 1) return undefined;
  const [run, drawn] = sources[draw];
  const drawing = statements.findIndex((statement) => statement.getText().includes(draw));
  const setUp = [
    ...parameters.slice(1).map(({ name }, j) => `const ${name.text} = v128.load(${addressOf(j)});`),
    ...statements.slice(0, drawing).map((statement) => translator.lanes(statement)),
  ].join('\n');
  // Each pass repeats the lines so far, and the compiler drops those that it does not need.
  const [lines, passes] = [[`const drawn = ${drawn};`], [run]];
  const storeAll = (value, address) => {
    const loop = (head) =>
      `for (; i < made * 8; i += 16) {\n${head}\n${lines.join('\n')}\nv128.store(i, ${value}, ${address});\n}`;
    passes.push(`{ let i = 0;\nif (varying) ${loop(setUp)} else {\n${setUp}\n${loop('')}\n} }`);
  };
  // The processor overlaps several short chains of operations, but not two as long as a log of a log.
  const inOwnPass = (callee, argument) => {
    if (draw.startsWith(`${callee}(`)) return 'drawn';
    if (callee !== 'log' && callee !== 'exp') return undefined;
    const address = `WORK + ${8 * passes.length} * COLUMN`;
    storeAll(argument, address);
    passes.push(`${callee}All(${address}, ${address} + made * 8);`);
    return `v128.load(i, ${address})`;
  };
  for (const statement of statements.slice(drawing, -1)) lines.push(translator.lanes(statement, inOwnPass));
  storeAll(translator.lanes(statements.at(-1).expression, inOwnPass), 'VALUES');
  return passes.join('\n');
}

/** Any other method runs whole. With the tag `@lanes`, it first tries two draws at a time for as long as both hold. */
function drawLoop(translator, method, columns = method.parameters.slice(1).map((_, j) => j)) {
  const call = (name, load) => `${translator.need(name)}(${columns.map((j) => `${load}(${addressOf(j)})`)})`;
  const tries = () => `while (made + 2 < wanted && hasRoomToTry()) {
    const i = made * 8;
    const start = cursor;
    v128.store(i, ${call(`${method.name.text}Lanes`, 'v128.load')}, VALUES);
    const kept = settle(start);
    if (kept < 2) { made += kept; break; }
    made += 2;
  }`;
  return `for (; made < wanted; made++) {
    ${hasTag(method, 'lanes') ? tries() : ''}
    const i = made * 8;
    const start = cursor;
    store<f64>(i, ${call(method.name.text, 'load<f64>')}, VALUES);
    if (ranOut(start)) break;
  }`;
}

/** Gives the path of the entry file, whose `normalLaw` and so on are conversions that start at value 0. */
export function writeLawKernels(root) {
  const read = (...path) => readFileSync(join(root, ...path), 'utf8');
  const paths = readdirSync(join(root, 'lib/distributions'), { recursive: true }).filter((path) =>
    path.endsWith('.ts'),
  );
  const texts = [
    read('lib/random/base/constants.ts'),
    ...paths.sort().map((path) => read('lib/distributions', path)),
  ];
  const provided = HAND_WRITTEN.map((file) => {
    const text = read('kernels/laws', `${file}.ts`);
    const names = text.match(/(?<=^export \w+ )\w+/gm);
    const needs = text.match(/[^{]*(?=} from '.\/methods.generated')/)?.[0].match(/\w+/g) ?? [];
    return { names, needs, line: `import { ${names.join(', ')} } from './${file}';` };
  });
  const translator = new Translator(
    texts.map((text) => ts.createSourceFile('law.ts', text, ts.ScriptTarget.Latest, true)),
    new Set(provided.flatMap(({ names }) => names)),
  );
  for (const name of provided.flatMap(({ needs }) => needs)) translator.need(name);

  const laws = [...texts.join('').matchAll(/defineLaw\({\s+name: '(\w+)'.*?next: (\w+)/gs)];
  const kernels = laws.map(([, name, next]) => {
    const method = translator.declaration(next);
    return `export function ${name}Law(at: i32, end: i32, made: i32, wanted: i32, varying: i32, first: i32): i32 {
      startAt(at, end);
      ${transformLoop(translator, method) ?? drawLoop(translator, method)}
      return finish(made);
    }`;
  });
  const write = (file, ...lines) => writeFileSync(join(root, 'kernels/laws', file), `${lines.join('\n')}\n`);
  write(
    'methods.generated.ts',
    "import { COLUMN, COLUMNS, VALUES, WORDS, WORK } from '../memory';",
    ...provided.map(({ line }) => line),
    ...translator.printed.values(),
    ...kernels,
  );
  write(
    'index.generated.ts',
    `export { ${laws.map(([, name]) => `${name}Law`).join(', ')} } from './methods.generated';`,
  );
  return 'kernels/laws/index.generated.ts';
}
