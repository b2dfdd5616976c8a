"""Writes spec/vectors/derived-far.json, by mpmath: the moments of derived laws, and their far tails."""
import json
from pathlib import Path

import mpmath as mp

INF = mp.inf
LINE = [-INF, -3, 0, 3, INF]
f = mp.mpf


def summary(mean_of, total, orders=4):
    """`mean_of` takes a function of x and the height there. Only so many orders converge."""
    mean = mean_of(lambda x, _: x)
    figures = {"mean": mean, "entropy": mean_of(lambda _, height: mp.log(total / height))}
    if orders >= 2:
        figures["variance"] = mean_of(lambda x, _: (x - mean) ** 2)
    if orders >= 4:
        sd = mp.sqrt(figures["variance"])
        figures["skewness"] = mean_of(lambda x, _: ((x - mean) / sd) ** 3)
        figures["kurtosis"] = mean_of(lambda x, _: ((x - mean) / sd) ** 4) - 3
    return {key: float(value) for key, value in figures.items()}


def smooth(density, cuts, orders=4, power=1):
    """The variable of integration is x to the 1 / `power`, which tames a pole at 0 or a heavy tail."""
    unit = max(density((f(a) + b) / 2) for a, b in zip(cuts, cuts[1:]) if b - a < INF)

    def integral(g):
        def term(t):
            height = density(t**power) / unit
            return height and g(t**power, height) * height * power * t ** (power - 1)

        return mp.quad(term, [f(x) if power == 1 else mp.root(x, power) for x in cuts])

    total = integral(lambda *_: 1)
    return summary(lambda g: integral(g) / total, total, orders)


def summed(mass, values):
    masses = [(f(k), mass(k)) for k in values]
    total = mp.fsum(each for _, each in masses)
    return summary(lambda g: mp.fsum(g(k, each) * each for k, each in masses if each) / total, total)


def steps(start, width, count=60):
    return sorted(f(start) + width * f(k) for k in (0, 1, 3, 8, 20, count))


def poisson(mean):
    return lambda k: mp.exp(k * mp.log(mean) - mean - mp.loggamma(k + 1)) if k >= 0 else 0


def binomial(n, p):
    return lambda k: mp.binomial(n, k) * f(p) ** k * (1 - f(p)) ** (n - k)


def student(df):
    return lambda x: (1 + x * x / df) ** (-f(df + 1) / 2)


def gamma(shape):
    return lambda x: x ** (f(shape) - 1) * mp.exp(-x)


def bins(x):
    return f(4) / 2 if 0 <= x < 2 else 1 if 5 <= x < 6 else 0


