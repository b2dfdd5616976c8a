import { checkCount, checkOptions } from '../../random/base/check.js';
import { float } from '../../random/numbers/float.js';
import { int } from '../../random/numbers/int.js';
import type { Parameter } from '../../random/tag/family.js';
import { specOf, type Bounds, type Tag } from '../../random/tag/tag.js';
import { scalarLaw } from '../law/functions-of.js';
import type { Distribution, Law } from '../law/law.js';
import { checkParameter, real } from '../law/parameters.js';
import { checkFigures, type Figures } from './figures.js';
import { Solver, type LawAt } from './solver.js';

const { MAX_VALUE, MAX_SAFE_INTEGER: SAFE } = Number;

function parametersOf(law: unknown): readonly Parameter[] {
  const spec = specOf('matching', law, 'the law');
  if (spec.law) return spec.law.parameters;
  if (law === float) return [real('min'), real('max')];
  if (law === int) return ['min', 'max'].map((name) => real(name, -SAFE, SAFE, { whole: true }));
  throw new TypeError(
    `matching: the law must be bare and take numbers, as in matching(gamma, { mean: 6, sd: 3 }), got ${spec.text(4)}`,
  );
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The ways to give each figure a parameter, as their places. The likeliest to work comes first. */
function ordersOf(name: string, parameters: readonly Parameter[], open: number[], count: number): number[][] {
  const required = open.filter((i) => parameters[i].fallback === undefined);
  if (required.length > count || open.length < count) {
    const free = open.length < count ? open : required;
    const names = free.map((i) => parameters[i].name).join(', ');
    const hint = open.length < count ? '' : '; hold the others by name, in a third argument';
    throw new TypeError(
      `matching: got ${counted(count, 'figure')} for ${counted(free.length, 'free parameter')} of ${name} (${names})${hint}`,
    );
  }
  if (count === 1) return (required.length > 0 ? required : open).map((i) => [i]);
  const [a, b] = open;
  // The inner parameter should move the whole law, as a location or a scale does, and must be free to take any value.
  const { min, max } = parameters[a];
  const isLocation = min === -MAX_VALUE || (min === -max && parameters[b].min >= 0);
  const orders = (isLocation ? [a, b] : [b, a]).map((inner) => [inner, a + b - inner]);
  const smooth = orders.filter(([inner]) => !parameters[inner].whole);
  if (smooth.length > 0) return smooth;
  // The bounds of `int` move it by steps, but a pair of counts could only be found by trying them all.
  if (min < 0) return orders;
  throw new TypeError(
    `matching: the parameters of ${name} are counts, so hold all but one, in a third argument`,
  );
}

/**
 * The bare `law`, bound to the parameters that give it one or two `figures`. They decide its first parameters, apart
 * from those that `held` gives by name, and any others keep their defaults.
 * @throws RangeError for figures that the law cannot have. The message says which it can.
 * @example matching(logNormal, { mean: 5, sd: 2 })
 * @example matching(studentT, { quantiles: [[0.05, 10], [0.95, 100]] }, { df: 4 })
 */
export function matching<Parameters extends (number | undefined)[]>(
  law: Law<Parameters> | Tag<Bounds, number>,
  figures: Figures,
  held: Readonly<Record<string, number>> = {},
): Distribution {
  checkCount('matching', '(law, figures) or (law, figures, held)', arguments.length, 2, 3);
  const parameters = parametersOf(law);
  const spec = specOf<number>('matching', law);
  const wanted = checkFigures(figures);
  checkOptions(
    'matching',
    held,
    parameters.map(({ name }) => name),
  );
  const places = parameters.map((_, i) => i);
  const open = places.filter((i) => held[parameters[i].name] === undefined);
  const start = parameters.map((parameter, i) =>
    open.includes(i)
      ? (parameter.fallback ?? NaN)
      : checkParameter(spec.name, parameter, held[parameter.name]),
  );
  let refusal: RangeError | undefined;
  let anyAccepted = false;
  const lawAt: LawAt = (values) => {
    try {
      const { functions } = scalarLaw('matching', law, 'the law', spec.prepare(values));
      anyAccepted = true;
      return functions;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      refusal ??= error;
      return undefined;
    }
  };
  // A whole parameter can only meet the figure that leaves some room, which is the quantile, so that comes last.
  if (open.some((i) => parameters[i].whole)) wanted.sort((a, b) => +b.isMoment - +a.isMoment);
  const solver = new Solver(lawAt, parameters, wanted);
  const orders = ordersOf(spec.name, parameters, open, wanted.length);
  for (const order of orders) {
    const values = solver.solve(start, order);
    if (!values) continue;
    const given = values.slice(0, 1 + Math.max(...order, ...places.filter((i) => !open.includes(i))));
    return typeof law === 'function' ? law(...(given as Parameters)) : law.with(given[0], given[1]);
  }
  // If the law took no parameters at all, the held ones are at fault.
  if (refusal && !anyAccepted) throw refusal;
  const kept = places
    .filter((i) => !orders.flat().includes(i))
    .map((i) => `${parameters[i].name} = ${start[i]}`);
  throw solver.refusal(kept.length > 0 ? `${spec.name} (with ${kept.join(', ')})` : spec.name);
}
