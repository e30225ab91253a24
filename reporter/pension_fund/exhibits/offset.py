"""What the social security offset does to the fund."""

import numpy as np

from reporter.pension_fund.engine import FundEngine
from reporter.pension_fund.exhibits import offset_examples
from reporter.pension_fund.exhibits.outgo import GROUPS
from reporter.pension_fund.inputs.data import FundReview, read_membership
from reporter.pension_fund.inputs.members import DEFERRED, RETIRED
from reporter.pension_fund.projection.assumptions import assumptions_of
from reporter.pension_fund.projection.former_members import careers_by_rules, offset_deductions
from reporter.pension_fund.projection.offset import share_of_year_in_force
from reporter.pension_fund.projection.pension_formula import commuted_share
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Amount, Count, Percent, SetRate, Year
from reporter.report.report import Report
from reporter.report.table import MILLIONS, RATE, YEAR, Column, Row, Table
from reporter.scheme.analysis.solver import Solver, meets
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.analysis.valuation import Valuation, value
from reporter.scheme.exhibits.headline import depletion_heading, lasts_until, outcome
from reporter.scheme.exhibits.solutions_wording import schedule_text
from reporter.scheme.exhibits.wording import Words
from reporter.scheme.financing.discounting import discount_factors

_TESTS = {"full-pension": "the full pension", "after-commutation": "the pension after the gratuity"}


def add(report: Report, plan: Plan) -> None:
    review: FundReview = report.review
    rule, best = review.scheme.offset, plan.base
    if rule is None or not report.has("offset"):
        report.name(offset=None)
        return
    flipped = value(FundEngine(), review.changed({"scheme.offset.applied": not rule.applied}))
    without, applied = (flipped, best) if rule.applied else (best, flipped)
    variants = {"none": without, rule.tested_on: applied}
    if commuted_share(review.scheme, review.basis):
        other = next(test for test in _TESTS if test != rule.tested_on)
        variants[other] = value(
            FundEngine(), applied.review.changed({"scheme.offset.tested_on": other})
        )
    saving = without.indicators.pv_benefits - applied.indicators.pv_benefits
    in_force = share_of_year_in_force(applied.review.scheme.offset, assumptions_of(review).timeline)
    t = int(np.argmax(in_force))
    savings = _savings(without, applied)
    report.add(_results(variants, best), savings, *_charts(without, applied))
    report.name(
        offset={
            **offset_examples.add(report, rule),
            "applied": rule.applied,
            "start": rule.start,
            "limit": SetRate(rule.limit),
            "age": rule.social_security.age,
            "on_full_pension": rule.tested_on == "full-pension",
            "without": outcome(without),
            "with": outcome(applied),
            "other_test_saving": next(
                (
                    Amount(without.indicators.pv_benefits - v.indicators.pv_benefits)
                    for v in list(variants.values())[2:]
                ),
                None,
            ),
            "saving": Amount(saving),
            "saving_share": Percent(saving / (without.indicators.pv_benefits or 1)),
            "first_year": Year(best.flows.years[t]),
            "first_saving": Amount(without.flows.benefits[t] - applied.flows.benefits[t]),
            "by_group": {row.key: _saving(row) for row in savings.rows},
            "rates": None if rule.applied else _rates_with(applied, plan),
            **_affected(applied.review),
        }
    )


def _saving(row: Row) -> dict[str, object]:
    *_, amount, share = (cell if isinstance(cell, float) else 0.0 for cell in row.cells)
    return {"saving": Amount(amount), "share": Percent(share)}


def _rates_with(applied: Valuation, plan: Plan) -> dict[str, object] | None:
    """What would replace the recommended rates if the offset were applied, where that is less.

    `text` is None if no rise would then be needed.
    """
    chosen = plan.recommended
    if not (chosen and chosen.complete):
        return None
    if meets(plan.targets, applied):
        return {"text": None}
    answer = Solver(applied).solve(plan.targets, plan.start, chosen.shape).complete
    if not answer or answer.rate >= chosen.complete.rate:
        return None
    return {"text": schedule_text(answer.steps), "rate": SetRate(answer.rate)}


