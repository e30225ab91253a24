"""One member's projection, stopped each year to note the engine's working."""

from dataclasses import dataclass, replace

import numpy as np

from reporter.analysis.explanation.facts import Facts, facts_of
from reporter.analysis.explanation.roll import roll_of
from reporter.analysis.liabilities.methods import METHODS, ClosedGroup
from reporter.arrays import Floats
from reporter.financing.discounting import discount_factors
from reporter.pension_fund import benefits
from reporter.pension_fund.actives import Actives
from reporter.pension_fund.ages import exact_ages, half_years
from reporter.pension_fund.assumptions import Assumptions, assumptions_of, death_rates
from reporter.pension_fund.data import CostMethod, FundReview
from reporter.pension_fund.ledger import Ledger
from reporter.pension_fund.members import Members
from reporter.pension_fund.pensions import Pensions
from reporter.pension_fund.projection import cohorts, years_to_extinction
from reporter.pension_fund.rules import Rules
from reporter.pension_fund.tiers import with_tier

Line = dict[str, float]


@dataclass(frozen=True)
class Trace:
    """All for one person, whatever the row's `count`. Lines start with the first projected year."""

    member: Members  # of one row
    filled_in: str
    rules: Rules  # with the member's tiers applied
    assumed: Assumptions  # to the last payment
    facts: Facts
    in_service: list[Line]
    pensions: list[Line]
    ledger: Ledger
    discount: Floats
    accrued_liability: dict[CostMethod, float]
    normal_cost: dict[CostMethod, float]


def trace_member(review: FundReview, member_id: str) -> Trace:
    roll = roll_of(review)
    row = roll.row_of(member_id)
    member = roll.members.take(np.array([row]))
    person, day = replace(member, count=np.ones(1)), review.about.valuation_date
    horizon = years_to_extinction(member, review.scheme, review.basis, day)
    assumed = assumptions_of(review, max(horizon, review.basis.horizon))
    facts, rules = facts_of(person, review.scheme, assumed), review.scheme
    for name, tier in review.scheme.tiers.items():
        if f", {name}, " in f", {facts.tiers[0]}, ":
            rules = with_tier(rules, tier)

    ledger = Ledger(1, assumed.timeline.horizon)
    (cohort,) = cohorts(person, np.zeros(1, dtype=np.int64), review.scheme, assumed, ledger)
    pensions = cohort.pensions if isinstance(cohort, Actives) else cohort
    in_service, in_payment = [], []
    for t in range(assumed.timeline.horizon):
        cohort.run_year(t)
        if isinstance(cohort, Actives) and cohort.working:
            in_service.append(_service_line(t, cohort, rules, facts))
        own = pensions if isinstance(pensions, Pensions) else None
        in_payment.append(_pension_line(t, own, person, assumed, ledger))
    closed = ClosedGroup(review, person)
    return Trace(
        member=member,
        filled_in=roll.filled_in[row],
        rules=rules,
        assumed=assumed,
        facts=facts,
        in_service=in_service,
        pensions=in_payment,
        ledger=ledger,
        discount=discount_factors(assumed.discount_rate),
        accrued_liability={m: float(closed.accrued_liability(m)[0]) for m in METHODS},
        normal_cost={m: float(closed.normal_cost(m)[0]) for m in METHODS},
    )


def _service_line(t: int, cohort: Actives, rules: Rules, facts: Facts) -> Line:
    work = cohort.working
    assert work is not None
    line = {
        "age_reached": work.standing.age_reached,
        "table_age": work.standing.table_age,
        "service": facts.service + work.moment.elapsed,
        "salary": facts.salary * work.moment.pay,
        "final_salary": facts.salary * work.moment.average_pay,
        "accrual": benefits.capped_accrual(rules, cohort.formula.accrual(work.moment.elapsed)),
        "early_factor": np.ones(1) if work.reduction is None else work.reduction,
        "pension": work.due.pension,
        "offset": work.due.offset,
        "ill_health_pension": work.due_if_ill.pension if work.due_if_ill else np.zeros(1),
        "refund": work.refundable,
        "vested": work.chances.vested,
        "in_service": work.present,
        "death": work.chances.death,
        "ill_health": work.chances.ill_health,
        "retirement": work.chances.retirement,
        "leaving": work.chances.leaving,
        "staying": work.chances.staying,
    }
    return {name: values[0].item() for name, values in line.items()}


def _pension_line(
    t: int, pensions: Pensions | None, person: Members, assumed: Assumptions, ledger: Ledger
) -> Line:
    """Chances and expected yearly pensions at the end of the year."""
    half_age = half_years(exact_ages(person.birth_date, assumed.timeline.valuation_date))
    age = assumed.table_age(half_age) + t

    def rate(table: Floats) -> float:
        return float(death_rates(table[t], person.sex, age)[0])

    line = {"table_age": int(age[0]), "increase": float(assumed.pension_increase[t])}
    line |= {item: float(ledger[item][0, t]) for item in ("spouses", "children")}
    if pensions is None:
        return line | {"death": rate(assumed.survivor_mortality)}
    return line | {
        "death": rate(assumed.mortality),
        "deferred_death": rate(assumed.active_mortality),
        "ill_health_death": rate(assumed.ill_health_mortality),
        "deferred": float(ledger["deferreds"][0, t]),
        "deferred_pension": float(pensions.deferred.pension[0]),
        "retired": float(ledger["retirees"][0, t]),
        "pension": float(pensions.retired.pension[0]),
        "ill_health_pension": float(pensions.ill.pension[0]) if pensions.ill else 0.0,
        "offset_deducted": float(ledger["offset_deductions"][0, t]),
        "paid": float(ledger["retirement_pensions"][0, t]),
    }
