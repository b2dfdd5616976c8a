"""Prints states of NumPy's and Python's generators with what follows them, and the ends of long runs.

    python3 scripts/vectors/port-states.py > spec/vectors/port-states.json
"""
import hashlib
import json
import random

from numpy.random import MT19937, PCG64, PCG64DXSM, SFC64, Generator, Philox, RandomState, SeedSequence


def text(state):
    return json.dumps(state, default=lambda array: array.tolist(), separators=(",", ":"))


def big(integers):
    return [f"{integer}n" for integer in integers]


out = {}
for Bits in PCG64, MT19937, PCG64DXSM, Philox, SFC64:
    rng = Generator(Bits(5))
    rng.integers(9, size=701)
    rng.random()
    own = out[Bits.__name__] = {"state": text(rng.bit_generator.state), "next": rng.integers(10**6, size=3).tolist()}
    own["raw"] = big(Bits(5).random_raw(2))
    # Long enough to pass through the tails and the wedges of the ziggurats many times.
    own["long"] = []
    for name in "random", "standard_normal", "standard_exponential":
        for dtype in "float64", "float32":
            rng = Generator(Bits(6))
            rng.integers(9)
            values = getattr(rng, name)(100001, dtype)
            own["long"].append([name, dtype, [float(x) for x in (values.min(), values.max(), values[-1], rng.random())]])

legacy = RandomState(5)
legacy.randn(3)
out["RandomState"] = {"tuple": text(legacy.get_state()), "dictionary": text(legacy.get_state(False)), "next": legacy.randn(2).tolist()}
python = random.Random(5)
python.gauss()
out["Random"] = {"state": text(python.getstate()), "next": [python.gauss(), python.random()]}
out["moved"] = [text(bits.state) for bits in (PCG64(5).advance(10**30), PCG64(5).advance(-3), PCG64(5).jumped(), PCG64(5).jumped(3))]
out["jumped"] = []
for drawn, jumps in (0, 1), (1, 0), (1, 1), (2, 2), (36, 1), (100, 3), (625, 39):
    bits = MT19937(5)
    bits.random_raw(drawn)
    bits = bits.jumped(jumps)
    digest = hashlib.sha256(text(bits.state).encode()).hexdigest()
    out["jumped"].append([drawn, jumps, digest, big(bits.random_raw(2))])
out["logseries"] = Generator(PCG64(1)).logseries(1 - 1e-15, 20).tolist()
sequence = SeedSequence([2**70, 0, 3], spawn_key=[7, 2**40], pool_size=6, n_children_spawned=2)
out["SeedSequence"] = {
    "pool": sequence.pool.tolist(),
    "words": sequence.generate_state(7).tolist(),
    "child": big(sequence.spawn(2)[1].spawn(1)[0].generate_state(2, "uint64")),
}
print(json.dumps(out))
