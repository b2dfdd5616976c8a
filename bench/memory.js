// npm run bench:memory: what the heap limits count against what V8 takes, and what large results peak at. The
// figures depend on the collector, which is why they are no specs. Each row runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { SPEC } from '../dist/internal.js';
import * as L from '../dist/index.js';

const { array, complex, float, int, matrix, rand, sparse, vector } = L;

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);

/** The bytes that the limits count for a value, over those that it takes. */
function counted(tag) {
  const heldWith = (count) => ((globalThis.kept = rand(array(tag), count)), heap());
  // The first run also compiles code, which is freed later.
  heldWith(5e4);
  const before = heldWith(1e4);
  return array(tag)[SPEC].prepare([4e4]).footprint.bytes / (heldWith(5e4) - before);
}

/** The growth of the process's peak, over `bytes`. */
function peak(bytes, make) {
  const before = process.memoryUsage.rss();
  globalThis.kept = make();
  return (process.resourceUsage().maxRSS * 1024 - before) / bytes;
}

async function leftByGenerator() {
  const held = async () => {
    for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 10, globalThis.gc()));
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  };
  const tag = L.defineTag((source) => source.nextDouble());
  const before = await held();
  for (let seed = 0; seed < 1e5; seed++) L.createRandom({ seed }).rand(tag);
  return ((await held()) - before) / 1e5;
}

function afterOtherElements() {
  for (let i = 0; i < 300; i++) for (const tag of [complex, int, L.bool]) rand(matrix(tag), 9, 9);
  return peak(8 * 9e6, () => rand(matrix, 3000, 3000));
}

async function buffersOfPoints(name) {
  const [tag, target] = [(await import('../dist/qmc.js'))[name](3), new Float64Array(3e6)];
  const before = process.memoryUsage().arrayBuffers;
  L.randomize(target, tag);
  return process.memoryUsage().arrayBuffers - before;
}

const VALUES = [
  ...[L.bytes.with(16), L.int64, L.color, L.string.with(16), L.setOf.with(3)],
  ...[L.mapOf(int, float).with(5), L.record({ x: float }), vector.with(2)],
  ...[vector(complex).with(1), matrix.with(1, 1), L.goe.with(1), sparse.with(2, 2, 1), sparse.with(6, 6)],
  ...[sparse(complex).with(2, 2, 2), L.sparseVector.with(9, 4), L.permutationMatrix.with(2)],
];
const band = sparse(float, { structure: L.banded(1, 1) });
const rock = L.gaussianField((dx, dy) => Math.exp(-Math.hypot(dx / 20, dy / 5)));

/** Each is a title, a measurement, and the interval in which it should lie. */
const ROWS = [
  ...VALUES.map((tag) => [`bytes counted over bytes taken: ${tag}`, () => counted(tag), 0.8, 1.2]),
  // So few bytes in all that what the collector happens to free shows: runs give 0.95 to 1.3.
  ['bytes counted over bytes taken: a wide char', () => counted(L.char.with('一', '龥')), 0.8, 1.5],
  // The count is of boxed numbers, and newer V8 keeps them unboxed beside undefined, in half the room.
  ['bytes counted over bytes taken: optional(float)', () => counted(L.optional(float)), 0.8, 2.4],
  ['peak over size: a matrix, after other kinds of element', afterOtherElements, 0, 1.3],
  ['peak over size: a vector of 3.4×10⁷', () => peak(8 * 34e6, () => rand(vector, 34e6)), 0, 1.3],
  // The indices and the result make 2, to which the process adds a little.
  [
    'peak over size: a sample',
    () => peak(8 * 1e7, () => L.sample([1.5, 2.5], 1e7, { replace: true })),
    0,
    2.1,
  ],
  ['peak over size: a mapped tag', () => peak(8 * 1e7, () => rand(array(float.map(Math.sqrt)), 1e7)), 0, 2],
  ['peak in MB: 10⁶ nonzeros in 2²¹×2²¹', () => peak(1e6, () => rand(sparse, 2 ** 21, 2 ** 21, 1e6)), 0, 512],
  ['peak in MB: a band of 10⁶ rows', () => peak(1e6, () => rand(band, 1e6, 1e6)), 0, 256],
  ['peak in MB: a 1024×1024 field, with its set-up', () => peak(1e6, () => rand(rock, 1024, 1024)), 0, 200],
  ['bytes left by a generator of about 7000', leftByGenerator, -Infinity, 30],
  ...['sobol', 'halton', 'latinHypercube'].map((name) => [
    `bytes of buffers for 10⁶ ${name} points`,
    () => buffersOfPoints(name),
    -Infinity,
    1e5,
  ]),
];

if (process.argv[2]) {
  L.setSeed(1);
  console.log(await ROWS[process.argv[2]][1]());
} else {
  ROWS.forEach(([title, , least, most], i) => {
    const value = Number(execFileSync(process.execPath, ['--expose-gc', import.meta.filename, `${i}`]));
    const holds = value >= least && value <= most;
    console.log(`${title}: ${value.toFixed(2)}${holds ? '' : `, OUTSIDE [${least}, ${most}]`}`);
    if (!holds) process.exitCode = 1;
  });
}
