"""Filling in the careers of pensioners and deferred members.

Tiers need their joining dates, and the offset needs their salaries and service. Where the records
lack these, they are inferred from the pension through the scheme's own formula.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reporter.arrays import Flags, Floats, Ints, ratio
from reporter.inputs.schedule import Schedule
from reporter.pension_fund.inputs.ages import ages_at_valuation, dates_at, instants
from reporter.pension_fund.inputs.assumptions import Assumptions
from reporter.pension_fund.inputs.basis import Basis
from reporter.pension_fund.inputs.members import DEFERRED, RETIRED, Members
from reporter.pension_fund.inputs.normal_ages import split_by_normal_age
from reporter.pension_fund.inputs.rules import Rules
from reporter.pension_fund.inputs.tiers import split_by_rules
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.increases import period_shares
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
        part = filled.take(rows) if own is rules else with_careers(members.take(rows), own, assumed)
        for aged, same in split_by_normal_age(part, np.arange(len(part)), own, assumed.timeline):
            yield aged, rows[same], part if len(same) == len(part) else part.take(same)


def with_careers(members: Members, rules: Rules, assumed: Assumptions) -> Members:
    """Fill in exit date, full pension, final salary, service and hire date, where it can."""
    guess, now = assumed.basis.former_members, assumed.timeline.start
    retired, born = members.status != DEFERRED, instants(members.birth_date)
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
    filled = _first_known(filled, np.minimum(guess.service or np.nan, longest))

    # Where the salary was not recorded, take the one that agrees with the pension and the service.
    earned = pension_formula.pension_earned(rules, _accrued(rules, left - filled, left), 1).result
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


def former_period_shares(members: Members, rules: Rules) -> Floats | None:
    """The share of each pension that each period of increases earned, from filled-in careers."""
    if rules.pension_increase is None:
        return None
    joined, left = _served(members)
    return period_shares(
        rules, lambda moment: _accrued(rules, joined, np.clip(moment, joined, left))
    )


def deferred_cash(members: Members, rules: Rules) -> Floats | None:
    """The automatic cash that goes with each deferred pension, in proportion to their accruals."""
    if rules.automatic_cash is None:
        return None
    joined, left = _served(members)
    earned = pension_formula.pension_earned(rules, _accrued(rules, joined, left), 1).result
    salary = ratio(members.pension, earned) * (members.status == DEFERRED)
    return pension_formula.cash_earned(rules.automatic_cash, joined, left, salary).result


def _served(members: Members) -> tuple[Floats, Floats]:
    left = instants(members.exit_date)
    return _first_known(left - members.credited_service, instants(members.hire_date)), left


def _accrued(rules: Rules, joined: Floats, left: Floats) -> Floats:
    """With any career-average pension taken as if it were on final salary."""
    average = rules.career_average.accrual.total(joined, left) if rules.career_average else 0
    return pension_formula.accrual_between(rules, joined, left) + average


def bears_offset_already(members: Members, assumed: Assumptions) -> Flags:
    """Whose pension in the data is net. It is valued as it is paid, and nothing more comes off."""
    age = ages_at_valuation(members.birth_date, assumed.timeline.valuation_date)
    is_of_age = age + 1e-9 >= (assumed.net_pensions_from_age or np.inf)
    return np.asarray((members.status == RETIRED) & is_of_age)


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
    deduction = np.minimum(_first_known(members.offset, deduction), members.pension)
    return np.where(bears_offset_already(members, assumed), 0, deduction)


def _service_to_earn(rules: Rules, share_of_salary: Floats, left: Floats) -> Floats:
    """The years before `left` over which this share of salary accrues."""
    share_of_salary = pension_formula.capped_accrual(rules, share_of_salary).result
    moments, accrued = _accrual_by_date(pension_formula.accrual_of_both_kinds(rules))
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
