"""The steps to one member's pension at the valuation date, each with its arithmetic.

The arithmetic is the engine's own (`projection/steps.py`), tied out to what the projection used.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from operator import add

import numpy as np

from reporter.errors import TieOutError
from reporter.inputs.parsing import age_in_words
from reporter.pension_fund.analysis.explanation.trace import Trace
from reporter.pension_fund.inputs.members import ACTIVE, DEFERRED, RETIRED, SURVIVOR
from reporter.pension_fund.projection import pension_formula
from reporter.pension_fund.projection.career_average import past_years
from reporter.pension_fund.projection.former_members import (
    bears_offset_already,
    commuted_shares,
    has_had_gratuity,
)
from reporter.pension_fund.projection.increases import is_blended, period_increases
from reporter.pension_fund.projection.offset import offset_today
from reporter.pension_fund.projection.steps import Step, Unit, money, rate
from reporter.report import formats
from reporter.report.figures import SetRate, Year
from reporter.report.phrase import Phrase


@dataclass(frozen=True)
class StepLine:
    label: str
    result: str
    working: str = ""


def steps_of(trace: Trace) -> dict[str, list[StepLine]]:
    """By heading. Amounts are yearly, and in the review's currency."""
    status = int(trace.member.status[0])
    parts = {"record": _record(trace)}
    if status == ACTIVE:
        parts |= {"earned": _accrual(trace), "commutation": _commutation(trace)}
    elif status == SURVIVOR:
        parts["survivor"] = _survivor(trace)
    else:
        parts["former"] = _former(trace)
    if trace.rules.pension_increase:
        parts["increases"] = _increases(trace)
    if status != SURVIVOR and trace.rules.offset:
        parts["offset"] = _offset(trace)
    applied = bool(trace.rules.offset and trace.rules.offset.applied)
    return {
        Phrase(f"explain-headings.{name}", active=status == ACTIVE, applied=applied): lines
        for name, part in parts.items()
        if (lines := list(part))
    }


def tie_out(label: str, shown: float, used: float) -> None:
    if not np.isclose(shown, used, rtol=1e-9, atol=1e-9, equal_nan=True):
        raise TieOutError(f"{label}: the working gives {shown:,.6f}, and the engine {used:,.6f}.")


def _worked(label: str, step: Step, used: float | None = None) -> StepLine:
    """`used` is the projection's own figure, which the working must come to."""
    result = step.result.item()
    if used is not None:
        tie_out(label, result, used)
    return StepLine(label, _shown(result if used is None else used, step.unit), _arithmetic(step))


def _arithmetic(step: Step) -> str:
    operands = []
    for place, operand in enumerate(step.operands):
        is_quoted = operand.label or not operand.operands
        text = _shown(operand.result.item(), operand.unit) if is_quoted else _arithmetic(operand)
        binds = step.operation == "times" or (step.operation == "less" and place == 1)
        if binds and not is_quoted and operand.operation not in ("times", "at_most"):
            text = Phrase("explain-arithmetic.brackets", a=text)
        operands.append(text)
    return Phrase(f"explain-arithmetic.{step.operation}", a=operands[0], b=operands[1])


def _shown(figure: float, unit: Unit = "money") -> str:
    if np.isnan(figure):
        return _words("not_known")
    if unit == "rate":
        return formats.percent(figure, None)
    return formats.number(figure, 2) if unit == "money" else formats.trimmed(figure, 4)


def _words(key: str, **facts: object) -> str:
    return Phrase(f"explain-steps.{key}", **facts)


def _record(trace: Trace) -> Iterator[StepLine]:
    member, accrued = trace.member, trace.accrued
    born, basis = member.birth_date[0].item(), trace.assumed.basis.age_basis.replace("-", " ")
    yield StepLine("Age", _shown(accrued.age[0], "years"), _words("born", day=born))
    yield StepLine("Age for rates", str(trace.pensions[0]["table_age"]), basis)
    tiers = accrued.tiers[0]
    if tiers and np.isnat(member.hire_date[0]):
        tiers = _words("estimated_tiers", tiers=tiers)
    for label, text in (
        ("Employer", member.employer[0]),
        ("Tiers", tiers),
        ("Subgroups", ", ".join(trace.assumed.subgroups)),
    ):
        if text:
            yield StepLine(label, "", text)
    if member.status[0] in (ACTIVE, DEFERRED):
        yield StepLine("Normal retirement age", age_in_words(accrued.normal_retirement_age[0]))
    if trace.filled_in:
        yield StepLine("Filled in by the census rules", "", trace.filled_in)


