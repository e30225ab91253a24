"""Which surviving spouses have a pension, and for how long."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.basis import SurvivorBasis
from reporter.social_insurance.inputs.data import Families
from reporter.social_insurance.inputs.survivor_rules import Survivors

FOR_LIFE = 1000  # years


def terms_of_new_spouses(
    rules: Survivors, basis: SurvivorBasis, families: Families
) -> dict[int, Floats]:
    """By years of pension: the share of spouses, by [sex of the deceased, own age, deceased's age].

    The number of children is Poisson, and they live with the spouse.
    """
    rule, shape = rules.spouse, (2, len(AGES), len(AGES))
    married = np.ones(shape)
    if rule.married_years and basis.married_long_enough:
        married *= basis.married_long_enough.at(AGES)[:, None]
    young = married * _too_young(rules)[:, None]
    caring = young * (1 - np.exp(-ratio(families.children, families.spouses)))[:, None]
    caring *= rule.with_child is not None
    short = (1 - married) * (rule.short_marriage == "temporary")
    term = rule.temporary_years or 0
    child_left = np.maximum(rules.child_age - families.children_age, term)[:, None]
    return _in_whole_years(
        (FOR_LIFE, married - young),
        (term, young - caring + short),
        (FOR_LIFE if rule.with_child == "life" else child_left, caring),
    )


def terms_of_opening_spouses(rules: Survivors) -> dict[int, Floats]:
    """The same by age, for today's. One too young for a life pension is half way through its term,
    and is taken to have a child if that would lengthen it."""
    rule, young = rules.spouse, _too_young(rules)
    term = rules.child_age if rule.with_child else rule.temporary_years or 0
    left = FOR_LIFE if rule.with_child == "life" else max(term / 2 + 0.5, 1)
    return _in_whole_years((FOR_LIFE, 1 - young), (left, young))


def _too_young(rules: Survivors) -> Floats:
    return np.asarray(np.clip((rules.spouse.lifetime_from_age or 0) - AGES, 0, 1), dtype=float)


def _in_whole_years(*parts: tuple[Floats | float, Floats]) -> dict[int, Floats]:
    """A term between two whole numbers is divided between them. One of 0 is no pension."""
    terms: dict[int, Floats] = {}
    for years, shares in parts:
        for whole in range(max(int(np.min(years)), 1), int(np.ceil(np.max(years))) + 1):
            if (part := shares * np.maximum(1 - np.abs(years - whole), 0)).any():
                terms[whole] = terms.get(whole, 0) + part
    return terms
