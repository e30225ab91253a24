"""The employment injury branch."""

from dataclasses import dataclass
from itertools import chain

import numpy as np

from reporter.arrays import Floats
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.data import DEPENDANTS
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH
from reporter.social_insurance.projection.amounts import Benefit
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured
from reporter.social_insurance.projection.ladder import Ladder
from reporter.social_insurance.projection.short_term import Payments, allowance, claims_by_age
from reporter.social_insurance.projection.survivors import monthly_pensions, project_dependants


@dataclass(frozen=True)
class Injury:
    claims: dict[str, Payments]  # allowances, disablement grants and medical costs
    pensions: dict[str, Benefit]  # disablement, spouse, child and parent
    first_awards: Floats  # monthly disablement pensions awarded in the first year, by [sex, age]


def project_injury(
    inputs: Inputs,
    indices: Indices,
    opening: dict[str, Floats],
    dying: Floats,
    insured: Insured,
    pay: Floats,
) -> Injury:
    """`pay` is monthly insurable earnings by [year, sex, age, tier]."""
    rules, basis = inputs.rules.employment_injury, inputs.basis.employment_injury
    if rules is None or basis is None:
        return Injury({}, {}, np.zeros((2, len(AGES))))
    months, mean_pay, index = indices.months, pay.mean(axis=-1), indices.revaluation("benefits")
    claims = {
        "allowances": allowance(rules.allowance, basis.allowances, indices, insured, mean_pay)
    }
    if basis.grants:
        awards = claims_by_age(basis.grants.incidence, insured)
        weeks = rules.grant_share.at(months).mean(axis=1) * basis.grants.degree * basis.grants.weeks
        paid = (awards * mean_pay).sum(axis=(1, 2)) / WEEKS_A_MONTH * weeks
        claims["grants"] = Payments(awards.sum(axis=(1, 2)), paid)
    if medical := basis.medical:
        treated = claims["allowances"].claims * medical.claims
        growth = indices.benefits.at(months) / indices.benefits.at(indices.middle_of(medical.year))
        claims["medical"] = Payments(treated, treated * medical.amount * growth.mean(axis=1))
    # The monthly allowance, before the increases since the valuation date.
    rate = pay * (rules.allowance.share.at(months) / index).mean(axis=1)[:, None, None, None]
    disabled = claims_by_age(basis.pensions.incidence, insured)
    amounts = disabled * basis.pensions.degree * rate.mean(axis=-1)
    disablement = _disablement(inputs, dying, disabled, amounts, index.sum(axis=1))
    dependants = _dependants(
        inputs, indices, opening, dying, claims_by_age(basis.deaths, insured), rate
    )
    first_awards = np.pad(amounts[0], ((0, 0), (0, len(AGES) - amounts.shape[-1])))
    return Injury(claims, {"disablement": disablement, **dependants}, first_awards)


def _dependants(
    inputs: Inputs,
    indices: Indices,
    opening: dict[str, Floats],
    dying: Floats,
    deaths: Floats,
    rate: Floats,
) -> dict[str, Benefit]:
    """Of those who die at work, by [year, sex, age], with this monthly allowance by tier."""
    pensions = monthly_pensions(inputs, indices)
    ladder = Ladder.for_paying(inputs, chain(*pensions.values()))
    pay = {kind: ladder.pay(*each) for kind, each in pensions.items()}
    cells = np.nonzero(deaths)
    amounts = rate[cells]
    leaving = ladder.place_by_year(len(deaths), cells, deaths[cells], lambda rows: amounts[rows])
    today = {kind: ladder.opening(inputs, opening, f"injury-{kind}") for kind in DEPENDANTS}
    return project_dependants(inputs, indices, pay, today, dying, leaving)


def _disablement(
    inputs: Inputs, dying: Floats, awards: Floats, amounts: Floats, months_paid: Floats
) -> Benefit:
    data = inputs.pensions.get("disablement")
    people = data.pensioners if data else np.zeros((2, len(AGES)))
    monthly = people * (data.paid if data else 0)
    return Benefit.with_no_minimum(people, monthly, awards, amounts, dying, months_paid)
