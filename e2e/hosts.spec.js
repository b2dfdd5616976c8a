import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { det } from 'mathjs';
import { createRandom, int, matrix } from '../dist/index.js';
import { ENTRIES } from '../scripts/build/entries.js';
import { runAtWorkerStart, runInSpiderMonkey, runInVm, runInWorkerHandler } from './support/bare-hosts.js';
import { withPage } from './support/chromium.js';
import { bundled, packedProject, program } from './support/project.js';
import { node, once, ROOT, run, tool } from './support/shell.js';

describe('a program that gives no seed', () => {
  const script = once(() => bundled(program('unseeded.js')));
  const HOSTS = {
    'in a bare vm context': runInVm,
    'on SpiderMonkey': runInSpiderMonkey,
    'while a Cloudflare Worker starts': runAtWorkerStart,
    "in a Cloudflare Worker's handler": runInWorkerHandler,
  };

  for (const [where, runIn] of Object.entries(HOSTS)) {
    it(`gets a fresh one that replays it, ${where}`, async () => {
      const [first, second] = [await runIn(await script()), await runIn(await script())].map(JSON.parse);
      expect([first[1], second[1]]).to.deep.equal([true, true]);
      expect(first[0]).to.satisfy(Number.isSafeInteger).and.not.equal(second[0]);
    });
  }
});

describe('import and require of each entry point', () => {
  const FILE = 'both-ways.cjs';
  const HOSTS = {
    'on Node': (cwd) => node([FILE], { cwd }),
    'on Deno': (cwd) => run(tool('deno'), ['run', '--cached-only', '--allow-read', FILE], { cwd }),
    'on Bun': (cwd) => run(tool('bun'), ['--no-install', FILE], { cwd }),
    'in a bundle': async () => runInVm(await bundled(FILE)),
  };

  before(async () => {
    const pairs = ENTRIES.map(({ specifier }) => `[require('${specifier}'), await import('${specifier}')]`);
    const same =
      '([required, imported]) => Object.keys(imported).every((key) => required[key] === imported[key])';
    const code = `(async () => console.log([${pairs}].map(${same}).join()))();`;
    writeFileSync(join(await packedProject(), FILE), code);
  });

  for (const [where, runIn] of Object.entries(HOSTS)) {
    it(`give the very same values ${where}`, async () => {
      expect(await runIn(await packedProject())).to.equal(`${ENTRIES.map(() => true)}\n`);
    });
  }
});

describe('two copies of the package', () => {
  it('are named as the cause at once', async () => {
    const cwd = await packedProject();
    cpSync(join(cwd, 'node_modules/blaze-rand'), join(cwd, 'node_modules/second-copy'), { recursive: true });
    const lines = (await node([program('two-copies.js')], { cwd })).trim().split('\n');
    for (const line of lines) expect(line).to.match(/^TypeError: .*two copies/);
  });
});

describe('the example page with no bundler', () => {
  const PAGE = readFileSync(join(ROOT, 'examples/no-bundler.html'), 'utf8');

  async function open(html, action) {
    const cwd = await packedProject();
    return withPage((path) => (path === '/' ? html : readFileSync(join(cwd, path))), {}, action);
  }

  it("shows Node's numbers, and can import every entry point", async () => {
    const rng = createRandom({ seed: 12345 });
    const A = rng.rand(matrix(int), 2, 2, -9, 9);
    await open(PAGE, async (page, url) => {
      await page.goto(url);
      expect(await page.textContent('output')).to.equal(
        `A = ${A}, det A = ${det(A)}, die = ${rng.rand(int, 1, 6)}`,
      );
      for (const { name, specifier } of ENTRIES) {
        const names = Object.keys(await import(`../dist/${name}.js`));
        expect(await page.evaluate(`import('${specifier}').then(Object.keys)`)).to.deep.equal(names);
      }
    });
  });

  it("says so if mathjs's script is missing", async () => {
    await open(PAGE.replace(/<script src=.*/, ''), async (page, url) => {
      const [{ message }] = await Promise.all([page.waitForEvent('pageerror'), page.goto(url)]);
      expect(message).to.include('load mathjs/lib/browser/math.js');
    });
  });
});
