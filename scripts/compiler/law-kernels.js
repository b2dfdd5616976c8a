// Writes the AssemblyScript of a kernel for each method that a module of lib/ asks one for.
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { readTwins } from './hand-written.js';
import { Lanes } from './lanes.js';
import { bare, declarationsIn, functionOf, Refusal, refuse, tagOf, within } from './modules.js';
import { Translator } from './scalar.js';

/** For each hand-written draw that can be made in bulk: how to make a run of them, and how to read two. */
const RUNS = {
  nextOpen: ['made = takePairs(wanted);', 'opens(v128.load(at * 4 + i, WORDS))'],
  nextDouble: ['made = takePairs(wanted);', 'doubles(v128.load(at * 4 + i, WORDS))'],
  standardNormal: ['made = ziggurat(true, wanted);', 'v128.load(i, VALUES)'],
  standardExponential: ['made = ziggurat(false, wanted);', 'v128.load(i, VALUES)'],
};

/** Parameter j for the value at byte i. One that does not vary stands twice at the start of its column. */
export const addressOf = (j) => `(first * 8 + i) & -((varying >> ${j}) & 1), COLUMNS + ${8 * j} * COLUMN`;

/** What follows the source, which must be at most four numbers. */
export function parametersOf(modules, method) {
  const [source, ...parameters] = functionOf(method).parameters;
  const areNumbers = parameters.every(({ type }) => type?.kind === ts.SyntaxKind.NumberKeyword);
  if (!source || !modules.classOf(source) || parameters.length > 4 || !areNumbers)
    refuse(method, 'a method takes the source, and then at most four numbers');
  return parameters;
}

/** As in RUNS. A function with the tag `@ownPass`, called with some of the method's parameters, has a run too. */
function runOf(translator, lanes, call, parameters) {
  const { modules, twins } = translator;
  const callee = lanes.calleeOf(call);
  if (twins.has(callee)) return RUNS[twins.get(callee).twin.name.text];
  if (!callee || !tagOf(callee, 'ownPass')) return undefined;
  const columns = call.arguments.slice(1).map((name) => parameters.indexOf(modules.declarationOf(name)));
  if (columns.includes(-1)) return undefined;
  return [drawLoop(translator, lanes, callee, columns), 'v128.load(i, VALUES)'];
}

/** A method that is a formula of one such draw runs on two values at once. Any other gives undefined. */
function formulaLoop(translator, lanes, method) {
  const parameters = parametersOf(translator.modules, method);
  const { body } = functionOf(method);
  const statements = body.statements?.slice(0, -1) ?? [];
  const last = body.statements?.at(-1);
  const uses = within(body).filter((node) => lanes.isSource(node));
  if (uses.length !== 1 || !statements.every(ts.isVariableStatement) || (last && !ts.isReturnStatement(last)))
    return undefined;
  const draw = ts.findAncestor(uses[0], ts.isCallExpression);
  const [run, drawn] = (draw && runOf(translator, lanes, draw, parameters)) ?? [];
  if (!run || tagOf(method, 'chained')) return undefined;
  // An own pass may branch, since it settles its misses itself.
  lanes.branches = false;

  const drawing = statements.filter(({ end }) => end <= draw.pos).length;
  const setUp = [
    ...parameters.map((node, j) => `const ${translator.nameOf(node)} = v128.load(${addressOf(j)});`),
    ...statements.slice(0, drawing).map((statement) => lanes.statement(statement)),
  ].join('\n');
  // Each pass repeats the lines so far, and the compiler drops those that it does not need.
  const [lines, passes] = [[`const drawn = ${drawn};`], [run]];
  const storeAll = (value, address) => {
    const loop = (head) =>
      `for (; i < made * 8; i += 16) {\n${head}\n${lines.join('\n')}\nv128.store(i, ${value}, ${address});\n}`;
    passes.push(`{ let i = 0;\nif (varying) ${loop(setUp)} else {\n${setUp}\n${loop('')}\n} }`);
  };
  // The processor overlaps several short chains of operations, but not two as long as a log of a log.
  const inOwnPass = (call, argument) => {
    if (call === draw) return 'drawn';
    const name = translator.twins.get(lanes.calleeOf(call))?.twin.name.text;
    if (name !== 'log' && name !== 'exp') return undefined;
    const address = `WORK + ${8 * passes.length} * COLUMN`;
    storeAll(argument, address);
    passes.push(`${name}All(${address}, ${address} + made * 8);`);
    return `v128.load(i, ${address})`;
  };
  for (const { declarationList } of statements.slice(drawing)) {
    for (const node of declarationList.declarations) lines.push(lanes.variable(node, inOwnPass));
  }
  storeAll(lanes.value(last?.expression ?? body, inOwnPass), 'VALUES');
  return passes.join('\n');
}

