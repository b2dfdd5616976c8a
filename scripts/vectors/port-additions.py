"""Prints cases as ports.py does, for NumPy's other bit generators, its multivariate normal and Python's seeds and ranges.

    python3 scripts/vectors/port-additions.py PATH/random.py > spec/vectors/port-additions.json

PATH/random.py is the module of CPython 3.12, which also runs on 3.11. On 3.12 itself, leave it out. For a longer
trial, add a number of rounds, and name the output in PORT_VECTORS when running spec/compat/numpy/vectors.spec.js.
"""
import copy
import json
import random
import runpy
import sys
import warnings

import numpy as np
from numpy.random import PCG64, PCG64DXSM, SFC64, Generator, Philox, RandomState, default_rng
from scipy.linalg import block_diag

warnings.simplefilter("ignore")
Random = runpy.run_path(sys.argv[1])["Random"] if len(sys.argv) > 1 else random.Random
ROUNDS = int(sys.argv[2]) if len(sys.argv) > 2 else 1
R = default_rng(0)
REFUSALS = (ValueError, TypeError, OverflowError, IndexError)


class Code:
    """A value that JavaScript writes in its own way."""

    def __init__(self, value, text):
        self.value, self.text = value, text


def js(value):
    if isinstance(value, Code):
        return value.text
    if isinstance(value, np.ndarray):
        return js(value.tolist())
    if isinstance(value, range):
        return f"range({js(value.start)}, {js(value.stop)}, {js(value.step)})"
    if isinstance(value, bytes):
        return f"Uint8Array.from({list(value)})"
    if isinstance(value, list):
        return f"[{','.join(map(js, value))}]"
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{name}: {js(item)}' for name, item in value.items())} }}"
    return f"{value}n" if isinstance(value, int) and abs(value) >= 2**53 else json.dumps(value)


def plain(value):
    if isinstance(value, (np.ndarray, np.generic)):
        return plain(value.tolist())
    if isinstance(value, list):
        return [plain(item) for item in value]
    return f"{value}n" if isinstance(value, int) and abs(value) >= 2**53 else value


def call(name, *args, **keywords):
    return name, args, keywords


def written(name, args, keywords):
    return f"{name}({', '.join(map(js, [*args, keywords] if keywords else args))})"


def values(args):
    return [arg.value if isinstance(arg, Code) else arg for arg in args]


def new(Class, *args, **keywords):
    return Code(Class(*values(args), **keywords), "new " + written(Class.__name__, args, keywords))


def then(code, name, *args):
    return Code(getattr(code.value, name)(*args), f"{code.text}.{written(name, args, {})}")


def case(rng, calls, **more):
    """Of a long result, only the end is kept. A refused call must leave the generator as it was."""
    texts, results = [], []
    for name, args, keywords in calls:
        text, args, before = written(name, args, keywords), values(args), copy.deepcopy(rng.value)
        try:
            result = plain(getattr(rng.value, name)(*args, **keywords))
        except REFUSALS:
            result, rng.value = "refused", before
        if name == "shuffle":
            result = plain(args[0])
        if np.size(result) > 12:
            text, result = f"{text}.flat(3).slice(-6)", np.array(result, object).ravel()[-6:].tolist()
        texts.append(text)
        results.append(result)
    return {"make": rng.text, "calls": texts, "results": results, **more}


def bit_generators():
    seeded = [new(Bits, seed) for Bits in (PCG64DXSM, Philox, SFC64) for seed in (7, [2**70, 1])]
    keyed = [new(Philox, key=2**127 + 5), new(Philox, key=[1, 2], counter=[3, 4, 5, 6]), new(Philox, 3, 2**192 - 2)]
    keyed += [new(Philox, None, 2**256 - 1, 0)]
    moves = [("advance", 10**30), ("advance", -3), ("jumped",), ("jumped", 3)]
    moved = [then(new(Bits, 5), *move) for Bits in (PCG64DXSM, Philox) for move in moves]
    for bits in seeded + keyed + moved:
        calls = [call("integers", 1000), call("random", 7001), call("integers", 9, size=3), call("standard_normal")]
        yield case(new(Generator, bits), calls + ([call("standard_normal", 7001), call("random")] if bits in seeded else []))
    for Bits in PCG64DXSM, Philox, SFC64:
        yield case(new(RandomState, new(Bits, 1)), [call("randn", 3), call("randint", 9), call("rand", 2)])
        yield case(Code(Generator(Bits(1)).spawn(2)[1], f"new Generator(new {Bits.__name__}(1)).spawn(2)[1]"), [call("random", 2)])


def covariances():
    """Each with the tolerance that its rounding allows."""

    def scatter(n, k):
        root = R.integers(-9, 10, (n, k))
        return root @ root.T

    def by_formula(n, formula):
        cells = eval(formula, {"abs": abs, "min": np.minimum, "i": np.arange(n)[:, None], "j": np.arange(n)})
        return Code(cells * 1.0, f"square({n}, (i, j, {{ abs, min }} = Math) => {formula})")

    for n in 1, 2, 2, 3, 3, 4, 5, 6, 9:
        yield scatter(n, n + 2), 1e-12
    for n in 2, 3, 7, 16, 25:
        yield by_formula(n, "0.5 ** abs(i - j)"), 1e-11
        yield by_formula(n, "min(i, j) + 1"), 1e-11
        yield by_formula(n, "(i == j) * (i * 7 % 4)"), 1e-12
    for n, variance in (3, 1), (25, 2.5), (26, 2.5), (70, 1), (30, 0):
        yield by_formula(n, f"(i == j) * {variance}"), 1e-12
    yield block_diag(scatter(3, 5), scatter(1, 2), scatter(2, 4)), 1e-12
    for power in 2, -2:
        scales = 10.0 ** (power * (np.arange(4) - 1.5))
        yield scatter(4, 6) * scales * scales[:, None], 1e-9
    for unit in 1e-200, 1e200:
        yield scatter(3, 5) * unit, 1e-12
    for singular in scatter(5, 2), np.ones((2, 2)) * 3, np.array([[0, 0, 0], [0, 2, 1], [0, 1, 3]]):
        yield singular, 1e-5
    for invalid in R.integers(-9, 10, (4, 4)), [[-4]], [[1, 2], [2, 1]], [[1, 1e20], [0, 2]], [[0, 1, 0], [0, 0, 2], [0, 0, 0]]:
        yield np.array(invalid), 1e-12


