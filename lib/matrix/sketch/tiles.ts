// An operator's key and a tile's position give that tile a stream of its own, so tiles can be drawn in any order.
import { TWO_32 } from '../../random/base/constants.js';
import { philox4x32 } from '../../random/engines/philox.js';
import type { Snapshot } from '../../random/generator/snapshot.js';
import { Source } from '../../random/generator/source.js';
import { STATE_WORDS, tileEngine, tileWorkspace } from './tile-engine.js';

/** All that an operator takes from its generator: the key of Philox. */
export type Key = readonly [number, number];

export const drawKey = (source: Source): Key => [source.nextUint32(), source.nextUint32()];

const philoxState = new Uint32Array(7);
const tileState = new Uint32Array(STATE_WORDS);

/** The four Philox blocks from the counter 2⁶⁴·i + 4·j on. The next call overwrites them. */
function stateOf(key: Key, i: number, j: number): Uint32Array {
  philoxState[0] = 4 * j;
  philoxState[1] = (4 * j) / TWO_32;
  philoxState[2] = i;
  philoxState[3] = i / TWO_32;
  philoxState[4] = key[0];
  philoxState[5] = key[1];
  philox4x32.fill(philoxState, tileState);
  return tileState;
}

function startingAt(state: Uint32Array): Snapshot {
  return { seed: undefined, stream: undefined, spare: undefined, state: state.slice() };
}

const newSource = (): Source => new Source(tileEngine, startingAt(tileState));

let shared: Source | undefined;
const sharedSource = (): Source => (shared ??= newSource());

/** The stream of tile (i, j), until the next tile is opened. Its reader must run no code of the user's. */
export function openTile(key: Key, i: number, j: number, source = sharedSource()): Source {
  source.restore(startingAt(stateOf(key, i, j)));
  return source;
}

/** Gives `read` a way to open one tile after another. A user's code may itself use an operator meanwhile. */
export function readTiles(
  key: Key,
  runsUserCode: boolean,
  read: (open: (i: number, j: number) => Source) => void,
): void {
  const source = runsUserCode ? newSource() : sharedSource();
  const workspace = runsUserCode ? undefined : tileWorkspace();
  if (!workspace) return read((i, j) => openTile(key, i, j, source));
  // In the kernels' memory, a tile needs no allocation and no copy of its words.
  source.movedTo(workspace, () =>
    read((i, j) => {
      workspace.state.set(stateOf(key, i, j));
      source.at = source.end = 0;
      source.spare.value = undefined;
      return source;
    }),
  );
}
