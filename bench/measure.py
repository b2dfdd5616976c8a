"""Times one NumPy or SciPy statement, turn by turn, as measure.js does."""
import statistics
import sys
import time

import numpy as np

statement = sys.argv[1]
if "scipy" in statement:
    import scipy.sparse
    import scipy.stats

N = 10**6
doubles = np.empty(N)
mt, sfc, pcg = (np.random.Generator(bits(1)) for bits in (np.random.MT19937, np.random.SFC64, np.random.PCG64))
code = compile(statement, "row", "eval")

for line in sys.stdin:
    times, end = [], time.perf_counter() + float(line) / 1000
    while not times or time.perf_counter() < end:
        start = time.perf_counter_ns()
        eval(code)
        times.append(time.perf_counter_ns() - start)
    print(statistics.median(times), flush=True)
