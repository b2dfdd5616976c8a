import { nextGamma } from '../../distributions/continuous/gamma.js';
import { lawFill } from '../../distributions/law/method.js';
import { standardExponential, standardNormal } from '../../distributions/methods/ziggurat.js';
import { log1pMinusX } from '../../distributions/special/elementary.js';
import { checkCount, checkNumber, mustBe } from '../../random/base/check.js';
import { checkNumbers, type RealList } from '../../random/base/lists.js';
import { toDouble } from '../../random/base/to-double.js';
import type { Source } from '../../random/generator/source.js';
import { VON_MISES_FISHER_KERNEL } from '../../random/kernels/kernels.generated.js';
import { callText } from '../../random/tag/write.js';
import { dot, largestMagnitude, scaleToUnit } from '../algebra/vectors.js';
import { fillByColumns } from './columns.js';
import { rowsTag, type FillRows, type VectorDistribution } from './rows-tag.js';
import { vonMisesFisherDensity } from './von-mises-fisher-density.js';

const NAME = 'vonMisesFisher';

/**
 * tan(θ/2) for the angle θ from the mode, by Wood's rejection (1994) with his b, for `half` = (d − 1) / 2. In terms of
 * the two gammas of his beta, neither the test nor the angle cancels when kappa is large.
 */
function nextHalfTangent(source: Source, half: number, b: number): number {
  for (;;) {
    const x = nextGamma(source, half, 1);
    const y = nextGamma(source, half, 1);
    const t = ((1 - b) * (x - y)) / (2 * (y + b * x));
    if (2 * half * log1pMinusX(t) >= -standardExponential(source)) return Math.sqrt(b) * Math.sqrt(x / y);
  }
}

/** A row takes its angle, and then a normal for each other coordinate, for which `half` is 0. */
function nextPart(source: Source, half: number, b: number): number {
  return half === 0 ? standardNormal(source) : nextHalfTangent(source, half, b);
}

const fillParts = lawFill(nextPart, VON_MISES_FISHER_KERNEL);

/** The normals give a direction square to the first axis, and a reflection carries that axis to ± the mode. */
function placeRow(values: Float64Array, at: number, mode: Float64Array): void {
  const d = mode.length;
  const tangent = values[at];
  const cosine = (1 - tangent * tangent) / (1 + tangent * tangent);
  const sine = (2 * tangent) / (1 + tangent * tangent);
  const scale = sine / Math.sqrt(dot(values, at + 1, values, at + 1, d - 1));
  const along = scale * dot(values, at + 1, mode, 1, d - 1);
  const ofMode = cosine - along / (1 + Math.abs(mode[0]));
  values[at] = cosine * mode[0] - (mode[0] < 0 ? -along : along);
  for (let i = 1; i < d; i++) values[at + i] = ofMode * mode[i] + scale * values[at + i];
}

function readDirection(given: unknown): Float64Array {
  const direction = checkNumbers(NAME, 'direction', given);
  if (direction.length < 2)
    throw new RangeError(mustBe(NAME, 'the length of direction', 'at least 2', direction.length));
  const most = largestMagnitude(direction);
  if (most === 0)
    throw new RangeError(`${NAME}: direction must have a coordinate other than 0, got all zeros`);
  return scaleToUnit(direction.map((x) => x / most));
}

/**
 * The von Mises–Fisher law on unit vectors x, with density proportional to exp(kappa·μᵀx), where μ is `direction`
 * scaled to length 1. It is uniform at a `kappa` of 0.
 * @throws RangeError unless `direction` has at least 2 coordinates, not all 0, and `kappa` is in [0, 1e300].
 * @example rand(vonMisesFisher([0, 0, 1], 50), 1000)
 */
export function vonMisesFisher(direction: RealList, kappa: number): VectorDistribution {
  checkCount(NAME, '(direction, kappa)', arguments.length, 2);
  const mode = readDirection(direction);
  const k = checkNumber(NAME, 'kappa', toDouble(kappa), 0, 1e300);
  const [d, half] = [mode.length, (mode.length - 1) / 2];
  const b = half / (k + (k > 1e150 ? k : Math.sqrt(k * k + half * half)));
  const column = new Float64Array(d).fill(half, 0, 1);
  const fill: FillRows = (source, values) => {
    fillByColumns(fillParts, source, values, d, [column, b]);
    for (let at = 0; at < values.length; at += d) placeRow(values, at, mode);
  };
  return rowsTag({
    name: NAME,
    text: callText(NAME, arguments),
    width: d,
    fill,
    density: () => vonMisesFisherDensity(mode, k),
  });
}
