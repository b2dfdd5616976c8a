"""Writes spec/vectors/boxed-normal.json: deciles of normal laws in boxes, by quadrature and by plain rejection."""
import json
import pathlib

import numpy as np
from scipy import optimize, special, stats

TENTHS = np.arange(1, 10) / 10
INF = np.inf


def chain(r, low, high, reach):
    """Correlations r^|i − j| make a Markov chain, so sums over cells, forwards and backwards, give each marginal."""
    edges = [np.linspace(*((a, min(b, a + reach)) if a > -INF else (b - reach, b)), 1201) for a, b in zip(low, high)]
    x = [(e[1:] + e[:-1]) / 2 for e in edges]
    n = len(x)

    def step(k):
        return -((x[k + 1] - r * x[k][:, None]) ** 2) / (2 * (1 - r * r))

    forward, backward = [-x[0] ** 2 / 2], [np.zeros(1200)]
    for k in range(n - 1):
        forward.append(special.logsumexp(forward[-1][:, None] + step(k), axis=0))
        backward.insert(0, special.logsumexp(step(n - 2 - k) + backward[0], axis=1))
    deciles = {
        k: np.interp(TENTHS, np.r_[0, special.softmax(forward[k] + backward[k]).cumsum()], edges[k]).tolist()
        for k in sorted({0, n // 2, n - 1})
    }
    return {"r": r, "min": [str(a) for a in low], "max": [str(b) for b in high], "deciles": deciles}


def equal(n, r, low):
    """Given their common factor z, the coordinates are independent, and each is a truncated normal."""
    z = np.linspace(-5, 20, 5001)
    centre, sd = r**0.5 * z, (1 - r) ** 0.5
    log_mass = stats.norm.logsf(low, centre, sd)
    weights = special.softmax(n * log_mass - z * z / 2)

    def tail(x):
        return weights @ np.exp(stats.norm.logsf(x, centre, sd) - log_mass)

    mean, variance = stats.truncnorm.stats((low - centre) / sd, INF, centre, sd)
    return {
        "deciles": [optimize.brentq(lambda x: tail(x) - p, low, 30) for p in 1 - TENTHS],
        "meanOfAverage": weights @ mean,
        "varianceOfAverage": weights @ (variance / n + (mean - weights @ mean) ** 2),
    }


def rejected(low, high):
    """Of each coordinate and of their sum, from 10⁶ points that NumPy drew inside the box."""
    rng = np.random.default_rng(1)
    g = rng.integers(-3, 4, (5, 6)) * np.array([[1], [0.25], [8], [1], [2]])
    mean, covariance, kept = [1, -2, 30, 0, 5], g @ g.T, []
    while sum(map(len, kept)) < 10**6:
        x = rng.multivariate_normal(mean, covariance, 10**6)
        kept.append(x[((x >= low) & (x <= high)).all(1)])
    x = np.concatenate(kept)
    return {
        "mean": mean,
        "covariance": covariance.tolist(),
        "min": [str(a) for a in low],
        "max": [str(b) for b in high],
        "deciles": np.quantile(np.c_[x, x.sum(1)], TENTHS, axis=0).T.tolist(),
    }


result = {
    "chains": [
        chain(0.5, [-1, -INF], [INF, 2], 8),
        chain(-0.9, [1, 1], [INF, INF], 2),
        chain(0.8, [40, -INF, 39], [INF, 30, 41], 1),
        chain(0.999, [0.5, -INF], [INF, 0.4], 1),
        chain(0.9, [0] * 20, [INF] * 20, 6),
        chain(-0.7, [-1, 0] * 15, [1, 3] * 15, 6),
    ],
    "fifty": equal(50, 0.5, 3),
    "rejected": [
        rejected([-9, -INF, -INF, -8, -20], [INF, 0, 90, INF, 30]),
        rejected([2, -INF, 20, -INF, -INF], [INF, -2, 60, INF, 4]),
    ],
}
path = pathlib.Path(__file__).parents[2] / "spec/vectors/boxed-normal.json"
path.write_text(json.dumps(result, separators=(",", ":")).replace('inf"', 'Infinity"') + "\n")
