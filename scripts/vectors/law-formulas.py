"""Writes spec/vectors/law-formulas.json: rows of x, the log density and the logs of both tails.

Needs mpmath. Run it from the project's root. Each law gives its density and its two tails, from their definitions:
by closed forms here, or else by integrating the density in its record.
The parameters and the points are the `points` of each law's record.
"""
import json
import math

import mpmath as mp

import law_records

mp.mp.dps = 60
RULE = mp.calculus.quadrature.GaussLegendre(mp.mp).calc_nodes(4, mp.mp.prec)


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


LAWS = {
    "logUniform": log_uniform,
    "inverseGamma": inverse_gamma,
    "inverseGaussian": inverse_gaussian,
    "skewNormal": skew_normal,
    "generalizedExtremeValue": extreme_value,
    "generalizedPareto": pareto,
    "studentT": student_t,
    "betaBinomial": beta_binomial,
    "zipfian": zipfian,
}


def integrated(record):
    """The tail that lies away from the mode is an integral over log x, or over asinh x on the whole line."""
    formula = compile(f"({record['mpmath']})", record["name"], "eval")
    stretch, rate, shrink = (mp.sinh, mp.cosh, mp.asinh) if record["group"] == "wholeLine" else (mp.exp, mp.exp, mp.log)

    def law(x, *parameters):
        names = {**vars(mp), **dict(zip(record["names"], parameters))}
        density = lambda y: mp.re(eval(formula, names, {"x": y}))
        height = lambda u: density(stretch(u)) * rate(u)
        start, h = shrink(x), mp.mpf(1e-15)
        before, here, after = (mp.log(height(start + k * h)) for k in (-1, 0, 1))
        side = 1 if after < before else -1
        width = 1 / (1 + abs(after - before) / h / 2 + mp.sqrt(abs(after - 2 * here + before)) / h)
        outer, part = 0, 1
        while part > 1e-18 * outer:
            part = width * mp.fsum(w * height(start + side * width * (1 + node) / 2) for node, w in RULE) / 2
            outer, start, width = outer + part, start + side * width, width * 1.5
        return density(x), *[outer, 1 - outer][::-side]

    return law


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
    entries = law_records.cases("points", "rows")
    reference = lambda record: LAWS.get(record["name"]) or integrated(record)
    cases = [case(each["name"], reference(each), each["parameters"], *each["rest"]) for each in entries]
    with open("spec/vectors/law-formulas.json", "w") as file:
        file.write("[\n" + ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases) + "\n]\n")
