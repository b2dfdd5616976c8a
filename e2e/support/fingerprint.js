import { packedProject, program } from './project.js';
import { node, once } from './shell.js';

export const FINGERPRINT = program('fingerprint/main.js');

/** The report that every other runtime, and every other mathjs, must match. */
export const fingerprintOnNode = once(async () =>
  JSON.parse(await node([FINGERPRINT], { cwd: await packedProject() })),
);
