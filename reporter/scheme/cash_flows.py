"""What every engine returns: one value for each projected year, in nominal money."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from reporter.arrays import Floats, Ints


@dataclass(frozen=True)
class CashFlows:
    """Money moves in the middle of each year on average. Each kind extends this with its own
    breakdown."""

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

    @property
    def benefits(self) -> Floats:
        return sum(self.benefits_by_type.values(), np.zeros(len(self.years)))

    @property
    def expenditure(self) -> Floats:
        return self.benefits + self.administration

    def window(self, skipped: int, length: int) -> "CashFlows":
        """Some of the years, without a kind's own breakdown."""
        part = slice(skipped, skipped + length)
        return CashFlows(
            years=self.years[part],
            contributors=self.contributors[part],
            pensioners=self.pensioners[part],
            earnings=self.earnings[part],
            contributions=self.contributions[part],
            benefits_by_type={name: paid[part] for name, paid in self.benefits_by_type.items()},
            administration=self.administration[part],
            opening_assets=self.opening_assets,
            investment_return=self.investment_return[part],
            discount_rate=self.discount_rate[part],
        )
