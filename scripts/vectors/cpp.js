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
  ...each(
    'binomial',
    '; 0; 9, 0; 9, 1; 15, 0.5; 16, 0.5; 17, 0.49; 100, 0.085; 100, 0.93; 1000, 0.7; 1e9, 1e-8; 1e9, 0.3',
  ),
  ...each('geometric', '; 1; 0.999; 0.01; 1e-9'),
  ...each('negative_binomial', '; 0; 3, 1; 3, 0.2; 500, 0.4; 2, 1e-6'),
  ...each('weibull', '; 0.1, 2; 3.5, 0.3; 2, 0; 0'),
  ...each('extreme_value', '; -3, 0.1; 3, 0'),
  ...each('cauchy', '; -3, 0.1; 3, 0'),
  ...each('chi_squared', '; 0; 2; 7.5'),
  ...each('fisher_f', '; 5, 10; 0.5, 30; 0, 3'),
  ...each('student_t', '; 0.5; 2; 30; 0'),
  ...each(
    'piecewise_constant',
    '; [5], [2]; [0, 1], [3]; [2, 5], [3, 9]; [-1, 0.1, 2, 2, 7, 9.3], [0.3, 0, 1, 5, 0]',
  ),
  ...each(
    'piecewise_linear',
    '; [5], [2]; [0, 1], [3, 3]; [0, 1], [0, 1]; [-1, 0.1, 2, 2, 7, 9.3, 11], [0.3, 0, 0, 5, 5, 1, 0]',
  ),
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
  ['cauchy_distribution()', [0, 0x80000000, 0x1000, 0x80000000, 0, 0x7fff0000, TOP, TOP]],
  ['geometric_distribution(0.3)', [0, 0, TOP, TOP]],
  ['weibull_distribution(2)', [0, 0, TOP, TOP]],
  ['extreme_value_distribution()', [0, 0, TOP, TOP]],
  ['piecewise_constant_distribution([0, 1, 2, 4], [1, 0, 1])', [0, 0, 0, 0x80000000, TOP, TOP]],
  ['piecewise_linear_distribution([0, 1, 2], [0, 1, 0])', [0, 0, 0, 0x80000000, TOP, TOP]],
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
    'binomial_distribution(900, 0.3)',
    'negative_binomial_distribution(90, 0.3)',
    'chi_squared_distribution(5)',
    'fisher_f_distribution(5, 7)',
    'student_t_distribution(5)',
  ].map((call) => [
    `const d = ${call}; return [d(g), (d.reset(), d(g)), d(g), d(g), (d.reset(), d(g))]`,
    `auto d = ${inCpp(call)}; put(d(g), (d.reset(), d(g)), d(g), d(g), (d.reset(), d(g)))`,
  ]),
  ...['normal', 'lognormal', 'gamma', 'uniform_real'].map((name) => [
    `const d = ${name}_distribution(); return [d(g), d(g, [2, 3]), d(g), (d.param([0.5, 4]), d(g)), d(g), d.min(), d.max() / 1e308]`,
    `${name}_distribution<> d; using P = decltype(d)::param_type; put(d(g), d(g, P(2, 3)), d(g), (d.param(P(0.5, 4)), d(g)), d(g), d.min(), d.max() / 1e308)`,
  ]),
  ...[
    ['binomial', '90, 0.3', '400, 0.6'],
    ['geometric', '0.01', '0.002'],
    ['negative_binomial', '90, 0.3', '400, 0.6'],
    ['weibull', '2, 3', '0.5, 4'],
    ['extreme_value', '2, 3', '0.5, 4'],
    ['cauchy', '2, 3', '0.5, 4'],
    ['chi_squared', '5', '0.5'],
    ['fisher_f', '5, 7', '0.5, 40'],
    ['student_t', '5', '40'],
  ].map(([name, once, kept]) => [
    `const d = ${name}_distribution(); return [d(g), d(g, [${once}]), d(g), (d.param([${kept}]), d(g)), d(g), d(g, [${once}]), d(g), d.min() / 1e308]`,
    `${name}_distribution<> d; using P = decltype(d)::param_type; put(d(g), d(g, P(${once})), d(g), (d.param(P(${kept})), d(g)), d(g), d(g, P(${once})), d(g), d.min() / 1e308)`,
  ]),
  ...['constant', 'linear'].flatMap((shape) =>
    each(`piecewise_${shape}`, '; [1, 2, 5], [3, 1, 2]').map((call) => [
      `const d = ${call}; return [...d.intervals(), ...d.densities(), d.min(), d.max()]`,
      `auto d = ${inCpp(call)}; for (auto list : {d.intervals(), d.densities()}) for (double y : list) put(y); put(d.min(), d.max())`,
    ]),
  ),
];

function inCpp(call) {
  const integer = /\(-/.test(call) ? 'long' : 'unsigned long';
  return call
    .replace(/^uniform_int_distribution\((5?)\)/, 'uniform_int_distribution<int>($1)')
    .replace(/^uniform_int_distribution\(/, `uniform_int_distribution<${integer}>(`)
    .replace(/^(poisson|geometric|\w*binomial)_distribution/, '$&<long>')
    .replace(/^(piecewise\w+)\(\[(.*)\], \[(.*)\]\)/, 'pieces<$1<>>({$2}, {$3})')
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
template <class D> D pieces(vector<double> b, vector<double> w) { return D(b.begin(), b.end(), w.begin()); }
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
  execFileSync('g++', ['-w', '-ffp-contract=off', '-Wno-narrowing', '-x', 'c++', '-o', program, '-'], {
    input,
  });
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
