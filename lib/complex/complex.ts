import { complex as mathjsComplex, type Complex } from 'mathjs';
import { float } from '../random/numbers/float.js';
import { containerTag } from '../random/tag/container.js';
import type { Bounds, Tag } from '../random/tag/tag.js';
import { classOf, complexSampler } from './parts.js';

/** mathjs's class, whose constructor skips the type dispatch of `math.complex`. */
export const MathjsComplex = classOf(mathjsComplex(0, 0));

/** The part's own arguments; or, if those can be bounds, a pair for each part. */
type ComplexArgs<Args extends unknown[] = Bounds> =
  | Args
  | ([number, number] extends Args ? [reMin: number, reMax: number, imMin: number, imMax: number] : never);

type ComplexTag = Tag<ComplexArgs, Complex> & {
  <Args extends unknown[]>(part: Tag<Args, number>): Tag<ComplexArgs<Args>, Complex>;
};

/**
 * A mathjs Complex: the real part is drawn, then the imaginary. `min, max` bound both parts, and
 * `reMin, reMax, imMin, imMax` each its own.
 * @throws TypeError if the part's tag does not give numbers; otherwise as that tag does.
 * @example rand(complex, 2, 3, 1, 5)
 * @example rand(complex(int), -9, 9)
 */
export const complex: ComplexTag = containerTag({
  name: 'complex',
  element: float,
  define: (part) => ({
    takes: part.takes?.includes(2) ? [...part.takes, 4] : part.takes,
    prepare: (args) => complexSampler(MathjsComplex, part, args),
  }),
});
