// node --cpu-prof bench/sweep/profile.js pattern [seconds]: runs our side of the first case that matches, in this process.
import { casesMatching } from './cases/index.js';
import { FULL_SIZES, prepare } from './scope.js';

const [pattern, seconds = 2] = process.argv.slice(2);
const matches = casesMatching(pattern);
const { ours } = matches.find((item) => item.ours === pattern) ?? matches[0];
const work = prepare(ours, FULL_SIZES);

let [count, runs, spent] = [1, 0, 0];
do {
  const start = performance.now();
  work(count);
  const time = performance.now() - start;
  [runs, spent] = [runs + count, spent + time];
  if (time < 10) count *= 2;
} while (spent < seconds * 1000);
console.log(`${ours}: ${((spent / runs) * 1000).toPrecision(3)} µs`);
