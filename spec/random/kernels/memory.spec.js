import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT } from '../../support/process.js';

/** The constants of these files of kernels/, and the names of those that are addresses. */
function constantsIn(...files) {
  const text = files.map((file) => readFileSync(join(ROOT, 'kernels', file), 'utf8')).join('');
  const found = [...text.matchAll(/^export const (\w+): (\w+) = (.*);$/gm)];
  const code = found.map(([, name, , value]) => `const ${name} = ${value};`).join('');
  return {
    values: new Function(`${code} return { ${found.map(([, name]) => name)} };`)(),
    addresses: found.filter(([, , type]) => type === 'usize').map(([, name]) => name),
  };
}

const { values: C, addresses } = constantsIn('memory.ts', 'fft.ts');
const { HELD, PORT_TABLES, PORT_TABLE } = constantsIn('memory.ts', 'numpy/places.ts').values;
const { TERMS } = constantsIn('memory.ts', 'laws/tables.ts').values;
const TWISTER = 4 * 624;
const DOUBLES = (count) => [0, 8 * count];

/** The bytes that are used before and after each address. */
const ALWAYS = {
  CURSOR: [0, 4],
  // The largest state, and the copy of its first vector.
  STATE: [0, TWISTER + 16],
  // The twister writes whole blocks, from before the first word to after the last.
  WORDS: [16, 4 * C.CAPACITY + TWISTER],
  VALUES: DOUBLES(C.CAPACITY),
  SCRATCH: [0, TWISTER],
  TABLES: DOUBLES(6 * C.TABLE),
  COLUMNS: DOUBLES(4 * C.COLUMN),
  MEMO: [0, TERMS - C.MEMO + 4096],
  // The build fails if the literals pass WORK.
  LITERALS: [0, C.WORK - C.LITERALS],
  LEFT: DOUBLES(C.BLOCK * C.BLOCK),
  RIGHT: DOUBLES(C.BLOCK * C.BLOCK),
  PANELS: DOUBLES(C.BLOCK * C.BLOCK),
  PRODUCT: DOUBLES(C.BLOCK * C.BLOCK),
  FORMULA_LITERALS: [0, C.NUMPY - C.FORMULA_LITERALS],
  NUMPY: [0, Math.max(HELD + 40, PORT_TABLES + 8 * PORT_TABLE) - C.NUMPY],
};

/** WORK serves one of these at a time. */
const IN_WORK = {
  'an alias table': { WORK: DOUBLES(C.MOST_SLOTS), ALIASES: [0, 4 * C.MOST_SLOTS] },
  'a Fourier transform': {
    FOURIER_BUFFERS: DOUBLES(4 * C.FOURIER_CELLS),
    FOURIER_ROOTS: DOUBLES(2 * C.FOURIER_LONGEST),
  },
  'the columns of a formula': { POINTS: DOUBLES(32 * C.POINT_COLUMN) },
  reflections: { NORMAL: DOUBLES(2 * C.WIDTH), LANES: DOUBLES(8 * C.WIDTH) },
};

function overlaps(regions, places = C) {
  const spans = Object.entries(regions)
    .map(([name, [before, after]]) => ({ name, start: places[name] - before, end: places[name] + after }))
    .concat({ name: 'the end', start: C.PAGES * 65536 })
    .sort((a, b) => a.start - b.start);
  const beyond = spans.at(-1).name === 'the end' ? [] : [spans.at(-1).name];
  return spans
    .filter(({ end }, i) => end > spans[i + 1]?.start)
    .map(({ name }) => name)
    .concat(beyond);
}

describe("the regions of the kernels' memory", () => {
  it('are all listed here', () => {
    expect(addresses).to.have.members([ALWAYS, ...Object.values(IN_WORK)].flatMap(Object.keys));
  });

  for (const [use, regions] of Object.entries(IN_WORK))
    it(`do not overlap while WORK holds ${use}`, () =>
      expect(overlaps({ ...ALWAYS, ...regions })).to.deep.equal([]));

  it('would be seen to overlap if one were moved', () => {
    expect(overlaps(ALWAYS, { ...C, SCRATCH: C.SCRATCH - 8 })).to.deep.equal(['VALUES']);
  });
});
