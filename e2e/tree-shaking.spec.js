import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { build } from 'esbuild';
import { bundled, packedProject, program } from './support/project.js';
import { newFolder, node } from './support/shell.js';

describe("a bundle that uses only rand, int, float and setSeed from 'blaze-rand'", () => {
  const [entry, outfile] = [program('small.js'), join(newFolder('bundle'), 'small.mjs')];
  let cwd, inputs;
  before(async () => {
    cwd = await packedProject();
    const options = {
      entryPoints: [entry],
      outfile,
      bundle: true,
      minify: true,
      format: 'esm',
      metafile: true,
    };
    [{ inputs }] = Object.values((await build({ ...options, absWorkingDir: cwd })).metafile.outputs);
  });

  it('holds no mathjs, nor any other package', () => {
    const held = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
    expect(held.filter((path) => !path.startsWith('node_modules/blaze-rand/'))).to.deep.equal([entry]);
  });

  it('runs alone, and prints what the unbundled program prints', async () => {
    const output = await node([outfile]);
    expect(output).to.match(/^0\.8901547132827379 \d+\n$/);
    expect(output).to.equal(await node([entry], { cwd }));
  });
});

describe('a bundle of rand(int) alone', () => {
  it('is at most 10 kB after gzip', async function () {
    const code = "import { int, rand } from 'blaze-rand'; console.log(rand(int));";
    writeFileSync(join(await packedProject(), 'int.js'), code);
    const { length } = gzipSync(await bundled('int.js'));
    this.test.title += ` (${length} bytes)`;
    expect(length).to.be.at.most(10_000);
  });
});