/** By a trial whose text is thrown away. A formula cannot branch, for it has no way to draw a value again. */
function isFormula({ modules, twins }, method) {
  const trial = new Translator(modules, twins);
  const lanes = new Lanes(trial);
  try {
    return formulaLoop(trial, lanes, method) !== undefined && !lanes.branches;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Any other method runs whole. With the tag `@lanes`, it first tries two draws at a time for as long as both hold. */
function drawLoop(
  translator,
  lanes,
  method,
  columns = parametersOf(translator.modules, method).map((_, j) => j),
) {
  // With the tag `@chained`, the last parameter is the value before, for all but the first that a call makes.
  const chained = tagOf(method, 'chained') ? columns.at(-1) : undefined;
  if (chained !== undefined && tagOf(method, 'lanes'))
    refuse(method, 'chained draws cannot be made two at once');
  const argument = (j, load) =>
    `${j === chained ? 'made > 0 ? load<f64>(i, VALUES - 8) : ' : ''}${load}(${addressOf(j)})`;
  const call = (name, load) => `${name}(${columns.map((j) => argument(j, load))})`;
  const tries = () => `while (made + 2 < wanted && hasRoomToTry()) {
    const i = made * 8;
    const start = cursor;
    v128.store(i, ${call(lanes.need(method), 'v128.load')}, VALUES);
    const kept = settle(start);
    if (kept < 2) { made += kept; break; }
    made += 2;
  }`;
  return `for (; made < wanted; made++) {
    ${tagOf(method, 'lanes') ? tries() : ''}
    const i = made * 8;
    const start = cursor;
    store<f64>(i, ${call(translator.need(method), 'load<f64>')}, VALUES);
    if (ranOut(start)) break;
  }`;
}

/** The properties of an object literal, by name. */
export const propertiesOf = (literal) =>
  Object.fromEntries(literal.properties.map((node) => [node.name?.text, node.initializer ?? node.name]));

/** The name of the constant, if `node` is one that is imported from this generated module. */
export function generatedName(modules, node, path) {
  const specifier = node && ts.isIdentifier(node) && modules.importOf(node);
  if (!specifier) return undefined;
  const { moduleSpecifier } = ts.findAncestor(specifier, ts.isImportDeclaration);
  const from = resolve(dirname(node.getSourceFile().fileName), moduleSpecifier.text);
  return from === resolve(path) ? (specifier.propertyName ?? specifier.name).text : undefined;
}

export function methodAt(modules, node) {
  const name = ts.isPropertyAccessExpression(bare(node)) ? bare(node).name : bare(node);
  const method = ts.isIdentifier(name) && modules.declarationOf(name);
  const isOuter = method && !ts.findAncestor(method.parent, ts.isFunctionLike);
  return isOuter && functionOf(method) ? method : refuse(node, 'a method must name a top-level function');
}

/** By the name of its constant, the method of each `{ next, kernel }` and each `lawFill(next, kernel)`. */
function requests(modules, root) {
  const generated = join(root, 'lib/random/kernels/kernels.generated.js');
  const bulk = modules.file(join(root, 'lib/distributions/law/method.ts'));
  const lawFill = bulk && declarationsIn(bulk).find(({ name }) => name.text === 'lawFill');
  const methods = new Map();
  for (const node of modules.files.flatMap((file) => within(file))) {
    const fields = ts.isObjectLiteralExpression(node) ? propertiesOf(node) : {};
    const [next, kernel] = ts.isCallExpression(node) ? node.arguments : [fields.next, fields.kernel];
    const name = next && generatedName(modules, kernel, generated);
    if (!name || (node.expression && !(lawFill && modules.declarationOf(node.expression) === lawFill)))
      continue;
    const method = methodAt(modules, next);
    if ((methods.get(name) ?? method) !== method) refuse(kernel, `${name} is the kernel of another method`);
    methods.set(name, method);
  }
  return methods;
}

/** The text of the files that kernels/laws lacks. Each export of the index is a conversion that starts at value 0. */
export function lawKernels(modules, root) {
  const { twins, imports, needs } = readTwins(modules, root, 'kernels/laws', [
    'elementary',
    'sources',
    'tables',
  ]);
  const translator = new Translator(modules, twins);
  const lanes = new Lanes(translator);
  const provided = needs.map(({ name, declaration, inLanes }) => {
    if (!functionOf(declaration)) return `export const ${name} = ${translator.valueOf(declaration).text};`;
    return `export { ${(inLanes ? lanes : translator).need(declaration)} as ${name} };`;
  });
  const methods = requests(modules, root);
  const kernels = [...methods].map(([name, method]) => {
    // The one-value form says what the subset is, even where only the two-value form is used.
    parametersOf(modules, method);
    translator.need(method);
    return `export function ${name}(at: i32, end: i32, made: i32, wanted: i32, varying: i32, first: i32): i32 {
      startAt(at, end);
      ${(isFormula(translator, method) ? formulaLoop : drawLoop)(translator, lanes, method)}
      return finish(made);
    }`;
  });
  const head = ["import { COLUMN, COLUMNS, VALUES, WORDS, WORK } from '../memory';", ...imports];
  return {
    'kernels/laws/methods.generated.ts': [...head, ...translator.printed, ...provided, ...kernels].join('\n'),
    'kernels/laws/index.generated.ts': `export { ${[...methods.keys()].join(', ')} } from './methods.generated';`,
  };
}
