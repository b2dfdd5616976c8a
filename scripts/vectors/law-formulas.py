"""Writes spec/vectors/law-formulas.json: rows of x, the log density and the logs of both tails.

Needs mpmath. Run it from the project's root. Each law gives its density and its two tails, from their definitions.
"""
import json
import math

import mpmath as mp

mp.mp.dps = 60


def log_uniform(x, low, high):
    span = mp.log(high / low)
    return 1 / (x * span), mp.log(x / low) / span, mp.log(high / x) / span


def inverse_gamma(x, shape, scale):
    y = scale / x
    tails = (mp.gammainc(shape, *ends, regularized=True) for ends in [(y, mp.inf), (0, y)])
    return y**shape * mp.exp(-y) / mp.gamma(shape) / x, *tails


def inverse_gaussian(x, mean, shape):
    with mp.workdps(500):
        root = mp.sqrt(shape / x)
        z, mirrored = root * (x / mean - 1), mp.exp(2 * shape / mean) * mp.ncdf(-root * (x / mean + 1))
        return root / x * mp.npdf(z), mp.ncdf(z) + mirrored, mp.ncdf(-z) - mirrored


def skew_normal(x, shape, location=0, scale=1):
    density = lambda z: 2 * mp.npdf(z) * mp.ncdf(max(min(shape * z, 1e3), -1e3))
    z = (x - location) / scale
    side = 1 if z > 0 else -1
    steps = [mp.mpf(4) ** n / 256 / (1 + abs(shape)) for n in range(int(mp.log(1 + abs(shape), 4)) + 8)]
    with mp.workdps(25):
        outer = mp.quad(lambda r: density(z + side * r) / density(z), [0, *steps], method="gauss-legendre")
    outer *= density(z)
    return density(z) / scale, *[outer, 1 - outer][::-side]


def power(x, xi, location, scale):
    """(1 + xi z)^(−1 / xi)."""
    z = (x - location) / scale
    return mp.exp(-mp.log1p(xi * z) / xi if xi else -z)


def extreme_value(x, xi, location=0, scale=1):
    t = power(x, xi, location, scale)
    return t ** (xi + 1) * mp.exp(-t) / scale, mp.exp(-t), -mp.expm1(-t)


def pareto(x, xi, location=0, scale=1):
    with mp.workdps(400):
        t = power(x, xi, location, scale)
        return t ** (xi + 1) / scale, 1 - t, t


def student_t(x, df, location=0, scale=1):
    t = (x - location) / scale
    if df > 1e30:
        return mp.npdf(t) / scale, mp.ncdf(t), mp.ncdf(-t)
    share = df / (df + t * t)
    outer = mp.betainc(df / 2, 0.5, 0, share, regularized=True) / 2
    density = share ** ((df + 1) / 2) / mp.sqrt(df) / mp.beta(0.5, df / 2) / scale
    return density, *[outer, 1 - outer][:: -1 if t > 0 else 1]


def zipfian(k, a, n):
    def total(first, last):
        if last - first < 2000 or a > 20:
            return mp.fsum(mp.mpf(j) ** -a for j in range(int(first), int(min(last, first + 2000)) + 1))
        return mp.psi(0, last + 1) - mp.psi(0, first) if a == 1 else mp.zeta(a, first) - mp.zeta(a, last + 1)

    with mp.workdps(150):
        whole = total(1, n)
        return k**-a / whole, total(1, k) / whole, total(k + 1, n) / whole


RUNNING = {}


def beta_binomial(k, n, a, b):
    with mp.workdps(400):
        mass = lambda j: mp.binomial(n, j) * mp.beta(j + a, n - j + b) / mp.beta(a, b)
        if n > 1e6:
            # For a whole a, the upper tail is that of a negative hypergeometric count, which has a terms.
            term = lambda j: mp.binomial(k + j, j) * mp.binomial(n - k - 1 + a + b - 1 - j, a + b - 1 - j)
            above = mp.fsum(term(j) for j in range(int(a))) / mp.binomial(n + a + b - 1, a + b - 1)
            return mass(k), 1 - above, above
        first = mass(0)
    if (n, a, b) not in RUNNING:
        masses = RUNNING[n, a, b] = [first]
        for j in range(int(n)):
            masses.append(masses[-1] * (n - j) * (j + a) / (j + 1) / (n - j - 1 + b))
    masses, k = RUNNING[n, a, b], int(k)
    return masses[k], mp.fsum(masses[: k + 1]), mp.fsum(masses[k + 1 :])


SAFE = 2**53 - 1
BOTH = lambda *sizes: [-x for x in reversed(sizes)] + list(sizes)

