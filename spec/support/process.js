import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = join(import.meta.dirname, '../..');

/** What a new Node process prints. Coverage is left off there, since it would slow the process and swell its heap. */
export async function node(...args) {
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT, env });
  return stdout;
}

/** What `program` returns in a new process. It is passed as text, so it can use only its argument, the library. */
export async function inNewProcess(entry, program, ...flags) {
  const code = `console.log(JSON.stringify(await (${program})(await import('${entry}'))))`;
  return JSON.parse(await node(...flags, '--input-type=module', '--eval', code));
}
