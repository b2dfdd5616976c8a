// npm run bench [-- pattern] [-- --write]: the cases whose title matches; --write updates docs/performance.md.
import { parseArgs } from 'node:util';
import { SECTIONS } from './cases/index.js';
import { cpp, node, python } from './processes.js';
import { CASE_HEADER, caseRows, describeMachine, SCALING_HEADER, scalingRow, writePage } from './report.js';
import { median } from './timing.js';

const { values: options, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
if (options.write && positionals.length > 0)
  throw new Error('--write needs the whole benchmark, with no pattern');
const pattern = new RegExp(positionals[0] ?? '');

function timeRow(item, name) {
  const peer = item.peers?.[name];
  if (peer?.python) return python(peer.python);
  if (peer?.cpp) return cpp(peer.cpp);
  return node(item.flags ?? [], 'measure.js', item.title, name);
}

/** The time per value, or per call, of each row; ours is named ''. Rows take turns, so that noise falls on all. */
function timeCase(item) {
  const names = ['', ...Object.keys(item.peers ?? {})];
  const rounds = Array.from({ length: Number(options.rounds) }, () =>
    names.map((name) => timeRow(item, name)),
  );
  const unit = { ms: 1e6, µs: 1e3 }[item.whole] ?? 1;
  const count = (name) => item.peers?.[name]?.count ?? item.count ?? (item.whole ? 1 : 1e6);
  const times = names.map((name, i) => [name, median(rounds.map((round) => round[i])) / count(name) / unit]);
  return new Map(times.filter(([, time]) => !Number.isNaN(time)));
}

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
    results.push({ item, times: timeCase(item) });
    print(...caseRows(results.at(-1)));
  }
}
if (pattern.test('Scaling')) {
  print('', '### Scaling', '', ...SCALING_HEADER);
  for (const kind of ['fill', 'typed', 'dense', 'sparse']) {
    for (const count of [1e5, 1e6, 1e7])
      print(scalingRow(kind, count, node(['--expose-gc'], 'scaling.js', kind, String(count))));
  }
}
if (options.write) await writePage(lines, results);
