// Writes spec/vectors/cpp.json from g++ 12 and libstdc++: node scripts/vectors/cpp.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { digest } from '../../spec/support/digest.js';

const each = (name, lists) => lists.split(/\s*;\s*/).map((args) => `${name}_distribution(${args})`);

/** Calls as JavaScript writes them. `shuffle(n)` shuffles 0 to n − 1. */
export const CALLS = [
  ...each('uniform_int', '; 5; 1, 6; -3, -3; 0, 3000000000; 0, 4294967294; 0, 4294967295; -1, 4294967295'),
  ...each('uniform_int', '-9007199254740991, 9007199254740991; 1n, 6n; 5n, 10000000000000000000n'),
  ...each('uniform_int', '0n, 18446744073709551615n; -9223372036854775808n, 9223372036854775807n'),
  ...each('uniform_real', '; -3, 7.1; 2, 2; 1, 1.0000000000000002'),
  ...each('bernoulli', '; 0; 0.3; 1'),
  ...each('normal', '; 3, 0.1; 3, 0'),
  ...each('lognormal', '; 1, 0.5; 1, 0'),
  ...each('exponential', '; 0.3; 0'),
  ...each('gamma', '; 0; 0.01; 0.5, 3; 0.999; 2.5, 0.1; 1e9; 2, 0'),
  ...each('poisson', '; 0; 0.01; 11.99; 12; 12.7; 30; 1000.5; 1e6; 1e9; 1e12'),
  ...each(
    'discrete',
    '; [3]; [0]; [1, 1]; [0, 1, 0, 2.5, 0]; [0.1, 0.2, 0.3, 0.4]; 9, 1, 4, Math.sqrt; 0, 1, 4, Math.sqrt',
  ),
  ...[0, 1, 2, 3, 10, 11, 1000, 65535, 65536, 100001].map((n) => `shuffle(${n})`),
];

const TOP = 0xffffffff;
/** Calls on an engine that repeats these words, for branches that chance would not reach. */
const FORCED = [
  ['uniform_int_distribution(1, 6)', [0, 0, 1, 0x80000000, 7, 9]],
  ['uniform_real_distribution()', [TOP, TOP, 0, 0]],
  ['normal_distribution()', [0, 0x80000000, 0, 0x80000000, 5, 0x30000000, 5, 0x70000000]],
  ['gamma_distribution(0.5)', [5, 0x30000000, 5, 0x70000000, 9, 9, 0, 0, 7, 0x50000000]],
  ['discrete_distribution([0, 1, 0, 1])', [0, 0, 0, 0x80000000, TOP, TOP]],
  ['shuffle(9)', [0, 0, 1, 0x80000000, 7, 0x90000009]],
];

/** Functions of g, written in both languages, that give a list. */
const PROGRAMS = [
  [
    'const a = normal_distribution(), b = normal_distribution(5); return [a(g), b(g), g.rand(int, 1, 6), a(g), g.rand(float), b(g), a(g)]',
    'normal_distribution<> a, b(5); put(a(g), b(g), uniform_int_distribution<>(1, 6)(g), a(g), uniform_real_distribution<>()(g), b(g), a(g))',
  ],
  ...[
    'normal_distribution()',
    'lognormal_distribution()',
    'gamma_distribution(2)',
    'poisson_distribution(900)',
  ].map((call) => [
    `const d = ${call}; return [d(g), (d.reset(), d(g)), d(g), d(g), (d.reset(), d(g))]`,
    `auto d = ${inCpp(call)}; put(d(g), (d.reset(), d(g)), d(g), d(g), (d.reset(), d(g)))`,
  ]),
  ...['normal', 'lognormal', 'gamma', 'uniform_real'].map((name) => [
    `const d = ${name}_distribution(); return [d(g), d(g, [2, 3]), d(g), (d.param([0.5, 4]), d(g)), d(g), d.min(), d.max() / 1e308]`,
    `${name}_distribution<> d; using P = decltype(d)::param_type; put(d(g), d(g, P(2, 3)), d(g), (d.param(P(0.5, 4)), d(g)), d(g), d.min(), d.max() / 1e308)`,
  ]),
];

