"""The two actuarial liabilities, by branch."""

import numpy as np

from reporter.inputs.timeline import Timeline
from reporter.report.figures import Amount, Percent, Ratio
from reporter.report.report import Report
from reporter.report.table import DECIMAL, Cell, Column, Row, Table
from reporter.scheme.financing.discounting import present_value
from reporter.social_insurance.analysis.branch_funds import branches_of
from reporter.social_insurance.analysis.liabilities import RUN_OFF_YEARS, run_off
from reporter.social_insurance.engine import InsuranceValuation
from reporter.social_insurance.exhibits.common import (
    BRANCH_TITLES,
    money_unit,
)
from reporter.social_insurance.inputs.branch_rules import BRANCHES
from reporter.social_insurance.inputs.history import History


def add(report: Report, best: InsuranceValuation, history: History) -> None:
    """Names `liabilities`, by branch and under `total`; None if the chapter is off."""
    if not report.has("liabilities"):
        report.name(liabilities=None)
        return
    flows, day = best.flows, best.review.about.valuation_date
    branches, payments = branches_of(flows, flows.projection, history), run_off(flows.projection)
    rates = best.review.basis.discount_rates(Timeline(day, RUN_OFF_YEARS))
    paid = history.by_branch("benefits", day.year)
    is_actual = paid.keys() == branches.keys()
    lines = {
        name: np.array([paid[name] if is_actual else b.benefits[0], b.opening_assets, 0, 0])
        for name, b in branches.items()
    }
    for name in BRANCHES:
        values = [present_value(p[name], rates) for p in (payments.in_payment, payments.accrued)]
        lines[name if name in lines else "long_term"][2:] += values
    lines["total"] = np.sum(list(lines.values()), axis=0)
    report.name(liabilities={name: _figures(*line) for name, line in lines.items()})
    unit, groups = money_unit(lines["total"]), ("Benefits in payment", "With rights earned")
    report.add(
        Table(
            id="liabilities",
            facts={"is_actual": is_actual},
            columns=[
                Column("branch", "Branch"),
                Column("benefits", "A year's benefits", unit, adds=True),
                Column("fund", "Fund", unit, adds=True),
                Column("in_payment", "Liability", unit, groups[0], adds=True),
                Column("in_payment_multiple", "Years of benefits", DECIMAL, groups[0]),
                Column("accrued", "Liability", unit, groups[1], adds=True),
                Column("accrued_multiple", "Years of benefits", DECIMAL, groups[1]),
            ],
            rows=[_row(name, len(branches) > 1, *line) for name, line in lines.items()],
            printed=None if len(branches) > 1 else [BRANCH_TITLES["long_term"]],
        )
    )


def _row(
    name: str, has_total: bool, benefits: float, fund: float, in_payment: float, accrued: float
) -> Row:
    cells: list[Cell] = [BRANCH_TITLES.get(name, "All branches"), benefits, fund]
    for liability in (in_payment, accrued):
        cells += [liability, liability / benefits if benefits else None]
    return Row(cells, "total" if has_total and name == "total" else "body", key=name)


def _figures(benefits: float, fund: float, in_payment: float, accrued: float) -> dict[str, object]:
    return {
        "fund": Amount(fund),
        "in_payment": Amount(in_payment),
        "accrued": Amount(accrued),
        "in_payment_cover": Percent(fund / in_payment) if in_payment else None,
        "accrued_cover": Percent(fund / accrued) if accrued else None,
        **{
            f"{name}_multiple": Ratio(amount / benefits if benefits else 0)
            for name, amount in (("fund", fund), ("in_payment", in_payment), ("accrued", accrued))
        },
    }