def multivariate_normals():
    for cov, tolerance in covariances():
        n = len(values([cov])[0])
        mean = Code(np.arange(n), f"[...range({n})]")
        for Class, seed in (Generator, new(PCG64, n)), (RandomState, n):
            calls = [call("multivariate_normal", mean, cov, 1 if n < 16 else 9, "ignore"), call("standard_normal")]
            yield case(new(Class, seed), calls, tolerance=tolerance)
    for tol in 1e-8, 1e-3:
        for cov in [[1, 1.0001], [1.0001, 1]], [[2, 1], [1.0001, 2]], [[2, 1], [1, 2]]:
            yield case(new(RandomState, 1), [call("multivariate_normal", [0, 0], cov, check_valid="raise", tol=tol)])


def sequences():
    def grid(*shape, text=False):
        cells = np.arange(np.prod(shape)).reshape(shape) + 0.5
        return Code(cells.astype(str), f"grid({list(shape)}, String)") if text else Code(cells, f"grid({list(shape)})")

    for text in False, True:
        rng = lambda: new(Generator, new(PCG64, int(R.integers(99))))
        line = lambda: grid(90, text=text)
        yield case(rng(), [call("choice", line(), [9, 9]), call("choice", line(), 70, False), call("permutation", line()), call("shuffle", line())])
        for axis in 0, 1, 2:
            box = lambda: grid(4, 5, 6, text=text)
            yield case(rng(), [call("choice", box(), 7, axis=axis)] + [call(name, box(), axis=axis) for name in ("permutation", "permuted", "shuffle")])
    yield case(new(Generator, new(PCG64, True)), [call("choice", range(5, 99, 3), 4, 0), call("permutation", range(4)), call("permuted", range(4))])
    flags = [call("choice", True), call("permutation", True), call("choice", 2, 2, p=[True, False]), call("dirichlet", [True, 2])]
    flags += [call("multinomial", True, [False, True]), call("multivariate_normal", [True], [[True]]), call("choice", 3, True)]
    yield case(new(RandomState, True), flags)
    for seed in Code(np.array([5], "uint32"), "Uint32Array.of(5)"), Code(np.array([5]), "BigInt64Array.of(5n)"), Code(np.array([5, 6]), "Int8Array.of(5, 6)"), [5]:
        yield case(new(RandomState, seed), [call("rand")])


def python():
    texts = ["hello", "", "\0a", "é😀", b"", b"\0\0\xff\x80"] + [Code("x" * n, f"'x'.repeat({n})") for n in (111, 112, 128, 3000)]
    for seed in texts + [0.5, -0.5, 0.1, 1234.5678, 5e-324, -(2.0**-61), float("inf"), -float("inf"), True]:
        yield case(new(Random, seed), [call("random")])
    for seed in texts[:6]:
        rng = new(Random)
        rng.value.seed(seed, 1)
        yield case(Code(rng.value, "new Random(0)"), [call("random")], first=f"seed({js(seed)}, 1)")
    for items in range(10**9), range(7), range(9, -90, -4), range(1 - 2**53, 2**53, 3), range(2**62), range(2**70, 2**70 + 9), range(0), range(2**63):
        yield case(new(Random, 1), [call("sample", items, 3), call("choice", items), call("choices", items, k=2), call("random")])
    numbers = lambda: Code([i / 2 for i in range(99)], "[...range(99)].map((i) => i / 2)")
    yield case(new(Random, 2), [call("sample", numbers(), 70), call("choices", numbers(), k=70), call("shuffle", numbers()), call("sample", range(10**5), 5000)])
    flags = [call("choices", "ab", [False, True], k=True), call("randint", False, True), call("gauss", True, True), call("getrandbits", True)]
    yield case(new(Random, 3), flags + [call("choices", "abc", range(3), k=5), call("expovariate"), call("binomialvariate"), call("binomialvariate", -1), call("binomialvariate", 1, 2)])
    for n, p in (0, 0.3), (1, 0.7), (9, 0), (9, 1), (9, 1e-20), (30, 0.2), (30, 0.9), (20, 0.5), (70, 0.4), (10**4, 0.8), (10**9, 3e-9), (10**14, 0.3):
        rng = new(Random, int(R.integers(10**6)))
        counts = [rng.value.binomialvariate(n, p) for _ in range(2000)]
        yield case(rng, [call("binomialvariate", n, p), call("random")], first=f"binomialvariate({n}, {p})", times=len(counts))


def cases():
    for part in bit_generators, multivariate_normals, sequences, python:
        yield from part()


print("[\n" + ",\n".join(json.dumps(c, separators=(",", ":")) for _ in range(ROUNDS) for c in cases()) + "\n]")
