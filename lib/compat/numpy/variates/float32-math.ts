// The float32 logarithm and power of glibc and musl, which are not always the nearest float32. Their errors come from
// short polynomials, so the same reduction and coefficients (Nagy, Arm Optimized Routines) give the same values.
import { exp, log } from '../../../distributions/special/elementary.js';
import { highWord, timesPowerOfTwo } from '../../common/double-bits.js';

/** The reciprocal of a point in each of 16 intervals between 0.7 and 1.4. */
const RECIPROCALS = [
  1.398907162146528, 1.3403141896637998, 1.286432210124115, 1.2367150214269895, 1.1906977166711752,
  1.1479821020556429, 1.1082251448272158, 1.0711297413057381, 1.036437278977283, 1.0, 0.9492859795739057,
  0.8951049428609004, 0.8476821620351103, 0.8050314851692001, 0.7664671008843108, 0.731428603316328,
];
/** Highest power first, and without the constant term: log(1 + r), log₂(1 + r) and 2ʳ − 1. */
const LOG = [-0.25089342214237154, 0.333456765744066, -0.4999997485802103, 1];
const LOG2 = [
  0.288457581109214, -0.36092606229713164, 0.480898481472577, -0.7213474675006291, 1.4426950408774342,
];
const EXP2 = [0.05550361559341535, 0.2402284522445722, 0.6931471806916203];

function series(coefficients: readonly number[], r: number): number {
  let sum = 0;
  for (let i = 0; i < coefficients.length; i++) sum = (sum + coefficients[i]) * r;
  return sum;
}

/** For a normal float32 x > 0. `unit` is the logarithm of e in the base that is wanted. */
function logarithm(x: number, coefficients: readonly number[], unit: number): number {
  const offset = highWord(x) - 0x3fe66000;
  const reciprocal = RECIPROCALS[(offset >> 16) & 15];
  const whole = (offset >> 20) * Math.LN2 - log(reciprocal);
  return whole * unit + series(coefficients, timesPowerOfTwo(x, 0 - (offset >> 20)) * reciprocal - 1);
}

/** @noinline */
export const logSingle = (x: number): number => Math.fround(logarithm(x, LOG, 1));

/** For x ≥ 0 and y > 0. */
export function powSingle(x: number, y: number): number {
  if (x === 0 || x === 1) return x;
  const exponent = Math.min(Math.max(y * logarithm(x, LOG2, Math.LOG2E), -200), 200);
  const near = Math.round(32 * exponent) / 32;
  return Math.fround(exp(near * Math.LN2) * (1 + series(EXP2, exponent - near)));
}
