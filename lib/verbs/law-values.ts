// A question to one law, at a number or at every number of a container.
import { blockOf, BLOCK, type Block } from '../distributions/law/in-bulk.js';
import { answererOf, type Question } from '../distributions/law/question.js';
import { PlainArguments } from '../distributions/law/plain.js';
import { dataOf, denseLike, isDense } from '../matrix/mathjs/fields.js';
import { firstOf, isList, isTypedArray, newArray, newNumbers } from '../random/base/arrays.js';
import { mustBe } from '../random/base/check.js';
import { holds } from '../random/limits/holds.js';
import type { LawFunctions } from '../random/tag/formulas.js';
import type { OfFamily } from '../random/tag/known-law.js';
import { DOMAINS, refusal, VALUES, type Domain } from './law-arguments.js';

/** A law's functions, and its family if it has one. */
export interface Known {
  readonly functions: LawFunctions;
  readonly law?: OfFamily;
}

interface Job {
  readonly who: string;
  readonly domain: Domain;
  readonly answer: (x: number) => number;
  readonly block?: Block;
}

/** Deeper than any matrix, so that an array which holds itself is refused. */
const MOST_DEPTH = 32;
/** For fewer values, a kernel saves less than it costs to call. */
const FEWEST = 16;

const refusalAt = ({ who, domain }: Job, path: string, i: number, x: unknown): Error =>
  refusal(who, `${path}[${i}]`, domain.allowed, x);

function answerAt(job: Job, list: ArrayLike<unknown>, i: number, path: string): number {
  const [x, { domain, answer }] = [list[i], job];
  if (typeof x === 'number' && x >= domain.min && x <= domain.max) return answer(x);
  throw refusalAt(job, path, i, x);
}

function oneByOne(job: Job, list: ArrayLike<unknown>, into: Float64Array | number[], path: string): void {
  const [{ answer }, { min, max }] = [job, job.domain];
  for (let i = 0; i < list.length; i++) {
    const x = list[i];
    if (!(typeof x === 'number' && x >= min && x <= max)) throw refusalAt(job, path, i, x);
    into[i] = answer(x);
  }
}

/** The kernel leaves NaN for what it cannot answer, and so for all that must be refused. */
function byBlocks(
  job: Job,
  block: Block,
  list: ArrayLike<unknown>,
  into: Float64Array | number[],
  path: string,
): void {
  const { results, columns } = block;
  const points = columns[0];
  for (let start = 0; start < list.length; start += BLOCK) {
    const count = Math.min(BLOCK, list.length - start);
    if (isTypedArray(list)) points.set((list as Float64Array).subarray(start, start + count));
    else for (let i = 0; i < count; i++) points[i] = numberOrNaN(list[start + i]);
    if (!block.run(count, 0)) {
      for (let i = 0; i < count; i++)
        if (Number.isNaN(results[i])) results[i] = answerAt(job, list, start + i, path);
    }
    if (Array.isArray(into)) for (let i = 0; i < count; i++) into[start + i] = results[i];
    else into.set(count < BLOCK ? results.subarray(0, count) : results, start);
  }
}

const numberOrNaN = (value: unknown): number => (typeof value === 'number' ? value : NaN);

function mapList(job: Job, list: ArrayLike<unknown>, path: string, depth: number): unknown {
  const { length } = list;
  if (isList(firstOf(list)) && depth < MOST_DEPTH) {
    const rows = newArray<unknown>(length);
    for (let i = 0; i < length; i++) {
      const row = list[i];
      if (!isList(row))
        throw new TypeError(mustBe(job.who, `${path}[${i}]`, `an array, as ${path}[0] is`, row));
      rows[i] = mapList(job, row, `${path}[${i}]`, depth + 1);
    }
    return rows;
  }
  const results = isTypedArray(list) ? new Float64Array(length) : newNumbers(length);
  if (job.block && length >= FEWEST && typeof list[0] === 'number')
    byBlocks(job, job.block, list, results, path);
  else oneByOne(job, list, results, path);
  return results;
}

function shapeOf(data: unknown): number[] {
  const shape: number[] = [];
  for (let list = data; isList(list) && shape.length <= MOST_DEPTH; list = firstOf(list))
    shape.push(list.length);
  return shape;
}

const SLOTS = 256;

/** Counts repeat, so for a long list of them each answer is kept in the slot of its low bits. */
function remembered(answer: (x: number) => number): typeof answer {
  const [asked, answers] = [new Float64Array(SLOTS).fill(NaN), new Float64Array(SLOTS)];
  return (x) => {
    const slot = x & (SLOTS - 1);
    if (asked[slot] !== x) answers[slot] = answer((asked[slot] = x));
    return answers[slot];
  };
}

function blockFor({ family, parameters }: OfFamily, question: Question): Block | undefined {
  const block = blockOf(family.plain, question);
  if (block)
    new PlainArguments(family).set(parameters).forEach((value, j) => block.columns[j + 1].fill(value, 0, 2));
  return block;
}

export function answerValues(
  who: string,
  { functions, law }: Known,
  question: Question,
  given: unknown,
): unknown {
  const domain = DOMAINS[question.name];
  const { name, min, max } = domain;
  const answer = answererOf(functions, question);
  if (typeof given === 'number') {
    if (given >= min && given <= max) return answer(given);
    throw refusal(who, name, domain.allowed, given);
  }
  const data = isDense(given) ? dataOf(given) : given;
  if (!isList(data)) throw new TypeError(mustBe(who, name, VALUES, given));
  const shape = shapeOf(data);
  // Rows may be one array many times over, and so a result far larger than its argument.
  if (!isTypedArray(data)) holds(who, { dense: shape });
  const repeats = functions.discrete && name === 'x' && (isDense(given) || data.length >= SLOTS);
  const isLong = shape[shape.length - 1] >= FEWEST && functions.min < functions.max;
  const block = law && isLong ? blockFor(law, question) : undefined;
  const results = mapList(
    { who, domain, answer: repeats ? remembered(answer) : answer, block },
    data,
    name,
    0,
  );
  return isDense(given) ? denseLike(given, results as unknown[], given.size()) : results;
}
