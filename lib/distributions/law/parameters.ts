// What a law allows of each of its parameters.
import { checkInteger, checkNumber, FOR_MANY, wrongCount } from '../../random/base/check.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Parameter } from '../../random/tag/family.js';

const LARGEST = Number.MAX_VALUE;
const LARGEST_USUAL = 1e100;

type Options = Partial<Pick<Parameter, 'whole' | 'fallback' | 'usual' | 'drawn'>>;

/** A number in [min, max]; by default any finite one. */
export function real(name: string, min = -LARGEST, max = LARGEST, options: Options = {}): Parameter {
  const [least, most] = options.drawn ?? [min, max];
  return {
    name,
    min,
    max,
    usual: [Math.max(least, -LARGEST_USUAL), Math.min(most, LARGEST_USUAL)],
    ...options,
  };
}

export const LOCATION = real('location', -LARGEST, LARGEST, { fallback: 0 });
/** At 0, the law is a point mass. */
export const SCALE = real('scale', 0, LARGEST, { fallback: 1 });
export const PROBABILITY = real('p', 0, 1);

/** A shape of the gamma family. Above its limit, a sum of draws could overflow. */
export const gammaShape = (name: string, min = 0, options?: Options): Parameter =>
  real(name, min, 1e300, options);

/** Degrees of freedom beyond this, Infinity among them, give the limiting law. */
export const MOST_DF = 1e300;

/** The degrees of freedom of a divisor, of which draws need at least `leastDrawn`. */
export const degrees = (name: string, leastDrawn: number): Parameter =>
  real(name, 1e-300, Infinity, { drawn: [leastDrawn, Infinity] });

export const wholeNumber = (name: string): Parameter =>
  real(name, 0, Number.MAX_SAFE_INTEGER, { whole: true });

export function checkParameter(
  who: string,
  { name, min, max, whole, fallback }: Parameter,
  value: unknown,
): number {
  if (value === undefined) value = fallback;
  return whole ? checkInteger(who, name, value, min, max) : checkNumber(who, name, toDouble(value), min, max);
}

/** For values that have passed `checkParameter`. */
export function checkDrawn(who: string, parameters: readonly Parameter[], values: readonly number[]): void {
  parameters.forEach(({ name, drawn }, j) => drawn && checkNumber(who, name, values[j], ...drawn));
}

export function checkReach(who: string, reach: number): number {
  if (reach < Infinity) return reach;
  throw new RangeError(
    `${who}: these parameters can give values beyond the largest double, ${Number.MAX_VALUE}`,
  );
}

export function checkParameterCount(who: string, count: number, most: number): void {
  if (count <= most) return;
  throw wrongCount(
    who,
    `at most ${most} parameter${most === 1 ? '' : 's'}`,
    count,
    count === most + 1 ? FOR_MANY : '',
  );
}
