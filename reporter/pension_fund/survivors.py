"""Pensions of spouses and children."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import MALE, Floats, Ints
from reporter.pension_fund.assumptions import Assumptions, death_rates
from reporter.pension_fund.ledger import Posting
from reporter.pension_fund.rules import Rules

FOR_LIFE = 10_000  # a year that the projection never reaches


class Annuities:
    """Head counts and yearly amounts by cell, kept apart by the year in whose middle they end."""

    def __init__(self, size: int) -> None:
        self._size = size
        self.by_last_year: dict[int, Floats] = {}  # each is [count, amount] × cells

    def add(self, last_year: int, count: Floats, amount: Floats) -> None:
        if count.any():
            held = self.by_last_year.setdefault(last_year, np.zeros((2, self._size)))
            held[0] += count
            held[1] += amount

    def run_year(self, t: int, increase: float, ending: Floats) -> tuple[Floats, Floats, Floats]:
        """The amount paid, the number that end and the number left. Endings are in mid-year."""
        opening, closing = np.zeros((2, 2, self._size))
        for held in self.by_last_year.values():
            held[1] *= 1 + increase
            opening += held
        self.by_last_year.pop(t, None)
        for held in self.by_last_year.values():
            held *= 1 - ending
            closing += held
        return (opening[1] + closing[1]) / 2, opening[0] - closing[0], closing[0]


@dataclass(frozen=True)
class Spouses:
    """The sex and the table age, at the valuation date, of each cell's spouses."""

    sex: Ints
    age: Ints

    @staticmethod
    def of(sex: Ints, age: Ints, assumed: Assumptions) -> "Spouses":
        gap = assumed.basis.family.husband_older_by
        is_man = sex % 2 == MALE  # see `Assumptions.mortality` for why not `sex` itself
        return Spouses(np.where(is_man, sex + 1, sex - 1), np.where(is_man, age - gap, age + gap))


class SurvivorPensions:
    def __init__(self, rules: Rules, assumed: Assumptions, lives: Spouses, post: Posting) -> None:
        self._rules, self._assumed, self._lives, self._post = rules, assumed, lives, post
        self.spouses, self.children = Annuities(len(lives.sex)), Annuities(len(lives.sex))

    def run_year(self, t: int) -> None:
        """Pay those in force when the year opens. Children are assumed to live."""
        assumed, age = self._assumed, self._lives.age + t
        ending = death_rates(assumed.survivor_mortality[t], self._lives.sex, age)
        if remarriage := assumed.basis.family.remarriage:
            ending = 1 - (1 - ending) * (1 - remarriage.at(age))
        for stock, annuities, rate in (
            ("spouses", self.spouses, ending),
            ("children", self.children, np.zeros(1)),
        ):
            if annuities.by_last_year:
                paid, ended, left = annuities.run_year(t, assumed.pension_increase[t], rate)
                self._post(t, survivor_pensions=paid, ended_survivors=ended, **{stock: left})

    def award(self, t: int, member_age: Ints, deaths: Floats, pensions: Floats) -> None:
        """Start pensions in mid-year for the families of those who died with these pensions."""
        basis, rule = self._assumed.basis, self._rules.survivors
        if basis.survivor_share:
            married = basis.family.married.at(member_age)
            count, amount = married * deaths, married * pensions * basis.survivor_share
            for_life = self._lives.age + t >= rule.lifetime_from_age
            self.spouses.add(FOR_LIFE, count * for_life, amount * for_life)
            self.spouses.add(t + rule.temporary_years, count * ~for_life, amount * ~for_life)
            self._post(t, survivor_pensions=amount / 2, new_survivors=count, spouses=count)
        if basis.child_share and basis.family.children:
            children = basis.family.children.at(member_age)
            for end_age, share in child_end_ages(self._rules, self._assumed):
                if (term := end_age - basis.family.child_age) > 0:
                    count = share * children * deaths
                    amount = share * children * pensions * basis.child_share
                    self.children.add(t + term, count, amount)
                    self._post(t, survivor_pensions=amount / 2, new_survivors=count, children=count)


def child_end_ages(rules: Rules, assumed: Assumptions) -> list[tuple[int, float]]:
    """Each age at which children's pensions end, with the share of children who reach it."""
    rule, students = rules.survivors, assumed.basis.family.in_education
    if rule.student_age <= rule.child_age or not students:
        return [(rule.child_age, 1.0)]
    return [(rule.child_age, 1 - students), (rule.student_age, students)]
