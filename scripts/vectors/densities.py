"""Writes spec/vectors/densities.json: each law's log density and its smaller tail, by mpmath, from the centre to 1e-300.

Needs mpmath and a build. Run it from the project's root. The library only chooses the points.
The parameters are the `tails` and the `underflowing` of each law's record.
"""
import json
import math
import subprocess

import mpmath as mp
from mpmath import exp, inf, log, loggamma, mpf, pi, sqrt

import law_records

LEVELS = [1e-300, 1e-60, 1e-7, 0.02, 0.4]
HALF = mpf(1) / 2


def outward(log_f, x, end, step):
    """The integral of a falling function from x to `end`. `step` is about the distance over which it falls by e."""
    top, step = log_f(x), step * mp.sign(end - x)
    far = min((end - x) / step, 120)
    cuts = [t for t in (0, 3, 10, 40) if t < far] + [far]

    def scaled(t, digits=mp.mp.dps):
        with mp.workdps(digits):
            return exp(log_f(x + step * t) - top)

    with mp.workdps(20):
        area = mp.quad(scaled, cuts, method="gauss-legendre")
    return area * abs(step) * exp(top)


def bell(log_f, centre, sd, low, high):
    """The tails of a law that is nearly normal."""

    def tail(x, upper):
        outer = outward(log_f, x, high if x > centre else low, 1 / (1 / sd + abs(mp.diff(log_f, x, h=sd / 1e9))))
        return outer if (x > centre) == upper else 1 - outer

    return tail


def gamma(a, scale=1):
    log_f = lambda x: (a - 1) * log(x / scale) - x / scale - loggamma(a) - log(scale)
    if a > 500:
        return log_f, bell(log_f, a * scale, sqrt(a) * scale, 0, inf)
    return log_f, lambda x, upper: mp.gammainc(a, *((x / scale, inf) if upper else (0, x / scale)), regularized=True)


def beta_tail(a, b, x, y, upper):
    """By the continued fraction DLMF 8.17.22."""
    if x * (a + b + 2) > a + 1:
        return beta_tail(b, a, y, x, not upper)
    value, c, d, n = mpf(1), mpf(1), mpf(0), 0
    while n < 3 or n % 2 or abs(c * d * last - 1) > mp.eps * 1e12 * max(a, b, 1):
        last, n = c * d, n + 1
        m = n // 2
        top = (-(a + m) * (a + b + m) if n % 2 else m * (b - m)) * x / ((a + n - 1) * (a + n))
        c, d = 1 + top / c, 1 / (1 + top * d)
        value *= c * d
    lower = exp(a * log(x) + b * log(y) - log_beta(a, b)) / a / value
    return 1 - lower if upper else lower


def log_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def beta(a, b):
    log_f = lambda x: (a - 1) * log(x) + (b - 1) * mp.log1p(-x) - log_beta(a, b)
    if min(a, b) > 1e4:
        return log_f, bell(log_f, a / (a + b), sqrt(a * b / (a + b) ** 3), 0, 1)
    return log_f, lambda x, upper: beta_tail(a, b, x, 1 - x, upper)


def fisher_f(m, n):
    a, b = m / 2, n / 2
    log_f = lambda x: a * log(m * x) + b * log(n) - (a + b) * log(m * x + n) - log_beta(a, b) - log(x)
    if min(a, b) > 1e4:
        return log_f, bell(log_f, 1, sqrt(1 / a + 1 / b), 0, inf)
    return log_f, lambda x, upper: beta_tail(a, b, m * x / (m * x + n), n / (m * x + n), upper)


def symmetric(f, above):
    return lambda at, scale: (
        lambda x: log(f((x - at) / scale) / scale),
        lambda x, upper: above((x - at) / scale * (1 if upper else -1)),
    )


def hazard(h, rate):
    return lambda x: log(rate(x)) - h(x), lambda x, upper: exp(-h(x)) if upper else -mp.expm1(-h(x))


def weibull(k, scale):
    return hazard(lambda x: (x / scale) ** k, lambda x: k / x * (x / scale) ** k)


def gumbel(at, scale):
    log_f, tail = hazard(lambda x: exp((at - x) / scale), lambda x: exp((at - x) / scale) / scale)
    return log_f, lambda x, upper: tail(x, not upper)


