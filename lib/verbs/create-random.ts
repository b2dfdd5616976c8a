import { checkAtMost, checkOptions, mustBe, show } from '../random/base/check.js';
import type { Engine } from '../random/engines/engine.js';
import { mt19937_64 } from '../random/engines/mt19937-64.js';
import { mt19937 } from '../random/engines/mt19937.js';
import { pcg32 } from '../random/engines/pcg32.js';
import { pcg64 } from '../random/engines/pcg64.js';
import { philox4x32 } from '../random/engines/philox.js';
import { xorshift128 } from '../random/engines/xorshift128.js';
import { checkStream, loadState, openState, type SavedState } from '../random/generator/saved-state.js';
import { checkSeed, freshSeed, type Seed } from '../random/generator/seed.js';
import { seeded } from '../random/generator/snapshot.js';
import { Source } from '../random/generator/source.js';
import { instanceOn, type Random } from './instance.js';
import { shielded } from './user-engine.js';

const WHO = 'createRandom';
const ENGINES = [mt19937, mt19937_64, pcg32, xorshift128, philox4x32, pcg64];

/** The options of `createRandom`. */
export interface RandomOptions {
  /** Taken from the system if absent. */
  seed?: Seed;
  /** `mt19937` if absent. Beside `state`, only an engine of your own needs naming. */
  engine?: Engine;
  /** Selects one of `pcg32`'s sequences. */
  stream?: number | bigint;
  /** Resumes a saved state, or its JSON text, in place of a seed. */
  state?: SavedState;
}

function checkEngine(engine: unknown): Engine {
  const { name, seed, fill } = (engine ?? {}) as Record<string, unknown>;
  if (typeof name === 'string' && typeof seed === 'function' && typeof fill === 'function')
    return ENGINES.some((own) => own.fill === fill) ? (engine as Engine) : shielded(engine as Engine);
  const allowed = `an object { name, seed, fill }, or an imported ${ENGINES.map(({ name }) => name).join(', ')}`;
  throw new TypeError(mustBe(WHO, 'engine', allowed, engine));
}

function resume({ state, engine, seed, stream }: RandomOptions): Source {
  if (seed !== undefined || stream !== undefined)
    throw new TypeError(`${WHO}: a state has its own seed and stream; give neither`);
  const saved = openState(WHO, state);
  engine ??= ENGINES.find(({ name }) => name === saved.engine);
  if (engine) return new Source(engine, loadState(WHO, engine, saved));
  throw new RangeError(
    `${WHO}: the state's engine ${show(saved.engine)} is not built in; pass it as the engine option`,
  );
}

function start({ engine = mt19937, seed, stream }: RandomOptions): Source {
  const snapshot = seeded(
    engine,
    seed === undefined ? freshSeed() : checkSeed(WHO, seed),
    stream === undefined ? stream : checkStream(WHO, engine, stream),
  );
  if (Object.prototype.toString.call(snapshot.state) === '[object Uint32Array]')
    return new Source(engine, { ...snapshot, automatic: seed === undefined });
  throw new TypeError(mustBe(WHO, `what ${engine.name}.seed returns`, 'a Uint32Array', snapshot.state));
}

/**
 * A generator that is independent of the global one and of all others.
 * @throws as `setSeed` and `setState` do; TypeError for an unknown option or engine.
 * @example createRandom({ seed: 42, engine: pcg32, stream: 54 }).rand(int, 1, 6)
 */
export function createRandom(options: RandomOptions = {}): Random {
  checkAtMost(WHO, arguments.length, 1);
  checkOptions(WHO, options, ['seed', 'engine', 'stream', 'state']);
  const { seed, engine, stream, state } = options;
  const checked = { seed, engine: engine === undefined ? engine : checkEngine(engine), stream, state };
  return instanceOn(state === undefined ? start(checked) : resume(checked));
}
