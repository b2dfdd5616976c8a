"""Prints pairs of x and the double nearest to exp(x). Half of them lie nearly halfway between two doubles.

    python3 scripts/vectors/rounded-exp.py > spec/vectors/rounded-exp.json
"""
import json
import math
import random

import mpmath

mpmath.mp.prec = 120
R = random.Random(0)
pairs = []
while len(pairs) < 160:
    x = R.uniform(-1, 1) * R.choice([1e-6, 1, 30, 670])
    exact = mpmath.exp(x)
    margin = 0.5 - abs(exact - float(exact)) / math.ulp(float(exact))
    if 1e-4 < margin < (0.003 if len(pairs) % 2 else 1):
        pairs.append([x, float(exact)])
print(json.dumps({"origin": f"mpmath {mpmath.__version__}", "pairs": pairs}))
