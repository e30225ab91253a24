"""The short-term branch: sickness, maternity and funeral benefits."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import FEMALE, Floats
from reporter.inputs.schedule import Schedule
from reporter.population.cohort_component import Population
from reporter.social_insurance.inputs.basis import Claims
from reporter.social_insurance.inputs.branch_rules import Allowance
from reporter.social_insurance.inputs.data import WORKING_AGES
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.inputs.quantities import WEEKS_A_MONTH, RatesBySex
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured


@dataclass(frozen=True)
class Payments:
    """One benefit, by year."""

    claims: Floats
    paid: Floats
    weeks_to_run: float = 0  # of the first year's payments, the weeks due on claims already made


def claims_by_age(incidence: RatesBySex, insured: Insured) -> Floats:
    return insured.active * incidence.by_age()[:, :WORKING_AGES]


def allowance(
    rule: Allowance, assumed: Claims, indices: Indices, insured: Insured, pay: Floats
) -> Payments:
    """A spell's length is exponential with mean m, so a claim is paid for m·e^(−w/m)·(1 − e^(−n/m))
    weeks, where w is the wait and n the most weeks. `pay` is monthly, by [year, sex, age]."""
    claims, mean = claims_by_age(assumed.incidence, insured), assumed.weeks
    limited = mean * (1 - np.exp(-rule.weeks.at(indices.months) / mean))
    weeks_of_pay = rule.share.at(indices.months) * limited * np.exp(-rule.waiting_days / 7 / mean)
    paid = (claims * pay).sum(axis=(1, 2)) / WEEKS_A_MONTH * weeks_of_pay.mean(axis=1)
    return Payments(claims.sum(axis=(1, 2)), paid, float(limited[0, 0]))


def project_short_term(
    inputs: Inputs,
    indices: Indices,
    population: Population,
    insured: Insured,
    pay: Floats,
    deaths: Floats,
) -> dict[str, Payments]:
    """Those of the benefits that the scheme has. `deaths` are of insured people and pensioners."""
    rules, basis, months, found = inputs.rules.short_term, inputs.basis, indices.months, {}

    def flat(claims: Floats, amount: Schedule) -> Payments:
        return Payments(claims, claims * indices.amount(amount, months).mean(axis=1))

    if rules.sickness and basis.sickness:
        found["sickness"] = allowance(rules.sickness, basis.sickness, indices, insured, pay)
    if rules.maternity and basis.maternity:
        rule, assumed = rules.maternity, basis.maternity
        births = insured.active[:, FEMALE] * population.fertility[:, :WORKING_AGES]
        claims, weeks = births * assumed.claims, rule.weeks.at(months) * assumed.weeks_taken
        weekly_pay = (claims * pay[:, FEMALE]).sum(axis=1) / WEEKS_A_MONTH
        paid = weekly_pay * (rule.share.at(months) * weeks).mean(axis=1)
        mothers = claims.sum(axis=1)
        found["maternity"] = Payments(mothers, paid, float(weeks[0, 0]) / 2)
        found["maternity_grants"] = flat(mothers, rule.grant)
        if rule.special_grant:
            others = np.maximum(population.births - mothers, 0) * insured.active.any(axis=(1, 2))
            found["special_grants"] = flat(others * assumed.special_grants, rule.special_grant)
    for name in {"sickness", "maternity", "maternity_grants"} & found.keys():
        sectors, benefit = inputs.rules.sectors.items(), name.removesuffix("_grants")
        covered = 1 - sum(
            inputs.sector_shares[n] for n, each in sectors if benefit in each.excludes
        )
        claims, paid = found[name].claims * covered, found[name].paid * covered
        found[name] = Payments(claims, paid, found[name].weeks_to_run)
    if rules.funeral_grant:
        found["funeral_grants"] = flat(deaths * basis.funeral_claims, rules.funeral_grant)
    return found
