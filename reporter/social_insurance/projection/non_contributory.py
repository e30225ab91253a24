"""Flat pensions for older people who have not earned one."""

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.data import NON_CONTRIBUTORY, WORKING_AGES
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.amounts import Benefit
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured
from reporter.social_insurance.projection.pension_age import PensionAge
from reporter.social_insurance.projection.people import Country


def project_non_contributory(
    inputs: Inputs, indices: Indices, country: Country, insured: Insured, retired: Floats
) -> dict[str, Benefit]:
    """Awards go to a share of those who reach the age with no retirement pension and no claim to
    come. Each pension, today's included, keeps its ratio to the full amount."""
    rule, assumed = inputs.rules.non_contributory, inputs.basis.non_contributory
    if rule is None or assumed is None:
        return {}
    working, of_age = np.s_[..., :WORKING_AGES], PensionAge(rule.age, inputs.timeline)
    without = (
        (country.population.at_year_end - retired)[working] - insured.active - insured.inactive
    )
    awards = np.maximum(without, 0) * (of_age.reached() - of_age.reached(1))[:, None]
    awards *= assumed.take_up.yearly(inputs.timeline)[:, None, None]
    data = inputs.pensions.get(NON_CONTRIBUTORY)
    people = data.pensioners if data else np.zeros((2, len(AGES)))
    today = indices.amount(rule.amount, indices.valuation)
    full_pensions = ratio(people * (data.paid if data else 0), today * np.ones_like(people))
    yearly = indices.amount(rule.amount, indices.months).sum(axis=1)
    return {
        NON_CONTRIBUTORY: Benefit.with_no_minimum(
            people, full_pensions, awards, awards * assumed.share_paid, country.dying, yearly
        )
    }
