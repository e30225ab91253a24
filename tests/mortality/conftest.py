"""Outside data with known answers."""

import numpy as np
import pytest


@pytest.fixture(scope="session")
def outside(public):
    return lambda name: np.genfromtxt(
        public / "mortality" / f"{name}.csv",
        delimiter=",",
        names=True,
        dtype=None,
        encoding="utf-8",
    )
