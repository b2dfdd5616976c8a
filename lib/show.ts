export type { Picture } from './show/picture.js';
export { show } from './show/show.js';
