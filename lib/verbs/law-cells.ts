// A question to an `elementwise` law, whose parameters differ from cell to cell.
import { functionsOfFamily, functionsOfSpec } from '../distributions/law/functions-of.js';
import { BLOCK, blockOf, type Block } from '../distributions/law/in-bulk.js';
import { plainAnswer, PlainArguments } from '../distributions/law/plain.js';
import { answererOf, type Question } from '../distributions/law/question.js';
import { broadcastShapes, operandOf, Stretched, type Operand } from '../matrix/dense/broadcast.js';
import { cellCount, indexOf, nested } from '../matrix/dense/shape.js';
import { denseLike, isDense } from '../matrix/mathjs/fields.js';
import { isList, isTypedArray, toNumbers } from '../random/base/arrays.js';
import { mustBe } from '../random/base/check.js';
import { holds } from '../random/limits/holds.js';
import { allocate } from '../random/numbers/typed-array.js';
import type { OfCells } from '../random/tag/definition.js';
import type { Family } from '../random/tag/family.js';
import { DOMAINS, refusal, VALUES, type Domain } from './law-arguments.js';

function firstOutside(line: ArrayLike<unknown>, min: number, max: number): number {
  for (let i = 0; i < line.length; i++) {
    const x = line[i];
    if (!(typeof x === 'number' && x >= min && x <= max)) return i;
  }
  return -1;
}

function checkedPoints(who: string, { name, min, max, allowed }: Domain, given: unknown): Operand {
  if (typeof given !== 'number' && !isList(given) && !isDense(given))
    throw new TypeError(mustBe(who, name, VALUES, given));
  const points = operandOf(who, name, given);
  points.lines.forEach((line, row) => {
    const i = firstOutside(line, min, max);
    if (i < 0) return;
    const index = indexOf(row * line.length + i, points.shape);
    throw refusal(who, name + index.map((at) => `[${at}]`).join(''), allowed, line[i]);
  });
  return points;
}

/** Puts a block's parameters and their constants in the kernel's columns, and gives the bits of those that vary. */
function loadColumns(
  family: Family,
  args: PlainArguments,
  block: Block,
  parameters: readonly Float64Array[],
  varies: readonly boolean[],
  count: number,
): number {
  const firstVarying = varies.includes(true) ? varies.indexOf(true) : Infinity;
  const all = [...varies, ...(family.plain?.constants ?? []).map(({ length }) => length > firstVarying)];
  const columns = block.columns.slice(1);
  const own = new Float64Array(4);
  const cells = all.includes(true, varies.length) ? Math.max(count, 2) : 2;
  for (let i = 0; i < cells; i++) {
    for (let j = 0; j < parameters.length; j++) own[j] = parameters[j][Math.min(i, count - 1)];
    const values = args.set(own);
    for (let j = 0; j < all.length; j++) columns[j][i] = values[j];
  }
  parameters.forEach((column, j) => varies[j] && columns[j].set(column));
  return all.reduce((bits, each, j) => bits | (Number(each) << (j + 1)), 0);
}

function ofFamily(
  who: string,
  family: Family,
  law: OfCells,
  question: Question,
  readers: readonly Stretched[],
  into: Float64Array,
): void {
  const [points, ...parameters] = readers.map(() => new Float64Array(Math.min(BLOCK, into.length)));
  const varies = law.operands.map(({ shape }) => cellCount(shape) > 1);
  const [block, args] = [blockOf(family.plain, question), new PlainArguments(family)];
  const own = [0, 0, 0, 0];
  function answerAt(i: number): number {
    for (let j = 0; j < parameters.length; j++) own[j] = parameters[j][i];
    const quick = plainAnswer(family, own, question, points[i], args);
    if (!Number.isNaN(quick)) return quick;
    return answererOf(
      functionsOfFamily(who, law.spec, { form: 'family', family, parameters: own }),
      question,
    )(points[i]);
  }
  for (let start = 0; start < into.length; start += BLOCK) {
    const count = Math.min(BLOCK, into.length - start);
    readers[0].read(points, count);
    parameters.forEach((column, j) => (varies[j] || start === 0) && readers[j + 1].read(column, count));
    if (block) {
      block.columns[0].set(points);
      const isWhole = block.run(count, loadColumns(family, args, block, parameters, varies, count));
      into.set(block.results.subarray(0, count), start);
      if (isWhole) continue;
    }
    for (let i = 0; i < count; i++)
      if (!block || Number.isNaN(into[start + i])) into[start + i] = answerAt(i);
  }
}

/** The values and the law's arrays broadcast together. The result is of the kind of the first that is not a number. */
export function answerCells(who: string, law: OfCells, question: Question, given: unknown): unknown {
  const domain = DOMAINS[question.name];
  const points = checkedPoints(who, domain, given);
  const shape = broadcastShapes(who, [domain.name, "the law's arguments"], [points.shape, law.shape]);
  const model = typeof given === 'number' ? law.model : given;
  if (!isTypedArray(model) || shape.length > 1) holds(who, { dense: shape });
  const results = allocate(who, Float64Array, cellCount(shape));
  const readers = [points, ...law.operands].map((operand) => new Stretched(operand, shape));
  if (law.spec.law) ofFamily(who, law.spec.law.family, law, question, readers, results);
  else {
    for (let i = 0; i < results.length; i++) {
      const [x, ...args] = readers.map((reader) => reader.next());
      results[i] = answererOf(functionsOfSpec(who, law.spec, args), question)(x as number);
    }
  }
  if (model === undefined) return results[0];
  if (isTypedArray(model)) return results;
  let at = 0;
  const rows = nested({ row: (length) => toNumbers(results, at, (at += length)) }, shape);
  return isDense(model) ? denseLike(model, rows, shape) : rows;
}