def _affected(review: FundReview) -> dict[str, object]:
    """How many of today's pensioners and deferred members have an offset, now or later."""
    members, assumed = read_membership(review).members, assumptions_of(review)
    former = members.take((members.status == RETIRED) | (members.status == DEFERRED))
    estimated = np.isnan(former.offset) & np.isnan(former.final_salary)
    counts = np.zeros(4)
    for rules, _, part in careers_by_rules(former, review.scheme, assumed):
        counts += np.bincount(
            part.status, part.count * (offset_deductions(part, rules, assumed) > 0), 4
        )
    return {
        "pensioners": Count(counts[RETIRED]),
        "deferreds": Count(counts[DEFERRED]),
        "careers_estimated": bool(estimated.any()),
    }


def _results(variants: dict[str, Valuation], best: Valuation) -> Table:
    base = variants["none"].indicators.pv_benefits
    return Table(
        id="offset-results",
        title="The fund with and without the offset",
        columns=[
            Column("variant", ""),
            Column("depletion_year", depletion_heading(best), YEAR),
            Column("level_rate", "Level rate", RATE),
            Column("pv_benefits", "Benefits", MILLIONS, "Present value"),
            Column("saving", "Saving", MILLIONS, "Present value"),
        ],
        rows=[
            Row(
                [
                    f"Offset tested on {_TESTS[name]}" if name in _TESTS else "No offset",
                    lasts_until(v, best),
                    v.indicators.level_rate,
                    v.indicators.pv_benefits,
                    base - v.indicators.pv_benefits if name in _TESTS else None,
                ],
                key=name,
            )
            for name, v in variants.items()
        ],
    )


def _savings(without: Valuation, applied: Valuation) -> Table:
    discount = discount_factors(without.flows.discount_rate)
    before, after = (v.flows.ledger.benefits @ discount for v in (without, applied))
    lines = [(key, label, before[rows].sum(), after[rows].sum()) for key, label, rows in GROUPS]
    lines.append(("total", "Total", without.indicators.pv_benefits, applied.indicators.pv_benefits))
    group = "Present value of benefits"
    return Table(
        id="offset-savings",
        title="Whose benefits the offset reduces",
        columns=[
            Column("group", "Status at the valuation date"),
            Column("without", "No offset", MILLIONS, group, adds=True),
            Column("with", "With it", MILLIONS, group, adds=True),
            Column("saving", "Saving", MILLIONS, group, ("without", "-with"), adds=True),
            Column("saving_share", "Share saved", RATE),
        ],
        rows=[
            Row(
                [label, float(a), float(b), float(a - b), float(1 - b / a) if a else None],
                "total" if key == "total" else "body",
                key=key,
            )
            for key, label, a, b in lines
        ],
    )


def _charts(without: Valuation, applied: Valuation) -> tuple[LineChart, LineChart]:
    years, words = without.flows.years, Words.of(without.review)
    before, after = without.indicators.depletion_year, applied.indicators.depletion_year
    saved = 1 - applied.indicators.pv_benefits / (without.indicators.pv_benefits or 1)
    gain = applied.fund.net_assets[-1] - without.fund.net_assets[-1]
    title = f"The offset adds {words.money(gain)} to net assets by {words.year(years[-1])}"
    if before and not after:
        title = "With the offset, the assets last throughout the projection"
    elif before and after == before:
        title = f"With or without the offset, the assets run out in {words.year(before)}"
    elif before and after:
        title = (
            f"With the offset the assets run out in {words.year(after)}, not {words.year(before)}"
        )
    shown = years <= (max(after + 3, years[0] + 9) if after else years[-1])
    return (
        LineChart(
            id="offset-benefits",
            title=f"The offset lowers the value of benefits by {formats.percent(saved, 0)}"
            if without.indicators.pv_benefits and saved >= 0.005
            else "The offset makes little or no difference to benefits",
            alt="Lines showing yearly benefits with and without the offset.",
            x=years,
            series=[
                Series("No offset", without.flows.benefits, "dashed"),
                Series("With the offset", applied.flows.benefits),
            ],
            unit=MILLIONS,
            y_label="Benefits",
        ),
        LineChart(
            id="offset-assets",
            title=title,
            alt="Lines showing net assets with and without the offset.",
            x=years[shown],
            series=[
                Series("No offset", without.fund.net_assets[shown], "dashed"),
                Series("With the offset", applied.fund.net_assets[shown]),
            ],
            unit=MILLIONS,
            y_label="Net assets at the year's end",
        ),
    )
