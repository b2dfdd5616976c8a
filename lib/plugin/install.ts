import type { MathJsInstance } from 'mathjs';
import { checkBoolean, checkCount, checkOptions, mustBe } from '../random/base/check.js';
import type { Random } from '../verbs/instance.js';
import { overriddenIn, overrideOf, withoutOverride, type Override } from './displace.js';
import { addFormulas } from './formulas.js';
import { checkGenerator } from './generator.js';
import { followRandomSeed } from './random-seed.js';
import type { Verbs } from './types.js';
import { verbsOn } from './verbs.js';

const WHO = 'install';

/** The options of `install`. */
export interface InstallOptions {
  /** A generator from `createRandom`; the global one if absent. */
  generator?: Random;
  /** Whether `random`, `randomInt` and `pickRandom` draw from the generator too, and mathjs's `randomSeed` seeds it; false if absent. */
  override?: boolean;
}

type Functions = Record<string, unknown>;

/** What an install did, so that the next can undo it. */
interface Installed {
  readonly added: Functions;
  readonly overrides: readonly Override[];
  readonly stopFollowing?: () => void;
}

const installs = new WeakMap<object, Installed>();

function checkInstance(math: unknown): void {
  const { import: add, typed } = (math ?? {}) as Functions;
  if (typeof add === 'function' && typeof typed === 'function') return;
  const help = "import { all, create } from 'mathjs', and pass create(all)";
  throw new TypeError(
    typeof typed === 'function'
      ? `${WHO}: the functions that mathjs exports cannot be extended; ${help}`
      : `${mustBe(WHO, 'math', 'a mathjs instance', math)}; ${help}`,
  );
}

function checkFree(math: MathJsInstance, name: string): void {
  const held = (math as unknown as Functions)[name];
  const { Unit } = math as { Unit?: { isValuelessUnit(name: string): boolean } };
  if (held === undefined ? Unit?.isValuelessUnit(name) : held !== installs.get(math)?.added[name])
    throw new TypeError(`${WHO}: the instance already has a function, value or unit named ${name}`);
}

/**
 * Adds `rand`, `randomize`, `setSeed` and `getSeed` to a mathjs instance and its expressions, and returns the
 * instance. Expressions also get `density`, `logDensity`, `cdf` and `quantile`, unless the name is taken. A later install replaces an earlier one.
 * @throws TypeError for a bad instance or option, for a generator of another copy of the package, or if the instance uses
 * one of the names. Nothing changes then.
 * @example install(create(all)).evaluate('rand("matrix(normal(0, 2))", 3, 3)')
 */
export function install<Math extends MathJsInstance>(math: Math, options: InstallOptions = {}): Math & Verbs {
  checkCount(WHO, '(math, options?)', arguments.length, 1, 2);
  checkInstance(math);
  checkOptions(WHO, options, ['generator', 'override']);
  const { override = false } = options;
  checkBoolean(WHO, 'override', override);
  const generator = checkGenerator(WHO, options.generator);
  const added = verbsOn(math, generator);
  for (const name of Object.keys(added)) checkFree(math, name);

  const earlier = installs.get(math);
  const held = math as unknown as Functions;
  const functions: Functions = { ...added };
  for (const old of earlier?.overrides ?? []) {
    const restored = withoutOverride(math, old);
    if (restored !== held[old.name]) functions[old.name] = restored;
  }
  const overrides = (override ? overriddenIn(math) : []).map((name) =>
    overrideOf(math, name, functions[name] ?? held[name], generator),
  );
  for (const { name, replacement } of overrides) functions[name] = replacement;
  math.import(functions, { override: true });
  addFormulas(math);
  earlier?.stopFollowing?.();
  const stopFollowing = override ? followRandomSeed(math, generator) : undefined;
  installs.set(math, { added, overrides, stopFollowing });
  return math as Math & Verbs;
}