def moments():
    mp.mp.dps = 45
    return {
        "int.with(-3, 40)": summed(lambda k: 1, range(-3, 41)),
        "float.with(-1, 6)": smooth(lambda x: 1, [-1, 6]),
        "histogram([4, 0, 1], [0, 2, 5, 6])": smooth(bins, [0, 2, 5, 6]),
        "pick([2.5, -1, 7, 2.5], { weights: [1, 2, 3, 4] })": summed({-1: 2, 2.5: 5, 7: 3}.get, [-1, 2.5, 7]),
        "truncated(normal, -1, 2)": smooth(mp.npdf, [-1, 2]),
        "truncated(normal, 50, Infinity)": smooth(mp.npdf, steps(50, 0.02)),
        "truncated(normal, -Infinity, -1e5)": smooth(mp.npdf, steps(-1e5, -1e-5)),
        "truncated(normal, 1e9, Infinity)": smooth(mp.npdf, steps(1e9, 1e-9)),
        "truncated(normal, 1, 1.000000001)": smooth(mp.npdf, [1, 1.000000001]),
        "truncated(normal(1e6, 0.01), 1e6, Infinity)": smooth(lambda x: mp.npdf(x, 1e6, 0.01), steps(1e6, 0.01)),
        "truncated(gamma(0.1), 0, 3)": smooth(gamma(0.1), [0, 0.1, 3], power=10),
        "truncated(gamma(2), 800, 810)": smooth(gamma(2), [800, 810]),
        "truncated(beta(2, 0.5), 0.5, 1)": smooth(lambda x: x < 1 and x / mp.sqrt(1 - x), [0.5, 1]),
        "truncated(laplace(0.3, 1), -2, 9)": smooth(lambda x: mp.exp(-abs(x - 0.3)), [-2, 0.3, 9]),
        "truncated(triangular(0, 1, 10), 0.5, 9)": smooth(lambda x: min(x, (10 - x) / 9), [0.5, 1, 9]),
        "truncated(cauchy, -1e6, 1e12)": smooth(student(1), [-1e6, -1e4, -100, -1, *(10.0**k for k in range(13))]),
        "truncated(logNormal(0, 2), 1, Infinity)": smooth(lambda x: mp.npdf(mp.log(x), 0, 2) / x, [mp.exp(2 * k) for k in range(22)]),
        "truncated(studentT(4.5), 0, Infinity)": smooth(student(4.5), [0, 1, 100, INF], power=4),
        "truncated(studentT(2.5), 1, Infinity)": smooth(student(2.5), [1, 100, INF], 2, power=4),
        "truncated(poisson(1e-9), 1, Infinity)": summed(poisson(f(1e-9)), range(1, 9)),
        "truncated(poisson(4), 500, Infinity)": summed(poisson(4), range(500, 530)),
        "truncated(poisson(1e6), 1e6, Infinity)": summed(poisson(10**6), range(10**6, 10**6 + 11000)),
        "truncated(binomial(1000, 0.3), 0, 280)": summed(binomial(1000, 0.3), range(281)),
        "truncated(geometric(0.3), 1e15, Infinity)": summed(lambda k: (1 - f(0.3)) ** (k - 10**15), range(10**15, 10**15 + 200)),
        "truncated(zipf(2), 3, 5000)": summed(lambda k: f(k) ** -2, range(3, 5001)),
        "oneOf(normal(0, 1), normal(3, 2), { weights: [1, 3] })": smooth(lambda x: mp.npdf(x) + 3 * mp.npdf(x, 3, 2), [-25, *LINE[1:4], 9, 30]),
        "oneOf(normal(0, 1), normal(40, 0.001))": smooth(lambda x: mp.npdf(x) + mp.npdf(x, 40, 0.001), [-15, 0, 5, 15, 39.98, 39.995, 40, 40.005, 40.02]),
        "oneOf(float.with(0, 3), histogram([4, 0, 1], [0, 2, 5, 6]))": smooth(lambda x: f(x < 3) / 3 + f(bins(x)) / 5, [0, 2, 3, 5, 6]),
        "oneOf(poisson(3), poisson(20), int.with(-2, 5))": summed(lambda k: poisson(3)(k) + poisson(20)(k) + f(k <= 5) / 8, range(-2, 120)),
        "truncated(oneOf(normal(-5, 1), normal(5, 1)), -3, 4)": smooth(lambda x: mp.npdf(x + 5) + mp.npdf(x - 5), [-3, 0, 4]),
        "scaled(gamma(3), -2, 5)": smooth(lambda x: gamma(3)((5 - x) / 2), steps(5, -2, 90)),
        "scaled(poisson(3), -0.5, 1)": summed(lambda x: poisson(3)(2 - 2 * x), [1 - k / 2 for k in range(60)]),
        "fromDensity((x) => x * x * Math.exp(-x * x / 2), 0, Infinity)": smooth(lambda x: x * x * mp.npdf(x), [0, 3, 20]),
        "fromDensity((x) => 5000 - x ** 4, -Infinity, Infinity, { log: true })": smooth(lambda x: mp.exp(-(x**4)), [-5, -1, 1, 5]),
        "fromDensity((x) => x ** -0.9, 0, 1)": smooth(lambda x: x ** f(-0.9), [0, 1], power=10),
        "fromDensity((x) => 1 / Math.sqrt(1 - x * x), -1, 1)": smooth(lambda x: abs(x) < 1 and 1 / mp.sqrt(1 - x * x), [-1, 0, 1]),
        "fromDensity((x) => x < 0.3 ? 1 : x < 0.5 ? 0 : x, 0, 1)": smooth(lambda x: 1 if x < 0.3 else 0 if x < 0.5 else x, [0, 0.3, 0.5, 1]),
        "fromDensity((x) => Math.sin(x) ** 2, 0, 30)": smooth(lambda x: mp.sin(x) ** 2, [*(k * mp.pi for k in range(10)), 30]),
        "fromDensity((x) => (1 + x) ** -5.5, 0, Infinity)": smooth(lambda x: (1 + x) ** -5.5, [0, 1, 100, INF], power=4),
        "fromDensity((x) => x ** -2.5, 1, Infinity)": smooth(lambda x: x**-2.5, [1, 100, INF], 1, power=4),
    }


def normal_above(x):
    return mp.erfc(x / mp.sqrt(2)) / 2


def gamma_above(shape):
    return lambda x: mp.gammainc(shape, x)


def point(x, lower, upper, height):
    return [x, *(float(mp.log(value)) for value in (lower, upper, height))]


