// Our side of the sweep. It answers each line as peer.py does.
import { readSync, writeSync } from 'node:fs';
import { prepare } from './scope.js';

let work;
const input = Buffer.alloc(4096);
// A blocking read keeps the event loop, and the collector's idle work, from running in the peer's turn.
for (let length; (length = readSync(0, input)) > 0;) {
  const { code, sizes, count } = JSON.parse(input.toString('utf8', 0, length));
  let answer;
  try {
    if (code) work = prepare(code, sizes);
    const start = performance.now();
    work(count);
    answer = { time: (performance.now() - start) * 1e6 };
  } catch (error) {
    answer = { error: String(error) };
  }
  writeSync(1, `${JSON.stringify(answer)}\n`);
}
