"""The peer's side of the sweep. Each line of JSON may bring new code, and asks for the nanoseconds of `count` runs."""
import copy
import functools
import json
import random
import string
import sys
import timeit
from decimal import Decimal
from fractions import Fraction

import numpy as np
from scipy import linalg, sparse, special, stats
from scipy.stats import qmc, sampling


def spread(low, high, length):
    return low + (high - low) * (np.arange(length) * 0.6180339887498949 % 1)


def autoregressive(order):
    return linalg.toeplitz(0.5 ** np.arange(order))


@functools.cache
def data(N, n, few, side):
    """As in scope.js."""
    rng, shares = np.random.default_rng(1), np.arange(1, 11) / 55
    return dict(
        doubles=spread(0, 1, N),
        singles=np.empty(N, np.float32),
        items=list(range(N)),
        indices=np.arange(N),
        ten=list(range(10)),
        shares=shares,
        shareRows=np.tile(shares, (n, 1)),
        weights=spread(0.5, 5, N),
        chances=spread(0, 1, N),
        means=spread(-5, 5, N),
        rates=spread(0.5, 50, N),
        cov2=autoregressive(2),
        cov10=autoregressive(10),
        cov=autoregressive(side),
        spectrum=spread(1, 2, side),
        A=rng.random((side, side)),
        tall=rng.random((n, 10)),
        S=sparse.random_array((n, n), density=N / n**2, format="csc", rng=rng),
    )


def prepare(code, sizes):
    *steps, work = code.split("; ")
    scope = {**globals(), **sizes, **data(**sizes)}
    for name in "RandomState", "SeedSequence", "PCG64", "PCG64DXSM", "MT19937", "Philox", "SFC64":
        scope[name] = getattr(np.random, name)(1)
    scope.update(rng=np.random.default_rng(1), Generator=np.random.default_rng(1), Random=random.Random(1))
    exec("\n".join(steps), scope)
    return timeit.Timer(work, globals=scope)


for line in sys.stdin:
    request = json.loads(line)
    try:
        if "code" in request:
            timer = prepare(request["code"], request["sizes"])
        answer = {"time": timer.timeit(request["count"]) * 1e9}
    except Exception as error:
        answer = {"error": repr(error)}
    print(json.dumps(answer), flush=True)
