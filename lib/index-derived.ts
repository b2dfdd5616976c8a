export { joint, type JointOptions } from './matrix/multivariate/joint.js';
