"""Times one NumPy or SciPy statement, turn by turn, as measure.js does."""
import statistics
import sys
import time

import numpy as np

statement = sys.argv[1]
if "scipy" in statement:
    import scipy.linalg
    import scipy.sparse
    import scipy.special
    import scipy.stats
    import scipy.stats.sampling

N = 10**6
doubles, singles = np.empty(N), np.empty(N, np.float32)
golden = np.arange(N) * 0.6180339887498949 % 1
means, shapes, rates = (low + (high - low) * golden for low, high in ((-5, 5), (0.5, 5), (0.5, 50)))
covariance = 0.5 ** abs(np.subtract.outer(np.arange(500), np.arange(500)))
mt, sfc, pcg = (np.random.Generator(bits(1)) for bits in (np.random.MT19937, np.random.SFC64, np.random.PCG64))
code = compile(statement, "row", "eval")


def time_for(milliseconds, generator):
    global rng
    rng, times, end = generator, [], time.perf_counter() + milliseconds / 1000
    while not times or time.perf_counter() < end:
        start = time.perf_counter_ns()
        eval(code, globals())
        times.append(time.perf_counter_ns() - start)
    return statistics.median(times)


fastest = min([sfc, pcg] * 2, key=lambda generator: time_for(20, generator)) if "rng" in code.co_names else None
for line in sys.stdin:
    print(time_for(float(line), fastest), flush=True)
