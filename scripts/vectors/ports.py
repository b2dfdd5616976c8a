"""Prints random calls to NumPy's and Python's generators, with what they return.

    python3 scripts/vectors/ports.py > spec/vectors/port-sample.json

For a longer trial, give a number of rounds and a seed, and name the output in PORT_VECTORS when running
spec/compat/numpy/vectors.spec.js.
"""
import copy
import json
import math
import random
import sys
import warnings

import numpy as np
from numpy.random import MT19937, PCG64, Generator, RandomState, SeedSequence, default_rng

warnings.simplefilter("ignore")
ROUNDS, SEED = map(int, sys.argv[1:3]) if len(sys.argv) > 1 else (1, 0)
R = random.Random(SEED)
LONG = 400 if ROUNDS > 1 else 60
NAN, INF = math.nan, math.inf
REFUSALS = (ValueError, TypeError, OverflowError, IndexError, ZeroDivisionError, np.linalg.LinAlgError)


def js(value):
    """A value as JavaScript source."""
    if isinstance(value, np.ndarray):
        return js(value.tolist())
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(js, value))}]"
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{name}: {js(item)}' for name, item in value.items())} }}"
    if isinstance(value, int) and abs(value) >= 2**53:
        return f"{value}n"
    return f"'{value}'" if isinstance(value, str) else json.dumps(value)


def plain(value):
    """A result as JSON can hold it."""
    if isinstance(value, (np.ndarray, np.generic)):
        return plain(value.tolist())
    if isinstance(value, (list, tuple, bytes)):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    if isinstance(value, int) and abs(value) >= 2**53:
        return f"{value}n"
    return js(value) if isinstance(value, float) and not math.isfinite(value) else value


def call(name, *args, **keywords):
    return name, args, keywords


def near(x):
    return float(f"{x * R.uniform(0.6, 1.6):.4g}")


def size():
    return R.choice([None, None, 0, 1, 3, 7, [2, 3], [2, 1, 2], [0, 2], [2, 0], []])


def grid(*shape):
    return np.arange(math.prod(shape)).reshape(shape)


def shares(n, zeros=0):
    weights = [R.random() ** 3 for _ in range(n - zeros)] + [0] * zeros
    R.shuffle(weights)
    return [weight / sum(weights) for weight in weights]


