import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { expect } from 'chai';
import * as library from 'blaze-rand';
import { typeErrors } from './support/compile.js';
import { ROOT } from './support/process.js';

// Inside the package, where its own name resolves.
const SCRATCH = join(ROOT, 'build/docs');

const inFolder = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = ['README.md', ...inFolder('docs', '.md')];

const PROGRAMS = [
  ...PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```(?:ts|js)\n(.*?)^```/gms)].map(([, code], i) => ({
      title: `${page}, block ${i + 1}`,
      code,
    })),
  ),
  ...inFolder('examples', '.ts').map((title) => ({ title, code: read(title) })),
].map((program) => ({ ...program, file: join(SCRATCH, program.title.replace(/\W+/g, '-')) }));

/** What the module logs, each call on one line. */
async function logsOf(file) {
  const [lines, log] = [[], console.log];
  console.log = (...values) => lines.push(format(...values).replace(/\s*\n\s*/g, ' '));
  try {
    await import(pathToFileURL(file));
  } finally {
    console.log = log;
  }
  return lines;
}

describe('the docs', () => {
  let errors;
  before(() => {
    rmSync(SCRATCH, { recursive: true, force: true });
    mkdirSync(SCRATCH, { recursive: true });
    for (const { file, code } of PROGRAMS) writeFileSync(`${file}.ts`, code);
    errors = typeErrors(
      PROGRAMS.map(({ file }) => `${file}.ts`),
      true,
    );
  });

  it('have code that compiles', () => expect(errors).to.equal(''));

  for (const { title, code, file } of PROGRAMS) {
    it(`${title} runs, and prints what it shows`, async () => {
      const printed = await logsOf(`${file}.js`);
      const shown = [...code.matchAll(/^ *console\.log\(.*?\);(?: \/\/ (.*))?$/gm)].map(([, text]) => text);
      expect(printed).to.deep.equal(shown.map((text, i) => text ?? printed[i]));
    });
  }

  it('link to files and headings that exist', () => {
    const anchorsOf = (path) =>
      [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const page of PAGES) {
      const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
        ([, link, anchor]) => {
          const path = link ? join(dirname(page), link) : page;
          return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
        },
      );
      expect(
        broken.map(([link]) => link),
        page,
      ).to.deep.equal([]);
    }
  });

  it('name every export', () => {
    const text = PAGES.map(read).join('\n');
    expect(Object.keys(library).filter((name) => !new RegExp(`[\`(]${name}\\b`).test(text))).to.deep.equal(
      [],
    );
  });
});
