"""Writes spec/vectors/derived.json: the tails and densities of truncated laws, by mpmath."""
import json
from pathlib import Path

import mpmath as mp

mp.mp.dps = 330
INF = float("inf")


def normal(a, b, mean=0):
    a, b = a - mean, b - mean
    return mp.ncdf(-a) - mp.ncdf(-b) if a > 0 else mp.ncdf(b) - mp.ncdf(a)


def gamma(shape):
    def mass(a, b):
        if a > shape:
            return mp.gammainc(shape, a, regularized=True) - mp.gammainc(shape, b, regularized=True)
        return mp.gammainc(shape, 0, b, regularized=True) - mp.gammainc(shape, 0, a, regularized=True)

    return mass, lambda x: x ** (shape - 1) * mp.exp(-x) / mp.gamma(shape)


def beta(s):
    return lambda a, b: mp.betainc(s, s, a, b, regularized=True), lambda x: (x * (1 - x)) ** (s - 1) / mp.beta(s, s)


def summed(pmf):
    """Of the integers in (a, b]. An endless sum is cut where its terms have long been negligible."""
    return lambda a, b: mp.fsum(pmf(k) for k in range(int(a) + 1, int(a + 400 if b == INF else b) + 1)), pmf


def poisson(mean):
    return summed(lambda k: mp.exp(k * mp.log(mean) - mean - mp.loggamma(k + 1)))


NORMAL = normal, mp.npdf
LAPLACE = lambda a, b: (mp.sign(a) * mp.expm1(-abs(a)) - mp.sign(b) * mp.expm1(-abs(b))) / 2, lambda x: mp.exp(-abs(x)) / 2
CAUCHY = lambda a, b: (mp.atan(b) - mp.atan(a)) / mp.pi, lambda x: 1 / (mp.pi * (1 + x * x))
VALLEY = (
    lambda a, b: normal(a, b, -50) + 3 * normal(a, b, 50),
    lambda x: mp.npdf(x + 50) + 3 * mp.npdf(x - 50),
)

# The law, its reference, the bounds and the points. Integer points make it a law of integers.
CASES = [
    ("normal", NORMAL, -1, 2, [-0.999999999, 0.0, 1.5]),
    ("normal", NORMAL, 0, INF, [1e-200, 1e-9, 0.01, 1.0, 30.0]),
    ("normal", NORMAL, 50, INF, [50.000000001, 50.001, 50.02, 55.0]),
    ("normal", NORMAL, -INF, -50, [-52.0, -50.02, -50.0001]),
    ("normal", NORMAL, -0.05, 0.1, [-0.04, 0.01, 0.09999]),
    ("normal", NORMAL, -1e-300, 3e-300, [0.0, 2e-300]),
    ("normal", NORMAL, 1, 1 + 1e-9, [1 + 1e-12, 1 + 7e-10]),
    ("normal", NORMAL, 50, 50.0001, [50.00001, 50.00008]),
    ("gamma(2)", gamma(2), 800, 810, [800.001, 801.0, 809.99]),
    ("gamma(2)", gamma(2), -5, 1e-200, [1e-250, 7e-201]),
    ("gamma(0.001)", gamma(mp.mpf(0.001)), 1e-9, 1e-6, [2e-9, 5e-7]),
    ("gamma(500)", gamma(500), 1, 2, [1.5, 1.99, 1.9999]),
    ("cauchy", CAUCHY, 1e20, INF, [1.001e20, 3e20, 1e30]),
    ("laplace", LAPLACE, -1e-6, 2e-6, [-5e-7, 1e-7, 1.5e-6]),
    ("beta(1e-8, 1e-8)", beta(mp.mpf(1e-8)), 0.01, 0.9, [0.1, 0.5, 0.8]),
    ("oneOf([normal(-50, 1), normal(50, 1)], { weights: [1, 3] })", VALLEY, -10, 10, [-9.99, 0.0, 9.98]),
    ("poisson(1e-9)", poisson(mp.mpf(1e-9)), 1, INF, [1, 2, 5]),
    ("poisson(4)", poisson(4), 2, 6, [2, 4, 5]),
    ("poisson(4)", poisson(4), 500, INF, [500, 501, 510]),
    ("poisson(2000)", poisson(2000), 0, 100, [90, 98, 99]),
    ("poisson(1e12)", poisson(10**12), 10**12, 10**12 + 9, [10**12, 10**12 + 6]),
    ("poisson(1e12)", poisson(10**12), 10**12 + 10**6, 10**12 + 10**6 + 5000, [10**12 + 10**6 + k for k in (0, 4500)]),
]

rows = []
for law, (mass, density), low, high, points in CASES:
    discrete = isinstance(points[0], int)
    start = mp.mpf(low - 1 if discrete else max(low, 0) if law.startswith("gamma") else low)
    total = mass(start, mp.mpf(high))
    values = [
        [x, *(float(v / total) for v in (mass(start, mp.mpf(x)), mass(mp.mpf(x), mp.mpf(high)), density(mp.mpf(x))))]
        for x in points
    ]
    bounds = (repr(bound).replace("inf", "Infinity") for bound in (low, high))
    rows.append(json.dumps({"call": f"truncated({law}, {', '.join(bounds)})", "discrete": discrete, "points": values}))
(Path(__file__).parents[2] / "spec/vectors/derived.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