def laws(legacy):
    """For each law, parameters that reach each of its branches, and then some that it refuses."""
    shapes = [[near(0.002)], [near(0.4)], [1], [near(2)], [near(300)], [NAN], [0], [-1]]
    scaled = [[], [near(-3), near(2)], [1, 0], [NAN, INF], [0, -1]]
    return {
        "beta": [[near(a), near(b)] for a, b in [(0.5, 0.5), (1e-3, 1e-3), (1e-110, 1e-110), (0.5, 3), (9, 4)]] + [[1, 1], [0, 1]],
        "binomial": [[n, near(p)] for n, p in [(9, 0.3), (150, 0.35), (2000, 0.3), (10**6, 0.5), (10**13, 1e-12), (10**12, 0.1)]]
        + [[40, 0.9], [900, 0.8], [0, 0.5], [5, 0], [5, 1], [-1, 0.5], [5, 1.5], [5, NAN]],
        "chisquare": shapes,
        "exponential": [[], [near(3)], [0], [-1]],
        "f": [[near(1), near(9)], [near(5), 2], [0, 1]],
        "gamma": [[near(0.5), near(2)], [near(4)], [0, 1], [INF, 1], [1, -1]],
        "geometric": [[near(0.1)], [near(0.6)], [near(1e-9)], [1 / 3], [1], [0], [NAN]],
        "gumbel": scaled,
        "hypergeometric": [[7, 30, 5], [30, 7, 9], [3, 9, 10], [20, 6, 22], [0, 5, 2], [5, 0, 2], [9, 9, 18], [5, 5, 0], [1, 1, 3]]
        + [[R.randint(20, n), R.randint(20, n), k] for n, k in [(25, 30), (900, 11), (900, 39)]]
        + [[700, 300, 800], [9 * 10**8, 5 * 10**8, 10**8], [10**9, 5, 5]],
        "laplace": scaled,
        "logistic": scaled,
        "lognormal": scaled,
        "logseries": [[near(0.5)], [0.9999], [0], [1]],
        "negative_binomial": [[near(0.5), near(0.3)], [near(40), near(0.1)], [3, 1], [0, 0.5], [1, 2]] + ([] if legacy else [[1, 0], [1e18, 1e-3]]),
        "noncentral_chisquare": [[near(3), near(2)], [near(0.5), near(2)], [1, near(60)], [2, 0], [2, NAN], [0.5, NAN], [0, 1], [1, -1]],
        "noncentral_f": [[near(3), near(4), near(2)], [near(0.5), 2, near(30)], [1, 0, 1]],
        "normal": scaled,
        "pareto": shapes[1:],
        "poisson": [[], [near(4)], [10], [near(30)], [near(1e7)], [0], [-1], [NAN], [1e19]],
        "power": shapes,
        "rayleigh": [[], [near(3)], [0], [-1]],
        "standard_cauchy": [[]],
        "standard_exponential": [[]],
        "standard_gamma": shapes,
        "standard_normal": [[]],
        "standard_t": shapes[1:],
        "triangular": [[-1, near(0.5), 2], [0, 0, 1], [0, 1, 1], [1, 1, 1], [1, 0, 2], [0, 2, 1]],
        "uniform": [[], [near(-3), near(5)], [2, 2], [3, 1], [0, INF], [NAN, 1], [-1e308, 1e308]],
        "vonmises": [[near(mu), near(k)] for mu, k in [(1, 1e-9), (1, 1e-6), (-3, 0.5), (20, 9), (1, 1e3)]] + [[0, NAN], [0, -1]] + ([] if legacy else [[3.1415, near(1e7)], [-4, near(1e7)]]),
        "wald": [[near(1), near(2)], [near(3 if legacy else 20), near(1)], [0, 1]],
        "weibull": shapes[1:],
        "zipf": [[near(3)], [1.5], [40], [1], [NAN]] + ([] if legacy else [[2000]]),
    }


def law_calls(legacy):
    for name, rows in laws(legacy).items():
        for row in rows:
            yield [call(name, *row, size=size())]
            # The position after a long run shows any difference in what was rejected.
            yield [call(name, *row, size=LONG)]
        row = max(rows[:2], key=len)
        if row:
            yield [call(name, [[row[0]], [row[0]]], *[[x] * 3 for x in row[1:]], size=s) for s in [None, [2, 2, 3], 2]]


