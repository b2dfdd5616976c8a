"""Writes spec/vectors/laws.json: each law's distribution function at a few points.

Needs SciPy and mpmath. Run it from the project's root. The parameters are the `fits` of each law's record.
"""
import json
import math
import struct

import mpmath as mp
import numpy as np
from scipy import stats

import law_records

mp.mp.dps = 60
LEVELS = [0.0003, 0.003, 0.02, 0.07, 0.16, 0.3, 0.42, 0.58, 0.7, 0.84, 0.93, 0.98, 0.997, 0.9997]


def edgeworth(mean, variance, third_cumulant, shift=0):
    """Within about 1 / variance of the law. `shift` is the continuity correction of a count."""

    def cdf(x):
        z = min(max((mp.mpf(x) + shift - mean) / mp.sqrt(variance), -40), 40)
        return mp.ncdf(z) - mp.npdf(z) * third_cumulant / mp.mpf(variance) ** 1.5 * (z * z - 1) / 6

    return cdf


def count(mean, variance, third_cumulant, log_pmf, least=0, most=math.inf):
    """A sum of probabilities at 60 digits, unless there would be too many."""
    if variance > 1e7:
        return edgeworth(mean, variance, third_cumulant, 0.5)
    reach = 12 * mp.sqrt(variance) + 30
    first, last = int(max(least, mean - reach)), int(min(most, mean + reach))
    sums = np.cumsum([float(mp.exp(log_pmf(k))) for k in range(first, last + 1)])
    return lambda k: 0 if k < first else sums[min(int(k), last) - first]


def log_choose(n, k):
    return mp.loggamma(n + 1) - mp.loggamma(k + 1) - mp.loggamma(n - k + 1)


def poisson(mean):
    return count(mean, mean, mean, lambda k: k * mp.log(mean) - mean - mp.loggamma(k + 1))


def binomial(n, p):
    p, q = mp.mpf(p), 1 - mp.mpf(p)
    log_pmf = lambda k: log_choose(n, k) + k * mp.log(p) + (n - k) * mp.log(q)
    return count(n * p, n * p * q, n * p * q * (q - p), log_pmf, 0, n)


def hypergeometric(good, bad, draws):
    total = mp.mpf(good + bad)
    variance = draws * good * bad * (total - draws) / total**2 / (total - 1)
    third = variance * (bad - good) * (total - 2 * draws) / total / max(total - 2, 1)
    log_pmf = lambda k: log_choose(good, k) + log_choose(bad, draws - k) - log_choose(total, draws)
    return count(draws * good / total, variance, third, log_pmf, max(0, draws - bad), min(good, draws))


def gamma(shape, scale=1):
    if shape > 1e7:
        return edgeworth(shape * scale, shape * scale**2, 2 * shape * scale**3)
    return lambda x: x > 0 and (x / scale > 1e9 or mp.gammainc(shape, 0, mp.mpf(x) / scale, regularized=True))


def truncated_normal(mean, sd, low, high):
    def cdf(x):
        with mp.workdps(400):
            side = -1 if high <= mean else 1
            beyond = lambda y: mp.ncdf(side * (mean - mp.mpf(y)) / sd)
            x = min(max(x, low), high, max(low, mean) + 50 * sd)
            x = max(x, min(high, mean) - 50 * sd)
            return (beyond(low) - beyond(x)) / (beyond(low) - beyond(high))

    return cdf


def von_mises(mu, kappa):
    if kappa > 1e7:
        return stats.norm(mu, kappa**-0.5).cdf
    # SciPy's function goes on rising by 1 each turn.
    law = stats.vonmises(kappa, mu) if kappa else stats.uniform(-math.pi, 2 * math.pi)
    return lambda x: law.cdf(min(max(x, -math.pi), math.pi)) - law.cdf(-math.pi)


def skew_normal(shape, location=0, scale=1):
    return lambda x: stats.skewnorm.cdf(min(max((x - location) / scale, -40), 40), shape)


def inverse_gaussian(mean, shape):
    """SciPy's overflows where the mean is far above the shape."""

    def cdf(x):
        if x <= 0:
            return 0
        root, ratio = mp.sqrt(mp.mpf(shape) / x), mp.mpf(x) / mean
        if abs(root * (ratio - 1)) > 40:
            return ratio > 1
        return mp.ncdf(root * (ratio - 1)) + mp.exp(2 * mp.mpf(shape) / mean) * mp.ncdf(-root * (ratio + 1))

    return cdf


