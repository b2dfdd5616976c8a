// Wichura's algorithm AS 241 (1988), with its coefficients: a ratio of polynomials for each of three ranges.
import { log } from '../distributions/special/elementary.js';
import { checkNumber } from '../random/base/check.js';

/** Coefficients by rising power. */
type Ratio = readonly [numerator: readonly number[], denominator: readonly number[]];

const CENTRE: Ratio = [
  [
    3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946, 45921.95393154987,
    67265.7709270087, 33430.57558358813, 2509.0809287301227,
  ],
  [
    1, 42.31333070160091, 687.1870074920579, 5394.196021424751, 21213.794301586597, 39307.89580009271,
    28729.085735721943, 5226.495278852854,
  ],
];
const NEAR_TAIL: Ratio = [
  [
    1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
    0.2417807251774506, 0.022723844989269184, 0.0007745450142783414,
  ],
  [
    1, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008, 0.015198666563616457,
    0.0005475938084995345, 1.0507500716444169e-9,
  ],
];
const FAR_TAIL: Ratio = [
  [
    6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
    0.0012426609473880784, 2.7115555687434876e-5, 2.0103343992922881e-7,
  ],
  [
    1, 0.599832206555888, 0.1369298809227358, 0.014875361290850615, 0.0007868691311456133,
    1.8463183175100548e-5, 1.421511758316446e-7, 2.0442631033899397e-15,
  ],
];

function polynomial(c: readonly number[], x: number): number {
  return c[0] + x * (c[1] + x * (c[2] + x * (c[3] + x * (c[4] + x * (c[5] + x * (c[6] + x * c[7]))))));
}

function evaluate(ratio: Ratio, x: number): number {
  return polynomial(ratio[0], x) / polynomial(ratio[1], x);
}

/** How far from zero a tail of this probability begins. */
function tailStart(tail: number): number {
  if (tail === 0) return Infinity;
  const r = Math.sqrt(-log(tail));
  return r <= 5 ? evaluate(NEAR_TAIL, r - 1.6) : evaluate(FAR_TAIL, r - 5);
}

/**
 * The value below which a standard normal falls with probability `p`, as SciPy's `norm.ppf` and R's `qnorm`. It is
 * accurate to 10⁻¹⁴ relative, and has the same bits on every runtime. 0 gives −Infinity, and 1 gives Infinity.
 * @throws RangeError unless `p` is in [0, 1].
 * @example rand(sobol(252), 4096).map(normalQuantile)
 */
export function normalQuantile(p: number): number;
// Defaults keep the function's length at 1, so that mathjs's `map` need not make an index for each cell.
export function normalQuantile(p: number, mean: unknown = null, sd: unknown = null): number {
  // `map` passes an index and its container in these places, so only two numbers are a mistake.
  if (typeof mean === 'number' && typeof sd === 'number')
    throw new TypeError(
      'normalQuantile: expected (p); for another normal, use mean + sd * normalQuantile(p)',
    );
  const q = checkNumber('normalQuantile', 'p', p, 0, 1) - 0.5;
  if (Math.abs(q) <= 0.425) return q * evaluate(CENTRE, 0.180625 - q * q);
  return q < 0 ? -tailStart(p) : tailStart(1 - p);
}
