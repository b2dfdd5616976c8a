"""Writes spec/vectors/sketches.json: entries of operators, from the rules of docs/methods/sketches.md alone.

Usage: python3 scripts/vectors/sketches.py
"""
import json
from itertools import islice
from pathlib import Path

import numpy as np
from scipy.linalg import hadamard

WORD = 2**32 - 1
SEED = 1
KEY = [int(word) for word in np.random.RandomState(SEED).randint(0, 2**32, 2, dtype=np.uint32)]


def philox(counter, key):
    x, (k0, k1) = [counter >> 32 * i & WORD for i in range(4)], key
    for _ in range(10):
        p, q = x[0] * 0xD2511F53, x[2] * 0xCD9E8D57
        x = [q >> 32 ^ x[1] ^ k0, q & WORD, p >> 32 ^ x[3] ^ k1, p & WORD]
        k0, k1 = k0 + 0x9E3779B9 & WORD, k1 + 0xBB67AE85 & WORD
    return x


def xoshiro(a, b, c, d):
    rotated = lambda x, by: (x << by | x >> 32 - by) & WORD
    while True:
        yield rotated(a + d & WORD, 7) + a & WORD
        a, b, c, d = a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 9 & WORD, rotated(b ^ d, 11)


# The known answers of Random123, and of xoshiro128++ from the state 1, 2, 3, 4.
assert philox(0, [0, 0]) == [0x6627E8D5, 0xE169C58D, 0xBC57AC4C, 0x9B00DBD8]
assert list(islice(xoshiro(1, 2, 3, 4), 5)) == [641, 1573767, 3222811527, 3517856514, 836907274]


def tile(i, j):
    blocks = [philox((i << 64) + 4 * j + block, KEY) for block in range(4)]
    for turn in zip(*(xoshiro(*state) for state in zip(*blocks))):
        yield from turn


def word_at(words, index):
    return next(islice(words, index, None))


def below(words, n):
    """Lemire's method."""
    while True:
        product = next(words) * n
        if product & WORD >= 2**32 % n:
            return product >> 32


def implicit_word(i, j):
    return word_at(tile(i // 16, j // 64), i % 16 * 64 + j % 64)


def sign_column(k, rows, j):
    width = -(-256 // k)
    words = tile(0, j // width)
    for _ in range(j % width + 1):
        taken = set()
        for last in range(rows - k, rows):
            row = below(words, last + 1)
            taken.add(last if row in taken else row)
        column = {row: 2 * (next(words) >> 31) - 1 for row in sorted(taken)}
    return column


def mixed(x):
    x = (x ^ x >> 16) * 0x85EBCA6B & WORD
    x = (x ^ x >> 13) * 0xC2B2AE35 & WORD
    return x ^ x >> 16


def hadamard_row(columns, i):
    bits = (columns - 1).bit_length()
    lows, highs = 2 ** (bits - bits // 2), 2 ** (bits // 2)
    words, (high, low) = tile(0, 0), divmod(i, lows)
    for _ in range(12):
        low ^= mixed(high ^ next(words)) % lows
        high ^= mixed(low ^ next(words)) % highs
    return high * lows + low


def hadamard_sign(columns, i, j):
    row = hadamard_row(columns, i)
    entry = int(hadamard(64)[row, j]) if columns <= 64 else (-1) ** (row & j).bit_count()
    return entry * (-1) ** (word_at(tile(1, j // 8192), j % 8192 // 32) >> j % 32 & 1)


def case(tag, size, block, entry, k=None):
    row, column, rows, columns = block
    entries = [[entry(row + i, column + j) for j in range(columns)] for i in range(rows)]
    return {"tag": tag, "k": k, "size": size, "slice": block, "entries": entries}


MOST = 2**53 - 1
cases = [
    case("implicit", [MOST, MOST], block, implicit_word)
    for block in ([0, 0, 2, 5], [14, 61, 4, 6], [2**36 - 1, 2**36 - 2, 2, 4], [MOST - 2, MOST - 3, 2, 3])
]
for k, rows, column, columns in ((1, 4, 250, 12), (3, 7, 10**12, 8), (64, 66, 3, 2), (65, 70, 3, 2)):
    entry = lambda i, j: sign_column(k, rows, j).get(i, 0)
    cases.append(case("sparseSign", [rows, MOST], [0, column, rows, columns], entry, k))
for size, block in (
    ([8, 8], [0, 0, 8, 8]),
    ([5, 20], [0, 0, 5, 20]),
    ([10**12, 10**12], [10**11, 8192 * 10**7 - 8, 4, 16]),
    ([MOST, MOST], [MOST - 3, MOST - 16, 3, 16]),
):
    cases.append(case("hadamardSketch", size, block, lambda i, j: hadamard_sign(size[1], i, j)))

path = Path(__file__).parents[2] / "spec/vectors/sketches.json"
path.write_text(json.dumps({"seed": SEED, "cases": cases}, separators=(",", ":")) + "\n")