normal = symmetric(mp.npdf, lambda z: mp.ncdf(-z))


def log_normal(mu, sigma):
    log_f, tail = normal(mu, sigma)
    return lambda x: log_f(log(x)) - log(x), lambda x, upper: tail(log(x), upper)


def truncated_normal(mean, sd, low, high):
    log_f, tail = normal(mean, sd)

    def mass(start, end):
        with mp.workdps(400):
            return abs(tail(start, start > mean) - tail(end, start > mean))

    whole = mass(low, high)
    return lambda x: log_f(x) - log(whole), lambda x, upper: (mass(x, high) if upper else mass(low, x)) / whole


def triangular(a, c, b):
    def tail(x, upper):
        with mp.workdps(700):
            lower = (x - a) ** 2 / (b - a) / (c - a) if x < c else 1 - (b - x) ** 2 / (b - a) / (b - c)
            return 1 - lower if upper else lower

    return lambda x: log(2 / (b - a) * ((x - a) / (c - a) if x < c else (b - x) / (b - c))), tail


def von_mises(mu, kappa):
    """On the circle whose half is the double nearest to pi, as the draws are."""
    half = mpf(math.pi)
    log_whole = log(2 * half * mp.besseli(0, kappa))
    log_f = lambda x: kappa * mp.cospi((x - mu) / half) - log_whole

    def arc(u, v):
        u, v = (u, v) if log_f(u) > log_f(v) else (v, u)
        return outward(log_f, u, v, 1 / (1 + sqrt(kappa) + kappa * abs(mp.sinpi((u - mu) / half))))

    def tail(x, upper):
        low, high = (x, half) if upper else (-half, x)
        cuts = [low, *(t for t in (mu % half - half, mu % half) if low < t < high), high]
        return sum(arc(u, v) for u, v in zip(cuts, cuts[1:]))

    return log_f, tail


def log_choose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def hypergeometric(good, bad, draws):
    total = good + bad
    log_f = lambda k: log_choose(good, k) + log_choose(bad, draws - k) - log_choose(total, draws)
    mean = good * draws / total
    sd = sqrt(mean * bad * (total - draws)) / total

    def tail(k, upper):
        if sd > 1000:
            sign, f = 1 if upper else -1, lambda x: exp(log_f(x))
            ends = sum(c * mp.diff(f, k + HALF, n) for n, c in ((1, 1 / 24), (3, -7 / 5760), (5, 31 / 967680)))
            return bell(log_f, mean, sd, 0, inf)(k + HALF, upper) + sign * ends
        a, b, c, d = (k + 1, bad - draws + k + 1, good - k - 1, draws - k - 1)
        if not upper:
            a, b, c, d = c + 1, d + 1, a - 1, b - 1
        term, added, j = mpf(1), mpf(0), 0
        while term > added * 1e-20:
            added, term, j = added + term, term * (c - j) * (d - j) / (a + j + 1) / (b + j + 1), j + 1
        return added * exp(log_f(k + upper))

    return log_f, tail


def zipf(a):
    def tail(k, upper):
        with mp.workdps(600 if a > 3 else 60):
            above = mp.zeta(a, k + 1) / mp.zeta(a)
        return above if upper else 1 - above

    return lambda k: -a * log(k) - log(mp.zeta(a)), tail


