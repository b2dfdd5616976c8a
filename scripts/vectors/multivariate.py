"""Writes spec/vectors/multivariate.json: densities by mpmath, held against SciPy's, and quantiles and roots by SciPy."""
import json
import pathlib

import mpmath as mp
import numpy as np
from scipy import integrate, linalg, stats

mp.mp.dps = 60
rng = np.random.default_rng(1)
densities = []


def add(law, args, points, exact, scipy=None):
    logs = [float(exact([mp.mpf(v) for v in x])) for x in points]
    if scipy:
        np.testing.assert_allclose([scipy(x) for x in points], logs, rtol=1e-9)
    densities.append({"law": law, "args": args, "points": points, "logs": logs})


def covariance(sd):
    g = rng.normal(size=(len(sd), len(sd) + 3))
    c = np.round(np.corrcoef(g), 3) * np.outer(sd, sd)
    return ((c + c.T) / 2).tolist()


def distance(mean, matrix, x):
    d = mp.matrix(x) - mp.matrix(mean)
    return (d.T * mp.lu_solve(matrix, d))[0]


for sd in [[2.0], [1.0, 3.0], [1.0, 0.5, 2.0, 1.0, 4.0], [1e-9, 1.0, 1e9]]:
    n, rows, usual = len(sd), covariance(sd), min(sd) > 0.1
    mean, m = (np.arange(n) * sd).tolist(), mp.matrix(rows)
    points = [(mean + far * rng.normal(size=n) * sd).tolist() for far in (0, 1, 40)]

    def normal(matrix):
        return lambda x: -(n * mp.log(2 * mp.pi) + mp.log(mp.det(matrix)) + distance(mean, matrix, x)) / 2

    add("multivariateNormal", [mean, rows], points, normal(m), usual and stats.multivariate_normal(mean, rows).logpdf)
    add("multivariateNormal", [mean, {"precision": rows}], points, normal(m**-1))
    for df in (0.2, 4.5, 1e12):
        h = (mp.mpf(df) + n) / 2
        peak = mp.loggamma(h) - mp.loggamma(mp.mpf(df) / 2) - n * mp.log(df * mp.pi) / 2 - mp.log(mp.det(m)) / 2
        add("multivariateT", [df, mean, rows], points + ([] if df == 4.5 else [[1e200] * n]),
            lambda x: peak - h * mp.log1p(distance(mean, m, x) / df),
            usual and df == 4.5 and stats.multivariate_t(mean, rows, df).logpdf)

for alphas in [[2, 3, 4], [0.5, 0.5], [1e-200, 1, 30], [12, 40, 9.5, 100], [1e12, 2e12, 1e12], [1e-3] * 4]:
    n, a = len(alphas), [mp.mpf(v) for v in alphas]
    # Multiples of 2⁻⁴⁰, so that the sum is exactly 1.
    heads = [np.ceil(rng.dirichlet(w)[:-1] * 2**40) / 2**40 for w in (np.ones(n), np.maximum(alphas, 1))]
    add("dirichlet", [alphas], [[*x, 1 - x.sum()] for x in heads],
        lambda x: mp.loggamma(sum(a)) + sum((v - 1) * mp.log(y) - mp.loggamma(v) for v, y in zip(a, x)),
        max(alphas) < 1e3 and stats.dirichlet(alphas).logpdf)

for n, p in [(1, [0.25, 0.75]), (10, [0.2, 0.3, 0.5]), (100, [0.1] * 10), (2**50, [0.25, 0.125, 0.625])]:
    points = [rng.multinomial(n, p).tolist(), [n] + [0] * (len(p) - 1)]
    add("multinomial", [n, p], points,
        lambda x: mp.loggamma(n + 1) + sum(k * mp.log(q / mp.fsum(p)) - mp.loggamma(k + 1) for k, q in zip(x, p)),
        n < 1e3 and stats.multinomial(n, p).logpmf)

# The mode is the first axis, and each point is [cos θ, sin θ, 0, …].
spheres = []
for d in (2, 3, 10, 999, 1000, 1003):
    for kappa in (0, 1e-3, 2, 60, 499, 501, 1e4, 1e12):
        nu = mp.mpf(d) / 2 - 1
        if kappa == 0:
            constant = mp.loggamma(nu + 1) - (nu + 1) * mp.log(mp.pi) - mp.log(2)
        else:
            bessel = mp.besseli(nu, kappa, maxterms=10**6)
            constant = nu * mp.log(kappa) - (nu + 1) * mp.log(2 * mp.pi) - mp.log(bessel)
        angle = min(1, (d / (kappa + 1)) ** 0.5)
        point = [np.cos(angle), np.sin(angle)]
        value = float(constant + mp.mpf(kappa) * point[0] / mp.hypot(*point))
        axis = np.eye(d)[0]
        if d <= 10 and 0 < kappa < 1e5:
            np.testing.assert_allclose(stats.vonmises_fisher(axis, kappa).logpdf(point + [0] * (d - 2)), value, 1e-9)
        t = np.linspace(0, min(np.pi, 12 * (d / (kappa + 1e-9)) ** 0.5), 200_001)[1:-1]
        logs = -2 * kappa * np.sin(t / 2) ** 2 + (d - 2) * np.log(np.sin(t))
        cdf = integrate.cumulative_trapezoid(np.exp(logs - logs.max()), t, initial=0)
        deciles = [float(f"{x:.7g}") for x in np.interp(np.arange(1, 10) / 10, cdf / cdf[-1], t)]
        spheres.append({"d": d, "kappa": kappa, "point": point, "log": value, "deciles": deciles})

rows = covariance([1.0, 0.5, 2.0, 1.0, 4.0])
tenths = np.arange(1, 10) / 10
result = {
    "densities": densities,
    "spheres": spheres,
    "root": {"rows": rows, "root": linalg.sqrtm(rows).tolist()},
    "fDeciles": [[d, df, stats.f(d, df).ppf(tenths).tolist()] for d, df in [(2, 0.2), (2, 4.5), (3, 1e9), (40, 3)]],
    "chiSquaredDeciles": {str(df): stats.chi2(df).ppf(tenths).tolist() for df in (0.25, 3, 4, 10**12)},
}
path = pathlib.Path(__file__).parents[2] / "spec/vectors/multivariate.json"
path.write_text(json.dumps(result, separators=(",", ":")) + "\n")
