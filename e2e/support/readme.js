import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.js';

/** The README's first example, and the output that its `console.log(x); // text` lines promise. */
export function firstExample() {
  const code = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/^```ts\r?\n(.*?)^```/ms)?.[1] ?? '';
  const output = [...code.matchAll(/console\.log\(.*\); +\/\/ (.*)/g)]
    .map(([, text]) => `${text}\n`)
    .join('');
  if (output === '') throw new Error("README.md's first ts block is missing, or promises no output");
  return { code, output };
}
