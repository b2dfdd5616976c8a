// Arbitrary parameters for every law: ordinary ones mostly, and the ends of what each allows.
import * as fc from 'fast-check';
import { lawsWith } from './laws/index.js';

/** Spread evenly over the logarithm, where fast-check's own doubles would nearly all be tiny or huge. */
const between = (min, max) =>
  fc.nat(1e6).map((k) => Math.min(max, min * Math.exp((k / 1e6) * Math.log(max / min))));
const mostly = (usual, ...rare) => fc.oneof({ weight: 4, arbitrary: usual }, ...rare);

const location = mostly(
  fc.integer({ min: -999, max: 999 }).map((k) => k / 7),
  fc.constantFrom(0, 1e200),
);
const scale = mostly(between(0.01, 100), between(1e-200, 1e100), fc.constantFrom(0, 1, 5e-324));
const shape = (min) =>
  mostly(between(Math.max(min, 0.05), 50), between(min, 1e8), fc.constantFrom(0.5, 1, 2, 1e200));
const probability = mostly(between(0.01, 1), between(1e-12, 1), fc.constantFrom(0, 0.5, 1));
const count = mostly(fc.nat(200), between(1, 2 ** 52).map(Math.floor));
const xi = mostly(
  fc.integer({ min: -60, max: 60 }).map((k) => k / 37),
  between(1e-20, 10),
  fc.constantFrom(0, -1, -100),
);
const sorted = (length) =>
  fc.array(location, { minLength: length, maxLength: length }).map((xs) => xs.sort((x, y) => x - y));
const twoBounds = fc.tuple(sorted(2), fc.nat(3), between(1e-3, 10));

const TOOLS = { fc, between, mostly, location, scale, shape, probability, count, xi, sorted, twoBounds };

export const LAW_PARAMETERS = Object.fromEntries(
  lawsWith('arbitrary').map(({ name, arbitrary }) => [name, arbitrary(TOOLS)]),
);
