"""Writes spec/vectors/wishart.json: log densities of the Wishart laws and the complex normal, by mpmath.

The real ones are held against SciPy's, and the complex normal against SciPy's normal law of its parts.
A complex entry is written as [re, im].
"""
import json
import pathlib

import mpmath as mp
import numpy as np
from scipy import stats

mp.mp.dps = 60
rng = np.random.default_rng(1)


def normals(shape, is_complex):
    return rng.normal(size=shape) + (1j * rng.normal(size=shape) if is_complex else 0)


def hermitian(a):
    return (a + a.conj().T) / 2


def definite(sd, is_complex):
    g = normals((len(sd), len(sd) + 3), is_complex)
    return hermitian(np.round(g @ g.conj().T / len(g.T), 2) * np.outer(sd, sd))


def written(a):
    return (np.stack([a.real, a.imag], -1) if np.iscomplexobj(a) else a).tolist()


def log_det(a):
    return mp.log(mp.re(mp.det(a)))


def exact(law, df, scale, x):
    n, df, s, w = len(x), mp.mpf(df), mp.matrix(scale.tolist()), mp.matrix(x.tolist())
    product = s**-1 * w if law == "wishart" else s * w**-1
    trace = mp.re(sum(product[i, i] for i in range(n)))
    sign = 1 if law == "wishart" else -1
    if np.iscomplexobj(x):
        gamma = n * (n - 1) / 2 * mp.log(mp.pi) + sum(mp.loggamma(df - i) for i in range(n))
        return (sign * df - n) * log_det(w) - sign * df * log_det(s) - trace - gamma
    gamma = n * (n - 1) / 4 * mp.log(mp.pi) + sum(mp.loggamma((df - i) / 2) for i in range(n))
    return ((sign * df - n - 1) * log_det(w) - sign * df * log_det(s) - trace - df * n * mp.log(2)) / 2 - gamma


matrices, vectors = [], []
for is_complex in (False, True):
    for sd in [[2.0], [1.0, 0.5, 2.0], [1e-9, 1e9]]:
        n, scale = len(sd), definite(sd, is_complex)
        for law, peer in [("wishart", stats.wishart), ("inverseWishart", stats.invwishart)]:
            for df in (n - 0.95, n + 4, 1e8):
                near = scale + definite(sd, is_complex) / df**0.5
                x = near * df if law == "wishart" else near / df
                value = float(exact(law, df, scale, x))
                if not is_complex and df < 100 and min(sd) > 0.1:
                    np.testing.assert_allclose(peer.logpdf(x, df, scale), value, rtol=1e-11)
                matrices.append({"law": law, "complex": is_complex, "df": df, "scale": written(scale),
                                 "x": written(x), "log": value})

for sd in [[2.0], [1.0, 0.5, 2.0], [1e-9, 1e9]]:
    n, c = len(sd), definite(sd, True)
    mean, x = (np.round(normals(n, True), 2) * sd for _ in range(2))
    m, d = mp.matrix(c.tolist()), mp.matrix(x.tolist()) - mp.matrix(mean.tolist())
    logs = [float(-n * mp.log(mp.pi) - log_det(a) - mp.re((d.H * a**-1 * d)[0])) for a in (m, m**-1)]
    if min(sd) > 0.1:
        parts = stats.multivariate_normal(np.r_[mean.real, mean.imag], np.block([[c.real, -c.imag], [c.imag, c.real]]) / 2)
        np.testing.assert_allclose(parts.logpdf(np.r_[x.real, x.imag]), logs[0], rtol=1e-11)
    vectors.append({"mean": written(mean), "matrix": written(c), "x": written(x),
                    "asCovariance": logs[0], "asPrecision": logs[1]})

path = pathlib.Path(__file__).parents[2] / "spec/vectors/wishart.json"
path.write_text(json.dumps({"matrices": matrices, "vectors": vectors}, separators=(",", ":")) + "\n")
