// Times one row of one case, in this process alone, and prints the median in nanoseconds.
import { SECTIONS } from './cases/index.js';
import { median, sampleTimes } from './timing.js';

const [title, peer] = process.argv.slice(2);
const found = Object.values(SECTIONS)
  .flat()
  .find((item) => item.title === title);
const work = await (peer ? found.peers[peer].run : found.ours)();
if (found.cold) {
  const start = performance.now();
  await work();
  console.log((performance.now() - start) * 1e6);
} else {
  console.log(median(sampleTimes(work)));
}
