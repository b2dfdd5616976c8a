// Gaussian fields, and the normal law in a box.
import { ours } from './common.js';

const LAGS = 'np.fft.fftfreq(2048, 1 / 2048)';
const SPECTRUM = `np.fft.fft2(np.exp(-np.hypot(${LAGS}[:, None] / 20, ${LAGS} / 5))).real[:, :1025]`;
/** Worked out on the first turn only, as our set-up is. */
const AMPLITUDES = `(kept := kept if "kept" in globals() else np.sqrt(${SPECTRUM} / 2) * 2048)`;
/** Like ours, it draws half of the spectrum, and transforms no row that the grid drops. */
const FIELD = `np.fft.irfft(np.fft.ifft(np.multiply(z := rng.standard_normal((2048, 2050)).view(complex), ${AMPLITUDES}, out=z), axis=0, out=z)[:1024])[:, :1024]`;

const HALVES = Array.from({ length: 50 }, (_, i) =>
  Array.from({ length: 50 }, (_, j) => (i === j ? 1 : 0.5)),
);

export default [
  {
    title: '`gaussianField`, 1024×1024',
    whole: 'ms',
    async ours() {
      const { gaussianField, rand } = await ours('index');
      const rock = gaussianField((dx, dy) => Math.exp(-Math.hypot(dx / 20, dy / 5)));
      rand(rock, 1024, 1024);
      return () => rand(rock, 1024, 1024);
    },
    peers: { NumPy: { python: FIELD } },
  },
  {
    title: '`truncated` normal of 50, all above 3: set-up and 1000 draws',
    whole: 'ms',
    async ours() {
      const { multivariateNormal, rand, truncated } = await ours('index');
      return () => rand(truncated(multivariateNormal(Array(50).fill(0), HALVES), 3, Infinity), 1000);
    },
  },
];
