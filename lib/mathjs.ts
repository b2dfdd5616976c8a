export { install, type InstallOptions } from './plugin/install.js';
export type { Verbs } from './plugin/types.js';
