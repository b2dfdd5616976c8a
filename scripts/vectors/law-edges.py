"""Writes spec/vectors/law-edges.json: for a law and a point, the log density and the logs of both tails.

Needs mpmath. Run it from the project's root. The cases are those where a step of the plain formula would overflow or be
rounded, and parameters that can be bound but not drawn from. Each law gives its density and its two tails.
"""
import json
import math

import mpmath as mp
from mpmath import exp, inf, log, loggamma, pi

mp.mp.dps = 60
MOST = 1.7e308


def cauchy(x, location, scale):
    z = (x - location) / scale
    return 1 / (pi * scale * (1 + z * z)), mp.atan2(1, -z) / pi, mp.atan2(1, z) / pi


def outward(log_f, start, step):
    """The integral of e^log_f from `start` on, in the direction of `step`, over which it falls by about e."""
    top = log_f(start)
    cuts = [0, 1, 2, 4, 8, 16, 32, 64, 128]
    return exp(top) * abs(step) * mp.quad(lambda t: exp(log_f(start + t * step) - top), cuts, method="gauss-legendre")


def gamma_at(y, shape):
    """y times the density, and the tails."""
    log_f = lambda t: (shape - 1) * log(t) - t - loggamma(shape)
    if shape < 1000:
        return y * exp(log_f(y)), *(mp.gammainc(shape, *ends, regularized=True) for ends in [(0, y), (y, inf)])
    side = 1 if y > shape else -1
    outer = outward(log_f, y, side / (abs(shape / y - 1) + mp.sqrt(shape) / y))
    return y * exp(log_f(y)), *[outer, 1 - outer][::-side]


def inverse_gamma(x, shape, scale):
    power, below, above = gamma_at(scale / x, shape)
    return power / x, above, below


def fisher_f(x, df1, df2):
    a, b = df1 / 2, df2 / 2
    if a == inf:
        return inverse_gamma(x, b, b)
    if b == inf:
        power, *tails = gamma_at(a * x, a)
        return power / x, *tails
    share, rest = a * x / (a * x + b), b / (a * x + b)
    with mp.workdps(150):
        near = mp.betainc(*((a, b, 0, share) if share < rest else (b, a, 0, rest)), regularized=True)
        return share**a * rest**b / mp.beta(a, b) / x, *[near, 1 - near][:: 1 if share < rest else -1]


def poisson(k, mean):
    power, below, above = gamma_at(mean, k + 1)
    return power / mean, above, below


def by_hazard(rate, hazard):
    return rate * exp(-hazard), -mp.expm1(-hazard), exp(-hazard)


def generalized_pareto(x, xi, location, scale):
    z = (x - location) / scale
    return by_hazard(1 / (scale * (1 + xi * z)), mp.log1p(xi * z) / xi if xi else z)


def extreme_value(x, xi, location, scale):
    t = generalized_pareto(x, xi, location, scale)[2]
    return t ** (xi + 1) * exp(-t) / scale, exp(-t), -mp.expm1(-t)


def inverse_gaussian(x, mean, shape):
    with mp.workdps(1200):
        root = mp.sqrt(shape / x)
        z, far = root * (x / mean - 1), root * (x / mean + 1)
        # So far out, Mills's ratio is 1 / z.
        assert z > 1e50
        above = mp.npdf(z) * (1 / z - 1 / far)
        return root / x * mp.npdf(z), 1 - above, above


def log_normal(x, mu, sigma):
    z = (log(x) - mu) / sigma
    return mp.npdf(z) / sigma / x, mp.ncdf(z), mp.ncdf(-z)


def von_mises(x, mu, kappa):
    """For a narrow law. An arc from the point opposite the mode is the integral outward from its other end."""
    log_whole = log(2 * pi * mp.besseli(0, kappa))
    log_f = lambda t: kappa * mp.cos(t) - log_whole
    offset = lambda t: t - mu - 2 * pi * mp.nint((t - mu) / 2 / pi)
    beyond = lambda t: outward(log_f, abs(t), 1 / (mp.sqrt(kappa) + kappa * abs(t))) if abs(t) < 1 else 0

    def arc(start, end):
        if start * end < 0:
            return 1 - beyond(start) - beyond(end) if start < 0 else beyond(start) + beyond(end)
        between = abs(beyond(start) - beyond(end))
        return between if start < end else 1 - between

    return exp(log_f(offset(x))), arc(offset(pi), offset(x)), arc(offset(x), offset(pi))


def negative_binomial(k, n, p):
    """For a whole n: fewer than n successes in n + k trials."""
    above = mp.fsum(mp.binomial(n + k, j) * p**j * (1 - p) ** (n + k - j) for j in range(int(n)))
    return mp.binomial(n + k - 1, n - 1) * p**n * (1 - p) ** k, 1 - above, above


def geometric(k, p):
    return by_hazard(p / (1 - p), -k * mp.log1p(-p))


