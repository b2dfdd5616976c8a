// npm run bench -- [pattern] [--quick | --write]: the cases whose section or title matches.
// --quick takes one short round with one peer a case, for tuning; --write runs the cases of page.js, and
// puts them in docs/performance.md.
// npm run bench -- --sweep [pattern] [--check]: every export once against NumPy or SciPy. --check only sees that
// each case runs. sweep/profile.js runs one case for a profiler.
import { parseArgs } from 'node:util';
import { SECTIONS } from './cases/index.js';
import { FULL, QUICK, timeCase } from './contest.js';
import { pageSections, writePage } from './page.js';
import { scaling } from './processes.js';
import {
  CASE_HEADER,
  caseRow,
  describeMachine,
  isNative,
  SCALED,
  SCALING_HEADER,
  scalingRow,
} from './report.js';

const { values: options, positionals } = parseArgs({
  options: {
    write: { type: 'boolean' },
    quick: { type: 'boolean' },
    sweep: { type: 'boolean' },
    check: { type: 'boolean' },
  },
  allowPositionals: true,
});
if (options.write && (positionals.length > 0 || options.quick))
  throw new Error('--write takes no pattern, and does not go with --quick');
if (options.sweep ? options.write || options.quick : options.check)
  throw new Error('--sweep takes only a pattern and --check, and --check needs --sweep');

const lines = [];
function print(...more) {
  lines.push(...more);
  console.log(more.join('\n'));
}

/** The first native peer, or else the first of any kind. */
function withOnePeer(item) {
  const peers = Object.entries(item.peers ?? {}).toSorted(([, a], [, b]) => isNative(b) - isNative(a));
  return { ...item, peers: Object.fromEntries(peers.slice(0, 1)) };
}

async function benchmark(pattern) {
  print(describeMachine());
  for (const [section, items] of Object.entries(options.write ? pageSections() : SECTIONS)) {
    const chosen = items.filter(({ title }) => pattern.test(`${section} ${title}`));
    if (chosen.length > 0) print('', `### ${section}`, '', ...CASE_HEADER);
    for (const item of chosen) {
      const rows = await (options.quick ? timeCase(withOnePeer(item), QUICK) : timeCase(item, FULL));
      print(caseRow({ item, rows }));
    }
  }
  if (!options.quick && !options.write && pattern.test('Scaling')) {
    print('', '### Scaling', '', ...SCALING_HEADER);
    for (const [kind, { counts }] of Object.entries(SCALED)) {
      for (const count of counts) print(scalingRow(kind, count, scaling(kind, count)));
    }
  }
  if (options.write) await writePage(lines);
}

if (options.sweep) await (await import('./sweep/sweep.js')).sweep(positionals[0], options.check);
else await benchmark(new RegExp(positionals[0] ?? ''));
