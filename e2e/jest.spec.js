import { join } from 'node:path';
import { expect } from 'chai';
import { ENTRIES, manifest } from '../scripts/build/entries.js';
import { program, projectWith, tarball } from './support/project.js';
import { node } from './support/shell.js';

/** Each version of Jest, and the TypeScript that ts-jest uses beside it. */
const VERSIONS = { 29: '5.4', 30: manifest.devDependencies.typescript };

for (const [version, typescript] of Object.entries(VERSIONS)) {
  describe(`Jest ${version}, with no configuration`, () => {
    let project;
    before(async () => {
      const tools = [
        `jest@${version}`,
        `jest-environment-jsdom@${version}`,
        'ts-jest@29',
        `typescript@${typescript}`,
      ];
      project = await projectWith('--ignore-scripts', await tarball(), ...tools);
    });

    async function passedTests(...args) {
      const jest = [
        join(project, 'node_modules/jest/bin/jest.js'),
        '--json',
        `--cacheDirectory=${project}/cache`,
      ];
      return JSON.parse(await node([...jest, ...args], { cwd: join(project, program('jest')) }))
        .numPassedTests;
    }

    for (const environment of ['node', 'jsdom']) {
      it(`loads every entry point in its ${environment} environment`, async () => {
        expect(await passedTests(`--env=${environment}`, 'plain.test.js')).to.be.above(ENTRIES.length);
      });
    }

    it('runs a typed test through ts-jest', async () => {
      expect(await passedTests('--preset=ts-jest', 'typed.test.ts')).to.equal(1);
    });
  });
}
