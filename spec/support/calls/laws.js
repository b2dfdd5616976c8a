// The calls in the record of each law, and those of elementwise.
import { lawsWith } from '../laws/index.js';

export function lawCalls(L) {
  const ramp = Float64Array.from({ length: 60 }, (_, i) => (i + 1) / 3);
  return {
    ...Object.fromEntries(lawsWith('calls').map(({ name, calls }) => [name, calls(L[name], L)])),
    elementwise: [
      [L.elementwise(L.poisson), ramp],
      [L.elementwise(L.normal), [[1], [2]], [1, 2, 3]],
      [L.elementwise(L.int), 0, [5, 50]],
    ],
  };
}
