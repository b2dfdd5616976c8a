import { exponential } from '../../distributions/continuous/exponential.js';
import { newIndices, newNumbers, toIndices } from '../../random/base/arrays.js';
import { SPEC } from '../../random/base/constants.js';
import { holds } from '../../random/limits/holds.js';
import { drawPermutation } from '../../random/numbers/permute.js';
import { fillNumbers } from '../../random/tag/sampler.js';
import { normalizeSum } from '../algebra/vectors.js';
import { sparseMatrix } from '../mathjs/constructors.js';
import { ensembleSampler } from './ensemble-sampler.js';
import { squareEnsemble, type SquareEnsemble } from './ensemble-tag.js';

const EXPONENTIAL = exponential[SPEC].prepare([]);

/**
 * A row-stochastic n×n matrix, each row uniform on the simplex: exponentials over their sum.
 * @throws as `matrix` does.
 */
export const stochastic: SquareEnsemble = squareEnsemble({
  name: 'stochastic',
  build: (n) =>
    ensembleSampler({
      name: 'stochastic',
      shape: [n, n],
      draw: (source, room = new Float64Array(n * n)) => {
        fillNumbers(EXPONENTIAL, source, room, room.length);
        for (let i = 0; i < n; i++) normalizeSum(room, i * n, (i + 1) * n);
        return room;
      },
    }),
});

/**
 * A uniform n×n permutation as a SparseMatrix: column j has its 1 in row p[j], for the p of `rand(permutation, n)`.
 * @throws RangeError above n = 33,333,333.
 */
export const permutationMatrix: SquareEnsemble = squareEnsemble({
  name: 'permutationMatrix',
  storage: 'sparse',
  build: (n) => ({
    footprint: holds('permutationMatrix', { sparse: n, columns: n }),
    next(source) {
      const rows = toIndices(drawPermutation(source, n));
      const starts = newIndices(n + 1);
      for (let j = 0; j <= n; j++) starts[j] = j;
      return sparseMatrix({ values: newNumbers(n).fill(1), rows, starts }, [n, n]);
    },
  }),
});
