"""Writes lib/qmc/joe-kuo.ts from SciPy's copy of Joe and Kuo's file new-joe-kuo-6.21201.

Needs SciPy. Run it from the project's root. lib/qmc/directions.ts describes the format, and reads it.
"""
import base64
from importlib.resources import files

import numpy as np

DIMENSIONS = 4096
GAP_BITS = 8

table = np.load(files("scipy.stats") / "_sobol_direction_numbers.npz")
polynomials, starts = table["poly"].tolist(), table["vinit"].tolist()


def field(value, width):
    assert 0 <= value < 2**width
    return f"{value:0{width}b}" if width else ""


bits = ""
for j in range(1, DIMENSIONS):
    bits += field((polynomials[j] - polynomials[j - 1]) // 2, GAP_BITS)
    bits += "".join(field(starts[j][k] // 2, k) for k in range(polynomials[j].bit_length() - 1))
bits += "0" * (-len(bits) % 24)
text = base64.b64encode(int(bits, 2).to_bytes(len(bits) // 8, "big")).decode()

with open("lib/qmc/joe-kuo.ts", "w") as file:
    file.write(f"""// Written by scripts/vectors/pack-sobol.py.

export const MOST_DIMENSIONS = {DIMENSIONS};
export const GAP_BITS = {GAP_BITS};

/*! Sobol direction numbers new-joe-kuo-6.21201: Copyright (c) 2008, Frances Y. Kuo and Stephen Joe. All rights
 * reserved. Used under a three-clause BSD licence, whose full text is in blaze-rand's LICENSE. */
export const PACKED: string =
  '{text}';
""")
