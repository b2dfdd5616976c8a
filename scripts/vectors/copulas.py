"""Writes spec/vectors/copulas.json: densities of joint laws by mpmath, and figures of the t copula by SciPy."""
import json
import pathlib

import mpmath as mp
import numpy as np
from scipy import integrate, optimize, stats

mp.mp.dps = 50
CORRELATION = [[1, 0.6, -0.3], [0.6, 1, 0.2], [-0.3, 0.2, 1]]
CUTS = [0, 0.02, 0.5, 0.98, 1]

# The density and the two tails of normal(1, 2), gamma(2) and beta(2, 5).
LAWS = [
    lambda x: (mp.npdf(x, 1, 2), mp.ncdf(x, 1, 2), mp.ncdf(-x, -1, 2)),
    lambda x: (x * mp.exp(-x), mp.gammainc(2, 0, x), mp.gammainc(2, x)),
    lambda x: (30 * x * (1 - x) ** 4, 30 * mp.betainc(2, 5, 0, x), 30 * mp.betainc(5, 2, 0, 1 - x)),
]
POINTS = [[0.5, 1, 0.3], [4, 0.2, 0.6], [1, 2.5, 0.01], [-15, 40, 0.999], [100, 900, 1e-200]]


def score(df, tail):
    """The positive score with this upper tail, by bisection of its log."""
    def upper(z):
        if df is None:
            return mp.ncdf(-z)
        return mp.betainc(df / 2, 0.5, 0, df / (df + z * z), regularized=True) / 2

    low, high = mp.mpf(-80), mp.mpf(5 if df is None else 10**4)
    for _ in range(75):
        middle = (low + high) / 2
        low, high = (middle, high) if upper(mp.exp(middle)) > tail else (low, middle)
    return mp.exp(low)


def log_peak(df, n):
    return 0 if df is None else mp.loggamma((df + n) / 2) - mp.loggamma(df / 2) - n * mp.log(df * mp.pi) / 2


def log_fall(df, n, square):
    return -square / 2 if df is None else -(df + n) / 2 * mp.log1p(square / df)


def log_density(df, matrix, point):
    df, matrix = df and mp.mpf(df), mp.matrix(matrix)
    parts = [law(mp.mpf(x)) for law, x in zip(LAWS, point)]
    z = mp.matrix([score(df, min(below, above)) * mp.sign(below - above) for _, below, above in parts])
    together = log_peak(df, 3) - mp.log(mp.det(matrix)) / 2 + log_fall(df, 3, (z.T * mp.lu_solve(matrix, z))[0])
    apart = sum(log_peak(df, 1) + log_fall(df, 1, x * x) for x in z)
    return float(together - apart + sum(mp.log(part[0]) for part in parts))


def scipy_log_density(df, matrix, point):
    laws = [stats.norm(1, 2), stats.gamma(2), stats.beta(2, 5)]
    one = stats.t(df) if df else stats.norm
    many = stats.multivariate_t(None, matrix, df) if df else stats.multivariate_normal(None, matrix)
    z = one.ppf([law.cdf(x) for law, x in zip(laws, point)])
    return many.logpdf(z) - one.logpdf(z).sum() + sum(law.logpdf(x) for law, x in zip(laws, point))


densities = []
for df, matrix in [(None, CORRELATION), (4, CORRELATION), (0.2, CORRELATION), (150, CORRELATION), (2.5, None)]:
    rows = matrix or np.eye(3).tolist()
    logs = [log_density(df, rows, point) for point in POINTS]
    np.testing.assert_allclose([scipy_log_density(df, rows, point) for point in POINTS[:3]], logs[:3], rtol=1e-8)
    options = {name: value for name, value in [("df", df), ("correlation", matrix)] if value}
    densities.append({"options": options, "logs": logs})


def given(df, r, u, v):
    """P(V ≤ v) given U = u."""
    x, y = stats.t.ppf(u, df), stats.t.ppf(v, df)
    return stats.t.cdf((y - r * x) / np.sqrt((df + x * x) * (1 - r * r) / (df + 1)), df + 1)


def cells(df, r):
    table = [[integrate.quad(lambda u: given(df, r, u, v), 0, top)[0] if top else 0 for v in CUTS] for top in CUTS]
    return np.diff(np.diff(table, axis=0), axis=1).ravel().tolist()


def spearman(df, r):
    """12·∬C − 3, where ∫C du = ∫(1 − u)·P(V ≤ v | u) du. The square is cut along both diagonals, where that is steep."""
    s = np.arange(-60, 61) / 20
    t, w = (1 + np.tanh(np.sinh(s))) / 2, np.cosh(s) / np.cosh(np.sinh(s)) ** 2 / 40
    u, total = t[:, None] / 2, 0
    for low, high in [(0, u), (u, 0.5), (0.5, 1 - u), (1 - u, 1)]:
        # The half where u > ½ is this one turned about the centre.
        p = given(df, r, u, np.minimum(low + (high - low) * t, 1))
        total += w / 2 @ ((high - low) * ((1 - u) * p + u * (1 - p))) @ w
    return 12 * total - 3


result = {
    "points": POINTS,
    "densities": densities,
    "cuts": CUTS,
    "cells": [{"df": df, "r": r, "masses": cells(df, r)} for df, r in [(3, 0.5), (1, 0), (0.5, -0.4)]],
    "ranks": [
        {"df": df, "rank": rank, "r": optimize.brentq(lambda r: spearman(df, r) - rank, -0.9999, 0.9999, xtol=1e-13)}
        for df, rank in [(0.5, 0.3), (1, -0.7), (4, 0.6), (4, 0.99), (30, 0.05), (10**6, 0.5)]
    ],
}
path = pathlib.Path(__file__).parents[2] / "spec/vectors/copulas.json"
path.write_text(json.dumps(result, separators=(",", ":")) + "\n")