LAWS = {
    "normal": normal,
    "cauchy": symmetric(lambda z: 1 / pi / (1 + z * z), lambda z: mp.atan2(1, z) / pi),
    "laplace": symmetric(lambda z: exp(-abs(z)) / 2, lambda z: exp(-z) / 2 if z > 0 else 1 - exp(z) / 2),
    "logistic": symmetric(lambda z: 1 / (2 + 2 * mp.cosh(z)), lambda z: 1 / (1 + exp(z))),
    "gumbel": gumbel,
    "logNormal": log_normal,
    "exponential": lambda scale: weibull(1, scale),
    "rayleigh": lambda scale: weibull(2, scale * sqrt(2)),
    "weibull": weibull,
    "pareto": lambda a, scale: hazard(lambda x: a * log(x / scale), lambda x: a / x),
    "gamma": gamma,
    "chiSquared": lambda df: gamma(df / 2, 2),
    "beta": beta,
    "fisherF": fisher_f,
    "triangular": triangular,
    "truncatedNormal": truncated_normal,
    "vonMises": von_mises,
    "poisson": lambda mean: (
        lambda k: k * log(mean) - mean - loggamma(k + 1),
        lambda k, upper: gamma(k + 1)[1](mean, not upper),
    ),
    "binomial": lambda n, p: (
        lambda k: log_choose(n, k) + k * log(p) + (n - k) * mp.log1p(-p),
        lambda k, upper: beta(k + 1, n - k)[1](p, not upper),
    ),
    "negativeBinomial": lambda n, p: (
        lambda k: log_choose(n + k - 1, k) + n * log(p) + k * mp.log1p(-p),
        lambda k, upper: beta(n, k + 1)[1](p, upper),
    ),
    "geometric": lambda p: (lambda k: log(p) + (k - 1) * mp.log1p(-p), hazard(lambda k: -k * mp.log1p(-p), None)[1]),
    "hypergeometric": hypergeometric,
    "zipf": zipf,
}

POINTS = """
import * as R from './dist/core.js';
const [cases, levels] = eval(process.argv[1]);
console.log(JSON.stringify(cases.map(([name, parameters, counts]) => {
  const law = R[name](...parameters);
  const [min, max] = R.quantile(law, [0, 1]);
  const inside = (x) => (counts || (x > min && Math.abs(x) > 1e-305)) && x < max;
  return [false, true].map((upper) => [...new Set(R.quantile(law, levels, { upper }))].filter(inside));
})));
"""


def rows(cases, levels):
    """For each case, its lower and its upper points, each as [x, log density, tail]."""
    laws = [(case["name"], case["parameters"], case["discrete"]) for case in cases]
    command = ["node", "--input-type=module", "-e", POINTS, json.dumps([laws, levels])]
    for case, sides in zip(cases, json.loads(subprocess.check_output(command), parse_int=float)):
        name, parameters = case["name"], case["parameters"]
        # Huge and tiny parameters cancel that many digits.
        mp.mp.dps = 50 + 2 * int(max(abs(math.log10(abs(p))) for p in parameters if 0 < abs(p) < math.inf))
        log_f, tail = LAWS[name](*map(mpf, parameters))
        row = lambda x, upper: [x, float(log_f(mpf(x))), float(tail(mpf(x), upper))]
        lower, upper = ([row(x, bool(side)) for x in points] for side, points in enumerate(sides))
        yield {"law": case["call"], "lower": lower, "upper": upper}


def special():
    """Each row is a function's name, its arguments and its value."""
    mp.mp.dps = 700
    sizes = [1e-300, 1e-9, 0.4, 0.9999999, 1.3, 2.0000001, 7.7, 10, 1e4, 1e300]
    pairs = [(1e-200, 1e-100), (0.3, 1e-12), (3.5, 2), (2, 1e15), (12, 30), (1e20, 1e-5), (1e9, 3e9)]
    yield from (["logGamma", [x], float(loggamma(x))] for x in sizes)
    yield from (["logBeta", [a, b], float(log_beta(mpf(a), mpf(b)))] for a, b in pairs)
    for x, a in pairs:
        yield ["logGammaExcess", [x, a], float(loggamma(mpf(x) + a) - loggamma(x) - a * log(x))]
    yield from (["normalCentre", [z], float(mp.ncdf(z) - HALF)] for z in (1e-200, -0.01, 0.5, 0.6, -3))


def underflowing():
    """Each row is a law, x, whether the tail is the upper, and its log."""
    mp.mp.dps = 500
    for case in law_records.cases("underflowing", "rows"):
        x, upper = case["rest"]
        tail = LAWS[case["name"]](*map(mpf, case["parameters"]))[1](mpf(x), upper)
        yield [case["call"], x, upper, float(log(tail))]


if __name__ == "__main__":
    parts = {"laws": rows(law_records.cases("tails"), LEVELS), "underflowing": underflowing(), "special": special()}
    lines = lambda part: ",\n".join(json.dumps(row, separators=(",", ":")) for row in part)
    with open("spec/vectors/densities.json", "w") as file:
        file.write("{" + ",\n".join(f'"{name}":[\n{lines(part)}\n]' for name, part in parts.items()) + "}\n")
