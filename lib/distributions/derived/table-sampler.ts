import { SPEC } from '../../random/base/constants.js';
import { float } from '../../random/numbers/float.js';
import type { Formulas, Support } from '../../random/tag/formulas.js';
import type { Given } from '../../random/tag/known-law.js';
import { fillNumbers, type Sampler } from '../../random/tag/sampler.js';
import type { Pieces } from '../inversion/pieces.js';
import { log } from '../special/elementary.js';
import { bySmallerTail } from '../special/logs.js';
import { fillOfDoubles } from './blocks.js';

/** The tails, the quantile and the gaps of a table of pieces. */
export function piecesFormulas(
  pieces: Pieces,
): Required<Pick<Formulas, 'tail' | 'logTail' | 'quantile' | 'gaps'>> {
  let gaps: number[] | undefined;
  return {
    tail: (x, upper) => pieces.tail(x, upper),
    logTail: bySmallerTail((x, upper) => log(pieces.tail(x, upper))),
    quantile: (p, _, upper) => pieces.quantile(p, upper),
    gaps: () =>
      (gaps ??= pieces
        .list()
        .flatMap(([left], i, all) => (i > 0 && all[i - 1][1] < left ? [all[i - 1][1], left] : []))),
  };
}

/** The sampler of a table of pieces, which takes one `float` for each value. */
export function tableSampler(
  pieces: Pieces,
  support: Support,
  formulas: Formulas,
  within: Given<Sampler<number>>['within'],
): Sampler<number> {
  const uniform = float[SPEC].prepare([]);
  return {
    kind: 'float64',
    reach: Math.max(-pieces.min, pieces.max),
    bounds: [...support, true],
    law: { form: 'given', support, formulas: () => formulas, within },
    next: (source) => pieces.draw(source.nextDouble()),
    fill: fillOfDoubles((source, block) => {
      fillNumbers(uniform, source, block, block.length);
      for (let i = 0; i < block.length; i++) block[i] = pieces.draw(block[i]);
      return block.length;
    }),
  };
}
