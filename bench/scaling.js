// Prints the time per value, and the memory, of one kind of result at one size. Needs --expose-gc.
import { ours } from './cases/common.js';
import { median, sampleTimes } from './timing.js';

const [kind, count] = [process.argv[2], Number(process.argv[3])];
const { rand, randomize, typedArray, matrix, sparse } = await ours('index');
const existing = kind === 'fill' && new Float64Array(count).fill(1);
const work = {
  fill: (n) => randomize(existing.subarray(0, n)),
  typed: (n) => rand(typedArray, n),
  dense: (n) => rand(matrix, n / 1000, 1000),
  sparse: (n) => rand(sparse, n / 10, n / 10, n),
}[kind];

function held() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

// Compiling first, and then waiting for the collector's threads, keeps both out of the figures.
for (let i = 0; i < 50; i++) work(2000);
const before = held();
await new Promise((resolve) => setTimeout(resolve, 300));
const [resident, peakBefore] = [process.memoryUsage.rss(), process.resourceUsage().maxRSS * 1024];
globalThis.result = work(count);
const peakAfter = process.resourceUsage().maxRSS * 1024;
// A peak below the one that importing mathjs left cannot be read, so the resident size stands in for it.
const peak = (peakAfter > peakBefore ? peakAfter : process.memoryUsage.rss()) - resident;
const size = held() - before;
globalThis.result = undefined;
console.log(JSON.stringify({ time: median(sampleTimes(() => work(count))) / count, peak, size }));
