"""The membership as the tables that describe it need it."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from reporter.arrays import Flags, Floats, Ints
from reporter.pension_fund.inputs.ages import exact_ages
from reporter.pension_fund.inputs.data import Membership
from reporter.pension_fund.inputs.fund_inputs import FundInputs
from reporter.pension_fund.inputs.members import ACTIVE
from reporter.pension_fund.inputs.normal_ages import normal_ages
from reporter.pension_fund.inputs.tiers import split_by_rules
from reporter.pension_fund.inputs.withheld import withheld_statuses
from reporter.pension_fund.projection.actives import service_at_valuation

LABELS = ("Active members", "Retired members", "Deferred members", "Survivors")  # by status


@dataclass(frozen=True)
class Population:
    status: Ints
    sex: Ints
    count: Floats
    age: Floats
    service: Floats  # NaN unless active
    amount: Floats  # salary if active, else pension
    normal_age: Ints
    employers: dict[str, float]  # active members
    is_grouped: bool
    smallest_cell: int
    withheld: set[int]  # the statuses whose amounts are not shown

    def of(self, status: int) -> Flags:
        return np.asarray(self.status == status)

    def number(self, rows: Flags) -> float:
        return float(self.count[rows].sum())

    def total(self, rows: Flags) -> float:
        """Of salaries or pensions, a year."""
        return float(self.count[rows] @ self.amount[rows])

    def can_show(self, rows: Flags) -> bool:
        """Whether there are enough of them for their amounts to be printed."""
        return self.number(rows) >= self.smallest_cell - 1e-9

    def mean(self, values: Floats, rows: Flags) -> float | None:
        weight = self.count[rows]
        if not weight.sum() or np.isnan(values[rows]).any():
            return None
        return float(weight @ values[rows] / weight.sum())


def population_of(inputs: FundInputs) -> Population:
    membership = inputs.membership
    members, active = membership.members, membership.members.status == ACTIVE
    normal_age = np.zeros(len(members), dtype=np.int64)
    for rules, rows in split_by_rules(members, inputs.rules):
        normal_age[rows] = normal_ages(members.take(rows), rules, inputs.assumed.timeline)
    return Population(
        status=members.status,
        sex=members.sex,
        count=members.count,
        age=exact_ages(members.birth_date, inputs.valuation_date),
        service=np.where(active, service_at_valuation(members, inputs.assumed), np.nan),
        amount=np.where(active, members.salary, members.pension),
        normal_age=normal_age,
        employers=_employers(membership),
        is_grouped=membership.grouped is not None,
        smallest_cell=inputs.about.smallest_cell,
        withheld=withheld_statuses(members, inputs.about.smallest_cell),
    )


def band_labels(bands: Ints) -> list[str]:
    """For five-year bands numbered from 0."""
    return [f"{5 * band} to {5 * band + 4}" for band in bands]


def _employers(membership: Membership) -> dict[str, float]:
    if membership.grouped and (table := membership.grouped.employers):
        names, counts = table["employer"], table["count"]
    else:
        active = membership.members.status == ACTIVE
        names, counts = membership.members.employer[active], membership.members.count[active]
    totals: Counter[str] = Counter()
    if (names != "").any():
        for name, count in zip(names.tolist(), counts.tolist(), strict=True):
            totals[name or "Not stated"] += count
    return {name: float(count) for name, count in totals.items() if count}
