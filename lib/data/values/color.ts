import { holds } from '../../random/limits/holds.js';
import { fixedTag, type Tag } from '../../random/tag/tag.js';

const SATURATION = 0.5;
const CHANNEL = { kind: 'float64' };

/** A bright colour: uniform hue, saturation 0.5 and value 1. Each channel is in [0, 1], and `a` is 1. */
export const color: Tag<[], { r: number; g: number; b: number; a: number }> = fixedTag({
  name: 'color',
  sampler: {
    footprint: holds('color', { record: [CHANNEL, CHANNEL, CHANNEL, {}] }),
    next(source) {
      const hue = 6 * source.nextDouble();
      const channel = (turn: number): number => {
        const k = (turn + hue) % 6;
        return 1 - SATURATION * Math.max(0, Math.min(k, 4 - k, 1));
      };
      return { r: channel(5), g: channel(3), b: channel(1), a: 1 };
    },
  },
});
