// The options that the tags of a given spectrum share, and what they ask of its values.
import { isList } from '../../random/base/arrays.js';
import { checkInteger, mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import { flatListOf } from '../../random/base/lists.js';
import { sumOf } from '../../random/base/totals.js';
import { isTag } from '../../random/tag/tag.js';
import type { Band } from '../algebra/band.js';
import type { Scalars } from '../algebra/scalars.js';
import { largestMagnitude } from '../algebra/vectors.js';
import { isMatrix } from '../mathjs/fields.js';
import type { hermitian, StructureTag } from '../structured/structures.js';
import { scalarsFor } from './complex-option.js';
import type { correlation } from './correlation.js';
import { bandWithin } from './spectral-draw.js';

export type SharedOptions = {
  /**
   * The bare tag `symmetric`, `hermitian`, `positiveDefinite` or `correlation`. With `complex`, each of them gives a
   * Hermitian matrix.
   */
  structure?: StructureTag | typeof hermitian | typeof correlation;
  /** How many diagonals under the main one, and over it, may hold nonzeros. One number serves for both. */
  band?: number | readonly number[];
};

export const SHARED_OPTIONS = ['structure', 'band', 'complex'];

const STRUCTURES = ['symmetric', 'hermitian', 'positiveDefinite', 'correlation'] as const;

export interface Choices {
  readonly scalars: Scalars;
  readonly structure?: (typeof STRUCTURES)[number];
  readonly band?: Band;
}

function readStructure(who: string, given: unknown, { complex }: Scalars): Choices['structure'] {
  if (given === undefined) return undefined;
  const declared = isTag(given) ? given[SPEC].structure : undefined;
  const structure = STRUCTURES.find((name) => name === declared);
  if (!structure) {
    const refusal = mustBe(who, 'structure', `one of the bare tags ${STRUCTURES.join(', ')}`, given);
    throw new TypeError(refusal + (declared ? '; for a band or a triangle, use the option band' : ''));
  }
  if (structure === 'hermitian' && !complex)
    throw new TypeError(
      `${who}: the structure hermitian needs complex: true; for a real matrix, use symmetric`,
    );
  return structure;
}

function readBand(who: string, given: unknown): Band | undefined {
  if (given === undefined) return undefined;
  const side = (name: string, value: unknown): number =>
    value === Infinity ? value : checkInteger(who, name, value);
  if (typeof given === 'number') return { below: side('band', given), above: side('band', given) };
  const sides = isList(given) || isMatrix(given) ? flatListOf(who, 'band', given) : [];
  if (sides.length !== 2) throw new TypeError(mustBe(who, 'band', 'a number, or [below, above]', given));
  return { below: side('band[0]', sides[0]), above: side('band[1]', sides[1]) };
}

export function readChoices(who: string, options: SharedOptions & { complex?: boolean }): Choices {
  const scalars = scalarsFor(who, options.complex);
  const [structure, band] = [readStructure(who, options.structure, scalars), readBand(who, options.band)];
  if (structure) checkEvenBand(who, band, `the structure ${structure} mirrors one side in the other`);
  return { scalars, structure, band };
}

export function checkEvenBand(who: string, band: Band | undefined, cause: string): void {
  if (band && band.below !== band.above)
    throw new RangeError(
      `${who}: the band must be equal on both sides, got [${band.below}, ${band.above}]: ${cause}`,
    );
}

/** The eigenvalues of a correlation matrix, with the rounding in their signs and their sum taken out. */
function withTraceOfOnes(who: string, values: Float64Array): Float64Array {
  const n = values.length;
  const rounding = (n + 100) * Number.EPSILON;
  const least = -rounding * largestMagnitude(values);
  const negative = values.findIndex((value) => value < least);
  if (negative >= 0)
    throw new RangeError(
      mustBe(who, `values[${negative}]`, 'at least 0 for a correlation matrix', values[negative]),
    );
  if (!(Math.abs(sumOf(values) - n) <= n * rounding))
    throw new RangeError(
      mustBe(who, 'the sum of the values', `n = ${n} for a correlation matrix`, sumOf(values)),
    );
  return summingToCount(values.map((value) => Math.max(value, 0)));
}

export function summingToCount(values: Float64Array): Float64Array {
  const factor = values.length / sumOf(values);
  return values.map((value) => value * factor);
}

/** The n real eigenvalues, once it is known that the structure can have them. */
export function valuesFor(who: string, { structure, band }: Choices, values: Float64Array): Float64Array {
  const n = values.length;
  if (structure === 'correlation') {
    if (!bandWithin(band, n, n)) return withTraceOfOnes(who, values);
    throw new RangeError(
      `${who}: the structure correlation takes no band, since most spectra have no banded matrix with ones on its diagonal; positiveDefinite takes one`,
    );
  }
  const i = structure === 'positiveDefinite' ? values.findIndex((value) => value <= 0) : -1;
  if (i < 0) return values;
  throw new RangeError(mustBe(who, `values[${i}]`, 'above 0 for a positive definite matrix', values[i]));
}
