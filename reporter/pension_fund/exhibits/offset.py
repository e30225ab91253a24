"""What the social security offset does to the fund."""

from dataclasses import replace

import numpy as np

from reporter.arrays import Floats
from reporter.pension_fund.engine import FundValuation
from reporter.pension_fund.exhibits import offset_examples
from reporter.pension_fund.exhibits.outgo import groups_shown
from reporter.pension_fund.inputs.members import DEFERRED, RETIRED
from reporter.pension_fund.projection.former_members import careers_by_rules, offset_deductions
from reporter.pension_fund.projection.offset import share_of_year_in_force
from reporter.pension_fund.projection.pension_formula import commuted_share
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Amount, Count, Percent, SetRate, Year
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import MILLIONS, RATE, YEAR, Column, Row, Table
from reporter.scheme.analysis.solver import Solver, meets
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.exhibits.headline import depletion_heading, lasts_until, outcome
from reporter.scheme.exhibits.solutions_wording import schedule_text
from reporter.scheme.financing.discounting import discount_factors

_TESTS: tuple[str, ...] = ("full-pension", "after-commutation")
_Group = tuple[str, str, float, float]  # key, label, and value of benefits without and with it


def add(report: Report, best: FundValuation, plan: Plan) -> None:
    review, rule = best.review, best.review.scheme.offset
    if rule is None or not report.has("offset"):
        report.name(offset=None)
        return
    flipped = best.changed({"scheme.offset.applied": not rule.applied})
    without, applied = (flipped, best) if rule.applied else (best, flipped)
    variants, other_saving = {"none": without, rule.tested_on: applied}, None
    if commuted_share(review.scheme, review.basis):
        other = next(test for test in _TESTS if test != rule.tested_on)
        variants[other] = applied.changed({"scheme.offset.tested_on": other})
        other_saving = Amount(_saving(without, variants[other]))
    saving, timeline = _saving(without, applied), best.flows.inputs.assumed.timeline
    t = int(np.argmax(share_of_year_in_force(applied.review.scheme.offset, timeline)))
    groups = _by_group(without, applied)
    report.add(_results(variants, best), _savings(groups), *_charts(without, applied))
    report.name(
        offset={
            **offset_examples.add(report, best.flows.inputs, rule),
            "applied": rule.applied,
            "start": rule.start,
            "limit": SetRate(rule.limit),
            "age": rule.social_security.age,
            "on_full_pension": rule.tested_on == "full-pension",
            "without": outcome(without),
            "with": outcome(applied),
            "other_test_saving": other_saving,
            "saving": Amount(saving),
            "saving_share": Percent(saving / (without.indicators.pv_benefits or 1)),
            "first_year": Year(best.flows.years[t]),
            "first_saving": Amount(without.flows.benefits[t] - applied.flows.benefits[t]),
            "by_group": {
                key: {"saving": Amount(a - b), "share": Percent(1 - b / a if a else 0)}
                for key, _, a, b in groups
            },
            "rates": None if rule.applied else _rates_with(plan),
            **_affected(applied),
        }
    )


def _saving(without: FundValuation, applied: FundValuation) -> float:
    return without.indicators.pv_benefits - applied.indicators.pv_benefits


def _by_group(without: FundValuation, applied: FundValuation) -> list[_Group]:
    discount = discount_factors(without.flows.discount_rate)
    before, after = (v.flows.ledger.benefits @ discount for v in (without, applied))
    return [
        *(
            (g.key, g.plain_label, float(before[g.accounts].sum()), float(after[g.accounts].sum()))
            for g in groups_shown(without)
            if g.accounts
        ),
        ("total", "Total", without.indicators.pv_benefits, applied.indicators.pv_benefits),
    ]


def _rates_with(plan: Plan) -> dict[str, object] | None:
    """What would replace the recommended rates if the offset were applied, where that is less.

    `text` is None if no rise would then be needed.
    """
    chosen = plan.recommended
    if not (chosen and chosen.complete) or chosen is plan.given:
        return None
    applied = plan.base.changed({"scheme.offset.applied": True})
    if meets(plan.targets, applied):
        return {"text": None}
    answer = Solver(applied, plan.by_payer).solve(plan.targets, plan.start, chosen.shape).complete
    if not answer or answer.rate >= chosen.complete.rate:
        return None
    return {"text": schedule_text(answer.steps), "rate": SetRate(answer.rate)}


def _affected(applied: FundValuation) -> dict[str, object]:
    """How many of today's pensioners and deferred members have an offset, now or later."""
    members, assumed = applied.flows.inputs.members, applied.flows.inputs.assumed
    former = members.take((members.status == RETIRED) | (members.status == DEFERRED))
    estimated = np.isnan(former.offset) & np.isnan(former.final_salary)
    counts = np.zeros(4)
    for rules, _, part in careers_by_rules(former, applied.review.scheme, assumed):
        counts += np.bincount(
            part.status, part.count * (offset_deductions(part, rules, assumed) > 0), 4
        )
    return {
        "pensioners": Count(counts[RETIRED]),
        "deferreds": Count(counts[DEFERRED]),
        "careers_estimated": bool(estimated.any()),
    }


def _results(variants: dict[str, FundValuation], best: FundValuation) -> Table:
    rows = []
    for name, v in variants.items():
        saving = _saving(variants["none"], v) if name in _TESTS else None
        cells = [lasts_until(v, best), v.indicators.level_rate, v.indicators.pv_benefits, saving]
        rows.append(Row([Phrase(f"offset-results.{name}"), *cells], key=name))
    return Table(
        id="offset-results",
        columns=[
            Column("variant", ""),
            Column("depletion_year", depletion_heading(best), YEAR),
            Column("level_rate", "Level rate", RATE),
            Column("pv_benefits", "Benefits", MILLIONS, "Present value"),
            Column("saving", "Saving", MILLIONS, "Present value"),
        ],
        rows=rows,
    )


def _savings(groups: list[_Group]) -> Table:
    group = "Present value of benefits"
    *body, total = (
        Row([label, a, b, a - b, 1 - b / a if a else None], key=key) for key, label, a, b in groups
    )
    return Table(
        id="offset-savings",
        columns=[
            Column("group", "Status at the valuation date"),
            Column("without", "No offset", MILLIONS, group, adds=True),
            Column("with", "With it", MILLIONS, group, adds=True),
            Column("saving", "Saving", MILLIONS, group, ("without", "-with"), adds=True),
            Column("saving_share", "Share saved", RATE),
        ],
        rows=[*body, replace(total, role="total")],
    )


def _charts(without: FundValuation, applied: FundValuation) -> tuple[LineChart, LineChart]:
    def pair(before: Floats, after: Floats) -> list[Series]:
        return [Series("No offset", before, "dashed"), Series("With the offset", after)]

    years, runs_out = without.flows.years, applied.indicators.depletion_year
    shown = years <= (max(runs_out + 3, years[0] + 9) if runs_out else years[-1])
    return (
        LineChart(
            id="offset-benefits",
            x=years,
            series=pair(without.flows.benefits, applied.flows.benefits),
            unit=MILLIONS,
            y_label="Benefits",
        ),
        LineChart(
            id="offset-assets",
            facts={"gain": Amount(applied.fund.net_assets[-1] - without.fund.net_assets[-1])},
            x=years[shown],
            series=pair(without.fund.net_assets[shown], applied.fund.net_assets[shown]),
            unit=MILLIONS,
            y_label="Net assets at the year's end",
        ),
    )
