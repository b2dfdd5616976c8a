// Both are scaled so that the eigenvalues fill the semicircle on [−2√n, 2√n].
import type { Complex } from 'mathjs';
import { complex } from '../../complex/complex.js';
import { isComplex } from '../../complex/parts.js';
import { normal } from '../../distributions/continuous/normal.js';
import { SPEC } from '../../random/base/constants.js';
import type { Tag } from '../../random/tag/tag.js';
import { denseSampler } from '../dense/samplers.js';
import type { Numeric } from '../mathjs/cell-values.js';
import { denseMatrix } from '../mathjs/constructors.js';
import { drawRows } from '../structured/draw-rows.js';
import { RULES } from '../structured/rules.js';
import { squareEnsemble, type SquareEnsemble } from './ensemble-tag.js';

/** A Hermitian matrix of the element, with its diagonal times √2. */
function gaussianEnsemble<T extends Numeric>(name: string, element: Tag<[], T>): SquareEnsemble<T> {
  const cells = element[SPEC].prepare([]);
  return squareEnsemble({
    name,
    build: (n) =>
      denseSampler({
        name,
        shape: [n, n],
        like: cells,
        next(source) {
          const rows = drawRows(RULES.hermitian, n, n, cells, source);
          rows.forEach((row, i) => {
            const cell = row[i];
            if (isComplex(cell)) cell.re *= Math.SQRT2;
            else row.fill(Number(cell) * Math.SQRT2, i, i + 1);
          });
          return denseMatrix(rows, [n, n]);
        },
      }),
  });
}

/**
 * The Gaussian orthogonal ensemble: symmetric, with variance 1 off the diagonal and 2 on it.
 * @throws as `matrix` does.
 */
export const goe: SquareEnsemble = gaussianEnsemble('goe', normal());

/**
 * The Gaussian unitary ensemble: Hermitian, with E|h|² = 1 in every cell.
 * @throws as `matrix` does.
 */
export const gue: SquareEnsemble<Complex> = gaussianEnsemble('gue', complex(normal(0, Math.SQRT1_2)));
