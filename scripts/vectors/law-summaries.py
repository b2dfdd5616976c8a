"""Writes spec/vectors/law-summaries.json: the support, the moments and the entropy of each law.

Needs mpmath. Run it from the project's root. Each law gives the means of its powers, from which the moments follow with
enough digits to outlast any cancellation. The sets are those of the laws' records, and the EDGES below.
"""
import json
import math
from math import comb as choose

import mpmath as mp
from mpmath import euler, exp, inf, log, loggamma, nan, pi, psi, sqrt

import law_records

LINE, HALF_LINE = (-inf, inf), (0, inf)


class Law:
    """`power(k)` is the mean of Zᵏ, for the law of location + scale·Z. It exists below the order `index`.

    `entropy` gives that of Z, or None where a sum would be too long. `sides` counts the tails that are heavy.
    """

    def __init__(self, support, power, entropy, location=0, scale=1, index=inf, sides=1):
        self.support = [location + scale * end for end in support]
        self.power, self.location, self.scale, self.index, self.sides = power, location, scale, index, sides
        self.entropy = lambda: None if (own := entropy()) is None else own + log(scale)

    def moments(self):
        powers = [1] + [self.power(k) for k in range(1, 5) if k < self.index]
        central = lambda k: mp.fsum(choose(k, j) * powers[j] * (-powers[1]) ** (k - j) for j in range(k + 1))
        odd = inf if self.sides == 1 else nan
        if self.index <= 1:
            return [odd, odd, nan, nan]
        mean = self.location + self.scale * powers[1]
        if self.index <= 2:
            return [mean, inf, nan, nan]
        variance = central(2)
        skewness = central(3) / variance**1.5 if self.index > 3 else odd
        return [mean, variance * self.scale**2, skewness, central(4) / variance**2 - 3 if self.index > 4 else inf]


def by_cumulants(*cumulants):
    power = lambda k: mp.fsum(choose(k - 1, j) * cumulants[j] * power(k - 1 - j) for j in range(k)) if k else 1
    return power


def by_factorials(falling):
    """From the means of X(X − 1)…(X − j + 1)."""
    return lambda k: mp.fsum(mp.stirling2(k, j) * falling(j) for j in range(1, k + 1))


def product(x, k, step=1):
    return mp.fprod(x + step * j for j in range(k))


def integral(f, cuts):
    with mp.workdps(20):
        return mp.quad(f, cuts, method="gauss-legendre")


def log_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def normal(mean=0, sd=1):
    return Law(LINE, by_cumulants(0, 1, 0, 0), lambda: log(2 * pi * mp.e) / 2, mean, sd)


def skew_normal(shape, location=0, scale=1):
    lean = shape / sqrt(1 + shape**2)
    half = sqrt(2 / pi)
    powers = [1, half * lean, 1, half * lean * (3 - lean**2), 3]
    steep = max(abs(shape), 1)
    term = lambda u: 2 * mp.npdf(u / steep) / steep * (p := mp.ncdf(shape * u / steep)) * log(p)
    entropy = lambda: log(pi * mp.e / 2) / 2 - integral(term, mp.linspace(-12, 12, 7))
    return Law(LINE, powers.__getitem__, entropy, location, scale)


def noncentral_t(df, noncentrality, location=0, scale=1):
    top = by_cumulants(noncentrality, 1, 0, 0)
    power = lambda k: top(k) * exp(k * log(df / 2) / 2 + loggamma((df - k) / 2) - loggamma(df / 2))
    central = lambda: (df + 1) / 2 * (psi(0, (df + 1) / 2) - psi(0, df / 2)) + log(df) / 2 + log_beta(df / 2, 0.5)
    entropy = lambda: None if noncentrality else central()
    return Law(LINE, top if df == inf else power, entropy, location, scale, df, 2)


def student_t(df, location=0, scale=1):
    return normal(location, scale) if df == inf else noncentral_t(df, 0, location, scale)


