"""The special contributions that the projection counts on."""

from reporter.inputs.timeline import Timeline
from reporter.report import formats
from reporter.report.figures import Amount, Percent, Year
from reporter.report.report import Report
from reporter.report.table import COUNT, MONEY, Column, Row, Table
from reporter.scheme.analysis.solver_plan import Plan
from reporter.scheme.analysis.special_solver import SpecialSolution, solve_special
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.cash_flows import SpecialPayments
from reporter.scheme.exhibits.wording import Figures, maybe
from reporter.scheme.inputs.special_contributions import payments


def add(report: Report, best: Valuation) -> None:
    """Adds `special-contributions`. Names `special_contributions`, which is None without any."""
    if not best.flows.special:
        report.name(special_contributions=None)
        return
    day, promised = best.review.about.valuation_date, best.review.scheme.special_contributions
    timeline = Timeline(day, len(best.flows.years))
    counted = [p for p in payments(promised, day) if SpecialPayments.within(timeline, [p[:2]])]
    rows, worth = [], 0.0
    for key in dict.fromkeys(payment.promise for payment in counted):
        own = [(p.day, p.amount) for p in counted if p.promise == key]
        value = SpecialPayments.within(timeline, own).present_value(best.flows.discount_rate)
        first, amount = own[0]
        paid = sum(amount for _, amount in own)
        rows.append(Row([formats.long_date(first), len(own), amount, paid, value], key=key))
        worth += value
    total = sum(payment.amount for payment in counted)
    if len(rows) > 1:
        rows.append(Row(["Total", len(counted), None, total, worth], "total", key="total"))
    columns = [
        Column("first_due", "First due"),
        Column("payments", "Yearly payments", COUNT, adds=True),
        Column("first_payment", "First payment", MONEY),
        Column("total", "In all", MONEY, adds=True),
        Column("present_value", "Present value", MONEY, adds=True),
    ]
    report.add(Table("special-contributions", columns=columns, rows=rows))
    flows = best.flows
    received = float((flows.all_contributions - flows.contributions).sum())
    report.tie_out("Special contributions reach the fund", total, received)
    without = best.changed({"scheme.special_contributions": None}).indicators
    report.name(
        special_contributions={
            "count": len(counted),
            "total": Amount(total),
            "first": counted[0].day,
            "last": counted[-1].day,
            "without": {
                "depletion_year": maybe(Year, without.depletion_year),
                "level_rate": maybe(Percent, without.level_rate),
            },
        }
    )


def add_needed(report: Report, plan: Plan) -> None:
    """Names `special_needed`: the `single` and the `yearly` payment that would meet the targets."""

    def figures(found: SpecialSolution | None) -> Figures | None:
        if found is None:
            return None
        return {
            "start": found.start,
            "years": found.years,
            "amount": Amount(found.amount),
            "depletion_year": maybe(Year, found.valuation.indicators.depletion_year),
        }

    found = solve_special(plan.base, plan.targets)
    needed = found and {"single": figures(found.single), "yearly": figures(found.yearly)}
    report.name(special_needed=needed)
