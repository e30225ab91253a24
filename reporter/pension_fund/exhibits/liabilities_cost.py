"""The normal cost, and the contributions that would pay off an unfunded liability."""

from reporter.pension_fund.analysis.liabilities.accrued import Liabilities
from reporter.pension_fund.analysis.liabilities.amortisation import Amortisation, amortise
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.report.figures import Amount, Percent, Points
from reporter.report.report import Report
from reporter.report.table import MILLIONS, POINTS, RATE, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.exhibits.wording import Words, sentence

_PERIODS = {10, 20, 30}


def add(report: Report, best: Valuation, found: Liabilities, unfunded: float) -> dict[str, object]:
    flows, figures = best.flows, dict[str, object](normal=None, amortisation=None)
    pay, cost = float(flows.earnings[0]), float(found.normal_cost[found.method].sum())
    paid, running = float(flows.contributions[0]), float(flows.administration[0])
    report.tie_out("The normal cost is measured on the projected pay", found.earnings.sum(), pay)
    if pay:
        report.add(_normal_cost(found, best))
        figures["normal"] = {
            "amount": Amount(cost),
            "rate": Percent(cost / pay),
            "with_administration": Percent((cost + running) / pay),
            "paid": Percent(paid / pay),
            "gap": Points((cost + running - paid) / pay),
            "gap_amount": Amount(cost + running - paid),
        }
    if unfunded > 0:
        years = report.review.about.liabilities.amortisation_years
        plans = amortise(report.review, unfunded, sorted(_PERIODS | {years}))
        chosen = next(plan for plan in plans if plan.years == years)
        ongoing = (cost + running) / pay if pay else None
        report.add(_amortisation(plans, ongoing, METHODS[found.method]))
        figures["amortisation"] = {
            "years": years,
            "amount": Amount(chosen.level_amount),
            "rate": chosen.share_of_pay and Percent(chosen.share_of_pay),
            "first_payment": chosen.first_payment and Amount(chosen.first_payment),
            "total_rate": Percent((ongoing or 0) + (chosen.share_of_pay or 0)),
            "debt_grows": chosen.debt_grows,
            "interest": Amount(unfunded * flows.discount_rate[0]),
        }
    return figures


def _normal_cost(found: Liabilities, best: Valuation) -> Table:
    flows, group = best.flows, "Share of pay"
    pay = float(flows.earnings[0])
    paid, running = float(flows.contributions[0]) / pay, float(flows.administration[0]) / pay
    rows = []
    for method, name in METHODS.items():
        cost = float(found.normal_cost[method].sum())
        cells = [cost, cost / pay, running, paid, cost / pay + running - paid]
        rows.append(Row([sentence(name), *cells], key=method))
    return Table(
        id="normal-cost",
        title=f"The cost of service in {Words.of(best.review).year(flows.years[0])}",
        columns=[
            Column("method", "Method"),
            Column("normal_cost", "Normal cost", MILLIONS),
            Column("normal_cost_rate", "Normal cost", RATE, group),
            Column("administration_rate", "Administration", RATE, group),
            Column("contribution_rate", "Contributions", RATE, group),
            Column("gap", "Cost less contributions", POINTS),
        ],
        rows=rows,
        note="Contributions are those of employers and members together. Figures are rounded, so "
        "they may not add exactly.",
    )


def _amortisation(plans: list[Amortisation], ongoing: float | None, method: str) -> Table:
    columns = [Column("years", "Period"), Column("amount", "As a level yearly sum", MILLIONS)]
    if ongoing is not None:
        group = "As a level share of pay"
        columns += [
            Column("amortisation_rate", "Past service", RATE, group),
            Column("ongoing_rate", "New service and administration", RATE, group),
            Column("total_rate", "Total", RATE, group, ("amortisation_rate", "ongoing_rate")),
        ]
    body = []
    for plan in plans:
        label, share = f"{plan.years} year{'s' * (plan.years > 1)}", plan.share_of_pay or 0.0
        rates = [] if ongoing is None else [share, ongoing, share + ongoing]
        body.append(Row([label, plan.level_amount, *rates], key=str(plan.years)))
    return Table(
        id="amortisation",
        title="Paying off the unfunded liability",
        columns=columns,
        rows=body,
        note=f"By the {method} method, with payments starting at once."
        + ("" if ongoing is None else " New service and administration are the first year's."),
    )