function inCpp(call) {
  const integer = /\(-/.test(call) ? 'long' : 'unsigned long';
  return call
    .replace(/^uniform_int_distribution\((5?)\)/, 'uniform_int_distribution<int>($1)')
    .replace(/^uniform_int_distribution\(/, `uniform_int_distribution<${integer}>(`)
    .replace(/^poisson_distribution/, '$&<long>')
    .replace(/^((?!bernoulli)\w+)\(/, '$1<>(')
    .replace(/(\d)n/g, '$1ul')
    .replace(/\[(.*)\]/, 'initializer_list<double>{$1}')
    .replace('Math.sqrt', '[](double x) { return sqrt(x); }');
}

const PRELUDE = `
#include <algorithm>
#include <iostream>
#include <numeric>
#include <random>
using namespace std;
template <class T> struct Script {
  using result_type = T;
  vector<uint32_t> words;
  size_t at = 0;
  static constexpr T min() { return 0; }
  static constexpr T max() { return -1; }
  uint64_t word() { return words[at++ % words.size()]; }
  T operator()() { uint64_t low = word(); return sizeof(T) == 4 ? low : low | word() << 32; }
};
// Braces are evaluated in order, and arguments are not.
#define put(...) for (double x : initializer_list<double>{__VA_ARGS__}) cout << x << ' '
template <class G, class D> void draws(G& g, D d, int count) { while (count--) cout << d(g) << ' '; }
template <class G> void shuffled(G& g, int n) {
  vector<int> items(n);
  iota(items.begin(), items.end(), 0);
  shuffle(items.begin(), items.end(), g);
  for (int item : items) cout << item << ' ';
}`;

/** For each case, its values and the low word of the engine's next output. */
export function runCpp(cases) {
  const blocks = cases.map(({ bits, seed, words, call, count, source }) => {
    const engine = words
      ? `Script<uint${bits}_t> g{{${words}}}`
      : `mt19937${bits === 64 ? '_64' : ''} g(${seed})`;
    const work =
      source ??
      (call.startsWith('shuffle') ? call.replace('(', 'd(g, ') : `draws(g, ${inCpp(call)}, ${count})`);
    return `{ ${engine}; ${work}; cout << uint32_t(g()) << '\\n'; }`;
  });
  const folder = mkdtempSync(join(tmpdir(), 'vectors-'));
  const program = join(folder, 'program');
  const input = `${PRELUDE}\nint main() { cout.precision(17);\n${blocks.join('\n')} }`;
  execFileSync('g++', ['-w', '-Wno-narrowing', '-x', 'c++', '-o', program, '-'], { input });
  const output = execFileSync(program, { maxBuffer: 2 ** 29, encoding: 'utf8' });
  rmSync(folder, { recursive: true });
  return output
    .trim()
    .split('\n')
    .map((line, i) => {
      const fields = line.replaceAll('inf', 'Infinity').split(' ');
      return { next: Number(fields.pop()), values: fields.map(/\dn/.test(cases[i].call) ? BigInt : Number) };
    });
}

if (process.argv[1] === import.meta.filename) {
  const cases = [
    ...[32, 64].flatMap((bits) => [
      ...CALLS.map((call, seed) => ({ call, bits, seed, count: 3000 })),
      ...FORCED.map(([call, words]) => ({ call, bits, words, count: 3 })),
    ]),
    ...PROGRAMS.map(([program, source], seed) => ({ program, source, bits: 32, seed })),
  ];
  const rows = runCpp(cases).map(({ values, next }, i) =>
    JSON.stringify({ ...cases[i], source: undefined, digest: digest(values), next }),
  );
  writeFileSync(new URL('../../spec/vectors/cpp.json', import.meta.url), `[\n${rows.join(',\n')}\n]\n`);
}
