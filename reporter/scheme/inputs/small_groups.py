"""Groups so small that their amounts would be someone's own."""

import numpy as np

from reporter.arrays import Flags, Floats


def is_few(people: float, smallest: int) -> bool:
    return bool(1e-9 < people < smallest - 1e-9)


def too_few(counts: Floats, smallest: int) -> Flags:
    """The groups whose amounts are withheld.

    A total would give away a lone withheld group, so the next smallest are withheld with it
    until together they are large enough.
    """
    hidden = (counts > 1e-9) & (counts < smallest - 1e-9)
    for i in np.argsort(counts, axis=None, kind="stable"):
        if hidden.any() and counts[hidden].sum() < smallest - 1e-9 and counts.flat[i] > 1e-9:
            hidden.flat[i] = True
    return hidden