def gamma(shape, scale=1):
    entropy = lambda: shape + loggamma(shape) + (1 - shape) * psi(0, shape)
    return Law(HALF_LINE, lambda k: product(shape, k), entropy, 0, scale)


def inverse_gamma(shape, scale=1):
    entropy = lambda: shape + loggamma(shape) - (1 + shape) * psi(0, shape)
    return Law(HALF_LINE, lambda k: 1 / product(shape - 1, k, -1), entropy, 0, scale, shape)


def noncentral_chi_squared(df, noncentrality):
    power = by_cumulants(*(2**j * math.factorial(j) * (df + (j + 1) * noncentrality) for j in range(4)))
    return Law(HALF_LINE, power, lambda: None)


def noncentral_f(df1, df2, noncentrality, entropy=lambda: None):
    top = lambda k: 1 if df1 == inf else noncentral_chi_squared(df1, noncentrality).power(k) / df1**k
    bottom = lambda k: 1 if df2 == inf else df2**k / product(df2 - 2, k, -2)
    return Law(HALF_LINE, lambda k: top(k) * bottom(k), entropy, index=df2 / 2)


def fisher_f(df1, df2):
    a, b = df1 / 2, df2 / 2
    if inf in (a, b):
        return gamma(a, 1 / a) if b == inf else inverse_gamma(b, b)
    entropy = lambda: log(b / a) + log_beta(a, b) + (1 - a) * psi(0, a) - (1 + b) * psi(0, b) + (a + b) * psi(0, a + b)
    return noncentral_f(df1, df2, 0, entropy)


def beta(a, b):
    entropy = lambda: log_beta(a, b) - (a - 1) * psi(0, a) - (b - 1) * psi(0, b) + (a + b - 2) * psi(0, a + b)
    return Law((0, 1), lambda k: product(a, k) / product(a + b, k), entropy)


def inverse_gaussian(mean, shape):
    ratio = mean / shape
    entropy = lambda: log(2 * pi * mp.e * ratio) / 2 - 1.5 * exp(2 / ratio) * mp.e1(2 / ratio)
    return Law(HALF_LINE, by_cumulants(1, ratio, 3 * ratio**2, 15 * ratio**3), entropy, 0, mean)


def log_normal(mu=0, sigma=1):
    return Law(HALF_LINE, lambda k: exp((k * sigma) ** 2 / 2), normal(0, sigma).entropy, 0, exp(mu))


def weibull(shape, scale=1):
    entropy = lambda: 1 + euler * (1 - 1 / shape) - log(shape)
    return Law(HALF_LINE, lambda k: exp(loggamma(1 + k / shape)), entropy, 0, scale)


def pareto(shape, scale=1):
    return Law((1, inf), lambda k: shape / (shape - k), lambda: 1 + 1 / shape - log(shape), 0, scale, shape)


def generalized_pareto(xi, location=0, scale=1):
    power = lambda k: math.factorial(k) / product(1 - xi, k, -xi)
    return Law((0, -1 / xi if xi < 0 else inf), power, lambda: 1 + xi, location, scale, 1 / xi if xi > 0 else inf)


def extreme_value(xi, location=0, scale=1):
    power = lambda k: mp.fsum(choose(k, j) * (-1) ** (k - j) * mp.gamma(1 - j * xi) for j in range(k + 1)) / xi**k
    if xi == 0:
        power = by_cumulants(euler, pi**2 / 6, 2 * mp.zeta(3), pi**4 / 15)
    support = (-1 / xi if xi > 0 else -inf, -1 / xi if xi < 0 else inf)
    return Law(support, power, lambda: 1 + euler * (1 + xi), location, scale, 1 / xi if xi > 0 else inf)


def triangular(low, mode, high):
    terms = lambda k: (low**i * mode**j * high ** (k - i - j) for i in range(k + 1) for j in range(k + 1 - i))
    return Law((low, high), lambda k: mp.fsum(terms(k)) / choose(k + 2, 2), lambda: 0.5 + log((high - low) / 2))


