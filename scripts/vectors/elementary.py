"""Writes spec/vectors/elementary.json: [x, the nearest double to f(x), f(x)'s distance from it in ulps].

Needs mpmath. Run it from the project's root.
"""
import json
import math
import random
import sys

import mpmath as mp

# Enough for log(1 + x) - x at the least x.
mp.mp.prec = 2400
random.seed(1)
LEAST, LEAST_NORMAL, MOST = 5e-324, sys.float_info.min, sys.float_info.max


def around(*points):
    return [y for x in points for y in (math.nextafter(x, -math.inf), x, math.nextafter(x, math.inf))]


def between(low, high, count):
    return [float(f"{random.uniform(low, high):.6g}") for _ in range(count)]


def scales(low, high, count, sign=1):
    return [float(f"{sign * 2 ** random.uniform(low, high):.4g}") for _ in range(count)]


NEAR_ZERO = [LEAST, -LEAST, 1e-160] + scales(-60, -1, 12) + scales(-60, -1, 12, -1)
ABOVE_MINUS_ONE = NEAR_ZERO + [math.nextafter(-1, 0), MOST] + between(-1, 2, 20) + scales(1, 1023, 6)

# Each list ends with the worst point that a search of millions found.
FUNCTIONS = {
    "log": (
        mp.log,
        [LEAST, MOST]
        + around(LEAST_NORMAL, 0.5**0.5, 1, 2**0.5, 2.0**1023)
        + between(0.5, 2, 30)
        + scales(-1074, -1022, 6)
        + scales(-1022, 1023, 20)
        + [0.7066863647502458],
    ),
    "exp": (
        mp.exp,
        # Where the result becomes the least double, a normal one and the largest; then each entry of the table.
        [-745.1332191019411, *around(math.log(LEAST_NORMAL)), 709.782712893384]
        + NEAR_ZERO
        + [round((j + random.uniform(-0.49, 0.49)) * math.log(2) / 128, 6) for j in range(128)]
        + between(-745, -708, 8)
        + between(-708, 709, 20)
        + [0.4236829301706724],
    ),
    "log1p": (mp.log1p, ABOVE_MINUS_ONE + [-1.6654593912104823e-16]),
    "log1pMinusX": (lambda x: mp.log1p(x) - x, ABOVE_MINUS_ONE + around(-0.29, 0.41) + [-0.2932732066474428]),
    "expm1": (
        mp.expm1,
        NEAR_ZERO + around(-0.5, 0.5) + between(-2, 2, 20) + [-800, -37, 40, 709.782712893384, 0.5492631996642918],
    ),
    "atan": (mp.atan, NEAR_ZERO + around(-1, 1) + between(-3, 3, 30) + scales(1, 60, 8) + [MOST, 0.2546064028861441]),
}


def row(function, x):
    exact = function(mp.mpf(x))
    nearest = float(exact)
    return [x, nearest, round(float((exact - nearest) / math.ulp(nearest)), 3)]


with open("spec/vectors/elementary.json", "w") as file:
    lines = [
        f'"{name}":' + json.dumps([row(function, x) for x in points], separators=(",", ":"))
        for name, (function, points) in FUNCTIONS.items()
    ]
    file.write("{\n" + ",\n".join(lines) + "\n}\n")
