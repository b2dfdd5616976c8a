// Times every case once against its counterpart, to show where to look. contest.js gives the figures to publish.
import { pythonVersion, server } from '../processes.js';
import { describeProcessor, figure, header, row } from '../report.js';
import { median } from '../timing.js';
import { casesMatching } from './cases/index.js';
import { withoutCase } from './coverage.js';
import { FULL_SIZES, TINY_SIZES } from './scope.js';

const TURNS = 5;
/** In nanoseconds. Only V8 needs time to compile, and a side whose runs are long stops early. */
const [TURN, WARM_UP, PEER_WARM_UP, MOST] = [6e6, 50e6, 3e6, 150e6];
const SLOW = 2;

/** One side of a case, which repeats its work often enough to fill a turn. */
async function enter(child, code, sizes) {
  let [count, spent] = [1, 0];
  async function run(more) {
    const { time, error } = JSON.parse(await child.ask(JSON.stringify({ ...more, count })));
    if (error) throw new Error(`${code}: ${error}`);
    const each = time / count;
    spent += time;
    count = Math.min(10 * count, Math.ceil(TURN / each));
    return each;
  }
  await run({ code, sizes });
  const times = [];
  return {
    times,
    async warmUp(least) {
      for (spent = spent > MOST ? spent : 0; spent < least;) await run();
      spent = 0;
    },
    async turn() {
      if (spent < MOST) times.push(await run());
    },
  };
}

/** Our time for one run, and the peer's if there is one. A check only runs each side once, at tiny sizes. */
async function timeCase({ ours, peer }, node, python, check) {
  const sizes = check ? TINY_SIZES : FULL_SIZES;
  const sides = [await enter(node, ours, sizes)];
  if (peer && python) sides.push(await enter(python, peer, sizes));
  if (check) return [];
  await sides[1]?.warmUp(PEER_WARM_UP);
  await sides[0].warmUp(WARM_UP);
  for (let turn = 0; turn < TURNS; turn++) for (const side of sides) await side.turn();
  return sides.map(({ times }) => median(times));
}

function duration(time) {
  const [size, unit] = time >= 1e6 ? [1e6, 'ms'] : time >= 1e3 ? [1e3, 'µs'] : [1, 'ns'];
  return `${figure(time / size)} ${unit}`;
}

const HEADER = header('Call', 'Ours', 'Peer', 'Ours over peer').join('\n');

function caseRow({ title, ours, peer }) {
  if (peer === undefined) return row(title, duration(ours), '', '');
  const mark = ours > SLOW * peer ? '**' : '';
  return row(title, duration(ours), duration(peer), `${mark}${figure(ours / peer)}×${mark}`);
}

function printList(title, lines) {
  console.log(`\n### ${title}\n\n${lines.join('\n') || 'None.'}`);
}

export async function sweep(pattern, check) {
  const cases = casesMatching(pattern);
  const python = pythonVersion('scipy') && server('python3', 'sweep/peer.py');
  const sizes = Object.entries(check ? TINY_SIZES : FULL_SIZES).map((pair) => pair.join(' = '));
  const peers = python
    ? `NumPy ${pythonVersion('numpy')}, SciPy ${pythonVersion('scipy')}`
    : 'no SciPy, so no peers';
  console.log(`${describeProcessor()}; Node ${process.versions.node}, ${peers}.`);
  console.log(`${cases.length} cases, with ${sizes.join(', ')}. What precedes a semicolon is not timed.`);

  const [results, failures] = [[], []];
  for (const group of new Set(cases.map((item) => item.group))) {
    const node = server(process.execPath, 'sweep/ours.js');
    if (!check) console.log(`\n### ${group}\n\n${HEADER}`);
    for (const [i, item] of cases.filter((item) => item.group === group).entries()) {
      try {
        const [ours, peer] = await timeCase(item, node, python, check);
        if (check) continue;
        results.push({ title: `\`${item.ours}\``, ours, peer });
        console.log(caseRow(results.at(-1)));
      } catch (error) {
        failures.push(`- ${error.message}`);
      }
      // V8's helper threads have started by now, and so stay free.
      if (i === 0) for (const child of [node, python]) child?.pin();
    }
    await node.stop();
  }
  await python?.stop();

  const slow = results
    .filter(({ ours, peer }) => ours > SLOW * peer)
    .sort((a, b) => b.ours / b.peer - a.ours / a.peer);
  if (!check)
    printList(`Over ${SLOW}× the peer's time`, slow.length > 0 ? [HEADER, ...slow.map(caseRow)] : []);
  printList('Cases that failed', failures);
  printList(
    'Exports and methods with no case',
    (await withoutCase()).map((name) => `- \`${name}\``),
  );
  if (failures.length > 0) process.exitCode = 1;
}