def log_uniform(low, high):
    span = log(high / low)
    return Law((low, high), lambda k: (high**k - low**k) / k / span, lambda: log(span * sqrt(low * high)))


def truncated_normal(mean, sd, low, high):
    a, b = (low - mean) / sd, (high - mean) / sd
    beyond = lambda z: mp.ncdf(-z) if abs(z) < 1e100 else mp.gammainc(0.5, z * z / 2) / sqrt(4 * pi) if z > 0 else 1
    mass = beyond(a) - beyond(b) if a > 0 else beyond(-b) - beyond(-a)
    end = lambda z, k: 0 if mp.isinf(z) else z**k * mp.npdf(z) / mass
    power = lambda k: 1 if k <= 0 else (k - 1) * power(k - 2) + end(a, k - 1) - end(b, k - 1)
    law = Law((a, b), power, lambda: log(sqrt(2 * pi) * mass) + power(2) / 2, mean, sd)
    law.support = [low, high]
    return law


def von_mises(mu, kappa):
    """The moments are those of the angle in [−π, π], in units of about its spread around the mode."""
    unit, mode = 1 / sqrt(1 + kappa), mu - 2 * pi * mp.nint(mu / 2 / pi)
    reach = min(pi / unit, 24)
    wraps = [u for u in [(pi - mode) / unit, (-pi - mode) / unit] if abs(u) < reach]
    cuts = sorted([*mp.linspace(-reach, reach, 9), *wraps])
    offset = lambda u: u - 2 * pi * mp.nint((mode + u * unit) / 2 / pi) / unit
    total = lambda k: integral(lambda u: offset(u) ** k * exp(-2 * kappa * mp.sin(u * unit / 2) ** 2), cuts)
    scaled = lambda order: mp.besseli(order, kappa)
    entropy = lambda: log(2 * pi * scaled(0) / unit) - kappa * scaled(1) / scaled(0)
    law = Law(LINE, lambda k: total(k) / total(0), entropy, mode, unit)
    law.support = [-pi, pi]
    return law


def counts(low, high, falling, log_mass):
    def entropy():
        mean, variance, _, kurtosis = law.moments()
        reach = 60 * sqrt(variance) * (1 + sqrt(max(kurtosis, 0)) / 5) + 60
        first, last = int(max(low, mp.floor(mean - reach))), int(min(high, mean + reach))
        if last - first < 3000:
            return -mp.fsum((logged := log_mass(k)) * exp(logged) for k in range(first, last + 1))
        # So near a normal law, the next term is below 10⁻¹⁰.
        return log(2 * pi * mp.e * variance) / 2 if variance > 1e9 and abs(kurtosis) < 1e-9 else None

    law = Law((low, high), by_factorials(falling), entropy)
    return law


def log_choose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def binomial(n, p):
    return counts(0, n, lambda j: product(n, j, -1) * p**j, lambda k: log_choose(n, k) + k * log(p) + (n - k) * log(1 - p))


def beta_binomial(n, a, b):
    log_mass = lambda k: log_choose(n, k) + log_beta(k + a, n - k + b) - log_beta(a, b)
    return counts(0, n, lambda j: product(n, j, -1) * beta(a, b).power(j), log_mass)


def hypergeometric(good, bad, draws):
    falling = lambda j: product(good, j, -1) * product(draws, j, -1) / (product(good + bad, j, -1) or 1)
    log_mass = lambda k: log_choose(good, k) + log_choose(bad, draws - k) - log_choose(good + bad, draws)
    return counts(max(0, draws - bad), min(good, draws), falling, log_mass)


def negative_binomial(n, p):
    log_mass = lambda k: loggamma(n + k) - loggamma(n) - loggamma(k + 1) + n * log(p) + k * log(1 - p)
    return counts(0, inf, lambda j: product(n, j) * ((1 - p) / p) ** j, log_mass)


def geometric(p):
    return Law(HALF_LINE, negative_binomial(1, p).power, lambda: -(1 - p) * log(1 - p) / p - log(p), 1)


