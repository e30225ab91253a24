"""The steps to one member's pension at the valuation date, each with its arithmetic."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from reporter.inputs.timeline import instant
from reporter.pension_fund.analysis.explanation.trace import Trace
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from reporter.pension_fund.projection import pension_formula as benefits
from reporter.pension_fund.projection.former_members import commuted_shares, has_had_gratuity
from reporter.pension_fund.projection.offset import offset_tests
from reporter.report import formats


@dataclass(frozen=True)
class Step:
    label: str
    result: str
    working: str = ""


def steps_of(trace: Trace) -> dict[str, list[Step]]:
    """By heading. Amounts are yearly, and in the review's currency."""
    status = int(trace.member.status[0])
    parts = {"The record": _record(trace)}
    if status == ACTIVE:
        parts["The pension earned so far"] = _accrual(trace)
        parts["Commutation of that pension"] = _commutation(trace)
    elif status == SURVIVOR:
        parts["The survivor's pension"] = _survivor(trace)
    else:
        parts["The pension"] = _former(trace)
    if status != SURVIVOR and trace.rules.offset:
        title = "The offset" + (", if the member left today" if status == ACTIVE else "")
        parts[title + ("" if trace.rules.offset.applied else " (not applied)")] = _offset(trace)
    return {heading: found for heading, steps in parts.items() if (found := list(steps))}


def _money(amount: float) -> str:
    return "not known" if np.isnan(amount) else formats.number(amount, 2)


def _years(years: float) -> str:
    return "not known" if np.isnan(years) else formats.trimmed(years, 4)


def _rate(rate: float) -> str:
    return formats.percent(rate, None)


def _record(trace: Trace) -> Iterator[Step]:
    member, facts = trace.member, trace.facts
    born, basis = member.birth_date[0].item(), trace.assumed.basis.age_basis.replace("-", " ")
    yield Step("Age", _years(facts.age[0]), f"born {formats.long_date(born)}")
    yield Step("Age for rates", str(trace.pensions[0]["table_age"]), basis)
    tiers = facts.tiers[0]
    if tiers and np.isnat(member.hire_date[0]):
        tiers += " (on an ESTIMATED date of joining)"
    for label, text in (("Employer", member.employer[0]), ("Tiers", tiers)):
        if text:
            yield Step(label, "", text)
    if member.status[0] in (ACTIVE, DEFERRED):
        yield Step("Normal retirement age", str(trace.rules.normal_retirement_age))
    if trace.filled_in:
        yield Step("Filled in by the census rules", "", trace.filled_in)


def _accrual(trace: Trace) -> Iterator[Step]:
    member, facts, rules = trace.member, trace.facts, trace.rules
    service, salary, now = facts.service[0], facts.final_salary[0], trace.assumed.timeline.start
    source = "credited, as in the census"
    if np.isnan(member.credited_service[0]):
        source = f"from {formats.long_date(member.hire_date[0].item())}"
    yield Step("Service", _years(service), source)
    yield Step("Vested", "yes" if facts.vested[0] else "no", f"needs {rules.vesting_years} years")
    changes = [instant(day) for day, _ in rules.accrual.changes]
    ends = [now - service, *(c for c in changes if now - service < c < now), now]
    terms = (f"{_years(b - a)} × {_rate(float(rules.accrual.at(a)))}" for a, b in pairwise(ends))
    yield Step("Accrual", _rate(facts.accrual[0]), " + ".join(terms))
    capped = float(benefits.capped_accrual(rules, facts.accrual)[0])
    if rules.maximum_pension is not None:
        reached = "reached" if capped >= rules.maximum_pension else "not reached"
        yield Step("After the maximum", _rate(capped), f"{_rate(rules.maximum_pension)}, {reached}")
    yield Step("Salary", _money(facts.salary[0]), "as in the census")
    if years := rules.salary_averaging:
        working = f"mean of up to {years} years' pay, run back at the assumed increases"
        yield Step("Final salary", _money(salary), working)
    working = f"{_rate(capped)} × {_money(salary)}"
    yield Step("Accrued pension", _money(facts.accrued_pension[0]), working)
    if rules.minimum_pension:
        minimum = rules.minimum_pension.yearly(trace.assumed.timeline)[0]
        yield Step("Minimum pension", _money(minimum), "applied on leaving, if vested")
    is_given = not np.isnan(member.refund_balance[0])
    source = "as in the census" if is_given else "ESTIMATED from past rates, pay and interest"
    yield Step("Refund balance", _money(facts.refund_balance[0]), source)