def integer_calls(legacy):
    name = "randint" if legacy else "integers"
    for dtype in "bool int8 uint8 int16 uint16 int32 uint32 int64 uint64".split():
        low, top = (0, 1) if dtype == "bool" else (int(np.iinfo(dtype).min), int(np.iinfo(dtype).max))
        some = sorted(R.randint(low, top) for _ in range(2))
        bounds = [(low, top + 1), (low, low + (top - low) * 2 // 3 + 1), (some[0], some[1] + 1), (top, top + 1), (low - 1, top), (0, top + 2), (1, 1)]
        yield [call(name, a, b, R.choice([None, 9]), dtype=dtype) for a, b in bounds]
        yield [call(name, [0, 0, 1, 0], [[2], [min(top, 100) + 1]], dtype=dtype)]
        if not legacy:
            yield [call(name, a, b, 5, dtype, True) for a, b in [(low, top), some, (1, 1), (1, 0), (0, top + 1)]]
    yield [call(name, n, size=size()) for n in [1, 6, 2**31 + 1, 2**32 - 1, 2**32, 2**32 + 1, 2**45 + 3, 2**53, 0]]
    yield [call(name, [-5, 2**60, 0], [2**40, 2**60 + 9, 1], [2, 3]), call(name, -(2**52) - 9, 2**52 + 10, 4), call(name, 5, 1, 0)]
    yield [call("bytes", n) for n in [0, 1, 4, 5, 11]]


def sequence_calls(legacy):
    for replace in [True, False]:
        for a in [1, 9, 0, 12000, list("abcdefg")]:
            yield [call("choice", a, size(), replace) for _ in range(2)]
        yield [call("choice", 9, s, replace, shares(9, 2)) for s in [None, 4, [2, 3], 7, 8]]
        yield [call("choice", 2, 1, replace, p) for p in [[0.5, 0.6], [1.5, -0.5], [1], [NAN, 1], [0.5, 0.50000001], [[0.5, 0.5]]]]
        yield [call("choice", grid(4, 2), 2, replace)]
    for x in [0, 1, 12, list("abcde"), grid(4, 2), grid(3, 0)]:
        yield [call("permutation", x)]
    yield [call("shuffle", x) for x in [[], list(range(9)), [[1], [2, 3], "a"], grid(4, 3)]]
    if legacy:
        return
    yield [call("choice", 10001, k, False, shuffle=mixed) for k, mixed in [(200, True), (201, True), (500, False), (501, False)]]
    yield [call("choice", 2**40, 3, replace) for replace in [True, False]]
    for axis in [0, 1, 2, -1, 3]:
        x = grid(2, 4, 3)
        yield [call("choice", x, R.choice([None, 2, [1, 2]]), R.random() < 0.5, axis=axis)] + [call(name, x, axis=axis) for name in ["permutation", "permuted", "shuffle"]]
    yield [call("permuted", x) for x in [grid(2, 3), grid(5), grid(0)]]


def vector_calls(legacy):
    for alpha in [[near(2), near(0.5), 1], [near(0.03), near(0.01), near(0.05)], [0.05, 0, 0.02, 0, 0], [0, 0], [0, 2], [3], [], [-1, 1]]:
        yield [call("dirichlet", alpha, size()), call("dirichlet", alpha, 4)]
    for n, p in [(20, shares(4)), (5000, shares(6, 2)), (0, shares(2)), (9, [1, 0, 0]), (9, [0.2, 0.2]), (3, [0.7, 0.7, 0]), (3, [1.5]), (-1, [1])]:
        yield [call("multinomial", n, p, size()), call("multinomial", n, p, 3)]
    yield [call("multinomial", [[5], [90]], [shares(3) for _ in range(3)], s) for s in [None, [2, 2, 3], 3]]
    if legacy:
        yield [call("rand"), call("rand", 2, 2), call("randn", 3), call("rand", -1), call("random_sample", 2), call("tomaxint", 2), call("tomaxint")]
        yield [call("random_integers", 6, size=5), call("random_integers", -2, 2, 5), call("random_integers", 0)]
        return
    for method in ["marginals", "count"]:
        for colors, n in [([5, 0, 9, 4], 6), ([50, 80, 30], 120), ([3, 4], 7), ([3, 4], 0), ([6], 2), ([], 0), ([1, 1], 3), ([-1, 4], 1)]:
            yield [call("multivariate_hypergeometric", colors, n, s, method) for s in [size(), 3]]
    root = np.array([[R.gauss(0, 1) for _ in range(6)] for _ in range(4)])
    for mean, cov in [([1, 2, 3, 4], root @ root.T), ([0, 0], [[2, 9], [1, 2]]), ([0, 0], [[1, 1], [1, 1]]), ([0], [[1, 0], [0, 1]])]:
        yield [call("multivariate_normal", mean, cov, s, method="cholesky") for s in [size(), 2]]
    for name in ["random", "standard_normal", "standard_exponential"]:
        yield [call(name, s, "float32") for s in [size(), LONG]] + [call(name, 2, "int32")]
    yield [call("standard_exponential", 5, dtype, "inv") for dtype in ["float64", "float32"]]
    yield [call("standard_gamma", a, LONG // 4, "float32") for a in [0, near(0.5), 1, near(2), near(50)]]


def python_calls():
    items = list(range(100, 100 + R.randint(30, 90)))
    yield [call("getrandbits", k) for k in [0, 1, 31, 32, 33, 53, 54, 64, 130, -1]] + [call("randbytes", n) for n in [0, 1, 4, 7, -1]]
    yield [call("randrange", *a) for a in [[1], [2**32], [2**32 - 1], [2**53], [10**30], [-9, 9], [9, -9, -4], [0, 10, 3], [0], [5, 5], [1, 9, 0], [1, 9, -1]]]
    yield [call("randint", *a) for a in [[1, 6], [3, 3], [-(2**52), 2**52], [2**70, 2**70 + 5], [2, 1]]] + [call("randrange", 9, step=2)]
    yield [call("choice", x) for x in [items, "a😀c", []]] + [call("shuffle", x) for x in [items, []]]
    yield [call("sample", items, k) for k in [0, 5, 6, 22, 30, 200, -1]] + [call("sample", "abcde", 2)]
    yield [call("sample", "abc", k, counts=c) for k, c in [(4, [2, 0, 5]), (3, [10**12, 10**12, 1]), (9, [1, 1, 1]), (1, [1, 1]), (0, [0, 0, 0])]]
    yield [call("choices", "abc", w, k=6) for w in [None, [1, 0, 2.5], [0, 0, 0], [1, 2], 3]] + [call("choices", []), call("choices", [], k=0)]
    yield [call("choices", "abc", w, cum_weights=[1, 1, 4], k=5) for w in [None, [1, 1, 1]]]
    for name, rows in {
        "uniform": [[near(-2), near(3)], [3, 1]],
        "triangular": [[], [1, 5], [0, 2, near(1)], [5, 1, 2], [2, 2, 2]],
        "gauss": [[], [near(1), near(2)], [0, -1]],
        "normalvariate": [[], [near(1), near(2)]],
        "lognormvariate": [[near(1), near(2)]],
        "expovariate": [[near(2)], [-1]],
        "vonmisesvariate": [[1, 0], [near(-2), near(0.5)], [near(9), near(400)]],
        "gammavariate": [[near(0.3), 2], [1, 2], [near(4), near(2)], [0, 1], [1, 0]],
        "betavariate": [[near(0.4), near(3)], [1e-5, 1e-5], [0, 1]],
        "paretovariate": [[near(2)], [-2]],
        "weibullvariate": [[near(2), near(0.5)], [1, -2]],
    }.items():
        for row in rows:
            yield [call(name, *row)] * (LONG // 10 + 1)


def case(make, calls):
    """A refused call is written as "refused", and must leave the generator as it was."""
    rng = eval(make.replace("new ", "").replace("n)", ")") if "spawn" not in make else make, {**globals(), "Random": random.Random})
    texts, results = [], []
    for name, args, keywords in calls:
        texts.append(f"{name}({', '.join(map(js, [*args, keywords] if keywords else args))})")
        args, before = copy.deepcopy(args), copy.deepcopy(rng)
        try:
            result = plain(getattr(rng, name)(*args, **keywords))
        except REFUSALS:
            result, rng = "refused", before
        if name == "shuffle" and result is None:
            result = plain(args[0])
        # A sample keeps only the end of a long run.
        if ROUNDS == 1 and keywords.get("size") == LONG and result != "refused":
            texts[-1], result = texts[-1] + ".slice(-2)", result[-2:]
        results.append(result)
    return {"make": make, "calls": texts, "results": results}


def cases():
    word = lambda: R.getrandbits(32)
    for legacy in [False, True]:
        for calls in [*law_calls(legacy), *integer_calls(legacy), *sequence_calls(legacy), *vector_calls(legacy)]:
            if legacy:
                makes = [f"new RandomState({seed})" for seed in [word(), [word()], [word(), 0, word()], f"new PCG64({word()})"]]
                # These two leave half a word and a spare normal behind, which the last two must find.
                marks = [call("randint", 1000), call("standard_normal")]
            else:
                makes = [f"default_rng({js(seed)})" for seed in [word(), R.getrandbits(150) | 1 << 149, [word() for _ in range(6)]]]
                makes += [f"default_rng({word()}).spawn(2)[1]", f"new Generator(new MT19937({word()}))"]
                marks = [call("integers", 1000), call("random")]
            yield case(R.choice(makes), marks[: R.randint(0, 2)] + calls + marks)
    for calls in python_calls():
        seed = R.choice([0, word(), -word(), R.getrandbits(100) | 1 << 99])
        yield case(f"new Random({js(seed)})", calls + [call("gauss"), call("random")])


print("[\n" + ",\n".join(json.dumps(c, separators=(",", ":")) for _ in range(ROUNDS) for c in cases()) + "\n]")
