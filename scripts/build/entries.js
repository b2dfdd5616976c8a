// The package's entry points. The `exports` of package.json are the one list of them.
import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** Each entry point's key in `exports`, the name of its file in lib/ and in dist/, and what a program imports. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((key) => key !== './package.json')
  .map((key) => ({ key, name: key.slice(2) || 'index', specifier: manifest.name + key.slice(1) }));
