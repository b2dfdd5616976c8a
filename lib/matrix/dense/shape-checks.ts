import type { Fills } from '../../random/tag/definition.js';
import { showShape } from './shape.js';

/** For a tag whose size arguments are the lengths of a target of this rank. */
export function fillsRank(who: string, rank: number, storage: Fills['storage'] = 'dense'): Fills {
  return {
    storage,
    sizeFor(shape) {
      if (shape.length === rank) return [...shape];
      throw new RangeError(`${who}: the target must be ${rank}-dimensional, got size ${showShape(shape)}`);
    },
  };
}

/** For a tag whose size argument is the order of a square target. */
export function fillsSquare(who: string, storage: Fills['storage'] = 'dense'): Fills {
  return {
    storage,
    sizeFor(shape) {
      if (shape.length === 2 && shape[0] === shape[1]) return [shape[0]];
      throw new RangeError(`${who}: the target must be square, got size ${showShape(shape)}`);
    },
  };
}
