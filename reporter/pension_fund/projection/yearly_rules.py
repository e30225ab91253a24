"""One set of rules as arrays by projected year."""

from collections.abc import Hashable
from functools import cached_property

import numpy as np

from reporter.arrays import Floats, Ints
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.benefit_rules import OLDEST_AGE
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.cache_keys import service_key
from reporter.pension_fund.projection.decrements import age_when_all_have_left
from reporter.pension_fund.projection.increases import tranche_increases
from reporter.pension_fund.projection.offset import (
    OffsetTest,
    offset_by_year,
    share_of_year_in_force,
)


class YearlyRules:
    def __init__(self, rules: Rules, assumed: Assumptions) -> None:
        self.rules, self.assumed, timeline = rules, assumed, assumed.timeline
        self.employer_rate = rules.contributions.employer.yearly(timeline)
        self.member_rate = rules.contributions.member.yearly(timeline)
        self.minimum, self.ceiling = (
            amount.yearly(timeline) if amount else None
            for amount in (rules.minimum_pension, rules.contributions.ceiling)
        )
        self.current_accrual = pension_formula.accrual_of_both_kinds(rules).yearly(timeline)
        mid_years = timeline.year_starts + 0.5
        self.normal_age = np.ceil(rules.normal_retirement_age.at(mid_years)).astype(np.int64)
        self.increases = tranche_increases(rules, assumed)  # years × tranches
        half_years = timeline.start + np.arange(2 * timeline.horizon + 1) / 2
        self._future_accrual = rules.accrual.total(timeline.start, half_years)
        self.commuted = pension_formula.commuted_share(rules, assumed.basis)
        self.gratuity_multiple = pension_formula.gratuity_multiple(rules, assumed.basis)
        self.pension_spared = pension_formula.pension_spared(rules, assumed.basis)
        self.offset_in_force = share_of_year_in_force(rules.offset, timeline)
        self.has_offset, self._offset = bool(rules.offset and rules.offset.applied), None
        if rules.offset and self.has_offset:
            self._offset = offset_by_year(rules.offset, timeline, self.commuted)

    @cached_property
    def service_key(self) -> Hashable:
        return service_key(self.rules, self.assumed)

    @cached_property
    def age_when_all_have_left(self) -> int:
        return age_when_all_have_left(self.rules, self.assumed.basis)

    def future_accrual(self, elapsed: Floats) -> Floats:
        """The accrual rates added up from the valuation date, for whole or half years."""
        return np.asarray(self._future_accrual[np.rint(2 * elapsed).astype(np.int64)])

    def exchange(self, pension: Floats, cash: Floats | None) -> tuple[Floats, Floats]:
        """The pension that is left after commutation, and all the cash that is paid."""
        left, paid = pension * (1 - self.commuted), pension * self.gratuity_multiple
        if cash is None:
            return left, paid
        spared = np.minimum(cash * self.pension_spared, pension - left)
        factor = self.rules.commutation.factor if self.rules.commutation else 0
        return left + spared, paid + cash - spared * factor

    def waiting_discount(self, t: Ints, years: Ints) -> Floats:
        """From the middle of each year over so many more, at the rules' rate or the basis's."""
        rule = self.rules.commutation
        if rule and rule.discount_rate is not None:
            return np.asarray(((1 + rule.discount_rate) ** -np.arange(years.max() + 1.0))[years])
        return np.asarray(self._growth[t] / self._growth.take(t + years, mode="clip"))

    @cached_property
    def _growth(self) -> Floats:
        """At the discount rate, up to the middle of each year."""
        force = np.log1p(self.assumed.discount_rates_beyond(OLDEST_AGE))
        return np.asarray(np.exp(np.cumsum(force) - force / 2))

    def offset_test(self, t: Ints) -> OffsetTest | None:
        return self._offset and self._offset.in_year(t)

    def gratuity_bears_offset(self, t: Ints, pension_age: Ints | int) -> Floats | float:
        """1 where the gratuity is on the net pension: the offset bites as the pension starts."""
        if self._offset is None or not self._offset.is_on_full_pension:
            return 0.0
        is_of_age = pension_age >= self._offset.rule.social_security.age
        return np.asarray((self.offset_in_force[t] >= 0.5) & is_of_age, dtype=float)
