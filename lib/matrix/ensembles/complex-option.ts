import type { Complex } from 'mathjs';
import { checkBoolean } from '../../random/base/check.js';
import { COMPLEXES, REALS, type Scalars } from '../algebra/scalars.js';

/** What the cells are, for this value of the option `complex`. */
export type CellFor<IsComplex> = IsComplex extends true ? Complex : number;

export function scalarsFor(who: string, complex: unknown = false): Scalars {
  checkBoolean(who, 'complex', complex);
  return complex ? COMPLEXES : REALS;
}
