// Writes spec/vectors/r.json from R 4.2: node scripts/vectors/r.js
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { digest } from '../../spec/support/digest.js';

const ODD = '[0, -1, 2, NaN, Infinity, -Infinity]';
const ODD_TOO = '[1, 0, -1, NaN, Infinity, -Infinity, 0.5]';
const lines = (text) => text.trim().split(/\s*[;\n]\s*/);
const each = (law, count, lists) => lines(lists).map((args) => `${law}(${count}, ${args})`);

/** Calls as JavaScript writes them. `seq(n)` is 1 to n, `cycle(n, k)` is those modulo k, and `decay(n)` is a covariance. */
export const CALLS = lines(`
  runif(5); runif(2000, -3, 7.1); runif(3, 2, 2); runif(3, 3, 2); runif(7, [0, 10], [20, 30, 40]); runif(3, { max: 9 })
  runif(0); runif(2.9); runif([5, 5, 5]); runif([4]); runif([]); runif(true); runif(3, []); runif(2, 0, []); runif(2, false, true)
  runif(2, [1, 2, 3, 4], 9); runif(2, -1e308, 1e308); runif(4, [0, null]); runif(['a', 'b'])
  rnorm(5); rnorm(5000, 3, 0.1); rnorm(4, { sd: 2 }); rnorm(6, [1, 2, 3], [1, 0]); rnorm({ n: 2, mean: 5 })
  rlnorm(2000); rlnorm(4, 1, 0); rlnorm(9, { sdlog: 500, meanlog: 700 }); rexp(5000); rexp(6, [0.1, 3]); rexp(2, 1e-320)
  ${[0.001, 0.3, 0.999, 1, 1.5, 3.686, 3.7, 13.022, 13.1, 500, 1e9].map((a) => `rgamma(5000, ${a})`).join(';')}
  rgamma(5, 2, 3); rgamma(5, 2, { scale: 3 }); rgamma(5, 2, { rate: 4, scale: 0.25 }); rgamma(900, [0.5, 2, 40], [1, 7])
  rchisq(2000, 0.5); rchisq(2000, 7); rchisq(2000, 3, 2); rchisq(2000, 0, 1); rchisq(900, [1, 4], { ncp: [0, 50, 3] })
  rt(2000, 1); rt(2000, 30); rt(9, 0.001); rt(4, Infinity); rt(900, 5, 2); rt(3, 5, 0); rt(2, [3, 4, 5], { ncp: [1, 2] })
  rt(0, 3, 1); rt(2, [], 1); rt(2, 3, [])
  ${[1e-9, 0.5, 3, 9.99, 10, 10.7, 15, 40, 1000, 1e7, 3e9, 1e15, 1e20].map((mean) => `rpois(5000, ${mean})`).join(';')}
  rpois(900, [1, 9, 50, 9, 0])
  ${[
    '1, 0.5',
    '10, 0.3',
    '59, 0.5',
    '60, 0.5',
    '100, 0.9',
    '100, 0.31',
    '400, 0.6',
    '1000, 0.25',
    '3001, 0.031',
    '1e5, 0.4',
    '2e9, 1e-8',
    '2147483646, 0.5',
  ]
    .map((args) => `rbinom(5000, ${args})`)
    .join(';')}
  rbinom(900, [5, 500, 0], [0.2, 0.9, 1, 0]); rbinom(2, 2.5, 0.5); rbinom(2, 5, 1.1); rbinom(2, 1e10, 1)
  rbinom(200, 2147483647, 0.5); rbinom(200, 3e9, 1e-9); rbinom(200, 1e10, 0.9); rbinom(200, 1e12, 0.3)
  ${['runif', 'rnorm', 'rlnorm', 'rgamma', 'rchisq', 'rt', 'rbinom']
    .flatMap((law) => ODD_TOO.match(/[^[\], ]+/g).map((second) => `${law}(6, ${ODD}, ${second})`))
    .join(';')}
  ${['rexp', 'rchisq', 'rt', 'rpois'].map((law) => `${law}(6, ${ODD})`).join(';')}
  sample(10); sample(1); sample([5]); sample(0); sample([-3]); sample(0.5); sample([]); sample(Infinity); sample(3.7); sample(2.5, 16, true)
  sample([4, 8, 15, 16, 23, 42]); sample([4, 8, 15], 2); sample([4, 8, 15], 9, true); sample(5, 0); sample(9, 2.9); sample(3, 5, 1)
  sample(2000); sample(1000, 60); sample(65536, 900); sample(65537, 900, true); sample(32768, 900, true); sample(32769, 9); sample(1, 3, true)
  sample(1e7, 3000); sample(10000001, 9000); sample(2147483647, 900); sample(2147483648, 900, true); sample(4294967297, 900)
  sample(1e12, 900, true); sample(4.5e15, 900); sample(562949953421313, 900, true); sample(281474976710657, 900, true)
  sample_int(10); sample_int(0); sample_int(0.5, 3, true); sample_int(0.7, 3, true); sample_int(7.5, 1); sample_int(6, { size: 9, replace: true })
  sample_int(100, 50, { useHash: true }); sample_int(8.9, 4, { useHash: true }); sample_int(64.5, 32, { useHash: true }); sample(4294967296.5, 9, true); sample_int(2e7, 9000, { useHash: false })
  sample(4, 900, true, [0.1, 0.2, 0.3, 0.4]); sample(4, { prob: [1, 5, 0.5, 2] }); sample(5, 900, true, [1, 1, 1, 1, 1]); sample(3, 2, false, [1, 0, 1])
  sample(1, 2, true, 3); sample(3.5, 9, true, [1, 2, 3]); sample(3, 4, true, [true, false, true]); sample(3, 0, false, [1, 2, 3]); sample(2, 4, true, [1e308, 1e308])
  sample(150, 900, true, cycle(150, 4)); sample(300, 200, false, cycle(300, 7)); sample(500, { prob: seq(500) }); sample(seq(9), 1, { prob: seq(9) })
  sample(250, 900, true, cycle(250, 5)); sample(251, 900, true, cycle(251, 5)); sample(1000, 5000, true, seq(1000)); sample(1000, 1, true, seq(1000))
  sample(1000, 1, false, seq(1000)); sample(256, 900, true, cycle(256, 1, 1)); sample(303, 900, true, cycle(303, 1, 1))
`);