def _accrual(trace: Trace) -> Iterator[StepLine]:
    member, accrued, rules = trace.member, trace.accrued, trace.rules
    service, salary, now = accrued.service[0], accrued.final_salary[0], trace.assumed.timeline.start
    hired = member.hire_date[0].item() if np.isnan(member.credited_service[0]) else None
    yield StepLine("Service", _shown(service, "years"), _words("service", hired=hired))
    needs = _words("vesting", years=rules.vesting_years)
    yield StepLine("Vested", "yes" if accrued.vested[0] else "no", needs)
    accrual = accrued.accrual[0]
    yield _worked("Accrual", pension_formula.accrual_by_period(rules, now - service, now), accrual)
    if not np.isnan(uplift := accrued.uplift[0]) and uplift != 1:
        yield _worked("At normal retirement age", rate(accrual) * Step("number", uplift))
        accrual *= uplift
    if (most := rules.maximum_pension) is not None:
        capped = pension_formula.capped_accrual(rules, accrual).result.item()
        working = _words("maximum", maximum=SetRate(most), reached=capped >= most)
        yield StepLine("After the maximum", _shown(capped, "rate"), working)
    yield StepLine("Salary", _shown(accrued.salary[0]), _words("census"))
    if years := rules.salary_averaging:
        yield StepLine("Final salary", _shown(salary), _words("averaged", years=years))
    yield from _career_average(trace)
    average = accrued.career_average_pension if rules.career_average else None
    earned = pension_formula.pension_earned(rules, accrual, salary, average)
    yield _worked("Accrued pension", earned, accrued.accrued_pension[0])
    if rules.automatic_cash:
        cash = pension_formula.cash_earned(rules.automatic_cash, now - service, now, salary)
        yield _worked("Automatic cash", cash, accrued.automatic_cash[0])
    if rules.minimum_pension:
        minimum = rules.minimum_pension.yearly(trace.assumed.timeline)[0]
        yield StepLine("Minimum pension", _shown(minimum), _words("minimum"))
    source = _words("estimated_balance" if np.isnan(member.refund_balance[0]) else "census")
    yield StepLine("Refund balance", _shown(accrued.refund_balance[0]), source)


def _career_average(trace: Trace) -> Iterator[StepLine]:
    if (rule := trace.rules.career_average) is None:
        return
    used, is_given = trace.accrued.career_average_pension[0], True
    if np.isnan(trace.member.career_average_pension[0]):
        total, is_given = 0.0, False
        years = past_years(rule, trace.assumed, trace.member, trace.accrued.service)
        for back, year in reversed(list(enumerate(years))):
            if year.accrual[0]:
                step = money(year.pay) * rate(year.accrual) * Step("number", year.growth)
                total += step.result.item()
                yield _worked(
                    f"Earned in {trace.assumed.timeline.valuation_date.year - back}", step
                )
        tie_out("Career-average pension", total, used)
    source = _words("census" if is_given else "estimated_average")
    yield StepLine("Career-average pension", _shown(used), source)


def _increases(trace: Trace) -> Iterator[StepLine]:
    """In the first projected year."""
    rule, shares = trace.rules.pension_increase, trace.period_shares
    assert rule is not None
    days, rates = sorted(rule.for_service_before), period_increases(trace.rules, trace.assumed)[0]
    for day, share, increase in zip([*days, None], shares, rates, strict=True):
        label = _words("period", day=day, is_all=not days)
        yield StepLine(
            label, _shown(increase, "rate"), _words("period_share", share=SetRate(share))
        )
    if days:
        mean = reduce(add, (rate(share) * rate(r) for share, r in zip(shares, rates, strict=True)))
        label = "Blended rate" if is_blended(trace.rules) else "First increase"
        yield _worked(label, mean, trace.pensions[0]["increase"])


