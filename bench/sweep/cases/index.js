// A case is our call as text, and its counterpart in Python if it has one. In both, each step before a "; " is
// set-up, and the last is timed. scope.js has the names that they may use. A case covers every export that it names.
import correlated from './correlated.js';
import covariances from './covariances.js';
import data from './data.js';
import hardMatrices from './hard-matrices.js';
import laws from './laws.js';
import matching from './matching.js';
import matrices from './matrices.js';
import pictures from './pictures.js';
import ports from './ports.js';
import scaled from './scaled.js';
import verbs from './verbs.js';

export const CASES = Object.entries({
  ...laws,
  ...matching,
  ...scaled,
  ...data,
  ...verbs,
  ...matrices,
  ...hardMatrices,
  ...correlated,
  ...covariances,
  ...pictures,
  ...ports,
}).flatMap(([group, rows]) => rows.map(([ours, peer]) => ({ group, ours, peer })));

/** Calls are full of brackets, so a pattern is first tried as plain text, and then as a regular expression. */
export function casesMatching(pattern = '') {
  const where = (test) => CASES.filter(({ group, ours }) => test(`${group} ${ours}`));
  const literal = where((title) => title.includes(pattern));
  const found = literal.length > 0 ? literal : where((title) => new RegExp(pattern).test(title));
  if (found.length === 0) throw new Error(`No case matches ${pattern}`);
  return found;
}