def table(values, weights):
    pairs = [(value, weight / mp.fsum(weights)) for value, weight in zip(values, weights) if weight]
    power = lambda k: mp.fsum(p * value**k for value, p in pairs)
    return Law((pairs[0][0], pairs[-1][0]), power, lambda: -mp.fsum(p * log(p) for _, p in pairs))


def ranks(a, n=inf):
    if n <= 1000 or a > 100:
        law = table(range(1, 1001), [mp.mpf(k) ** -a for k in range(1, int(min(n, 1000)) + 1)])
        law.support = [1, n]
        return law
    # Off the pole of the zeta function, by far less than a double can tell.
    a += mp.mpf(10) ** -30 * (n < inf)
    # Euler and Maclaurin's series for the ranks past n, since mpmath's own would count up to there.
    terms = lambda s: (mp.bernoulli(j) / mp.factorial(j) * product(s, j - 1) * n ** (1 - s - j) for j in range(2, 30))
    total = lambda s: mp.zeta(s) - (n ** (1 - s) / (s - 1) - n**-s / 2 + mp.fsum(terms(s)) if n < inf else 0)
    step = mp.mpf(10) ** -35
    entropy = lambda: log(total(a)) - a * (total(a + step) / total(a) - 1) / step
    return Law((1, n), lambda k: total(a - k) / total(a), entropy, index=a - 1 if n == inf else inf)


LAWS = {
    "normal": normal,
    "skewNormal": skew_normal,
    "studentT": student_t,
    "noncentralT": noncentral_t,
    "cauchy": lambda location, scale: student_t(mp.mpf(1), location, scale),
    "laplace": lambda *placed: Law(LINE, [1, 0, 2, 0, 24].__getitem__, lambda: 1 + log(2), *placed),
    "logistic": lambda *placed: Law(LINE, [1, 0, pi**2 / 3, 0, 7 * pi**4 / 15].__getitem__, lambda: 2, *placed),
    "gumbel": lambda *placed: extreme_value(0, *placed),
    "exponential": lambda scale: gamma(1, scale),
    "gamma": gamma,
    "chiSquared": lambda df: gamma(df / 2, 2),
    "noncentralChiSquared": noncentral_chi_squared,
    "fisherF": fisher_f,
    "noncentralF": noncentral_f,
    "inverseGamma": inverse_gamma,
    "inverseGaussian": inverse_gaussian,
    "logNormal": log_normal,
    "weibull": weibull,
    "rayleigh": lambda scale: weibull(mp.mpf(2), scale * sqrt(2)),
    "pareto": pareto,
    "generalizedPareto": generalized_pareto,
    "generalizedExtremeValue": extreme_value,
    "beta": beta,
    "triangular": triangular,
    "logUniform": log_uniform,
    "truncatedNormal": truncated_normal,
    "vonMises": von_mises,
    "bernoulli": lambda p: table([0, 1], [1 - p, p]),
    "rademacher": lambda: table([-1, 1], [1, 1]),
    "categorical": lambda weights: table(range(len(weights)), weights),
    "binomial": binomial,
    "betaBinomial": beta_binomial,
    "hypergeometric": hypergeometric,
    "poisson": lambda mean: counts(0, inf, lambda j: mean**j, lambda k: k * log(mean) - mean - loggamma(k + 1)),
    "geometric": geometric,
    "negativeBinomial": negative_binomial,
    "zipf": ranks,
    "zipfian": ranks,
}

