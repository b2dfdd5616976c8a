import { callText, lawsWith } from '../../spec/support/laws/index.js';
import { filling, N, numpyTs, ours } from './common.js';

/** The npm peers take long enough on this many. */
const FEW = N / 10;

/** A call of NumPy's, given a size. */
const sized = (call) => call?.replace(/\)$/, ', N)').replace('(, ', '(');

const ROWS = lawsWith('timed').flatMap(({ name, timed, numpy, scipy }) =>
  timed.map((row) => ({
    name,
    numpy: sized(numpy?.(...row.parameters)),
    scipy: scipy(...row.parameters),
    ...row,
  })),
);

/** The library, once every law has run, so that V8 cannot specialise the shared code for one of them. */
export async function afterEveryLaw(entry) {
  const library = await ours(entry);
  const warm = new Float64Array(20_000);
  for (const { name, parameters } of ROWS) {
    const next = library.sampler(library[name], ...parameters);
    const bound = library[name](...parameters);
    library.randomize(warm, bound);
    for (let i = 0; i < 2000; i++)
      warm[i] = next() + library.rand(bound) + library.rand(library[name], ...parameters);
  }
  return library;
}

/** The same call on numpy-ts's Generator if that has the method, and otherwise on its RandomState. */
function onNumpyTs(call) {
  const [, method, list] = call.match(/^(\w+)\((.*?),? ?(?:out=doubles|N)\)$/) ?? [];
  if (!method) return undefined;
  return {
    count: FEW,
    async run() {
      const random = await numpyTs();
      const generator = random.default_rng(1);
      const [from, parameters] = [method in generator ? generator : random, JSON.parse(`[${list}]`)];
      return () => from[method](...parameters, FEW).dispose?.();
    },
  };
}

function npmPeers({ name, numpy, d3, stdlib }) {
  const d3Name = `random${name[0].toUpperCase()}${name.slice(1)}`;
  const few = (next) => filling(next, Float64Array, FEW);
  const peers = {
    'numpy-ts': onNumpyTs(numpy),
    'd3-random': d3 && {
      count: FEW,
      run: () => import('d3-random').then((peer) => few(peer[d3Name].source(peer.randomLcg(0.5))(...d3))),
    },
    stdlib: stdlib && {
      count: FEW,
      run: () =>
        import(`@stdlib/random-base-${name}`).then((peer) =>
          few(peer.default.factory(...stdlib, { seed: 1 })),
        ),
    },
  };
  return Object.fromEntries(Object.entries(peers).filter(([, peer]) => peer));
}

const title = (name, parameters) => `\`${callText(name, parameters)}\``;

/** NumPy where it has the law, and otherwise SciPy and what a NumPy user would write by hand. */
function peersOf(row) {
  const { numpy, scipy, byHand } = row;
  if (numpy) return { ...npmPeers(row), NumPy: { python: `rng.${numpy}` } };
  const draw = `${scipy.replace('(', '.rvs(').slice(0, -1)}, size=${FEW}, random_state=rng)`;
  return {
    SciPy: { count: FEW, python: `scipy.stats.${draw}` },
    ...(byHand && { NumPy: { python: byHand } }),
  };
}

function intoDoubles(row) {
  const { name, parameters } = row;
  return {
    title: title(name, parameters),
    async ours() {
      const library = await afterEveryLaw();
      const target = new Float64Array(N);
      return () => library.randomize(target, library[name], ...parameters);
    },
    peers: peersOf(row),
  };
}

const elsewhere = ({ name, parameters, numpy: call }) => [
  {
    title: `${title(name, parameters)} into a Float32Array`,
    async ours() {
      const library = await afterEveryLaw();
      const target = new Float32Array(N);
      return () => library.randomize(target, library[name], ...parameters);
    },
    peers: {
      NumPy: {
        python: `rng.${call.replace('out=doubles', 'out=singles, dtype=np.float32')}${call.includes('out=') ? '' : '.astype(np.float32)'}`,
      },
    },
  },
  {
    title: `${title(name, parameters)} into a new matrix`,
    async ours() {
      const library = await afterEveryLaw('index');
      return () => library.rand(library.matrix(library[name]), 1000, 1000, ...parameters);
    },
    peers: { NumPy: { python: `rng.${call.replace('out=doubles', 'N')}` } },
  },
];

export default [
  ...ROWS.map(intoDoubles),
  ...ROWS.filter(({ numpy }) => /^standard_(normal|t).*\)$/.test(numpy)).flatMap(elsewhere),
];
