import distributions from './distributions.js';
import everyday from './everyday.js';
import matrices from './matrices.js';
import uniform from './uniform.js';

export const SECTIONS = {
  'Uniform values': uniform,
  Matrices: matrices,
  Distributions: distributions,
  'Everyday and set-up': everyday,
};
