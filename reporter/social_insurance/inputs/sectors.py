"""Groups of contributors, such as civil servants, who pay rates of their own."""

from collections.abc import Mapping
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from reporter.arrays import Floats
from reporter.inputs.schema import GrowthPath, Section, SharePath
from reporter.scheme.inputs.schema import Contributions


class Sector(Section):
    difference: GrowthPath | None = Field(
        default=None,
        title="Above the standard rate by",
        description="`-1%` for a point less. The sector then moves with the standard rate.",
    )
    employer: SharePath | None = Field(
        default=None,
        title="Employer",
        description="In place of `difference`: a rate that stays put if the standard one moves.",
    )
    member: SharePath | None = Field(
        default=None, title="Member", description="Goes with `employer`; a share of earnings."
    )
    excludes: tuple[Literal["sickness", "maternity"], ...] = Field(
        default=(), title="Not covered for", description="Such as `[sickness]`."
    )

    @model_validator(mode="after")
    def _in_one_form(self) -> Self:
        given = (self.difference is not None, self.employer is not None, self.member is not None)
        if given not in ((True, False, False), (False, True, True)):
            raise ValueError("Give either 'difference', or both 'employer' and 'member'.")
        return self

    def rate(self, standard: Floats, instants: ArrayLike) -> Floats:
        if self.employer and self.member:
            return self.employer.at(instants) + self.member.at(instants)
        assert self.difference
        return np.asarray(np.maximum(standard + self.difference.at(instants), 0))


def mean_rate(
    rates: Contributions,
    sectors: Mapping[str, Sector],
    shares: Mapping[str, float],
    instants: ArrayLike,
) -> Floats:
    """The contribution rate over all insurable earnings, of which each sector has its share."""
    standard = rates.employer.at(instants) + rates.member.at(instants)
    gaps = (shares[n] * (each.rate(standard, instants) - standard) for n, each in sectors.items())
    return np.asarray(sum(gaps, standard))
