import { expect } from 'chai';
import { build } from 'esbuild';
import * as library from '../dist/index.js';
import * as np from '../dist/numpy.js';
import { runInChromium } from './support/chromium.js';
import { FINGERPRINT, fingerprintOnNode } from './support/fingerprint.js';
import { packedProject } from './support/project.js';
import { node, once, run, tool } from './support/shell.js';

const NO_WASM = 'data:text/javascript,delete globalThis.WebAssembly';

const forBrowsers = once(async () => {
  const options = { entryPoints: [FINGERPRINT], bundle: true, minify: true, format: 'esm', write: false };
  return (await build({ ...options, absWorkingDir: await packedProject() })).outputFiles[0].text;
});
const underPolicy = (policy) => async () =>
  runInChromium(await forBrowsers(), { 'content-security-policy': policy });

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
  ['Chromium', true, async () => runInChromium(await forBrowsers())],
  ['Chromium under a policy that forbids WebAssembly', false, underPolicy("default-src 'self'")],
  [
    "Chromium under a policy with 'wasm-unsafe-eval'",
    true,
    underPolicy("default-src 'self' 'wasm-unsafe-eval'"),
  ],
];

describe('one program that draws from every export', () => {
  let reference;
  before(async () => (reference = await fingerprintOnNode()));

  it('leaves none out, and hashes each to a value of its own', () => {
    const names = [...Object.keys(library), ...Object.keys(np).map((name) => `np.${name}`)];
    expect(Object.keys(reference.hashes)).to.have.members(names);
    expect(new Set(Object.values(reference.hashes))).to.have.lengthOf(names.length);
  });

  it('runs every WebAssembly kernel on Node', () => {
    expect(reference.called).to.include({ mt19937: true });
    expect(Object.keys(reference.called).filter((name) => !reference.called[name])).to.deep.equal([]);
  });

  for (const [runtime, hasWasm, runIn] of RUNTIMES) {
    it(`gives Node's hash on ${runtime}`, async () => {
      const called = hasWasm ? reference.called : {};
      expect(JSON.parse(await runIn(await packedProject()))).to.deep.equal({ ...reference, called });
    });
  }
});
