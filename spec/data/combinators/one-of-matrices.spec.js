import { matrix, oneOf, randomize } from 'blaze-rand';
import { itRefuses } from '../../support/refusal.js';

describe('a oneOf of matrices', () => {
  itRefuses([[() => randomize(new Float64Array(0), oneOf(matrix.with(2, 2))), RangeError, 'must be 4']]);
});