/** Every branch of the other laws. */
export const MORE_CALLS = [
  ...each(
    'rbeta',
    3000,
    '0.001, 0.001; 0.3, 0.7; 0.7, 0.3; 1, 1; 0.5, 40; 40, 1; 1.001, 1.001; 2, 5; 5, 2; 1e6, 3e6; 0, 0; 2, 3, 4',
  ),
  ...each('rcauchy', 3000, '0; 3, 0.1'),
  ...each('rlogis', 3000, '0; 3, -0.1'),
  ...each('rweibull', 3000, '0.1; 2.5, 3'),
  ...each('rf', 3000, '1, 3; 5, 10; Infinity, 4; 4, Infinity; 5, 10, 2'),
  ...each('rgeom', 3000, '1; 0.9; 0.05; 1e-10'),
  ...each('rnbinom', 3000, '0.3, 0.5; 40, 0.2; 3, 1; 2.5, { mu: 30 }; Infinity, { mu: 4 }; 3, { mu: 0 }'),
  ...each(
    'rhyper',
    3000,
    '10, 7, 8; 7, 10, 8; 10, 7, 12; 7, 10, 12; 5, 5, 5; 5, 0, 3; 5, 4, 9; 18, 1e6, 4e5; 2.5, 3.5, 1.5',
  ),
  ...each(
    'rhyper',
    3000,
    '20, 20, 20; 100, 200, 50; 300, 90, 250; 400, 400, 400; 900, 2000, 350; 1e4, 3e4, 3e4; 1e9, 1e9, 7e8; 561769651, 84610503, 137152526',
  ),
  ...each(
    'rhyper',
    300,
    '2e9, 2e9, 5; 2147483646, 5, 1e9; 2e9, 2e9, 500; 2e9, 2e9, 2e9; 3e9, 2e9, 1; 3e9, 2e9, 50; 40, 3e9, 1e8; [9, 90, 900], [50, 700], [8, 9, 30, 40]',
  ),
  ...each('rsignrank', 900, '0; 1; 2.5; 30'),
  ...each('rwilcox', 900, '0, 3; 1, 1; 4.5, 5.5; 30, 20; 70000, 3'),
  ...each(
    'rmultinom',
    900,
    '1, [1, 1]; 20, [1, 1, 1]; 500, [0.1, 0.2, 0.3, 0.4]; 9, [0, 3, 0, 1, 7, 0, 0]; 0, [1, 2]; 4, 1',
  ),
  ...each(
    'rmultinom',
    30,
    '1000, cycle(10, 1, 1); 1000, cycle(49, 1, 1); 1e6, cycle(300, 3); 2147483647, [1, 2, 3]',
  ),
  ...each('rWishart', 300, '1, decay(1); 2.5, decay(2); 3, decay(3); 40, decay(6)'),
  ...lines(`
    rmultinom(0, 3, [1, 2]); rmultinom([2, 9], [4.9, 1], [1, 2]); rWishart(0, 2, decay(2)); rWishart(2, 30, decay(20))
    rWishart(1, NaN, decay(2)); rWishart(1, Infinity, decay(2)); rhyper([7, 7], 5, 4, 10); rhyper(2, 5, 4, [])
    rbeta(2, [1, 2, 3], [1, 2], [0, 5, 9]); rf(2, [1, 2, 3], [1, 2, 3, 4], 1); rf(2, [], 1, 1); rsignrank({ nn: 2, n: 9 })
    rgamma(2, 2, null); rgamma(2, 2, { scale: null }); rchisq(2, 3, null); rt(2, 3, null); rbeta(2, 1, 2, null)
    rf(2, 3, 4, null); rnbinom(2, 3, null); rnbinom(2, 3, { mu: null }); rnorm(2, null); rwilcox(4, [0, -1, 2, NaN], 3)
    rwilcox(4, 3, [0, -1, 2, NaN]); rwilcox(1, Infinity, 0); rgeom(3, [1.1, 1e-320, 0.5])
  `),
  ...['rgeom', 'rsignrank'].map((law) => `${law}(6, ${ODD})`),
  // The lengths 6 and 7 have no common factor, so 42 values meet every pair.
  ...['rbeta', 'rcauchy', 'rlogis', 'rweibull', 'rf', 'rnbinom'].map(
    (law) => `${law}(42, ${ODD}, ${ODD_TOO})`,
  ),
  ...['rbeta', 'rf'].flatMap((law) => [
    `${law}(42, ${ODD}, ${ODD_TOO}, 1)`,
    `${law}(42, ${ODD}, 2, ${ODD_TOO})`,
  ]),
  `rnbinom(42, ${ODD}, { mu: ${ODD_TOO} })`,
  `rhyper(210, ${ODD}, ${ODD_TOO}, [0, 1, -1, NaN, Infinity])`,
];

