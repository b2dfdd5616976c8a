import { onBothPaths } from './support/paths.js';
import { itMatches, readJson } from './support/vectors.js';

onBothPaths('the numbers of C++ Blaze', () => {
  for (const vector of readJson('vectors/blaze.json')) itMatches(vector);
});
