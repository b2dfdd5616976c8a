// Writes docs/gallery.md and its pictures. After a build, run `node scripts/docs/gallery.js`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as library from 'blaze-rand/core';
import { show } from 'blaze-rand/show';
import { LAWS } from '../../spec/support/laws/index.js';

const HEADINGS = {
  wholeLine: 'On the whole line',
  oneBound: 'With one bound',
  twoBounds: 'Between two bounds',
  discrete: 'Counts and indices',
};

const OPENING = `# Gallery

To choose a law by its shape, find its picture below. Each caption starts with a call that you can draw from, and [Distributions](distributions.md) gives the parameters and their limits. [\`show\`](pictures.md) draws the same for your own parameters:

\`\`\`ts
import { gamma } from 'blaze-rand/core';
import { show } from 'blaze-rand/show';

show(gamma(3, 2), { as: 'histogram' });
\`\`\`

The blue bars are a histogram of seeded draws. The orange line, or the dots for a discrete law, is the law's \`density\`, if it has one.`;

const CLOSING = 'To write this page again, build the package and run `node scripts/docs/gallery.js`.\n';

function section([group, heading]) {
  const laws = Object.values(LAWS).filter((law) => law.group === group);
  return `## ${heading}\n\n${laws.map(({ name }) => `![${name}](gallery/${name}.svg)`).join('\n')}`;
}

function pictureOf({ name, picture: { parameters } }) {
  const law = parameters ? library[name](...parameters) : library[name];
  return show(law, { as: 'histogram', title: name, width: 320 }).svg;
}

/** The text of each file, by its path in docs/. */
export const galleryFiles = () => ({
  'gallery.md': [OPENING, ...Object.entries(HEADINGS).map(section), CLOSING].join('\n\n'),
  ...Object.fromEntries(Object.values(LAWS).map((law) => [`gallery/${law.name}.svg`, pictureOf(law)])),
});

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [files, docs] = [galleryFiles(), new URL('../../docs/', import.meta.url)];
  rmSync(new URL('gallery', docs), { recursive: true, force: true });
  mkdirSync(new URL('gallery', docs));
  for (const [path, text] of Object.entries(files)) writeFileSync(new URL(path, docs), text);
}
