"""The basis as arrays by projected year, ready for the projection."""

from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.inputs.timeline import Timeline
from reporter.mortality.basis import load_mortality
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.projection.withdrawals import Withdrawals, withdrawals_of

OLDEST = 120
MORTALITIES = ("mortality", "active_mortality", "ill_health_mortality", "survivor_mortality")


@dataclass(frozen=True)
class Assumptions:
    basis: Basis
    timeline: Timeline
    salary_increase: Floats
    pension_increase: Floats
    deferred_increase: Floats
    refund_interest: Floats
    discount_rate: Floats
    # Probabilities of death, by year, sex and age. To value people who lived through other years,
    # a caller may add further pairs of rows, and give those people a sex of 2 or 3, 4 or 5, ...
    mortality: Floats
    active_mortality: Floats
    ill_health_mortality: Floats
    survivor_mortality: Floats
    withdrawals: Withdrawals | None = None

    def shifted(self, discount_by: float) -> "Assumptions":
        return replace(self, discount_rate=self.discount_rate + discount_by)

    def table_age(self, half_years: Ints) -> Ints:
        """The age at which rates are read, from an age in completed half-years."""
        to_nearest = self.basis.age_basis == "nearest-birthday"
        return np.asarray((half_years + to_nearest) // 2)


def assumptions_of(review: FundReview, horizon: int | None = None) -> Assumptions:
    """Over the basis's own horizon, unless another is given."""
    basis: Basis = review.basis
    timeline = Timeline(review.about.valuation_date, horizon or basis.horizon)
    withdrawals = None
    if review.scheme.withdrawals:
        withdrawals = withdrawals_of(review.scheme, read_membership(review).head_counts, timeline)
    return Assumptions(
        basis=basis,
        timeline=timeline,
        salary_increase=basis.salary_increase.yearly(timeline),
        pension_increase=basis.pension_increase.yearly(timeline),
        deferred_increase=basis.pension_increase.yearly(timeline) * basis.deferred_indexation,
        refund_interest=basis.refund_interest.yearly(timeline),
        discount_rate=basis.discount_rates(timeline),
        mortality=deaths_by_year(review, "mortality", timeline),
        active_mortality=deaths_by_year(review, "active_mortality", timeline),
        ill_health_mortality=deaths_by_year(review, "ill_health_mortality", timeline),
        survivor_mortality=deaths_by_year(review, "survivor_mortality", timeline),
        withdrawals=withdrawals,
    )


def deaths_by_year(review: FundReview, name: str, timeline: Timeline) -> Floats:
    """One of the basis's MORTALITIES, by year, sex and age."""
    basis: Basis = review.basis
    name = name if getattr(basis, name) else "mortality"
    table = load_mortality(review, getattr(basis, name), f"basis.{name}")
    return review.folder.once(
        ("mortality by year", repr(getattr(basis, name)), timeline),
        lambda: np.array([table.rates(start) for start in timeline.year_starts]),
    )


def death_rates(table: Floats, sex: Ints, age: Ints) -> Floats:
    """One year's table, read for each cell."""
    return np.asarray(table[sex, np.minimum(np.maximum(age, 0), OLDEST)])


def death_rates_by_year(tables: Floats, t: Ints, sex: Ints, age: Ints) -> Floats:
    """Years × cells, for a column of years and the cells' ages in each."""
    _, sexes, ages = tables.shape
    return np.asarray(
        tables.take(np.minimum(np.maximum(age, 0), OLDEST) + (t * sexes + sex) * ages)
    )
