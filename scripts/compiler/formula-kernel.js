// Writes the AssemblyScript of one kernel that runs the plain formulas of all laws over columns of numbers.
import { join } from 'node:path';
import ts from 'typescript';
import { Flattener } from './flatten.js';
import { readTwins } from './hand-written.js';
import { generatedName, propertiesOf } from './law-kernels.js';
import { bare, refuse, within } from './modules.js';

/** In the order of `SLOTS` in lib/distributions/law/in-bulk.ts: the name, `upper`, and the greatest result. */
const SLOTS = [
  ['logDensity'],
  ['score'],
  ['tail', false, 1],
  ['tail', true, 1],
  ['logTail', false, 0],
  ['logTail', true, 0],
  ['quantile', false],
  ['quantile', true],
  ['ofScore'],
];
/** What the formulas take that do not take a value of the law. */
const INVERSE_DOMAINS = { quantile: [0, 1], ofScore: [-Infinity, Infinity] };
/** Column 0 is x, and a formula's other arguments follow it. The passes of a formula write to those after the result. */
const [RESULT, MOST_COLUMNS] = [8, 32];

const addressOf = (column) => `POINTS + ${8 * column} * POINT_COLUMN`;

function literal(value) {
  if (typeof value === 'boolean') return `i64x2.splat(${-value})`;
  const bits = `0x${new BigUint64Array(Float64Array.of(value).buffer)[0].toString(16)}`;
  return `v128.load(memory.data<u64>([${bits}, ${bits}], 16))`;
}

/**
 * The loops that make a step. A log or an exp is a pass of its own, since the processor overlaps only short chains of
 * operations. One that reads no column that varies is made for two values only.
 */
class Passes {
  texts = [];
  #columns = new Map();

  /** The offset at which to read what depends on these columns. */
  #offset = (reads) => (reads & 1 ? 'i' : `i & -<i32>((varying & ${reads}) != 0)`);

  /** The text of a value, whose steps are added to `lines`. */
  text(value, lines) {
    if (typeof value !== 'object') return literal(value);
    if (!lines.has(value.id)) {
      const column =
        value.column ?? (['log', 'exp'].includes(value.operation) ? this.#pass(value) : undefined);
      const text =
        column === undefined
          ? `${value.operation}(${value.of.map((part) => this.text(part, lines)).join(', ')})`
          : `v128.load(${this.#offset(value.reads)}, ${addressOf(column)})`;
      lines.set(value.id, `const ${value.id} = ${text};`);
    }
    return value.id;
  }

  /** Adds a loop whose body ends with what `last` makes of the values' texts. */
  loop(end, values, last) {
    const lines = new Map();
    const texts = values.map((value) => this.text(value, lines));
    this.texts.push(`for (let i = 0; i < ${end}; i += 16) {`, ...lines.values(), last(...texts), '}');
  }

  #pass(step) {
    if (!this.#columns.has(step)) {
      const column = RESULT + 1 + this.#columns.size;
      if (column >= MOST_COLUMNS) throw new Error('a formula has too many logs and exps for its kernel');
      this.#columns.set(step, column);
      const [at, end] = [
        addressOf(column),
        step.reads & 1 ? 'bytes' : `<i32>(varying & ${step.reads} ? bytes : 16)`,
      ];
      this.loop(end, step.of, (argument) => `v128.store(i, ${argument}, ${at});`);
      this.texts.push(`${step.operation}All(${at}, ${at} + ${end});`);
    }
    return this.#columns.get(step);
  }
}

/** The formula inside the law's support, kept within its bounds as lib/distributions/law/functions.ts keeps it. */
function resultOf(flat, { support, formulas }, [name, upper, most]) {
  const [x, ...rest] = Array.from({ length: RESULT }, (_, j) => flat.column(j));
  const [min, max] = support ? flat.call(flat.outer(support), rest) : [-Infinity, Infinity];
  const formula = flat.outer(formulas[name]);
  const isBelow = (low, high) => flat.step('f64x2.lt', low, high);
  const [from, to] = INVERSE_DOMAINS[name] ?? [min, max];
  flat.miss(flat.not(flat.choose(isBelow(from, x), isBelow(x, to), false)));
  if (INVERSE_DOMAINS[name]) flat.miss(flat.not(isBelow(min, max)));
  if (name === 'quantile') {
    const isLarge = isBelow(0.5, x);
    const p = flat.choose(isLarge, flat.step('f64x2.sub', 1, x), x);
    const found = flat.call(formula, [p, flat.step('log', p), upper ? flat.not(isLarge) : isLarge, ...rest]);
    return flat.step('f64x2.add', flat.step('f64x2.min', flat.step('f64x2.max', found, min), max), 0);
  }
  const value = flat.call(formula, upper === undefined ? [x, ...rest] : [x, upper, ...rest]);
  if (name === 'score') return value;
  return most === undefined ? flat.step('f64x2.add', value, 0) : flat.step('f64x2.min', value, most);
}