def by_tail(tail, density, low, high, xs):
    """`tail` is either tail, or the one that is small, in the units of `density`."""
    total = abs(tail(f(low)) - tail(f(high)))
    parts = lambda x: (abs(tail(f(low)) - tail(x)), abs(tail(x) - tail(f(high))), density(x))
    return [point(x, *(value / total for value in parts(f(x)))) for x in xs]


def by_masses(mass, values, xs):
    masses = [mass(k) for k in values]
    total = mp.fsum(masses)
    parts = lambda i: (mp.fsum(masses[: i + 1]), mp.fsum(masses[i + 1 :]), masses[i])
    return [point(x, *(value / total for value in parts(values.index(x)))) for x in xs]


def truncations():
    mp.mp.dps = 80
    below = lambda x: normal_above(-x)
    trillion = 10**12
    return {
        "truncated(normal, 300, Infinity)": by_tail(normal_above, mp.npdf, 300, INF, [300.0000001, 300.003, 301.0, 400.0]),
        "truncated(normal, 2000, 2000.001)": by_tail(normal_above, mp.npdf, 2000, 2000.001, [2000.0000001, 2000.0005, 2000.00099]),
        "truncated(normal, 1e5, Infinity)": by_tail(normal_above, mp.npdf, 1e5, INF, [100000.00000001, 100000.00001, 100000.001, 2e5]),
        "truncated(normal, 1e5, 100000.0000001)": by_tail(normal_above, mp.npdf, 1e5, 100000.0000001, [100000.00000001, 100000.00000009]),
        "truncated(normal, -Infinity, -1e7)": by_tail(below, mp.npdf, -INF, -1e7, [-10000000.00001, -10000000.0000001]),
        "truncated(normal(1e6, 1), -Infinity, 0)": by_tail(lambda x: below(x - 1e6), lambda x: mp.npdf(x - 1e6), -INF, 0, [-1e-4, -1e-6, -1e-12]),
        "truncated(normal(-1e9, 1), 0, 1)": by_tail(lambda x: normal_above(x + 1e9), lambda x: mp.npdf(x + 1e9), 0, 1, [1e-15, 1e-9, 3e-8]),
        "truncated(exponential, 1e12, Infinity)": by_tail(lambda x: mp.exp(-x), lambda x: mp.exp(-x), 1e12, INF, [1e12 + 0.01, 1e12 + 1, 1e12 + 900]),
        "truncated(gamma(3), 1e10, Infinity)": by_tail(gamma_above(3), gamma(3), 1e10, INF, [1e10 + 0.001, 1e10 + 2, 1e10 + 50]),
        "truncated(gamma(1e6), 0, 10)": by_tail(lambda x: mp.gammainc(1e6, 0, x), gamma(1e6), 0, 10, [9.999, 9.99999, 9.99999999]),
        "truncated(gumbel, -Infinity, -20)": by_tail(lambda x: mp.exp(-mp.exp(-x)) if x > -INF else 0, lambda x: mp.exp(-x - mp.exp(-x)), -INF, -20, [-20.0000001, -20.000000001]),
        "truncated(weibull(5), 100, Infinity)": by_tail(lambda x: mp.exp(-(x**5)), lambda x: 5 * x**4 * mp.exp(-(x**5)), 100, INF, [100.0000000001, 100.00000001]),
        "truncated(inverseGamma(2), 0, 1e-9)": by_tail(lambda x: x and mp.gammainc(2, 1 / x), lambda x: x**-3 * mp.exp(-1 / x), 0, 1e-9, [0.99999999e-9, 0.9999999999e-9]),
        "truncated(scaled(normal, -2, 1), 1e6, Infinity)": by_tail(lambda x: normal_above((x - 1) / 2), lambda x: mp.npdf(x, 1, 2), 1e6, INF, [1000000.000001, 1000000.0001]),
        "truncated(truncated(normal, 1e6, Infinity), 1000000.001, 2e6)": by_tail(normal_above, mp.npdf, 1000000.001, 2e6, [1000000.0010001, 1000000.00101]),
        "truncated(geometric(0.3), 1e15, Infinity)": by_masses(lambda k: (1 - f(0.3)) ** k, range(10**15, 10**15 + 300), [10**15, 10**15 + 3, 10**15 + 90]),
        "truncated(poisson(1e12), 2e12, Infinity)": by_masses(poisson(trillion), range(2 * trillion, 2 * trillion + 200), [2 * trillion + k for k in (0, 1, 40)]),
        "truncated(poisson(4), 1e9, Infinity)": by_masses(poisson(4), range(10**9, 10**9 + 20), [10**9, 10**9 + 2]),
        "truncated(poisson(1e9), 0, 5)": by_masses(poisson(10**9), range(6), [0, 3, 4]),
        "truncated(poisson(1e9), 0, 5000)": by_masses(poisson(10**9), range(4980, 5001), [4995, 4999]),
        "truncated(binomial(1e12, 0.5), 0, 4e11)": by_masses(binomial(trillion, 0.5), range(4 * 10**11 - 300, 4 * 10**11 + 1), [4 * 10**11 - k for k in (30, 1)]),
        "truncated(binomial(1e9, 0.5), 999999000, 1e9)": by_masses(binomial(10**9, 0.5), range(999999000, 999999020), [999999000, 999999002]),
        "truncated(binomial(1e9, 0.5), 999999997, 1e9)": by_masses(binomial(10**9, 0.5), range(999999997, 10**9 + 1), [999999997, 999999999]),
    }


