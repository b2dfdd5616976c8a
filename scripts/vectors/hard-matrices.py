"""Writes spec/vectors/hard-matrices.json: how far NumPy finds each matrix's spectrum from the one that was asked for.

The built library draws the matrices. A case keeps its matrix's hash, by which a spec knows that it draws the same one.
"""
import hashlib
import json
import subprocess
from pathlib import Path

import numpy as np
from scipy.optimize import linear_sum_assignment

ROOT = Path(__file__).parents[2]
DRAW = """
import { createRandom, parseTag } from 'blaze-rand';
for (const [text, length] of JSON.parse(process.argv[1]))
  process.stdout.write(new Uint8Array(createRandom({ seed: 7 }).randomize(new Float64Array(length), parseTag(text)).buffer));
"""


def singular_values(a):
    return np.linalg.svd(a, compute_uv=False)


def written(values):
    return "[" + ", ".join(f"math.complex({x.real:g}, {x.imag:g})" if x.imag else f"{x.real:g}" for x in values) + "]"


def cases():
    """The tag with % for the option `complex`, the shape, NumPy's routine, the spectrum, and the eigenvectors' condition."""
    for shape in (200, 200), (150, 90), (90, 150):
        values = np.geomspace(1, 1e-12, min(shape))
        for band in "Infinity", "[0, 1]", "[1, 0]", "[3, 7]", "[30, 40]", "[0, Infinity]":
            yield f"withCondition(1e12, {{ band: {band}, % }}).with{shape}", shape, singular_values, values, 1
    values, shape = np.geomspace(1, 1e-12, 200), (200, 200)
    for band in "Infinity", 1, 30:
        for structure, routine in ("positiveDefinite", np.linalg.eigvalsh), ("symmetric", singular_values):
            yield f"withCondition(1e12, {{ structure: {structure}, band: {band}, % }}).with(200)", shape, routine, values, 1
    values, shape = (2 * np.arange(40) + 1) / 40, (40, 40)
    yield f"withSingularValues({written(values)}, {{ band: 2, % }}).with(40)", shape, singular_values, values, 1
    for options in "band: 2", "structure: correlation":
        yield f"withEigenvalues({written(values)}, {{ {options}, % }})", shape, np.linalg.eigvalsh, values, 1
    pairs = np.concatenate([values[:34], values[:3] + 1j, values[:3] - 1j])
    for spectrum, band in (pairs, "Infinity"), (pairs, "[1, Infinity]"), (values, "[0, Infinity]"):
        text = f"withEigenvalues({written(spectrum)}, {{ eigenvectorCondition: 1e4, band: {band}, % }})"
        yield text, shape, np.linalg.eigvals, spectrum, 1e4


listed = [
    (text.replace("%", f"complex: {json.dumps(parts == 2)}"), parts * shape[0] * shape[1], shape, *rest)
    for text, shape, *rest in cases()
    for parts in (1, 2)
]
command = ["node", "--input-type=module", "-e", DRAW, json.dumps([case[:2] for case in listed])]
numbers = np.frombuffer(subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout)
rows = []
for text, length, shape, routine, spectrum, condition in listed:
    flat, numbers = numbers[:length], numbers[length:]
    a = (flat.view(complex) if length > np.prod(shape) else flat).reshape(shape)
    distances = abs(routine(a)[:, None] - spectrum)
    error = distances[linear_sum_assignment(distances)].max() / (max(shape) * 1e-16 * np.linalg.norm(a, 2) * condition)
    digest = hashlib.sha256(flat.tobytes()).hexdigest()[:16]
    rows.append(json.dumps({"tag": text, "length": length, "sha256": digest, "error": float(f"{error:.2g}")}))
(ROOT / "spec/vectors/hard-matrices.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
