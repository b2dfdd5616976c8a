// Finds by reflection what the built package offers and no case names.
import { readFileSync } from 'node:fs';
import { CASES } from './cases/index.js';
import { namesIn, OBJECTS } from './scope.js';

/** Exports and members that do no work of their own to time. */
const NO_WORK = ['charsets', 'SeedSequence.n_children_spawned', 'SeedSequence.pool'];

/** Members of many objects, which print them or are not public. */
const IGNORED = ['constructor', 'toString', 'toJSON', 'isLegacy', 'law', 'method'];

/** The ports' names clash with the library's, so cases reach them through a namespace. */
const PREFIXES = { './numpy': 'np.', './python': 'py.', './cpp': 'cpp.', './r': 'r.' };

async function exported() {
  const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
  const names = [];
  for (const [entry, { default: file }] of Object.entries(exports)) {
    if (!file) continue;
    names.push(...Object.keys(await import(`../../${file}`)).map((name) => (PREFIXES[entry] ?? '') + name));
  }
  return names;
}

function membersOf(object) {
  if (object === null || object === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value, get }]) => (get || typeof value === 'function') && !IGNORED.includes(name))
    .map(([name]) => name);
  return [...own, ...membersOf(Object.getPrototypeOf(object))];
}

export async function withoutCase(cases = CASES) {
  const members = Object.entries(OBJECTS).flatMap(([name, make]) =>
    membersOf(make()).map((member) => `${name}.${member}`),
  );
  const covered = new Set([...NO_WORK, ...cases.flatMap(({ ours }) => [...namesIn(ours)])]);
  return [...new Set([...(await exported()), ...members])].filter((name) => !covered.has(name));
}
