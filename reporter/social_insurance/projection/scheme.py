"""The whole projection, as a pure function of its inputs."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from reporter.arrays import Floats, ratio
from reporter.social_insurance.inputs.data import DEPENDANTS, NON_CONTRIBUTORY, WORKING_AGES
from reporter.social_insurance.inputs.model_inputs import Inputs
from reporter.social_insurance.projection.amounts import Benefit
from reporter.social_insurance.projection.cache import NO_CACHE, Cache
from reporter.social_insurance.projection.careers import Careers
from reporter.social_insurance.projection.earnings import Earnings, full_earnings
from reporter.social_insurance.projection.indexation import Indices, Level
from reporter.social_insurance.projection.injury import Injury, project_injury
from reporter.social_insurance.projection.insured import Insured
from reporter.social_insurance.projection.ladder import before_minimum
from reporter.social_insurance.projection.long_term import LongTerm, project_long_term
from reporter.social_insurance.projection.non_contributory import project_non_contributory
from reporter.social_insurance.projection.people import Country
from reporter.social_insurance.projection.short_term import Payments, project_short_term
from reporter.social_insurance.projection.survivors import opening_dependants


@dataclass(frozen=True)
class Projection:
    """Arrays are by year unless marked, and money is nominal."""

    inputs: Inputs
    indices: Indices
    country: Country
    insured: Insured  # with years of contributions summed
    long_term: LongTerm
    short_term: dict[str, Payments]
    injury: Injury
    earnings: Floats  # insurable
    full_earnings: Floats  # the same people's, with no ceiling
    mean_earnings: Floats  # [year, sex]: contributors' monthly rate of insurable earnings
    at_ceiling: Floats  # the share of contributors who earn the ceiling at the end of the year
    contributions: Floats
    administration: Floats
    gdp: Floats | None

    @property
    def contributors(self) -> Floats:
        return np.asarray(self.insured.active.sum(axis=(1, 2)))

    def pensioners(self, *kinds: str) -> Floats:
        """Long-term pensioners at the end of each year: those of the kinds named, or else all."""
        pensions = self.long_term.pensions
        return self._total(pensions[kind].pensioners.sum(axis=1) for kind in kinds or pensions)

    @property
    def benefits_by_type(self) -> dict[str, Floats]:
        pensions, injury = self.long_term.pensions, self.injury
        flat = pensions.get(NON_CONTRIBUTORY)
        return {
            "retirement_pensions": self._paid([pensions["retirement"]]),
            "retirement_grants": self.long_term.grants_paid,
            "invalidity_pensions": self._paid([pensions["invalidity"]]),
            "survivor_pensions": self._paid(pensions[kind] for kind in DEPENDANTS),
            **({"non_contributory_pensions": self._paid([flat])} if flat else {}),
            "short_term_benefits": self._total(each.paid for each in self.short_term.values()),
            "injury_benefits": self._paid(injury.pensions.values())
            + self._total(each.paid for each in injury.claims.values()),
        }

    @property
    def benefits_by_branch(self) -> dict[str, Floats]:
        *long_term, short_term, injury = self.benefits_by_type.values()
        total = self._total(long_term)
        return {"long_term": total, "short_term": short_term, "employment_injury": injury}

    def _paid(self, benefits: Iterable[Benefit]) -> Floats:
        return self._total(benefit.paid.sum(axis=1) for benefit in benefits)

    def _total(self, parts: Iterable[Floats]) -> Floats:
        return sum(parts, np.zeros(len(self.earnings)))


def project_scheme(
    inputs: Inputs, country: Country, insured: Insured, cache: Cache = NO_CACHE
) -> Projection:
    """`cache` must already tell apart different data."""
    rules, basis, shared = inputs.rules, inputs.basis, cache.within(_pensions_key(inputs))
    indices = Indices(rules, basis, inputs.timeline)
    last_ceiling = opening_ceiling(indices)
    spreads = inputs.earnings_spreads
    opening_pay = full_earnings(inputs.earnings[:, :WORKING_AGES], spreads, last_ceiling)
    earnings = Earnings.of(opening_pay, indices)
    pay = earnings.insurable()
    mean_pay = pay.mean(axis=-1)
    careers = Careers(inputs, indices, np.minimum(opening_pay, last_ceiling), earnings, insured)
    opening = shared.once("opening", lambda: _opening_pensions(inputs, indices))
    long_term = project_long_term(inputs, indices, opening, country.dying, insured, careers, shared)
    flat = project_non_contributory(inputs, indices, country, insured, long_term.retired)
    long_term = replace(long_term, pensions=long_term.pensions | flat)
    deaths = insured.deaths.sum(axis=(1, 2, 3)) + long_term.pensioner_deaths

    def yearly(monthly: Floats) -> Floats:
        return np.asarray(12 * (insured.years_paid * monthly.mean(axis=-1)).sum(axis=(1, 2)))

    capped = (earnings.full >= earnings.ceiling[:, -1, None, None, None]).mean(axis=-1)
    return Projection(
        inputs=inputs,
        indices=indices,
        country=country,
        insured=insured.summed(),
        long_term=long_term,
        short_term=project_short_term(
            inputs, indices, country.population, insured, mean_pay, deaths
        ),
        injury=shared.once(
            "injury",
            lambda: project_injury(inputs, indices, opening, country.dying, insured, pay),
        ),
        earnings=yearly(pay),
        full_earnings=yearly(earnings.full),
        mean_earnings=ratio((insured.active * mean_pay).sum(axis=2), insured.active.sum(axis=2)),
        at_ceiling=ratio(
            (insured.active * capped).sum(axis=(1, 2)), insured.active.sum(axis=(1, 2))
        ),
        contributions=careers.contributions,
        administration=_administration(inputs, indices, yearly(pay)),
        gdp=_gdp(inputs, indices, country),
    )


def _pensions_key(inputs: Inputs) -> Hashable:
    """Every setting but what is paid in and the return, which affect no pension."""
    rules = inputs.rules.model_copy(update={"contributions": None, "special_contributions": None})
    basis = inputs.basis.model_copy(update={"investment_return": None, "discount_rate": None})
    return repr(rules), repr(basis), inputs.timeline


def opening_ceiling(indices: Indices) -> float:
    """The mean ceiling in the year to which the data on earnings relates."""
    return float(indices.ceiling(indices.months[0] - 1).mean())


def _opening_pensions(inputs: Inputs, indices: Indices) -> dict[str, Floats]:
    opening = opening_dependants(inputs, indices)
    rules = {"retirement": inputs.rules.retirement, "invalidity": inputs.rules.invalidity}
    for name, rule in rules.items():
        if rule and name in inputs.pensions:
            minimum = float(indices.amount(rule.minimum, indices.valuation))
            spread = inputs.basis.pension_spread
            opening[name] = before_minimum(inputs.pensions[name], minimum, spread)
    return opening


def _administration(inputs: Inputs, indices: Indices, earnings: Floats) -> Floats:
    """Each year's growth is the weighted mean of wage growth and inflation."""
    cost = inputs.basis.administration
    growth = sum(
        weight * np.exp(np.diff(level.logs, prepend=level.logs[0]))
        for weight, level in (
            (cost.wage_weight, indices.wages),
            (1 - cost.wage_weight, indices.prices),
        )
    )
    level = Level(indices.wages.middles, np.cumsum(np.log(growth)))
    fixed = cost.amount * level.at(indices.middles) / level.at(indices.middle_of(cost.year))
    if inputs.rules.new_scheme:
        fixed *= indices.since(inputs.rules.new_scheme.starts).mean(axis=1)
    return fixed + earnings * cost.share_of_earnings.yearly(inputs.timeline)


def _gdp(inputs: Inputs, indices: Indices, country: Country) -> Floats | None:
    """It grows with employment, productivity and prices. Past employment is taken as flat."""
    known, productivity = inputs.basis.gdp, inputs.basis.productivity
    if known is None:
        return None
    instants = np.append(indices.middles, indices.middle_of(known.year))
    per_worker = indices.wages.at(instants)
    if productivity:
        per_worker = Level.of(productivity, inputs.timeline).at(instants) * indices.prices.at(
            instants
        )
    middles = np.append(indices.middles[0] - 1, indices.middles)
    output = per_worker * np.interp(instants, middles, country.workers)
    return known.amount * ratio(output[:-1], output[-1:])
