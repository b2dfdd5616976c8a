"""Writes spec/vectors/through-numpy.json: what SciPy, pandas and scikit-learn draw, and the port's call for the same.

Run it from the project's root. In Python `s` is the `random_state`, and in JavaScript `r` is its generator.
"""
import json

import numpy as np
import pandas as pd
from scipy import stats
from sklearn.model_selection import KFold, train_test_split
from sklearn.utils import resample, shuffle

X = np.arange(23)
frame = pd.DataFrame({"x": X})
w = (X + 1) / 276
W = "Array.from({ length: 23 }, (_, i) => (i + 1) / 276)"

LAWS = {
    "norm(3, 2)": "r.normal(3, 2, 12)",
    "uniform(3, 2)": "r.uniform(3, 5, 12)",
    "expon(scale=2)": "r.exponential(2, 12)",
    "gamma(2.5, scale=2)": "r.gamma(2.5, 2, 12)",
    "beta(2, 0.5)": "r.beta(2, 0.5, 12)",
    "chi2(3)": "r.chisquare(3, 12)",
    "t(4)": "r.standard_t(4, 12)",
    "f(3, 7)": "r.f(3, 7, 12)",
    "lognorm(0.5, scale=np.exp(1))": "r.lognormal(1, 0.5, 12)",
    "binom(100, 0.4)": "r.binomial(100, 0.4, 12)",
    "poisson(40)": "r.poisson(40, 12)",
    "nbinom(3, 0.2)": "r.negative_binomial(3, 0.2, 12)",
    "geom(0.2)": "r.geometric(0.2, 12)",
    "dirichlet([1, 2, 3])": "r.dirichlet([1, 2, 3], 12)",
    "multinomial(9, [0.25, 0.25, 0.5])": "r.multinomial(9, [0.25, 0.25, 0.5], 12)",
    "multivariate_normal([0, 1], [[2, 1], [1, 3]])": "r.multivariate_normal([0, 1], [[2, 1], [1, 3]], 12)",
    "weibull_min(2, scale=3)": "quantile(weibull(2, 3), r.random(12))",
    "pareto(2, scale=3)": "quantile(pareto(2, 3), r.random(12))",
    "gumbel_r(1, 2)": "quantile(gumbel(1, 2), r.random(12))",
}
EITHER_CLASS = {
    **{f"stats.{law}.rvs(12, random_state=s)": call for law, call in LAWS.items()},
    "frame.sample(5, random_state=s).index": "r.choice(23, 5, false)",
    "frame.sample(frac=1, random_state=s).index": "r.choice(23, 23, false)",
    "frame.sample(30, replace=True, random_state=s).index": "r.choice(23, 30, true)",
    "frame.sample(5, weights=w, random_state=s).index": f"r.choice(23, 5, false, {W})",
    "frame.sample(30, replace=True, weights=w, random_state=s).index": f"r.choice(23, 30, true, {W})",
}
LEGACY_ONLY = {
    "shuffle(X, random_state=s)": "r.permutation(23)",
    "resample(X, random_state=s)": "r.randint(0, 23, 23)",
    "np.concatenate(train_test_split(X, test_size=5, random_state=s)[::-1])": "r.permutation(23)",
    "np.concatenate([test for _, test in KFold(2, shuffle=True, random_state=s).split(X)])": (
        "((p) => [p.slice(0, 12), p.slice(12)].map((fold) => fold.sort((a, b) => a - b)))(r.permutation(23))"
    ),
}


def case(python, call, make, state):
    values = np.ravel(eval(python, globals(), {"s": state})).tolist()
    return json.dumps({"python": python, "make": make, "call": call, "values": values}, separators=(",", ":"))


rows = [case(*pair, "new RandomState(42)", 42) for pair in {**EITHER_CLASS, **LEGACY_ONLY}.items()]
rows += [case(*pair, "default_rng(42)", np.random.default_rng(42)) for pair in EITHER_CLASS.items()]
with open("spec/vectors/through-numpy.json", "w") as file:
    file.write("[\n" + ",\n".join(rows) + "\n]\n")
