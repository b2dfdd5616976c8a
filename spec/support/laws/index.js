// One record for each law of numbers. The specs, the reference vectors, the benchmark and the gallery all read them.
// They need only the language, since the calls run on every runtime.
import { DISCRETE } from './discrete.js';
import { ONE_BOUND } from './one-bound.js';
import { TWO_BOUNDS } from './two-bounds.js';
import { WHOLE_LINE } from './whole-line.js';

/**
 * A "set" is a list of parameters, and a field in brackets may be left out.
 *
 * @typedef {object} LawRecord
 * @property {object} [parameters] By name, an ordinary value of each, or its default if it has one. A law without
 *   this field is a plain tag, which cannot be called.
 * @property {number} [required] How many parameters have no default.
 * @property {string[]} [infinite] The parameters that may be Infinity, or with a minus before them −Infinity.
 * @property {Function} support From the parameters, the least and greatest finite value.
 * @property {boolean} [hasFormulas] False if it has no density, cdf or quantile.
 * @property {Function} scipy From the parameters, the Python for the same law in `scipy.stats`.
 * @property {Function} [numpy] Likewise for the method of NumPy's Generator, which only the benchmark calls.
 * @property {string} [mpmath] Its density at `x`, as Python over mpmath's names and the parameters'. The script for
 *   `points` integrates this, unless it has closed forms for the law.
 * @property {string[]} [slowInScipy] SciPy's methods that loop in Python, which the sweep gives fewer values.
 * @property {object} picture The gallery's `parameters`, and the `marks` of its axis from end to end.
 * @property {Function} calls From the law and the library, argument lists for `rand` that reach each branch of its
 *   method. A pinned stream is known by its place here, so add at the end.
 * @property {Function} [arbitrary] From the tools in law-parameters.js, a fast-check arbitrary of sets.
 * @property {number[][]} [extremes] For each parameter, values at the ends of what it allows.
 * @property {Array} [refused] Pairs of a set and a part of the RangeError that drawing with it gives.
 * @property {Array} [degenerate] Pairs of a set and the only value that it draws.
 * @property {Array} [fits] Sets whose draws are tested against vectors/laws.json.
 * @property {Array} [tails] Sets for vectors/densities.json, whose script chooses points down to tails of 1e-300.
 * @property {Array} [underflowing] For the same file: a set, a point where a tail is tinier still, and whether that
 *   tail is the upper.
 * @property {Array} [points] For vectors/law-formulas.json: a set, its points, and a tolerance if that is not 1e-12.
 * @property {object[]} [timed] The benchmark's rows. Each has `parameters`, and may have a faster call for `numpy`,
 *   what a NumPy user would write `byHand`, and the parameters for `d3` and `stdlib`.
 * @property {Array} [swept] The sweep's sets, if they are not those of `timed`.
 */

const GROUPS = { wholeLine: WHOLE_LINE, oneBound: ONE_BOUND, twoBounds: TWO_BOUNDS, discrete: DISCRETE };

/**
 * By name, each record, with its `name`, its `group`, whether it is `discrete`, and its ordinary set as `sample`.
 * @type {Record<string, LawRecord>}
 */
export const LAWS = Object.fromEntries(
  Object.entries(GROUPS).flatMap(([group, records]) =>
    Object.entries(records).map(([name, record]) => {
      const sample = record.parameters && Object.values(record.parameters);
      return [name, { name, group, discrete: group === 'discrete', sample, hasFormulas: true, ...record }];
    }),
  ),
);

/** The records that have this field, and not as false. */
export const lawsWith = (field) => Object.values(LAWS).filter((law) => law[field]);

const written = (value) => (Array.isArray(value) ? `[${value.map(written).join(', ')}]` : String(value));

/** The text of a call, such as `gamma(2, 3)`. Without a set it is the bare name. */
export const callText = (name, set) => (set ? `${name}(${set.map(written).join(', ')})` : name);