/** Calls under the sample kind "Rounding". */
export const ROUNDING_CALLS = lines(`
  sample(10); sample(2000); sample(1000, 60); sample(6, 900, true); sample(2.5, 16, true); sample_int(0.5, 3, true); sample_int(7.5, 1)
  sample(10000001, 900); sample(2147483647, 900, true); sample(2147483648, 900, true); sample(4.5e15, 900); sample(4294967296.5, 9, true)
  sample_int(64.5, 32, { useHash: true }); sample(4, 900, true, [0.1, 0.2, 0.3, 0.4]); sample(500, { prob: seq(500) })
  sample(1000, 5000, true, seq(1000)); sample(303, 900, true, cycle(303, 1, 1)); rwilcox(900, 30, 20); rnorm(3)
`);

const TOP = 0xffffffff;
/** Calls whose first words are given, for branches that chance would not reach. */
const FORCED = [
  ['runif(2)', [0, TOP]],
  ['rnorm(4)', [0, 0, TOP, TOP, TOP, 0, 0, 1000]],
  ['rexp(1)', [0x80000000]],
  ['rexp(1)', [0]],
  ['rexp(1)', [TOP]],
  ['rpois(2, 9.99)', [TOP, TOP]],
  ['rpois(1, 10)', [1000]],
  ['rbinom(2, 2e9, 1.4e-8)', [TOP, TOP]],
  ['rbinom(2, 2e9, 1.3e-8)', [TOP, TOP]],
  ['rbinom(1, 60, 0.5)', [TOP, 1, 0xf5000000, 1]],
  ['sample(4, 3, true, [1, 1, 1, 1])', [0x40000000, 0x80000000, 0xc0000000]],
  ['sample(4, 2, false, [1, 1, 1, 1])', [0x80000000]],
  ['rcauchy(5)', [0, TOP, 0x7fffffff, 0x80000001, 0x80020000]],
  ['rcauchy(1)', [0x80000000]],
  ['rlogis(3)', [0, TOP, 0x80000000]],
  ['rweibull(2, 2)', [0, TOP]],
  ['rsignrank(1, 2)', [0x7fffffff, 0x80000000]],
  ['rhyper(2, 10, 7, 8)', [TOP, TOP]],
  ['rhyper(2, 18, 1e6, 4e5)', [TOP, TOP]],
  ['rhyper(1, 20, 20, 20)', [TOP, 1, 0xe0000000, 1]],
];

