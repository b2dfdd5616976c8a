export { createRandom } from './verbs/create-random.js';
