import type { Complex } from 'mathjs';
import { MathjsComplex } from '../../complex/complex.js';
import { isComplex, type ComplexSampler } from '../../complex/parts.js';
import { normal } from '../../distributions/continuous/normal.js';
import { checkParameterCount } from '../../distributions/law/parameters.js';
import { checkNumber, mustBe } from '../../random/base/check.js';
import { SPEC } from '../../random/base/constants.js';
import { toDouble } from '../../random/base/to-double.js';
import { COMPLEX_FOOTPRINT } from '../../random/limits/footprint.js';
import { feedOf, ValueFeed } from '../../random/tag/feed.js';
import { createTag, fixedTag, type Tag } from '../../random/tag/tag.js';
import { callText } from '../../random/tag/write.js';

const NAME = 'complexNormal';

function readMean(given: unknown): [re: number, im: number] {
  if (isComplex(given))
    return [checkNumber(NAME, 'mean.re', given.re), checkNumber(NAME, 'mean.im', given.im)];
  const mean = toDouble(given);
  if (typeof mean === 'number') return [checkNumber(NAME, 'mean', mean), 0];
  throw new TypeError(mustBe(NAME, 'mean', 'a number or a Complex', given));
}

function prepare(args: readonly unknown[]): ComplexSampler {
  checkParameterCount(NAME, args.length, 2);
  const [mean = 0, variance = 1] = args;
  const [x, y] = readMean(mean);
  const sd = Math.sqrt(checkNumber(NAME, 'variance', toDouble(variance), 0) / 2);
  const [re, centred] = [x, 0].map((centre) => normal[SPEC].prepare([centre, sd]));
  const im = y === x ? re : normal[SPEC].prepare([y, sd]);
  return {
    Complex: MathjsComplex,
    re,
    im,
    kind: 'complex',
    footprint: COMPLEX_FOOTPRINT,
    next: (source) => new MathjsComplex(re.next(source), im.next(source)),
    batch(source, count) {
      const feed = feedOf(re === im ? re : centred, source, 2 * count);
      if (re === im) return new ValueFeed(() => new MathjsComplex(feed.take(), feed.take()));
      return new ValueFeed(() => new MathjsComplex(feed.take() + x, feed.take() + y));
    },
  };
}

type ComplexNormalArgs = [mean?: number | { re: number; im: number }, variance?: number];

/**
 * The circular complex normal law, with E|z − mean|² = `variance`: its two parts are independent normals, each with
 * half of that. `mean` is 0 and `variance` 1 if they are left out.
 * @throws TypeError unless `mean` is a number or a Complex. RangeError unless it is finite and `variance` ≥ 0.
 * @example rand(matrix(complexNormal), 4, 4)
 */
export const complexNormal: Tag<ComplexNormalArgs, Complex> &
  ((...args: ComplexNormalArgs) => Tag<[], Complex>) = createTag({
  name: NAME,
  prepare,
  takes: [2, 0],
  call: (...args) => fixedTag({ name: NAME, text: callText(NAME, args), sampler: prepare(args) }),
});
