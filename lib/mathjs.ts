export { install, type InstallOptions } from './plugin/install.js';