# For each law, its parameters and the points. A third entry is the tolerance of an extreme case.
LAWS = {
    "logUniform": (log_uniform, [
        ((1e-5, 0.1), [1.0000000000000003e-5, 3e-5, 0.002, 0.09999999999]),
        ((1e300, 1.000001e300), [1.0000000001e300, 1.0000007e300]),
        ((5e-324, 1.7e308), [1e-300, 1, 1e308]),
    ]),
    "inverseGamma": (inverse_gamma, [
        ((3, 2), [0.0029, 0.05, 0.7, 4, 1e6, 1e99]),
        ((0.07, 1e-30), [2e-33, 1e-30, 1, 1e300]),
        ((400, 1), [0.0007, 0.0024, 0.0026, 0.02]),
    ]),
    "inverseGaussian": (inverse_gaussian, [
        ((1, 3), [0.0022, 0.05, 0.8, 1, 1.5, 15, 19, 25, 450]),
        ((5, 0.2), [0.00015, 0.1, 4, 60, 90, 3000, 170000]),
        ((1, 1e6), [0.964, 0.9995, 1.002, 1.037]),
        ((1e9, 1), [0.001, 2, 399, 401, 1e8, 1e12, 1e18, 1e21]),
        ((1e200, 1e-200), [1e-202, 1e-199, 1, 1e300]),
    ]),
    "skewNormal": (skew_normal, [
        ((4,), [-8.9, -2, -0.51, -0.49, -0.01, 0, 0.2, 0.6, 3, 37]),
        ((-0.7, 1, 2), [-72, -3, 0.5, 1.1, 6.6, 6.8, 20, 61]),
        ((0,), [-37, -1, 0.3]),
        ((1,), [-26, -2.01, -1.99, 1]),
        ((0.01,), [-37, -5, 2, 30]),
        ((1e6,), [-3.6e-5, -2.1e-6, -1.9e-6, 1e-9, 1e-5, 0.4, 9]),
    ]),
    "generalizedExtremeValue": (extreme_value, [
        ((0.2, 30, 5), [11.8, 20, 31, 60, 1e6, 1e61]),
        ((-0.3, 0.1, 0.7), [-14, -1, 0.5, 2.4, 2.4333333, 2.43333333333333]),
        ((0,), [-6.5, -1, 2, 50, 690]),
        ((1e-12,), [-6.5, 0.5, 690]),
        ((-5e-324,), [-3, 0.5, 100]),
        ((-1,), [-690, 0.2, 0.999999999]),
        ((-3,), [-1e8, 0.1, 0.3333333333333]),
        ((19,), [-0.0526315789473, 1, 1e308]),
    ]),
    "generalizedPareto": (pareto, [
        ((0.25, 100, 10), [100.0000000001, 103, 200, 1e76]),
        ((-0.06, 0.1, 0.7), [0.2, 5, 11.7, 11.76666666666]),
        ((0,), [1e-300, 0.5, 690]),
        ((-1e-12,), [1e-300, 0.5, 690]),
        ((-1,), [1e-20, 0.75]),
        ((15.9, 0, 1e-10), [1e-200, 1, 1e308]),
    ]),
    "studentT": (student_t, [
        ((5,), BOTH(1e-9, 0.5, 3, 1e60)),
        ((1,), [-1e299, -1, 0, 1e160]),
        ((0.2,), [-1e308, -3, 0.01, 1e20]),
        ((30, 100, 15), [-1e11, 40, 101, 190]),
        ((1e4,), [-38, -2, 0.1, 9]),
        ((1e300,), [-37, -0.2, 1e-5, 4]),
    ]),
    "betaBinomial": (beta_binomial, [
        ((20, 2, 5), [0, 1, 5, 6, 19]),
        ((1000, 0.5, 0.3), [0, 3, 600, 700, 999]),
        ((2000, 900, 400), [0, 100, 1380, 1500, 1999]),
        ((50, 1e-200, 3), [0, 1, 49]),
        ((50, 3, 1e-9), [0, 25, 49]),
        ((300, 3e299, 1e300), [0, 70, 200]),
        ((20000, 2.5, 40), [0, 1000, 19000]),
        ((100000, 2.5, 4.5), [10, 30001, 35000, 36000, 69000, 99990]),
        ((100000, 0.01, 0.02), [0, 31000, 50000]),
        ((100000, 300, 200), [31000, 55000, 60000, 62000, 69000]),
        ((100000, 1e7, 1e7), [44500, 49900, 50500], 1e-11),
        ((100000, 1e30, 1e30), [44500, 49900, 50500], 1e-11),
        ((10**9, 3, 2), [0, 40000, 10**8, 7 * 10**8, 10**9 - 40000], 1e-10),
        ((10**12, 50, 70), [10**7, 4 * 10**11, 9 * 10**11], 1e-9),
        ((SAFE, 3, 2), [5, 10**6, 2**52, SAFE - 10**6], 1e-10),
    ]),
    "zipfian": (zipfian, [
        ((1.2, 100), [1, 2, 19, 21, 22, 99]),
        ((0, 10**12), [1, 30, 10**11, 10**12 - 1]),
        ((1, 10**12), [1, 25, 10**6, 10**12 - 5]),
        ((0.999999999, 10**12), [3, 10**9]),
        ((1.000000001, SAFE), [3, 10**9, SAFE - 1]),
        ((0.5, SAFE), [1, 10**4, 2**52]),
        ((18, SAFE), [1, 2, 37, 38, 10**9]),
        ((300, 1000), [1, 2, 9]),
    ]),
}


def case(name, law, parameters, points, tolerance=1e-12):
    def row(x):
        density, lower, upper = law(mp.mpf(x), *map(mp.mpf, parameters))
        assert abs(lower + upper - 1) < 1e-20, (name, parameters, x)
        logs = (mp.log(p) if p < 0.5 else mp.log1p(-q) for p, q in [(lower, upper), (upper, lower)])
        return [x, float(mp.log(density)), *map(float, logs)]

    rows = [row(x) for x in points]
    assert all(math.isfinite(value) for row in rows for value in row)
    return {"law": name, "parameters": parameters, "tolerance": tolerance, "rows": rows}


if __name__ == "__main__":
    cases = [case(name, law, *entry) for name, (law, entries) in LAWS.items() for entry in entries]
    with open("spec/vectors/law-formulas.json", "w") as file:
        file.write("[\n" + ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases) + "\n]\n")
