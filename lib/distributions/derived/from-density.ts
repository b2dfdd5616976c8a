import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkNumber,
  checkOptions,
  mustBe,
} from '../../random/base/check.js';
import { checkNumbers, type NumberList } from '../../random/base/lists.js';
import type { Restriction } from '../../random/tag/known-law.js';
import type { Sampler } from '../../random/tag/sampler.js';
import { fixedTag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';
import { Curve } from '../inversion/curve.js';
import { invert } from '../inversion/invert.js';
import type { Distribution } from '../law/law.js';
import { log } from '../special/elementary.js';
import { checkBounds } from './bounds.js';
import { densityFormulas } from './density-formulas.js';
import { tableSampler } from './table-sampler.js';

/** How {@link fromDensity} reads a density. */
export interface DensityOptions {
  /** Whether the function gives the log of the density, which spares it overflow and underflow. */
  log?: boolean;
  /** A point, or a list of points, at or near each narrow mode. A pole between the bounds must be one of them. */
  near?: number | NumberList;
}

interface Given {
  readonly f: (x: number) => number;
  readonly inLogs: boolean;
  readonly near: Float64Array;
}

/** Its `logMass` is the log of the integral of f. */
function densityWithin(
  who: string,
  given: Given,
  min: number,
  max: number,
): Restriction<Sampler<number>> | undefined {
  const curve = new Curve(who, given.f, given.inLogs);
  const found = invert(curve, min, max, given.near);
  if (!found) return undefined;
  const { pieces, logTotal } = found;
  const logDensity = (x: number): number => {
    const value = curve.valueAt(x);
    // A NaN or a negative value that the set-up forgave lies where there is no mass.
    if (!(value > (given.inLogs ? -Infinity : 0))) return -Infinity;
    return (given.inLogs || value === Infinity ? value : log(value)) - logTotal;
  };
  // Below this, a density that is not given in logs is about to underflow.
  const floor = given.inLogs ? -Infinity : log(1e-290) - logTotal;
  const formulas = densityFormulas(found, logDensity, floor, min, max);
  // The table knows nothing of a far tail, so a part gets a table of its own.
  const sampler = tableSampler(pieces, [min, max], formulas, (from, to) => {
    const part = densityWithin('truncated', given, from, to);
    return part && { sampler: part.sampler, logMass: part.logMass - logTotal };
  });
  return { sampler, logMass: logTotal };
}

/**
 * The law on [min, max] whose density is proportional to `f`. Either bound may be infinite. The cdf is inverted
 * numerically, once, with an error in probability below 10⁻¹⁰; drawing never calls `f`.
 * @throws RangeError, with the x at fault, if `f` is negative, NaN or not integrable, or if no mass is found.
 * @example fromDensity((x) => -(x ** 4), -Infinity, Infinity, { log: true })
 */
export function fromDensity(
  f: (x: number) => number,
  min: number,
  max: number,
  options: DensityOptions = {},
): Distribution {
  const name = 'fromDensity';
  checkCount(name, '(f, min, max, options?)', arguments.length, 3, 4);
  checkFunction(name, 'f', f);
  checkBounds(name, min, max);
  if (min === max) throw new RangeError(mustBe(name, 'min', `below max (${max})`, min));
  checkOptions(name, options, ['log', 'near']);
  const { log: inLogs = false, near = [] } = options;
  checkBoolean(name, 'log', inLogs);
  const [least, most] = [Math.max(min, -Number.MAX_VALUE), Math.min(max, Number.MAX_VALUE)];
  const points =
    typeof near === 'object'
      ? checkNumbers(name, 'near', near, least, most)
      : Float64Array.of(checkNumber(name, 'near', near, least, most));
  const whole = densityWithin(name, { f, inLogs, near: points }, min, max);
  if (whole) return fixedTag({ name, text: callText(name, arguments), sampler: whole.sampler });
  throw new RangeError(
    `${name}: the density is 0 at nearly every x tried in [${min}, ${max}]; say where its mass is with { near }` +
      (inLogs ? '' : ', or give its log with { log: true } if it underflows'),
  );
}
