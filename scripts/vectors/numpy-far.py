"""Prints NumPy's values for parameters so far out that the last bit of its C library can show, and for booleans.

    python3 scripts/vectors/numpy-far.py > spec/vectors/numpy-far.json
"""
import json

import numpy as np

BOTH = [
    ("poisson", [1e14]), ("poisson", [9e18]), ("negative_binomial", [0.5, 1e-13]),
    ("noncentral_chisquare", [0.5, 1e15]), ("noncentral_f", [1, 3, 1e14]), ("vonmises", [0, 2e4]),
    ("vonmises", [1, 1e6]), ("vonmises", [1, 1e8]), ("vonmises", [0, 1e15]), ("wald", [1e4, 1]),
    ("geometric", [1e-13]), ("normal", [True, True]), ("binomial", [True, [0.5, True] * 4]),
    ("uniform", [False, True]), ("poisson", [[True, False] * 4]),
]
CALLS = {
    "default_rng": BOTH + [("integers", [-5, 6 * 10**15]), ("integers", [False, True]), ("integers", [[True, False] * 4, 9])],
    "RandomState": BOTH + [("hypergeometric", [10**13, 10**13, 1000]), ("hypergeometric", [10**15, 10**14, 5]), ("randint", [True, 9]), ("randint", [-5, 6 * 10**15])],
}

rows = []
for maker, calls in CALLS.items():
    for method, args in calls:
        rng = getattr(np.random, maker)(7)
        values = getattr(rng, method)(*args, size=8).astype(float).tolist()
        rows.append(json.dumps({"maker": maker, "method": method, "args": args, "values": values, "next": rng.random()}))
print(f'{{"origin": "NumPy {np.__version__}", "calls": [\n' + ",\n".join(rows) + "\n]}")
