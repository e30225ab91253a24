"""The long-term branch: retirement, invalidity and survivors' benefits."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.schedule import Schedule
from reporter.population.ages import AGES
from reporter.social_insurance.inputs.data import LONG_TERM
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.amounts import Benefit, in_force, one_age_up, over_ages
from reporter.social_insurance.projection.awards import Awarding
from reporter.social_insurance.projection.cache import NO_CACHE, Cache
from reporter.social_insurance.projection.careers import Careers
from reporter.social_insurance.projection.indexation import Indices
from reporter.social_insurance.projection.insured import Insured
from reporter.social_insurance.projection.ladder import Ladder, MonthlyPension, Pay
from reporter.social_insurance.projection.pension_age import PensionAge
from reporter.social_insurance.projection.survivors import monthly_pensions, project_dependants


@dataclass(frozen=True)
class LongTerm:
    pensions: dict[str, Benefit]  # by the names in `LONG_TERM`
    unqualified: Floats  # people who retire with too few weeks, by year
    grants: Floats
    grants_paid: Floats
    at_minimum: Floats  # retirement pensioners whom the minimum raises, at the end of each year
    pensioner_deaths: Floats  # of retirement and invalidity pensioners
    retired: Floats  # [year, sex, age]


def project_long_term(
    inputs: Inputs,
    indices: Indices,
    opening: dict[str, Floats],
    dying: Floats,
    insured: Insured,
    careers: Careers,
    cache: Cache = NO_CACHE,
) -> LongTerm:
    """`opening` is each benefit's amounts by [sex, age, tier]. Every event falls in mid-year."""
    rule = inputs.rules.retirement
    claiming = PensionAge(rule.age, inputs.timeline).reaching
    awarding = Awarding(inputs, indices, careers, claiming, insured)
    pensions = cache.once(
        "long-term", lambda: _pensions(inputs, indices, opening, dying, awarding, claiming)
    )
    # Only the grants depend on the rates of contribution.
    least = indices.amount(rule.grant.minimum if rule.grant else Schedule(0), indices.months)
    count, paid = awarding.grants(least.mean(axis=1))
    return replace(pensions, grants=count, grants_paid=paid)


def _pensions(
    inputs: Inputs,
    indices: Indices,
    opening: dict[str, Floats],
    dying: Floats,
    awarding: Awarding,
    claiming: Floats,
) -> LongTerm:
    """With the grants left at nothing. People are by [year, rung, sex, age]."""
    rules, months, index = inputs.rules, indices.months, indices.revaluation("benefits")
    minimum = indices.amount(rules.retirement.minimum, months)
    on_retiring = [MonthlyPension(index, minimum * share) for share in awarding.minimum_shares]
    least = rules.invalidity.minimum if rules.invalidity else Schedule(0)
    if_invalid = MonthlyPension(index, indices.amount(least, months))
    of_dependants = monthly_pensions(inputs, indices)
    ladder = Ladder.for_paying(inputs, [*on_retiring, if_invalid, *chain(*of_dependants.values())])
    today = {name: ladder.opening(inputs, opening, name) for name in LONG_TERM}

    new_invalids = awarding.invalidities(ladder)
    invalidity, invalid_deaths, converted = _invalidity(
        inputs, today["invalidity"], new_invalids, dying, claiming, ladder.pay(if_invalid)
    )
    retirement, retired, at_minimum = _retirement(
        ladder, on_retiring, today["retirement"], awarding.retirements(ladder), converted, dying
    )
    deaths = retired[:-1] * dying[:, None] + invalid_deaths
    leaving = one_age_up(deaths) + awarding.deaths(ladder)
    pay = {kind: ladder.pay(*each) for kind, each in of_dependants.items()}
    dependants = project_dependants(inputs, indices, pay, today, dying, leaving)
    return LongTerm(
        pensions={"retirement": retirement, "invalidity": invalidity, **dependants},
        unqualified=awarding.unqualified(),
        grants=np.zeros(len(dying)),
        grants_paid=np.zeros(len(dying)),
        at_minimum=at_minimum,
        pensioner_deaths=deaths.sum(axis=(1, 2, 3)),
        retired=retired[1:].sum(axis=1),
    )


def _retirement(
    ladder: Ladder,
    pensions: list[MonthlyPension],
    today: Floats,
    awards: Iterator[Floats],
    converted: Floats,
    dying: Floats,
) -> tuple[Benefit, Floats, Floats]:
    """With the pensioners, today's first, and how many the minimum raises at each year's end.

    There is a pension, and there are awards, for each share of the minimum. The last is the whole
    of it, which today's pensioners and former invalids have.
    """
    retired, by_rung = ladder.empty(len(dying) + 1), []
    awarded, at_minimum = np.zeros((len(dying), 2)), np.zeros(len(dying))
    for pension, new in zip(pensions, awards, strict=True):
        if is_whole := pension is pensions[-1]:
            new += converted
        held = in_force(today * is_whole, 1 - dying, new)
        retired += held
        awarded += over_ages(new).sum(axis=1)
        by_rung.append(over_ages(held))
        is_raised = ladder.rungs * pension.factor[:, -1:] < pension.minimum[:, -1:]
        at_minimum += np.vecdot(by_rung[-1][1:].sum(axis=-1), is_raised)
    endings = np.vecdot(retired[:-1].sum(axis=1), dying)
    pay = Pay(*map(np.hstack, zip(*map(ladder.pay, pensions), strict=True)))
    return Benefit.of(np.hstack(by_rung), awarded, endings, pay), retired, at_minimum


def _invalidity(
    inputs: Inputs, today: Floats, awards: Floats, dying: Floats, claiming: Floats, pay: Pay
) -> tuple[Benefit, Floats, Floats]:
    """With those who die, by the age at which they open the year, and those whose pensions become
    retirement pensions, by the age that they reach."""
    assumed = inputs.basis.invalidity
    dying = np.minimum(dying * (assumed.mortality.at(AGES) if assumed else 1), 1)
    dying[..., -1] = 1
    still_invalid = (1 - dying) * (1 - (assumed.recovery if assumed else 0))
    beyond = len(AGES) + 1 - claiming.shape[1]
    converting = np.pad(claiming[:, 1:], ((0, 0), (0, beyond)), constant_values=1)[:, None]
    staying = still_invalid * (1 - converting)
    held = in_force(today, staying, awards)
    endings = np.vecdot(held[:-1].sum(axis=1), 1 - staying)
    return (
        Benefit.of(over_ages(held), over_ages(awards).sum(axis=1), endings, pay),
        held[:-1] * dying[:, None],
        one_age_up(held[:-1] * (still_invalid * converting)[:, None]),
    )
