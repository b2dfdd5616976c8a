"""Prints the ratio of polynomials in lib/distributions/special/normal.ts for P(Z > z)·exp(z²/2). Needs mpmath.

It is a least-squares fit of the relative error, reweighted as by Sanathanan and Koerner (1963), that is exact at 0
and at infinity.
"""
import mpmath as mp

mp.mp.dps = 50
DEGREE, POINTS = 9, 70
AT_INFINITY = 1 / mp.sqrt(2 * mp.pi)

zs = [4 * (1 + t) / (1 - t) for t in (mp.cos(mp.pi * (i + 0.5) / POINTS) for i in range(POINTS))]
values = [mp.erfc(z / mp.sqrt(2)) * mp.exp(z * z / 2) / 2 for z in zs]
divisors = [(z + 3) ** (DEGREE + 1) for z in zs]
for _ in range(5):
    rows, sides = [], []
    for z, value, divisor in zip(zs, values, divisors):
        powers = [z**j for j in range(1, DEGREE + 1)]
        row = powers + [-value * power for power in powers]
        row[DEGREE - 1] -= value * z ** (DEGREE + 1) / AT_INFINITY
        rows.append([entry / value / divisor for entry in row])
        sides.append((value - 0.5) / value / divisor)
    solution = list(mp.qr_solve(mp.matrix(rows), mp.matrix(sides))[0])
    top = [0.5] + solution[:DEGREE]
    bottom = [1] + solution[DEGREE:] + [top[-1] / AT_INFINITY]
    divisors = [mp.polyval(bottom[::-1], z) for z in zs]

errors = (mp.polyval(top[::-1], z) / divisor / value - 1 for z, value, divisor in zip(zs, values, divisors))
print([float(c) for c in top], [float(c) for c in bottom], mp.nstr(max(map(abs, errors)), 3), sep="\n")