def densities():
    mp.mp.dps = 350
    return {
        "fromDensity((x) => x * x * Math.exp(-x * x / 2), 0, Infinity)": by_tail(lambda x: mp.sqrt(2) * mp.gammainc(1.5, x * x / 2), lambda x: x * x * mp.exp(-x * x / 2), 0, INF, [1e-90, 1e-4, 0.1, 4.0, 4.1, 9.0, 20.0, 37.0]),
        "fromDensity((x) => Math.exp(-x * x / 2), -Infinity, Infinity)": by_tail(normal_above, mp.npdf, -INF, INF, [-37.0, -6.5, -3.1, -3.0, 5.0, 30.0]),
        "fromDensity((x) => -x * x / 2, -Infinity, Infinity, { log: true })": by_tail(normal_above, mp.npdf, -INF, INF, [-35.0, 7.0, 50.0, 1000.0]),
        "fromDensity((x) => 1 / (1 + x * x), -Infinity, Infinity)": by_tail(mp.atan, student(1), -INF, INF, [-1e140, -1e12, -400.0, 1e6, 1e30]),
        "fromDensity((x) => x ** -1.05, 1, Infinity)": by_tail(lambda x: x ** (1 - f(1.05)) / (f(1.05) - 1), lambda x: x ** -f(1.05), 1, INF, [1.000000001, 1e70, 1e200, 1e280]),
        "fromDensity((x) => x ** -0.9, 0, 1)": by_tail(lambda x: x ** (1 - f(0.9)) / (1 - f(0.9)), lambda x: x ** -f(0.9), 0, 1, [1e-305, 1e-200, 1e-35, 0.999, 0.999999999999]),
        "fromDensity((x) => 1 / Math.sqrt(1 - x * x), -1, 1)": by_tail(mp.asin, lambda x: 1 / mp.sqrt(1 - x * x), -1, 1, [-0.99999999999999, -0.999999999, 0.999999]),
        "fromDensity((x) => (1 - x) ** 4, 0, 1)": by_tail(lambda x: (1 - x) ** 5 / 5, lambda x: (1 - x) ** 4, 0, 1, [1e-300, 0.9, 0.999999, 0.999999999999]),
        "fromDensity((x) => x ** -3 * Math.exp(-1 / x), 0, Infinity)": by_tail(lambda x: x and (1 + 1 / x) * mp.exp(-1 / x), lambda x: x**-3 * mp.exp(-1 / x), 0, INF, [0.0016, 0.02, 1e4, 1e90]),
        "fromDensity((x) => Math.exp(-x) * (x < 40 ? 1 : 1e-20), 0, Infinity)": by_tail(lambda x: mp.exp(-max(x, 40)) * f(1e-20) + max(mp.exp(-x) - mp.exp(-40), 0), lambda x: mp.exp(-x) * (1 if x < 40 else f(1e-20)), 0, INF, [30.0, 39.9999, 41.0, 500.0]),
        "fromDensity((x) => Math.exp(-x * x / 2) + 1e-30 * Math.exp(-((x - 60) ** 2) / 2), -Infinity, Infinity)": by_tail(lambda x: normal_above(x) + f(1e-30) * normal_above(x - 60), lambda x: mp.npdf(x) + f(1e-30) * mp.npdf(x - 60), -INF, INF, [11.0, 58.0, 70.0]),
    }


sections = (
    f'"{make.__name__}": {{\n' + ",\n".join(f"{json.dumps(call)}: {json.dumps(row)}" for call, row in make().items()) + "\n}"
    for make in (moments, truncations, densities)
)
(Path(__file__).parents[2] / "spec/vectors/derived-far.json").write_text("{\n" + ",\n".join(sections) + "\n}\n")
