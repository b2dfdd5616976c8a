"""Times one NumPy or SciPy statement as timing.js would, and prints the median in nanoseconds."""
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


def run_for(seconds, least):
    times, end = [], time.perf_counter() + seconds
    while len(times) < least or time.perf_counter() < end:
        start = time.perf_counter_ns()
        eval(code)
        times.append(time.perf_counter_ns() - start)
    return times


run_for(0.25, 1)
print(statistics.median(run_for(0.5, 3)))