def zipf(k, a):
    below = mp.fsum(mp.mpf(j) ** -a for j in range(1, int(k) + 1)) / mp.zeta(a)
    return k**-a / mp.zeta(a), below, 1 - below


weibull = lambda x, shape, scale: by_hazard(shape / x * (x / scale) ** shape, (x / scale) ** shape)
pareto = lambda x, shape, scale: by_hazard(shape / x, shape * log(x / scale))
around = lambda centre, sd: [centre + z * sd for z in (-30, -4, 0.5, 9, 30)]

CASES = [
    ("cauchy", cauchy, [0, 1e-10], [1e300, -1e300, 1e298]),
    ("cauchy", cauchy, [-MOST, 0.5], [MOST, 0]),
    ("inverseGamma", inverse_gamma, [5e6, 3], around(6e-7, 2.7e-10)),
    ("inverseGamma", inverse_gamma, [1e15, 7e14], around(0.7, 2.2e-8)),
    ("inverseGamma", inverse_gamma, [0.001, 0.001], [1e-5, 1, 1e300]),
    ("inverseGaussian", inverse_gaussian, [1e-200, 1e-300], [1e200]),
    ("vonMises", von_mises, [math.pi, 1e10], [math.pi - 2e-4, math.pi - 1e-6, 1e-6 - math.pi, 2e-4 - math.pi]),
    ("vonMises", von_mises, [-3 * math.pi, 1e12], [math.pi - 2e-5, 1e-6 - math.pi]),
    ("vonMises", von_mises, [3.1415, 1e10], [3.1414, 3.14159, -3.1415]),
    ("vonMises", von_mises, [7, 1e8], around(7 - 2 * math.pi, 1e-4)),
    ("vonMises", von_mises, [-1000000, 1e4], around(0.35756, 0.01)),
    ("vonMises", von_mises, [1000000, 1e20], around(-0.357564167085735, 1e-10)),
    ("generalizedPareto", generalized_pareto, [-3, 0, 1], [1 / 3]),
    ("generalizedPareto", generalized_pareto, [-10, -1000000, 1], [-999999.9]),
    ("generalizedPareto", generalized_pareto, [0, -MOST, 1e306], [MOST]),
    ("generalizedPareto", generalized_pareto, [-0.001, -MOST, 1e306], [MOST]),
    ("generalizedPareto", generalized_pareto, [0.5, 0, 1e30], [1e-300]),
    ("generalizedPareto", generalized_pareto, [100, 0, 1], [1e-9, 3, 1e300]),
    ("generalizedExtremeValue", extreme_value, [-3, 0, 1], [1 / 3]),
    ("generalizedExtremeValue", extreme_value, [19, 0, 1], [-1 / 19]),
    ("generalizedExtremeValue", extreme_value, [0, -MOST, 1e306], [MOST]),
    ("generalizedExtremeValue", extreme_value, [50, 0, 1], [-0.01, 2, 1e300]),
    ("generalizedExtremeValue", extreme_value, [-500, 0, 1], [-1e300, -2, 0.001]),
    ("fisherF", fisher_f, [3, 0.01], [1e-9, 1, 1e200]),
    ("fisherF", fisher_f, [1e-40, 5], [1e-9, 1, 1e42]),
    ("fisherF", fisher_f, [3, math.inf], [1e-200, 0.4, 2, 400]),
    ("fisherF", fisher_f, [3e12, math.inf], around(1, 8e-7)),
    ("fisherF", fisher_f, [math.inf, 5], [0.01, 2, 1e100]),
    ("logNormal", log_normal, [700, 100], [1e-300, 1, MOST]),
    ("pareto", pareto, [0.01, 2], [2.000001, 5, 1e300]),
    ("pareto", pareto, [1e-300, 1], [1 + 2**-52, 1e300]),
    ("weibull", weibull, [0.001, 3], [1e-300, 1, 1e300]),
    ("geometric", geometric, [1e-20], [1, 10**15, 1e22]),
    ("negativeBinomial", negative_binomial, [3, 1e-18], [10**15, 2e18, 1e20]),
    ("poisson", poisson, [1e20], around(1e20, 1e10)),
    ("zipf", zipf, [1.001], [1, 2, 1000]),
]


def row(law, parameters, x):
    density, lower, upper = law(mp.mpf(x), *map(mp.mpf, parameters))
    assert abs(lower + upper - 1) < 1e-15, (parameters, x)
    logs = (log(p) if p < 0.5 else mp.log1p(-q) for p, q in [(lower, upper), (upper, lower)])
    return [x, float(log(density)), *map(float, logs)]


if __name__ == "__main__":
    plain = lambda parameters: ["Infinity" if x == math.inf else x for x in parameters]
    cases = [[name, plain(each), [row(law, each, x) for x in points]] for name, law, each, points in CASES]
    lines = (json.dumps(case, separators=(",", ":"), allow_nan=False) for case in cases)
    with open("spec/vectors/law-edges.json", "w") as file:
        file.write("[\n" + ",\n".join(lines) + "\n]\n")
