"""What every engine returns: one value for each projected year, in nominal money."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from reporter.arrays import Floats, Ints


@dataclass(frozen=True)
class CashFlows:
    """Money moves in the middle of each year on average."""

    years: Ints  # the calendar year in which each of the scheme's years ends
    contributors: Floats
    pensioners: Floats
    earnings: Floats  # pay on which contributions are charged
    contributions: Floats
    benefits_by_type: Mapping[str, Floats]
    administration: Floats
    opening_assets: float
    investment_return: Floats
    discount_rate: Floats
    # Further yearly series, which `results.json` prints under these names.
    extra: Mapping[str, Floats] = field(default_factory=dict)
    # The engine's own breakdown, for the exhibits of its kind of scheme.
    detail: Any = None

    @property
    def benefits(self) -> Floats:
        return sum(self.benefits_by_type.values(), np.zeros(len(self.years)))

    @property
    def expenditure(self) -> Floats:
        return self.benefits + self.administration