def _commutation(trace: Trace) -> Iterator[Step]:
    rule, basis, full = trace.rules.commutation, trace.assumed.basis, trace.facts.accrued_pension[0]
    if rule and (share := benefits.commuted_share(trace.rules, basis)):
        working = f"{_rate(rule.share)} allowed × {_rate(basis.commutation_take_up)} taken"
        yield Step("Share given up", _rate(share), working)
        gratuity = full * benefits.gratuity_multiple(trace.rules, basis)
        working = f"{_money(full)} × {_rate(share)} × {formats.trimmed(rule.factor)}"
        yield Step("Gratuity at pension age", _money(gratuity), working)
        yield Step(
            "Pension left", _money(full * (1 - share)), f"{_money(full)} × {_rate(1 - share)}"
        )


def _commuted(trace: Trace) -> float:
    if trace.member.status[0] == ACTIVE:
        return benefits.commuted_share(trace.rules, trace.assumed.basis)
    return float(commuted_shares(trace.member, trace.rules, trace.assumed.basis)[0])


def _former(trace: Trace) -> Iterator[Step]:
    member, facts = trace.member, trace.facts
    pension, is_retired = member.pension[0], member.status[0] == RETIRED
    yield Step("In payment" if is_retired else "Deferred", _money(pension), "as in the census")
    working = "as in the census"
    if facts.full_pension_estimated[0]:
        kept = 1 - _commuted(trace)
        working = f"ESTIMATED: {_money(pension)} ÷ {_rate(kept)}"
    elif np.isnan(member.pension_before_commutation[0]):
        working = "none has been commuted"
    yield Step("Before commutation", _money(facts.accrued_pension[0]), working)
    if not is_retired and not has_had_gratuity(trace.rules, trace.assumed.basis):
        yield from _commutation(trace)
    if trace.rules.offset:
        for label, text, is_estimated in (
            ("Final salary", _money(facts.salary[0]), facts.salary_estimated[0]),
            ("Service", _years(facts.service[0]), facts.service_estimated[0]),
        ):
            guessed = "ESTIMATED from the pension, the formula and basis.former_members"
            yield Step(label, text, guessed if is_estimated else "from the census")


def _survivor(trace: Trace) -> Iterator[Step]:
    member = trace.member
    yield Step("In payment", _money(member.pension[0]), "as in the census")
    alive = [line["spouses"] + line["children"] > 0 for line in trace.pensions]
    last = alive.index(False)
    term = "for life"
    if trace.pensions[last]["death"] < 1:
        day = trace.assumed.timeline.valuation_date
        term = f"until the middle of {formats.scheme_year(day.year + 1 + last, day)} at the latest"
    if not np.isnat(member.pension_end_date[0]):
        term += f"; the census has {formats.long_date(member.pension_end_date[0].item())}"
    rule = trace.rules.survivors
    is_child = trace.facts.age[0] < max(rule.child_age, rule.student_age)
    yield Step("Valued as", "a child's" if is_child else "a spouse's", term)


def _offset(trace: Trace) -> Iterator[Step]:
    facts, rule = trace.facts, trace.rules.offset
    assert rule is not None
    deduction, salary, state = facts.offset_deduction[0], facts.salary[0], facts.social_security[0]
    if np.isnan(deduction):
        yield Step("Off the pension", "not known", "needs the final salary or the service")
        return
    working = "as in the census, and at most the pension"
    if trace.member.status[0] == ACTIVE or np.isnan(trace.member.offset[0]):
        commuted = _commuted(trace)
        test, law = offset_tests(rule, trace.assumed.timeline, commuted)[0], rule.social_security
        working = (
            f"{_rate(float(law.pension_rate.at(facts.service[0])))} × min({_money(salary)}, "
            f"{_money(test.ceiling)}), at least {_money(test.minimum)}"
        )
        short = f"fewer than {formats.trimmed(law.qualifying_years)} years"
        yield Step("Social security", _money(state), working if state else short)
        tested = facts.accrued_pension[0] * (1 if test.is_on_full_pension else 1 - commuted)
        working = f"{_money(tested)} + {_money(state)} − {_rate(rule.limit)} × {_money(salary)}"
        working += f", between 0 and {_money(tested)}"
        yield Step("Excess over the limit", _money(facts.offset[0]), working)
        working = f"{_money(facts.offset[0])} × {_rate(test.share_deducted)}"
    yield Step("Off the pension", _money(deduction), working)
    if deduction > 0:
        yield Step("Comes off from", "", formats.long_date(facts.offset_from[0].item()))
