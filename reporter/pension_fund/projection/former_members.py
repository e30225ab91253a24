"""Filling in the careers of pensioners and deferred members.

Tiers need their joining dates, and the offset needs their salaries and service. Where the records
lack these, they are inferred from the pension through the scheme's own formula.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reporter.arrays import Floats, Ints, ratio
from reporter.inputs.schedule import Schedule
from reporter.pension_fund.inputs.ages import dates_at, instants
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.members import RETIRED, Members
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.inputs.tiers import split_by_rules
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.offset import offset_today

_YOUNGEST_ENTRY = 16


def careers_by_rules(
    members: Members, rules: Rules, assumed: Assumptions
) -> Iterator[tuple[Rules, Ints, Members]]:
    """Each set of rules that some former members have, their rows, and their filled records.

    The scheme's formula settles the tier; the tier's own formula then settles the career.
    """
    filled = with_careers(members, rules, assumed)
    for own, rows in split_by_rules(filled, rules):
        again = own is not rules
        yield (
            own,
            rows,
            with_careers(members.take(rows), own, assumed) if again else filled.take(rows),
        )


def with_careers(members: Members, rules: Rules, assumed: Assumptions) -> Members:
    """Fill in exit date, full pension, final salary, service and hire date, where it can."""
    guess, now = assumed.basis.former_members, assumed.timeline.start
    retired, born = members.status == RETIRED, instants(members.birth_date)
    hired, left = instants(members.hire_date), instants(members.exit_date)
    likely = np.where(retired, born + guess.retirement_age, now - guess.years_since_leaving)
    # Someone known to have been hired cannot have left before earning a pension.
    likely = np.fmax(likely, hired + rules.vesting_years)
    left = _first_known(left, hired + members.credited_service, likely).clip(max=now - 1e-3)

    has_commuted = retired | has_had_gratuity(rules, assumed.basis)
    kept = 1 - commuted_shares(members, rules, assumed.basis) * has_commuted
    full = _first_known(members.pension_before_commutation, ratio(members.pension, kept))

    service = _first_known(members.credited_service, left - hired)
    typical = np.where(retired, guess.pensioner_salary or np.nan, guess.deferred_salary or np.nan)
    salary = _first_known(members.final_salary, members.salary, typical)
    longest = np.maximum(left - born - _YOUNGEST_ENTRY, rules.vesting_years)
    implied = _service_to_earn(rules, ratio(full, salary), left)
    filled = _first_known(service, np.clip(implied, rules.vesting_years, longest))

    # Where the salary was not recorded, take the one that agrees with the pension and the service.
    earned = pension_formula.pension_earned(
        rules, pension_formula.accrual_between(rules, left - filled, left), 1
    ).result
    salary = _first_known(members.final_salary, members.salary, ratio(full, earned))
    hired = _first_known(hired, left - filled, left - rules.vesting_years)
    return replace(
        members,
        exit_date=np.where(np.isnat(members.exit_date), dates_at(left), members.exit_date),
        hire_date=np.where(np.isnat(members.hire_date), dates_at(hired), members.hire_date),
        pension_before_commutation=full,
        final_salary=salary,
        credited_service=filled,
    )


def has_had_gratuity(rules: Rules, basis: Basis) -> bool:
    """Of those who are deferred members at the valuation date."""
    given = basis.former_members.gratuity_paid
    return pension_formula.commutes_on_leaving(rules) if given is None else given


def commuted_shares(members: Members, rules: Rules, basis: Basis) -> Floats:
    """The share of each pension that was exchanged for a gratuity, or else that will be."""
    past, future = basis.former_members.commuted, pension_formula.commuted_share(rules, basis)
    has_commuted = (members.status == RETIRED) | has_had_gratuity(rules, basis)
    return np.where(has_commuted, future if past is None else past, future)


def offset_deductions(members: Members, rules: Rules, assumed: Assumptions) -> Floats:
    """The yearly amount to come off each pension, for members whose careers are filled in.

    It is set on the social security ceiling and minimum of the first projected year.
    """
    if rules.offset is None or not rules.offset.applied:
        return np.zeros(len(members))
    commuted = commuted_shares(members, rules, assumed.basis)
    career = (members.pension_before_commutation, members.final_salary, members.credited_service)
    deduction = np.zeros(len(members))
    for share in {commuted.min(initial=1), commuted.max(initial=0)}:  # past and future
        test = offset_today(rules.offset, assumed.timeline, float(share))
        deduction = np.where(commuted == share, test.steps(*career).deduction.result, deduction)
    return np.minimum(_first_known(members.offset, deduction), members.pension)


def _service_to_earn(rules: Rules, share_of_salary: Floats, left: Floats) -> Floats:
    """The years before `left` over which this share of salary accrues."""
    share_of_salary = pension_formula.capped_accrual(rules, share_of_salary).result
    moments, accrued = _accrual_by_date(rules.accrual)
    hired = np.interp(np.interp(left, moments, accrued) - share_of_salary, accrued, moments)
    return np.asarray(left - hired)


def _accrual_by_date(accrual: Schedule) -> tuple[Floats, Floats]:
    changes = instants(np.array([day for day, _ in accrual.changes], dtype="M8[D]"))
    moments = np.concatenate([[1700.0], changes, [2500.0]])
    return moments, accrual.total(moments[0], moments)


def _first_known(*choices: Floats) -> Floats:
    result = choices[0]
    for choice in choices[1:]:
        result = np.where(np.isnan(result), choice, result)
    return result
