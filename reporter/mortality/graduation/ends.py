"""Completing a table below and above its graduated ages. Rates are indexed by age."""

import numpy as np
from numpy.polynomial import Polynomial

from reporter.arrays import Floats


def bridge(q: Floats, below: int, above: int) -> Floats:
    """Replace the rates strictly between two ages by the quintic through three on each side."""
    nodes = [below - 2, below - 1, below, above, above + 1, above + 2]
    between = np.arange(below + 1, above)
    joined = q.copy()
    joined[between] = Polynomial.fit(nodes, q[nodes], 5)(between)
    if joined[between].min() <= 0 or joined[between].max() >= 1:
        raise ValueError(f"The bridge from age {below} to {above} leaves the range 0 to 1.")
    return joined


def close_with_cubic(q: Floats, last: int, limit: int) -> Floats:
    """Above `last`, the cubic in q through the last three rates and q(limit) = 1."""
    nodes, between = [last - 2, last - 1, last], np.arange(last + 1, limit)
    closed = q.copy()
    closed[between] = Polynomial.fit([*nodes, limit], [*q[nodes], 1.0], 3)(between)
    closed[limit:] = 1.0
    if np.any(np.diff(closed[last : limit + 1]) < 0):
        raise ValueError(f"The cubic from age {last} does not rise steadily to 1 at age {limit}.")
    return closed
