import { checkNumber, checkOrder } from '../../random/base/check.js';

/** The ends of an interval, each of which may be infinite on its own side. */
export function checkBounds(who: string, min: unknown, max: unknown): void {
  const finiteOr = (name: string, bound: unknown, open: number): number =>
    bound === open ? open : checkNumber(who, `${name}, unless it is ${open},`, bound);
  checkOrder(who, finiteOr('min', min, -Infinity), finiteOr('max', max, Infinity));
}
