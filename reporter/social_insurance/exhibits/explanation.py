"""The steps to one person's pension, each with its arithmetic, and tied out to the result."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from reporter.errors import TieOutError
from reporter.inputs.parsing import age_in_words
from reporter.report import formats
from reporter.report.phrase import Phrase
from reporter.social_insurance.analysis.one_person import Average, Claim
from reporter.social_insurance.inputs.rules import Rules
from reporter.social_insurance.projection.accrual import accrued_by_band


@dataclass(frozen=True)
class StepLine:
    label: str
    result: str
    working: str = ""


def step(name: str, result: str, **facts: object) -> StepLine:
    working = Phrase(f"explain-working.{name}", **facts) if facts else ""
    return StepLine(Phrase(f"explain-insured.{name}", **facts), result, working)


def money(amount: float) -> str:
    return formats.number(amount, 2)


def steps_to(claim: Claim, rules: Rules) -> Iterator[StepLine]:
    qualifies, in_months = (
        claim.weeks >= claim.weeks_needed - 1e-9,
        bool(rules.retirement.qualifying_months),
    )
    paid_for, needed = (_period(x, rules, in_months) for x in (claim.weeks, claim.weeks_needed))
    yield step("weeks", paid_for, needed=needed, qualifies=qualifies, months=in_months)
    if claim.best and rules.best_years:
        yield from _average(claim.best, rules.best_years.consecutive, rules.best_years.revaluation)
    elif claim.career_average is not None:
        yield step("career_average", money(claim.career_average))
    if not qualifies:
        base, times = money(claim.grant_base), formats.trimmed(claim.grant_times)
        weekly = bool(rules.retirement.grant and rules.retirement.grant.per_weeks)
        raised = claim.grant > claim.grant_base * claim.grant_times
        yield step(
            "grant",
            money(claim.grant),
            base=base,
            times=times,
            weekly=weekly,
            paid=claim.grant > 0,
            raised=raised,
        )
        return
    pension = claim.by_formula
    if claim.best and claim.percentage is not None:
        yield from _percentage(claim, rules)
        pension = claim.percentage * claim.best.value + claim.flat
        flat = money(claim.flat) if claim.flat else None
        yield step(
            "formula",
            money(pension),
            rate=_rate(claim.percentage),
            pay=money(claim.best.value),
            flat=flat,
        )
    else:
        yield step(
            "on_career", money(pension), years=formats.trimmed(claim.weeks / rules.weeks_a_year, 2)
        )
    if claim.factor != 1:
        months_off = round(12 * (claim.age - claim.pension_age))
        facts = {
            "months": abs(months_off),
            "early": months_off < 0,
            "age": age_in_words(claim.pension_age),
        }
        yield step(
            "factor",
            money(pension * claim.factor),
            pension=money(pension),
            factor=_rate(claim.factor),
            **facts,
        )
    paid = max(pension * claim.factor, claim.minimum)
    _tie_out("The pension", paid, claim.pension)
    yield step(
        "pension",
        money(paid),
        minimum=money(claim.minimum) if claim.minimum else None,
        raised=paid == claim.minimum,
    )


def _average(best: Average, consecutive: bool, revaluation: str) -> Iterator[StepLine]:
    chosen = np.sort(np.argsort(-best.earnings, kind="stable")[: best.counted])
    if consecutive:
        runs = np.convolve(best.earnings, np.ones(best.counted), "valid")
        chosen = np.argmax(runs) + np.arange(best.counted)
    for i in chosen.tolist():
        facts = {"estimated": best.is_estimated[i], "revaluation": revaluation}
        yield step("year", money(best.earnings[i]), year=str(best.years[i]), **facts)
    mean = best.loading * float(best.earnings[chosen].mean())
    is_capped = revaluation != "nothing" and best.value < mean * (1 - 1e-9)
    if not is_capped:
        _tie_out("Average earnings", mean, best.value)
    loading = _rate(best.loading) if best.loading != 1 else None
    counts = {"counted": best.counted, "among": len(best.years), "consecutive": consecutive}
    yield step("average", money(best.value), loading=loading, capped=is_capped, **counts)


def _percentage(claim: Claim, rules: Rules) -> Iterator[StepLine]:
    rule = rules.best_years
    assert rule and claim.percentage is not None
    if total := float(rule.basic.at(claim.when)):
        yield step("basic", _rate(total))
    for band, given in zip(
        accrued_by_band(rules, claim.weeks, claim.when), rule.accrual, strict=True
    ):
        if added := band.rate * float(band.blocks):
            total += added
            months = bool(given.per_months)
            above, block = (_period(x, rules, months) for x in (band.above, band.block))
            sizes = {
                "above": above,
                "block": block,
                "blocks": formats.trimmed(float(band.blocks), 2),
            }
            yield step("band", _rate(added), rate=_rate(band.rate), months=months, **sizes)
    most = float(rule.maximum.at(claim.when)) if rule.maximum else np.inf
    _tie_out("The percentage", min(total, most), claim.percentage)
    yield step(
        "percentage", _rate(claim.percentage), total=_rate(total), capped=total > most + 1e-9
    )


def _period(weeks: float, rules: Rules, in_months: bool) -> str:
    return formats.trimmed(weeks * 12 / rules.weeks_a_year if in_months else weeks, 1)


def _rate(value: float) -> str:
    return formats.percent(round(value, 6), None)


def _tie_out(label: str, shown: float, used: float) -> None:
    if not np.isclose(shown, used, rtol=1e-9, atol=1e-9):
        raise TieOutError(f"{label}: the working gives {shown:,.6f}, and the engine {used:,.6f}.")
