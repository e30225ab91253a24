"""The basis as arrays by projected year, ready for the projection."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.inputs.timeline import Timeline
from reporter.mortality.table import Mortality
from reporter.pension_fund.inputs.ages import exact_ages, half_years
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.members import Members
from reporter.pension_fund.inputs.withdrawals import Withdrawals

OLDEST = 120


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

    def half_ages(self, members: Members) -> Ints:
        """Ages at the valuation date, in completed half-years."""
        return half_years(exact_ages(members.birth_date, self.timeline.valuation_date))

    def table_age(self, half_years: Ints) -> Ints:
        """The age at which rates are read, from an age in completed half-years."""
        to_nearest = self.basis.age_basis == "nearest-birthday"
        return np.asarray((half_years + to_nearest) // 2)


def deaths_by_year(tables: Mapping[str, Mortality], timeline: Timeline) -> dict[str, Floats]:
    """Each table's rates by year, sex and age. One that serves twice is worked out once."""
    distinct = {id(table): table for table in tables.values()}
    rates = {
        key: np.array([table.rates(start) for start in timeline.year_starts])
        for key, table in distinct.items()
    }
    return {name: rates[id(table)] for name, table in tables.items()}


def death_rates(table: Floats, sex: Ints, age: Ints) -> Floats:
    """One year's table, read for each cell."""
    return np.asarray(table[sex, np.minimum(np.maximum(age, 0), OLDEST)])


def death_rates_by_year(tables: Floats, t: Ints, sex: Ints, age: Ints) -> Floats:
    """Years × cells, for a column of years and the cells' ages in each."""
    _, sexes, ages = tables.shape
    return np.asarray(
        tables.take(np.minimum(np.maximum(age, 0), OLDEST) + (t * sexes + sex) * ages)
    )
