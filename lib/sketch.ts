export { hadamardSketch } from './matrix/sketch/hadamard.js';
export { implicit } from './matrix/sketch/implicit.js';
export type { Operator, OperatorTag } from './matrix/sketch/operator.js';
export { sparseSign } from './matrix/sketch/sparse-sign.js';
