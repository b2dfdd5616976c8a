export { ball } from './data/values/ball.js';
