// Compares long runs of the R and C++ ports with the programs themselves, value by value, and then the generator's
// position. After a build: node scripts/vectors/compare-ports.js [a pattern for the generators' names]
import { replay as replayCpp } from '../../spec/compat/cpp/support.js';
import { replay as replayR } from '../../spec/compat/r/support.js';
import { CALLS as CPP_CALLS, runCpp } from './cpp.js';
import { CALLS, MORE_CALLS, ROUNDING_CALLS, runR } from './r.js';

const LEAST_VALUES = 1e6;
const wanted = new RegExp(process.argv[2] ?? '');

function byName(calls) {
  const groups = new Map();
  for (const call of calls) {
    const [name] = call.match(/\w+/);
    if (wanted.test(name)) groups.set(name, [...(groups.get(name) ?? []), call]);
  }
  return groups;
}

/** Integers must be equal, and reals within 10⁻¹² of max(1, |value|). */
function gap(ours, theirs) {
  if (ours === theirs || Object.is(Number(ours), theirs)) return 0;
  if (Number.isSafeInteger(ours) && Number.isSafeInteger(theirs)) return Infinity;
  const error = Math.abs(Number(ours) - Number(theirs)) / Math.max(1, Math.abs(Number(theirs)));
  return error >= 0 ? error : Infinity;
}

function compare(name, cases, run, replay) {
  let count = 0;
  let worst = 0;
  run(cases).forEach((expected, i) => {
    const { values, next } = replay(cases[i]);
    const gaps = expected.values.map((value, j) => gap(values[j], value));
    const wrong = gaps.filter((error) => error > 1e-12).length;
    count += gaps.length;
    worst = gaps.reduce((a, b) => Math.max(a, b), worst);
    if (wrong === 0 && next === expected.next && values.length === gaps.length) return;
    console.log(JSON.stringify(cases[i]), `${wrong} differ, and the next is ${next} for ${expected.next}`);
    process.exitCode = 1;
  });
  console.log(`${name}: ${count} values in ${cases.length} calls, within ${worst.toExponential(1)}`);
}

const LONG = /^(r\w+)\((30|200|300|900|2000|3000|5000),/;
for (const [name, calls] of byName([...CALLS, ...MORE_CALLS].filter((call) => LONG.test(call)))) {
  const width = (call) => replayR({ seed: 1, call: call.replace(LONG, '$1(1,') }).values.length;
  const cases = calls.map((call, i) => ({
    seed: 1000 + i,
    call: call.replace(LONG, `$1(${Math.ceil(LEAST_VALUES / calls.length / width(call))},`),
  }));
  compare(name, cases, runR, replayR);
}

if (wanted.test('Rounding')) {
  const seeds = Array.from({ length: 20 }, (_, i) => 1000 + i);
  const cases = seeds.flatMap((seed) => ROUNDING_CALLS.map((call) => ({ seed, call, kind: 'Rounding' })));
  cases.push({ seed: 1, call: `sample(${LEAST_VALUES})`, kind: 'Rounding' });
  compare('Rounding', cases, runR, replayR);
}

for (const [name, calls] of byName(CPP_CALLS)) {
  const count = Math.ceil(LEAST_VALUES / calls.length / 2);
  const cases = [32, 64].flatMap((bits) => calls.map((call, i) => ({ call, bits, seed: 1000 + i, count })));
  compare(name, cases, runCpp, replayCpp);
}