def stable(alpha, beta, location=0, scale=1):
    """Zolotarev's integral, as Nolan (1997) gives it. SciPy's own is wrong in the far tails and near alpha = 1."""

    def mean_survival(log_g, low, high):
        """The integral of exp(−g) / π, in pieces that close in on where the monotone g passes 1."""
        left, right = low, high
        rising = log_g(low + (high - low) / 3) < log_g(high - (high - low) / 3)
        for _ in range(60):
            middle = (left + right) / 2
            left, right = (middle, right) if (log_g(middle) < 0) == rising else (left, middle)
        shares = np.concatenate([[0], np.geomspace(1e-12, 0.5, 40), 1 - np.geomspace(0.4, 1e-12, 40), [1]])
        edges = np.concatenate([low + (left - low) * shares, left + (high - left) * shares])
        nodes, weights = np.polynomial.legendre.leggauss(12)
        half = np.diff(edges)[:, None] / 2
        return np.nansum(half * weights * np.exp(-np.exp(log_g(edges[:-1, None] + half * (1 + nodes))))) / math.pi

    def standard(z, beta):
        right = math.pi / 2
        if (beta if alpha == 1 else z) < 0:
            return 1 - standard(-z, -beta)
        if alpha == 1:
            lever = lambda t: right + beta * t
            log_v = lambda t: np.log(lever(t) / right / np.cos(t)) + lever(t) * np.tan(t) / beta
            return mean_survival(lambda t: log_v(t) - right * z / beta, -right, right)
        tilt = math.atan(beta * math.tan(right * alpha))
        log_g = lambda t: (
            (np.log(math.cos(tilt) * np.cos(t)) + alpha * (np.log(z) - np.log(np.sin(tilt + alpha * t)))) / (alpha - 1)
            + np.log(np.cos(tilt + (alpha - 1) * t))
        )
        integral = mean_survival(log_g, -tilt / alpha, right)
        return 1 - integral if alpha > 1 else 0.5 - tilt / alpha / math.pi + integral

    shift = location + (2 / math.pi * beta * scale * math.log(scale) if alpha == 1 else 0)
    cdf = lambda x: standard((x - shift) / scale, beta)
    if alpha == 1 or abs(alpha - 1) > 0.01:
        for x in location - scale, location + 2 * scale:
            assert abs(cdf(x) - stats.levy_stable.cdf(x, alpha, beta, location, scale)) < 1e-6
    return cdf


def beta_binomial(n, a, b):
    """With many trials, the share of successes has the beta law but for about 1 / n."""
    if n > 1e9:
        return lambda k: stats.beta.cdf((k + 0.5) / n, a, b)
    with mp.workdps(350):
        a, b = mp.mpf(a), mp.mpf(b)
        sums = np.cumsum([float(mp.binomial(n, k) * mp.beta(k + a, n - k + b) / mp.beta(a, b)) for k in range(n + 1)])
    return lambda k: 0 if k < 0 else sums[int(min(k, n))]


def zipfian(a, n):
    if n <= 1e6:
        return stats.zipfian(a, n).cdf
    total = lambda k: mp.harmonic(k) if a == 1 else k if a == 0 else mp.zeta(a) - mp.zeta(a, mp.mpf(k) + 1)
    whole = total(n)
    return lambda k: k >= 1 and (k >= n or total(k) / whole)


def triangular(low, mode, high):
    """In halves, since the width may overflow."""
    width = high / 2 - low / 2
    return lambda x: stats.triang.cdf(x / 2, (mode / 2 - low / 2) / width, low / 2, width)


# Where SciPy's function is too rough or too slow for some of a record's parameters, these stand in for it.
BETTER = {
    "truncatedNormal": truncated_normal,
    "gamma": gamma,
    "triangular": triangular,
    "vonMises": von_mises,
    "inverseGaussian": inverse_gaussian,
    "skewNormal": skew_normal,
    "stable": stable,
    "binomial": binomial,
    "poisson": poisson,
    "hypergeometric": hypergeometric,
    "zipf": lambda a: lambda k: k >= 1 and 1 - mp.zeta(a, int(k) + 1) / mp.zeta(a),
    "betaBinomial": beta_binomial,
    "zipfian": zipfian,
    "categorical": lambda weights: lambda k: mp.fsum(weights[: max(int(k) + 1, 0)]) / mp.fsum(weights),
}


def nth_double(n):
    return math.copysign(struct.unpack("d", struct.pack("q", abs(n)))[0], n)


def quantile(cdf, level):
    """By bisection over the doubles themselves, so that every scale is found alike."""
    low, high = -0x7FEFFFFFFFFFFFFF, 0x7FEFFFFFFFFFFFFF
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if cdf(nth_double(middle)) >= level else (middle, high)
    return nth_double(high)


def shortened(cdf, x, slack):
    """A point of few digits with nearly the same probability."""
    points = (float(f"{x:.{digits}g}") for digits in range(1, 18))
    return next(point for point in points if abs(cdf(point) - cdf(x)) <= slack)


def table(cdf, discrete, levels):
    """Points and P(X ≤ point), with no cell much smaller than the outermost."""
    rows = {}
    reached = 0
    for level in levels:
        x = quantile((lambda y: cdf(float(math.floor(y)))) if discrete else cdf, level)
        # So near 0 or 1, rounding decides on which side a value falls.
        if not discrete and (0 < abs(x) < 1e-310 or 0 <= 1 - x < 1e-10):
            x = 0.5
        for point in [x - 1, x] if discrete and abs(x) < 50 else [x]:
            point = point if discrete and abs(x) < 1e6 else shortened(cdf, point, min(level, 1 - level) / 10)
            rows[point] = float(cdf(point))
    kept = {}
    for point, probability in sorted(rows.items()):
        if min(probability - reached, 1 - probability) > levels[0] / 2:
            kept[int(point) if point % 1 == 0 and abs(point) < 1e6 else point] = round(probability, 8)
            reached = probability
    return {"points": list(kept), "cdf": list(kept.values())}


def cases(levels):
    for case in law_records.cases("fits"):
        better = BETTER.get(case["name"])
        cdf = better(*case["parameters"]) if better else eval(f"stats.{case['scipy']}", {"stats": stats, "np": np}).cdf
        yield {"call": case["call"], **table(cdf, case["discrete"], levels)}


def write(path, levels):
    with np.errstate(all="ignore"):
        lines = [json.dumps(case, separators=(",", ":")) for case in cases(levels)]
    with open(path, "w") as file:
        file.write("[\n" + ",\n".join(lines) + "\n]\n")


if __name__ == "__main__":
    write("spec/vectors/laws.json", LEVELS)
