// npm run bench [-- pattern] [-- --write]: the cases whose title matches; --write updates docs/performance.md.
import { parseArgs } from 'node:util';
import { SECTIONS } from './cases/index.js';
import { timeCase } from './contest.js';
import { scaling } from './processes.js';
import { CASE_HEADER, caseRows, describeMachine, SCALING_HEADER, scalingRow, writePage } from './report.js';

const { values: options, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
if (options.write && positionals.length > 0)
  throw new Error('--write needs the whole benchmark, with no pattern');
const pattern = new RegExp(positionals[0] ?? '');

const lines = [];
function print(...more) {
  lines.push(...more);
  console.log(more.join('\n'));
}

const results = [];
print(describeMachine());
for (const [section, items] of Object.entries(SECTIONS)) {
  const chosen = items.filter(({ title }) => pattern.test(`${section} ${title}`));
  if (chosen.length > 0) print('', `### ${section}`, '', ...CASE_HEADER);
  for (const item of chosen) {
    results.push({ item, rows: await timeCase(item, Number(options.rounds)) });
    print(...caseRows(results.at(-1)));
  }
}
if (pattern.test('Scaling')) {
  print('', '### Scaling', '', ...SCALING_HEADER);
  for (const kind of ['fill', 'typed', 'dense', 'sparse']) {
    for (const count of [1e5, 1e6, 1e7]) print(scalingRow(kind, count, scaling(kind, count)));
  }
}
if (options.write) await writePage(lines, results);
