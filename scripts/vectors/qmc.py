"""Writes spec/vectors/qmc.json: SciPy's unscrambled points, and mpmath's normal quantiles.

A block is `count` points of `d` dimensions after `skip`: the points themselves, or the SHA-256 of them as little-endian
doubles. A quantile is [p, the nearest double to its quantile]. Needs SciPy and mpmath. Run it from the project's root.
"""
import hashlib
import json
import math
import random

import mpmath as mp
import numpy as np
from scipy.special import ndtri
from scipy.stats import qmc

mp.mp.dps = 60
random.seed(1)


def digest(points):
    return hashlib.sha256(points.astype("<f8").tobytes()).hexdigest()


def sobol(d, skip, count):
    engine = qmc.Sobol(d, scramble=False)
    return (engine.fast_forward(skip) if skip else engine).random(count)


def halton(d, skip, count):
    engine = qmc.Halton(d, scramble=False)
    # Its fast_forward would make every point on the way.
    engine.num_generated = skip
    return engine.random(count)


def block(sequence, d, skip, count):
    points = sequence(d, skip, count)
    shown = {"points": points.tolist()} if points.size <= 40 else {"sha256": digest(points)}
    return {"d": d, "skip": skip, "count": count, **shown}


def quantile(p):
    tail = min(mp.mpf(p), 1 - mp.mpf(p))
    start = mp.findroot(lambda x: mp.log(mp.ncdf(x) / tail), float(ndtri(float(tail))))
    return [p, float(start if p < 0.5 else -start)]


def neighbours(p):
    return [math.nextafter(p, 0), p, math.nextafter(p, 1)]


BLOCKS = [(1, 0, 8), (5, 0, 8), (3, 1000, 5), (16, 0, 4096), (252, 12345, 100), (4096, 0, 16), (4096, 65530, 12)]
PROBABILITIES = (
    [5e-324, 2.0**-1022, 2.0**-33, 0.025, 0.975, 1 - 2.0**-33, 1 - 2.0**-53, 0.5 - 2.0**-54, 0.5 + 2.0**-53]
    # Where one approximation hands over to the next.
    + [p for edge in (0.075, 0.925, math.exp(-25), 1 - math.exp(-25)) for p in neighbours(edge)]
    + [round(random.random(), 6) for _ in range(60)]
    + [float(f"{10 ** random.uniform(low, high):.4g}") for low, high in [(-323, -11), (-11, -1)] for _ in range(40)]
    + [1 - 10 ** random.uniform(-16, -1) for _ in range(40)]
)

vectors = {
    "sobol": [block(sobol, *sizes) for sizes in BLOCKS + [(2, 2**30 - 4, 4)]],
    "halton": [block(halton, *sizes) for sizes in BLOCKS + [(8, 2**31 - 2, 4), (8, 2**32 - 4, 4)]],
    # Row k is direction number k of every dimension, which is also point 2^(k + 1) - 1.
    "directions": digest(qmc.Sobol(4096, scramble=False, bits=32)._sv.T / np.float64(2**32)),
    "normalQuantile": [quantile(p) for p in PROBABILITIES],
}
with open("spec/vectors/qmc.json", "w") as file:
    lines = [f'"{name}":' + json.dumps(value, separators=(",", ":")) for name, value in vectors.items()]
    file.write("{\n" + ",\n".join(lines) + "\n}\n")