/** The state word that the twister tempers into this output. */
function untempered(output) {
  const undo = (y, step) => Array.from({ length: 5 }).reduce((x) => y ^ step(x), y);
  const steps = [
    (x) => x >>> 18,
    (x) => (x << 15) & 0xefc60000,
    (x) => (x << 7) & 0x9d2c5680,
    (x) => x >>> 11,
  ];
  return steps.reduce(undo, output);
}

const inR = (call) =>
  call
    .replaceAll('[]', 'numeric(0)')
    .replaceAll('[', 'c(')
    .replaceAll(']', ')')
    .replace(/[{}]/g, '')
    .replaceAll(':', ' =')
    .replace(/true|false/g, (word) => word.toUpperCase())
    .replaceAll('null', 'NA')
    .replaceAll('Infinity', 'Inf')
    .replace('sample_int', 'sample.int');

/** For each case, its values and the next `runif(1)`. `words` go into the state at position 1. */
export function runR(cases) {
  const program = [
    'options(warn = -1); cycle <- function(n, k, plus = 0) seq(n) %% k + plus',
    'decay <- function(n) outer(seq(n), seq(n), function(i, j) i * j / (1 + abs(i - j)))',
    'show <- function(x) cat(sprintf("%.17g", c(as.double(x), runif(1))), "\\n")',
    ...cases.map(({ seed, kind = 'Rejection', call, words }) => {
      const force = words
        ? `.Random.seed[c(2, 3 + seq(${words.length}))] <- as.integer(c(1, ${words}));`
        : '';
      return `set.seed(${seed}, sample.kind = "${kind}"); ${force} show(${inR(call)})`;
    }),
  ].join('\n');
  const output = execFileSync('Rscript', ['-'], { input: program, maxBuffer: 2 ** 29, encoding: 'utf8' });
  return output
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll('Inf', 'Infinity').split(' ').map(Number))
    .map((values) => ({ next: values.pop(), values }));
}

if (process.argv[1] === import.meta.filename) {
  const cases = [
    ...CALLS.map((call, seed) => ({ call, seed })),
    ...[-1, 2147483647, -2147483647, 42.9, -7.9].map((seed) => ({ call: 'runif(2)', seed })),
    ...FORCED.map(([call, words]) => ({ call, seed: 1, words: words.map(untempered) })),
    ...MORE_CALLS.map((call, seed) => ({ call, seed })),
    ...ROUNDING_CALLS.map((call, seed) => ({ call, seed, kind: 'Rounding' })),
  ];
  const rows = runR(cases).map(({ values, next }, i) =>
    JSON.stringify({ ...cases[i], digest: digest(values), next: next * 2 ** 32 }),
  );
  writeFileSync(new URL('../../spec/vectors/r.json', import.meta.url), `[\n${rows.join(',\n')}\n]\n`);
}