# Where a moment begins to diverge, where a plain formula would cancel, and on each side of a change of method.
EDGES = {
    "rademacher": [[]],
    "studentT": [[0.1], [math.inf], [2.5], [3], [3.5], [4], [4.5]],
    "cauchy": [[0, 1e-300]],
    "fisherF": [[3, 2], [3, 5], [3, 6], [3, 7], [3, 8], [3, 8.000001], [1e-30, 9], [1e300, 9], [1e20, 1e20]]
    + [[3, 0.01], [3, math.inf], [math.inf, 9]],
    "inverseGamma": [[0.001, 0.001], [1.5], [2], [3.5], [4], [4.000001], [1e15, 1e15]],
    "inverseGaussian": [[1, 0.99], [1, 1.01]],
    "logNormal": [[0, 1e-5], [3, 1e-12], [-700, 26], [0, 13], [-1000000, 1000.1]],
    "weibull": [[0.005, 1e-300], [1e9, 3], [3.7], [1.001], [0.999], [0.01, 1e-200], [1e30]],
    "pareto": [[1], [1.5], [2], [3.5], [4], [4.000001], [1e200, 1e200]],
    "generalizedPareto": [[1], [0.5], [0.4], [0.3333], [0.2499], [-1e200, 0, 1e300]],
    "generalizedExtremeValue": [[1], [0.9], [0.5], [0.49], [0.3333], [0.25], [0.2499], [0.199], [1e-5], [-0.99], [-100]],
    "beta": [[1e-300, 1e-300], [1e-200, 1e200], [1e100, 1e100], [1e15, 1e15 + 2]],
    "triangular": [[1e15, 1e15 + 1, 1e15 + 3], [0.1, 0.2, 0.3], [-1, 1e-9, 1]],
    "logUniform": [[1, 1 + 2**-52], [1, 50]],
    "truncatedNormal": [[0, 1, -9, 10], [0, 1, -0.99, 1], [0, 1, -1e-9, 2], [0, 1, 3, 3.001], [0, 2, -1e9 - 1, -1e9]],
    "bernoulli": [[1e-300], [1 - 2**-53]],
    "betaBinomial": [[2, 1e-9, 1e9], [10**15, 1e15, 2e15]],
    "hypergeometric": [[1, 2, 1], [2, 1, 2], [2, 2, 2], [1, 2**52, 1]],
    "geometric": [[1e-100], [1 - 2**-53]],
    "zipf": [[1.001], [2.000001], [3], [3.5], [4], [4.5], [5], [5.000001], [199], [201], [1000]],
    "zipfian": [[2, 2048], [2, 2049], [3, 10**9], [5, 10**9], [1.05, 10**9]],
}


def case(name, parameters):
    flat = parameters[0] if name == "categorical" else parameters
    sizes = [abs(math.log10(abs(x))) for x in flat if 0 < abs(x) < math.inf]
    # A fourth moment cancels as the fourth power of a parameter, and eight times as far in a normal's tail.
    size = max(sizes, default=0)
    digits = 120 + (12 if name == "truncatedNormal" else 5) * int(size)
    if name in ("zipf", "zipfian"):
        digits += int(min(flat[0], 3000) / 3)
    with mp.workdps(digits):
        law = LAWS[name](*(list(map(mp.mpf, x)) if isinstance(x, list) else mp.mpf(x) for x in parameters))
        figures = [*law.support, *law.moments()]
    with mp.workdps(digits if name in ("truncatedNormal", "zipf", "zipfian") else 40 + int((1 if name == "betaBinomial" else 2) * size)):
        figures.append(law.entropy())
    plain = lambda x: None if x is None else float(x) if math.isfinite(x) else json.dumps(float(x))
    return [name, [plain(x) if x in (inf, -inf) else x for x in parameters], *map(plain, figures)]


def sets():
    found = [(each["name"], each["parameters"]) for field in ["fits", "tails"] for each in law_records.cases(field)]
    found += [(each["name"], each["parameters"]) for each in law_records.cases("points", "rows")]
    found += [(name, each) for name, edges in EDGES.items() for each in edges]
    return [each for i, each in enumerate(found) if each[0] != "stable" and each not in found[:i]]


if __name__ == "__main__":
    rows = [json.dumps(case(*each), separators=(",", ":")) for each in sorted(sets(), key=lambda each: each[0])]
    with open("spec/vectors/law-summaries.json", "w") as file:
        file.write("[\n" + ",\n".join(rows) + "\n]\n")
