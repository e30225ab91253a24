"""The normal cost, and the contributions that would pay off an unfunded liability."""

from reporter.pension_fund.analysis.liabilities.accrued import Liabilities
from reporter.pension_fund.analysis.liabilities.amortisation import Amortisation, amortise
from reporter.pension_fund.analysis.liabilities.methods import METHODS
from reporter.pension_fund.engine import FundValuation
from reporter.report.figures import Amount, Percent, Points
from reporter.report.report import Report
from reporter.report.table import MILLIONS, POINTS, RATE, Column, Row, Table
from reporter.scheme.exhibits.wording import sentence

_PERIODS = {10, 20, 30}


def add(
    report: Report, best: FundValuation, found: Liabilities, unfunded: float
) -> dict[str, object]:
    flows, figures = best.flows, dict[str, object](normal=None, amortisation=None)
    pay, cost = float(flows.earnings[0]), float(found.normal_cost[found.method].sum())
    paid, running = float(flows.contributions[0]), float(flows.administration[0])
    report.tie_out("The normal cost is measured on the projected pay", found.earnings.sum(), pay)
    if pay:
        report.add(_normal_cost(found, pay, paid / pay, running / pay))
        figures["normal"] = {
            "amount": Amount(cost),
            "rate": Percent(cost / pay),
            "with_administration": Percent((cost + running) / pay),
            "paid": Percent(paid / pay),
            "gap": Points((cost + running - paid) / pay),
            "gap_amount": Amount(cost + running - paid),
        }
    if unfunded > 0:
        years = best.review.about.liabilities.amortisation_years
        plans = amortise(flows.inputs, unfunded, sorted(_PERIODS | {years}), flows)
        chosen = next(plan for plan in plans if plan.years == years)
        ongoing = (cost + running) / pay if pay else None
        report.add(_amortisation(plans, ongoing))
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


def _normal_cost(found: Liabilities, pay: float, paid: float, running: float) -> Table:
    """`paid` and `running` are contributions and administration, as shares of `pay`."""
    rows, group = [], "Share of pay"
    for method, name in METHODS.items():
        cost = float(found.normal_cost[method].sum())
        cells = [cost, cost / pay, running, paid, cost / pay + running - paid]
        rows.append(Row([sentence(name), *cells], key=method))
    return Table(
        id="normal-cost",
        columns=[
            Column("method", "Method"),
            Column("normal_cost", "Normal cost", MILLIONS),
            Column("normal_cost_rate", "Normal cost", RATE, group),
            Column("administration_rate", "Administration", RATE, group),
            Column("contribution_rate", "Contributions", RATE, group),
            Column("gap", "Cost less contributions", POINTS),
        ],
        rows=rows,
    )


def _amortisation(plans: list[Amortisation], ongoing: float | None) -> Table:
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
    return Table(id="amortisation", columns=columns, rows=body)