def _commutation(trace: Trace) -> Iterator[StepLine]:
    full = trace.accrued.accrued_pension[0]
    cash = float(np.nan_to_num(trace.accrued.automatic_cash[0]))
    share, gratuity, left = pension_formula.commutation(
        trace.rules, trace.assumed.basis, full, cash
    )
    if given_up := share.result.item():
        allowed, taken = (step.result.item() for step in share.operands)
        tie_out("Share given up", allowed * taken, given_up)
        working = _words("given_up", allowed=SetRate(allowed), taken=SetRate(taken))
        yield StepLine("Share given up", _shown(given_up, "rate"), working)
        yield _worked("Gratuity at pension age", gratuity)
        if cash:
            yield _worked("With the automatic cash", gratuity.named("gratuity") + money(cash))
        yield _worked("Pension left", left)


def _commuted(trace: Trace) -> float:
    if trace.member.status[0] == ACTIVE:
        return pension_formula.commuted_share(trace.rules, trace.assumed.basis)
    return float(commuted_shares(trace.member, trace.rules, trace.assumed.basis)[0])


def _former(trace: Trace) -> Iterator[StepLine]:
    member, accrued = trace.member, trace.accrued
    pension, is_retired = _shown(member.pension[0]), member.status[0] == RETIRED
    working = _words("census")
    yield StepLine("In payment" if is_retired else "Deferred", pension, working)
    if accrued.full_pension_estimated[0]:
        working = _words("estimated_full", pension=pension, kept=SetRate(1 - _commuted(trace)))
    elif np.isnan(member.pension_before_commutation[0]):
        working = _words("not_commuted")
    yield StepLine("Before commutation", _shown(accrued.accrued_pension[0]), working)
    if not is_retired and not has_had_gratuity(trace.rules, trace.assumed.basis):
        yield from _commutation(trace)
    if trace.rules.offset:
        for label, text, is_estimated in (
            ("Final salary", _shown(accrued.salary[0]), accrued.salary_estimated[0]),
            ("Service", _shown(accrued.service[0], "years"), accrued.service_estimated[0]),
        ):
            yield StepLine(label, text, _words("career", is_estimated=bool(is_estimated)))


def _survivor(trace: Trace) -> Iterator[StepLine]:
    member, rule = trace.member, trace.rules.survivors
    yield StepLine("In payment", _shown(member.pension[0]), _words("census"))
    last = [line["spouses"] + line["children"] > 0 for line in trace.pensions].index(False)
    until = Year(trace.assumed.timeline.years[last]) if trace.pensions[last]["death"] < 1 else None
    term = _words("term", until=until, recorded=member.pension_end_date[0].item())
    is_child = trace.accrued.age[0] < max(rule.child_age, rule.student_age)
    yield StepLine("Valued as", "a child's" if is_child else "a spouse's", term)


def _offset(trace: Trace) -> Iterator[StepLine]:
    member, accrued, rule = trace.member, trace.accrued, trace.rules.offset
    assert rule is not None
    deduction, is_active = accrued.offset_deduction[0], member.status[0] == ACTIVE
    if bears_offset_already(member, trace.assumed)[0]:
        yield StepLine("Off the pension", _shown(0), _words("already_net"))
        return
    if np.isnan(deduction):
        yield StepLine("Off the pension", _shown(deduction), _words("no_career"))
        return
    if is_active or np.isnan(member.offset[0]):
        test = offset_today(rule, trace.assumed.timeline, _commuted(trace))
        state, offset, off = test.steps(accrued.accrued_pension, accrued.salary, accrued.service)
        line = _worked("Social security", state, accrued.social_security[0])
        short = _words("not_qualified", years=rule.social_security.qualifying_years)
        yield line if accrued.social_security[0] else StepLine(line.label, line.result, short)
        yield _worked("Excess over the limit", offset, accrued.offset[0])
        if not is_active and off.result.item() > member.pension[0] + 1e-6:
            off = off.at_most(money(member.pension))
        yield _worked("Off the pension", off, deduction)
    else:
        yield StepLine("Off the pension", _shown(deduction), _words("settled"))
    if deduction > 0:
        yield StepLine("Comes off from", "", formats.long_date(accrued.offset_from[0].item()))
