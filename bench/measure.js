// One row of one case. For each line of input, a number of milliseconds, it works that long and prints `timeFor`.
import { readSync, writeSync } from 'node:fs';
import { SECTIONS } from './cases/index.js';
import { timeFor } from './timing.js';

const [title, peer] = process.argv.slice(2);
const found = Object.values(SECTIONS)
  .flat()
  .find((item) => item.title === title);
const work = await (peer ? found.peers[peer].run : found.ours)();

// A blocking read keeps the event loop, and the collector's idle work, from running in another row's turn.
const input = Buffer.alloc(32);
for (let length; (length = readSync(0, input)) > 0;) {
  const start = performance.now();
  if (found.cold) await work();
  const time = found.cold
    ? (performance.now() - start) * 1e6
    : timeFor(Number(input.toString('utf8', 0, length)), work);
  writeSync(1, `${time}\n`);
}
