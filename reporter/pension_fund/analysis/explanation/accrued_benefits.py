"""What each member has earned at the valuation date, worked out by the engine's own rules."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reporter.arrays import Dates, Flags, Floats, Ints
from reporter.pension_fund.inputs.ages import exact_ages, half_years, instants
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR, Members
from reporter.pension_fund.inputs.normal_ages import normal_ages
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.inputs.tiers import belong, split_by_rules, split_members
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.actives import Actives, service_at_valuation
from reporter.pension_fund.projection.careers import Careers
from reporter.pension_fund.projection.former_members import (
    careers_by_rules,
    commuted_shares,
    deferred_cash,
    offset_deductions,
)
from reporter.pension_fund.projection.offset import offset_today
from reporter.pension_fund.projection.yearly_rules import YearlyRules
from reporter.pension_fund.projection.years import column


@dataclass(frozen=True)
class AccruedBenefits:
    """For one person of each row. Amounts are yearly; NaN does not apply, or cannot be known.

    The offset is worked out wherever the rules have one, applied or not. For an active member it
    is that on leaving today.
    """

    age: Floats
    service: Floats
    normal_retirement_age: Floats
    salary: Floats  # the rate of pay today, or on leaving
    final_salary: Floats  # as the formula counts it, after any averaging
    accrual: Floats  # the accrual rate added up over service, before any maximum
    uplift: Floats  # what that is multiplied by, for the age and service at retirement
    career_average_pension: Floats
    automatic_cash: Floats
    accrued_pension: Floats  # before commutation
    refund_balance: Floats
    social_security: Floats
    offset: Floats  # the excess over the limit
    offset_deduction: Floats  # the part that comes off the pension in payment
    offset_from: Dates
    tiers: NDArray[Any]  # their names, joined by commas
    vested: Flags
    salary_estimated: Flags
    service_estimated: Flags
    full_pension_estimated: Flags


def accrued_benefits(members: Members, rules: Rules, assumed: Assumptions) -> AccruedBenefits:
    size = len(members)
    blanks: dict[str, Any] = {"offset_from": np.datetime64("NaT", "D")}
    blanks["tiers"] = np.array("", dtype=object)
    columns = {
        f.name: np.full(size, False if f.type is Flags else blanks.get(f.name, np.nan))
        for f in fields(AccruedBenefits)
    }

    def enter(rows: Ints, part: Members, own: Rules, found: dict[str, Any]) -> None:
        for name, values in (found | {"tiers": _tiers(part, rules)}).items():
            columns[name][rows] = values
        for of_tier, same in split_by_rules(part, rules):
            ages = normal_ages(part.take(same), of_tier, assumed.timeline)
            columns["normal_retirement_age"][rows[same]] = ages
        found["normal_retirement_age"] = columns["normal_retirement_age"][rows]
        for name, values in _offsets(part, own, assumed, found).items():
            columns[name][rows] = values

    rows = np.flatnonzero(members.status == ACTIVE)
    actives = members.take(rows)
    for own, basis, part in split_members(actives, rules, assumed):
        enter(rows[part], actives.take(part), own, _of_actives(actives.take(part), own, basis))
    rows = np.flatnonzero((members.status == RETIRED) | (members.status == DEFERRED))
    for own, part, filled in careers_by_rules(members.take(rows), rules, assumed):
        enter(rows[part], filled, own, _of_former(members.take(rows[part]), filled, own))
    survivor = members.status == SURVIVOR
    columns["accrued_pension"][survivor] = members.pension[survivor]
    columns["vested"][members.status != ACTIVE] = True
    columns["age"] = exact_ages(members.birth_date, assumed.timeline.valuation_date)
    return AccruedBenefits(**columns)


def _of_actives(actives: Members, rules: Rules, assumed: Assumptions) -> dict[str, Any]:
    size, service = len(actives), service_at_valuation(actives, assumed)
    # An account each makes a cell of each, in the members' own order.
    singly = replace(actives, count=np.ones(size))
    cohort = Actives.of(singly, np.arange(size), rules, assumed)
    careers = Careers(cohort, YearlyRules(rules, assumed))
    today = careers.opening(column(0, 1))
    uplift = pension_formula.accrual_uplift(
        rules,
        normal_ages(actives, rules, assumed.timeline).astype(np.int64),
        half_years(service) // 2,
    )
    due = careers.benefits.entitlement(today, uplift=uplift)
    return {
        "uplift": np.nan if uplift is None else uplift,
        "career_average_pension": cohort.amounts.career_average if rules.career_average else np.nan,
        "automatic_cash": np.nan if due.cash is None else due.cash[0],
        "service": service,
        "salary": actives.salary,
        "final_salary": actives.salary * today.average_pay[0],
        "accrual": cohort.amounts.accrual,
        "accrued_pension": due.accrued[0],
        "refund_balance": cohort.amounts.balance,
        "vested": half_years(service) >= 2 * rules.vesting_years,
    }


def _of_former(given: Members, filled: Members, rules: Rules) -> dict[str, Any]:
    cash = deferred_cash(filled, rules)
    left, undated = (
        instants(filled.exit_date),
        np.isnat(given.hire_date) | np.isnat(given.exit_date),
    )
    return {
        "service": filled.credited_service,
        "salary": filled.final_salary,
        "final_salary": filled.final_salary,
        "accrual": pension_formula.accrual_between(rules, left - filled.credited_service, left),
        "automatic_cash": np.nan if cash is None else cash,
        "accrued_pension": filled.pension_before_commutation,
        "salary_estimated": np.isnan(given.final_salary) & np.isnan(given.salary),
        "service_estimated": np.isnan(given.credited_service) & undated,
        "full_pension_estimated": np.isnan(given.pension_before_commutation)
        & (filled.pension_before_commutation != given.pension),
    }


def _offsets(
    members: Members, rules: Rules, assumed: Assumptions, found: dict[str, Any]
) -> dict[str, Any]:
    if rules.offset is None:
        return {}
    rule, salary, service = rules.offset, found["salary"], found["service"]
    commuted = pension_formula.commuted_share(rules, assumed.basis)
    test, pension = offset_today(rule, assumed.timeline, commuted), found["accrued_pension"]
    state, offset, deduction = (step.result for step in test.steps(pension, salary, service))
    if members.status[0] != ACTIVE:
        if not test.is_on_full_pension:  # they may have commuted another share
            left = pension * (1 - commuted_shares(members, rules, assumed.basis))
            offset = replace(test, commuted=0).steps(left, salary, service).offset.result
        applied = rules.model_copy(update={"offset": rule.model_copy(update={"applied": True})})
        deduction = offset_deductions(members, applied, assumed)
    waits_until = (members.status != RETIRED) * found["normal_retirement_age"]
    starts = _birthday(members.birth_date, np.maximum(waits_until, rule.social_security.age))
    starts = np.maximum(starts, np.datetime64(rule.start, "D"))
    return {
        "social_security": state,
        "offset": offset,
        "offset_deduction": deduction,
        "offset_from": np.where(deduction > 0, starts, np.datetime64("NaT", "D")),
    }


def _birthday(born: Dates, age: Floats) -> Dates:
    """Someone born on 29 February ages on 1 March in other years."""
    month = born.astype("M8[M]")
    later = (month + np.rint(12 * age).astype(np.int64).astype("m8[M]")).astype("M8[D]")
    return np.asarray(later + (born - month.astype("M8[D]")))


def _tiers(members: Members, rules: Rules) -> NDArray[Any]:
    names = np.full(len(members), "", dtype=object)
    for name, tier in rules.tiers.items():
        inside = belong(members, tier.members)
        names[inside] = [f"{earlier}, {name}" if earlier else name for earlier in names[inside]]
    return names
