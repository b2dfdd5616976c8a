import { filling, N, ours } from './common.js';

const inR = (name, ...args) => ({
  title: `R's \`${name}(${['n', ...args].join(', ')})\``,
  async ours() {
    const { RNG } = await import('../../dist/r.js');
    const rng = new RNG(1);
    return () => rng[name](N, ...args);
  },
  peers: {},
});

const inCpp = (name, ...args) => ({
  title: `C++'s \`${name}(${args.join(', ')})\``,
  async ours() {
    await ours();
    const draw = (await import('../../dist/cpp.js'))[name](...args);
    return filling(() => draw());
  },
  peers: {},
});

export default [
  inCpp('normal_distribution', 0, 1),
  inCpp('poisson_distribution', 40),
  inCpp('binomial_distribution', 100, 0.4),
  inR('runif'),
  inR('rnorm'),
  inR('rgamma', 2),
  inR('rbinom', 100, 0.4),
  inR('rbeta', 2, 5),
  inR('sample'),
];