/** An `if` on the parameters alone is compiled both ways, and the first value's parameters pick one. */
function bodyOf(modules, twins, law, slot, assumed = []) {
  const [answers, open] = [new Map(), []];
  const flat = new Flattener(modules, twins, (test) => {
    if (!answers.has(test)) {
      if (answers.size >= assumed.length) open.push(test);
      answers.set(test, assumed[answers.size] ?? false);
    }
    return answers.get(test);
  });
  const result = resultOf(flat, law, slot);
  const passes = new Passes();
  if (open.length > 0) {
    passes.loop(16, [open[0]], (test) => `holds = i64x2.extract_lane(${test}, 0) != 0;`);
    const [yes, no] = [true, false].map((answer) => bodyOf(modules, twins, law, slot, [...assumed, answer]));
    return `${passes.texts.join('\n')}\nif (holds) {\n${yes}\n} else {\n${no}\n}`;
  }
  if (flat.missed === true) return 'return -1;';
  const store = (value, missed) =>
    `v128.store(i, v128.or(${value}, ${missed}), ${addressOf(RESULT)});\nmisses = v128.or(misses, ${missed});`;
  passes.loop('bytes', [result, flat.missed], store);
  return passes.texts.join('\n');
}

/** By the name of its constant, each object literal whose `kernel` is imported from the formulas' generated module. */
function requests(modules, root) {
  const generated = join(root, 'lib/random/kernels/formulas.generated.js');
  const laws = new Map();
  for (const node of modules.files.flatMap((file) => within(file)).filter(ts.isObjectLiteralExpression)) {
    const formulas = propertiesOf(node);
    const name = generatedName(modules, formulas.kernel, generated);
    if (!name) continue;
    if (laws.has(name)) refuse(node, `${name} is the kernel of other formulas`);
    const law = ts.isPropertyAssignment(node.parent) ? propertiesOf(bare(node.parent.parent)) : {};
    if (law.range) refuse(node, 'the formulas of a law of integers have no kernel');
    laws.set(name, { formulas, support: law.support });
  }
  return laws;
}

/**
 * The kernel takes a law's constant plus a slot. Bit j of `varying` says that column j has a value for each x. It leaves
 * NaN for each value that TypeScript must make, and gives 1 if there is one, or −1 if it has made none.
 */
export function formulaKernel(modules, root) {
  const { twins } = readTwins(modules, root, 'kernels/laws', ['elementary']);
  const laws = [...requests(modules, root)];
  const cases = laws.flatMap(([, law], i) =>
    SLOTS.flatMap((slot, j) =>
      law.formulas[slot[0]] ? [[i * SLOTS.length + j, bodyOf(modules, twins, law, slot)]] : [],
    ),
  );
  const functions = cases.map(
    ([id, body]) => `/** @noinline */
    function formula${id}(bytes: i32, varying: i32): i32 {
      let holds = false;
      let misses = i64x2.splat(0);
      ${body}
      return <i32>v128.any_true(misses);
    }`,
  );
  const text = `import { POINT_COLUMN, POINTS } from '../memory';
    import { expAll, logAll } from './elementary';
    ${laws.map(([name], i) => `export const ${name}: i32 = ${i * SLOTS.length};`).join('\n')}
    ${functions.join('\n')}
    export function formulas(which: i32, count: i32, varying: i32, thenExp: bool): i32 {
      const bytes = ((count + 1) >> 1) << 4;
      let missed = -1;
      ${cases.map(([id]) => `if (which == ${id}) missed = formula${id}(bytes, varying);`).join('\n')}
      if (thenExp && missed >= 0) expAll(${addressOf(RESULT)}, ${addressOf(RESULT)} + bytes);
      return missed;
    }`;
  return { 'kernels/laws/formulas.generated.ts': text };
}
