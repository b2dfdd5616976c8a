import changing from './changing.js';
import containers from './containers.js';
import correlated from './correlated.js';
import cppR from './cpp-r.js';
import densities from './densities.js';
import derived from './derived.js';
import distributions from './distributions.js';
import ensembles from './ensembles.js';
import everyday from './everyday.js';
import matrices from './matrices.js';
import multivariate from './multivariate.js';
import pictures from './pictures.js';
import ports from './ports.js';
import products from './products.js';
import qmc from './qmc.js';
import sampling from './sampling.js';
import sketches from './sketches.js';
import uniform from './uniform.js';

export const SECTIONS = {
  'Uniform values into a typed array': uniform,
  'Laws into a Float64Array': distributions,
  'Single draws and changing parameters': changing,
  Matrices: matrices,
  'Containers and tiny calls': containers,
  'Dense products': products,
  'Test matrices': ensembles,
  "NumPy's numbers": ports,
  "C++'s and R's numbers": cppR,
  'Quasi-Monte Carlo points': qmc,
  'Densities, quantiles and the laws built on them': [...densities, ...derived],
  'Vector-valued laws': multivariate,
  'Fields and boxes': correlated,
  Sketches: sketches,
  Sampling: sampling,
  Pictures: pictures,
  'Everyday data and set-up': everyday,
};
