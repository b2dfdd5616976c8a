import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import * as library from '../dist/index.js';
import { ENTRIES } from '../scripts/build/entries.js';
import { hash } from './programs/fingerprint/hash.js';
import { runAtWorkerStart, runInSpiderMonkey, runInVm } from './support/bare-hosts.js';
import { runInChromium } from './support/chromium.js';
import { FINGERPRINT, fingerprintOnNode } from './support/fingerprint.js';
import { bundled, packedProject } from './support/project.js';
import { node, once, ROOT, run, tool } from './support/shell.js';

const NO_WASM = 'data:text/javascript,delete globalThis.WebAssembly';

const script = once(() => bundled(FINGERPRINT));
const underPolicy = (policy) => async () =>
  runInChromium(await script(), { 'content-security-policy': policy });

/** Each runtime, whether WebAssembly works there, and how to run the program in a project. */
const RUNTIMES = [
  ['Node without WebAssembly', false, (cwd) => node(['--import', NO_WASM, FINGERPRINT], { cwd })],
  ['Deno', true, (cwd) => run(tool('deno'), ['run', '--cached-only', FINGERPRINT], { cwd })],
  ['Bun', true, (cwd) => run(tool('bun'), ['--no-install', FINGERPRINT], { cwd })],
  [
    'Bun without WebAssembly',
    false,
    (cwd) => run(tool('bun'), ['--no-install', FINGERPRINT], { cwd, env: { BUN_JSC_useWasm: '0' } }),
  ],
  ['Chromium', true, async () => runInChromium(await script())],
  ['Chromium under a policy that forbids WebAssembly', false, underPolicy("default-src 'self'")],
  [
    "Chromium under a policy with 'wasm-unsafe-eval'",
    true,
    underPolicy("default-src 'self' 'wasm-unsafe-eval'"),
  ],
  ['SpiderMonkey', true, async () => runInSpiderMonkey(await script())],
  ['a bare vm context', true, async () => runInVm(await script())],
  ['a Cloudflare Worker', false, async () => runAtWorkerStart(await script())],
];

/** The main entry point's exports by their names, and each further one of the others with a prefix, as `np.random`. */
async function exportNames() {
  const names = Object.keys(library);
  for (const { name } of ENTRIES) {
    for (const [key, value] of Object.entries(await import(`../dist/${name}.js`)))
      if (value !== library[key]) names.push(`${name === 'numpy' ? 'np' : name}.${key}`);
  }
  return names;
}

/** The name and the bytes of each. In their text, a byte is one or two digits in base 80. */
async function builtKernels() {
  const byteOf = ([, high = '"', low]) => 80 * (high.charCodeAt(0) - 34) + low.charCodeAt(0) - 40;
  const bytesOf = (text) => Uint8Array.from(text.matchAll(/([#-%])?(.)/g), byteOf);
  const paths = readdirSync(join(ROOT, 'build'), { recursive: true }).filter((path) =>
    path.endsWith('.generated.js'),
  );
  const modules = await Promise.all(paths.map((path) => import(`../build/${path}`)));
  return modules
    .flatMap(Object.entries)
    .filter(([name]) => name.endsWith('_KERNEL'))
    .map(([name, text]) => [name, bytesOf(text)]);
}

describe('one program that draws from every export', () => {
  let reference;
  before(async () => (reference = await fingerprintOnNode()));

  it('leaves none out, and hashes each to a value of its own', async () => {
    const names = await exportNames();
    expect(Object.keys(reference.hashes)).to.have.members(names);
    expect(new Set(Object.values(reference.hashes))).to.have.lengthOf(names.length);
  });

  it('runs every WebAssembly kernel on Node', async () => {
    // A kernel is compiled at first use, so one that never ran is known only to the build.
    const built = await builtKernels();
    expect(built).to.have.lengthOf.at.least(Object.keys(reference.called).length);
    expect(built.filter(([, bytes]) => !reference.called[hash(bytes)]).map(([name]) => name)).to.deep.equal(
      [],
    );
  });

  for (const [runtime, hasWasm, runIn] of RUNTIMES) {
    it(`gives Node's hash on ${runtime}`, async () => {
      const called = hasWasm ? reference.called : {};
      expect(JSON.parse(await runIn(await packedProject()))).to.deep.equal({ ...reference, called });
    });
  }
});
