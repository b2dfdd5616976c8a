const T_PAIRS = 'stats.multivariate_t([0, 0], cov2, 4)';
const T_JOINT = 'law = joint([gamma(2), normal(0, 1)], { correlation: cov2, df: 4 })';

export default {
  'Fields, boxes and copulas': [
    [
      'field = gaussianField((dx) => Math.exp(-Math.abs(dx) / 20)); randomize(doubles, field, N)',
      'sizes = np.fft.hfft(np.exp(-np.arange(N + 1) / 20))[: N + 1] ** 0.5 * N**0.5; np.fft.irfft(rng.standard_normal(2 * N + 2).view(complex) * sizes)[:N]',
    ],
    ['field = gaussianField((dx, dy) => Math.exp(-Math.hypot(dx, dy) / 3)); rand(field, side, side)'],
    ['box = truncated(multivariateNormal(shares, cov10), 1, Infinity); rand(box, n)'],
    ['truncated(multivariateNormal(shares, cov10), 1, Infinity)'],
    [
      `${T_JOINT}; rand(law, n)`,
      `law = ${T_PAIRS}; (lambda u: (stats.gamma.ppf(u[:, 0], 2), special.ndtri(u[:, 1])))(special.stdtr(4, law.rvs(n, rng)))`,
    ],
    [
      `${T_JOINT}; rows = rand(law, n); logDensity(law, rows)`,
      `law = ${T_PAIRS}; x = rng.gamma(2, size=n); y = means[:n]; (lambda z: law.logpdf(z) - stats.t.logpdf(z, 4).sum(1) + stats.gamma.logpdf(x, 2) + stats.norm.logpdf(y))(special.stdtrit(4, np.c_[special.gammainc(2, x), special.ndtr(y)]))`,
    ],
  ],
};
