"""How the offset works for one member: worked examples, charts and a diagram."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.timeline import Timeline
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.rules import Offset
from reporter.pension_fund.projection import pension_formula as benefits
from reporter.pension_fund.projection.offset import OffsetTest, offset_tests
from reporter.report.chart import Box, FlowDiagram, LineChart, Series
from reporter.report.figures import Amount, Count, Percent, SetRate
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import COUNT, MONEY, RATE, Column, Row, Table


@dataclass(frozen=True)
class _Careers:
    """Shares of one salary, for careers of several lengths at today's accrual rate."""

    salary: float
    service: Floats
    fund: Floats
    state: Floats
    offset: Floats


def add(report: Report, review: FundReview, rule: Offset) -> dict[str, object]:
    timeline, wanted = Timeline(review.about.valuation_date, 1), review.about.offset_examples
    test = offset_tests(rule, timeline, benefits.commuted_share(review.scheme, review.basis))[0]
    accrual = float(review.scheme.accrual.at(timeline.start))

    def careers(salary: float, service: Floats) -> _Careers:
        pay = np.full(len(service), salary)
        pension = benefits.accrued_pension(review.scheme, accrual * service, pay)
        pension = pension * (service >= review.scheme.vesting_years)
        state, offset = test.social_security(pay, service), test.offset(pension, pay, service)
        return _Careers(salary, service, pension / salary, state / salary, offset / salary)

    salaries = [s for s in wanted.salaries if s] or [0.6 * test.ceiling, 1.2 * test.ceiling]
    examples = [careers(salary, np.array(wanted.service)) for salary in salaries]
    years = np.arange(max(review.scheme.vesting_years, 1), 46, dtype=float)
    charts = [_chart(i, careers(salary, years)) for i, salary in enumerate(salaries, 1)]
    report.add(*charts, _table(examples), _diagram(test))
    first = examples[0]
    i = int(np.argmax(first.offset > 1e-9))
    return {
        "charts": [chart.id for chart in charts],
        "ceiling": Amount(test.ceiling),
        "example": {
            "salary": Amount(first.salary / 12),
            "service": Count(first.service[i]),
            "fund": Amount(first.fund[i] * first.salary / 12),
            "state": Amount(first.state[i] * first.salary / 12),
            "combined_rate": Percent(first.fund[i] + first.state[i]),
            "offset": Amount(first.offset[i] * first.salary / 12),
            "net": Amount((first.fund[i] - first.offset[i]) * first.salary / 12),
        },
    }


def _table(examples: list[_Careers]) -> Table:
    rows = []
    for c in examples:
        net, month = c.fund - c.offset, c.salary / 12
        shares = (c.fund, c.state, c.fund + c.state, c.offset, net)
        cells = np.array([c.service, *shares, net * month, (net + c.state) * month]).T
        rows += [Row([month, *values.tolist()]) for values in cells]
    before, after, monthly = "Before the offset", "The offset", "Monthly pension"
    return Table(
        id="offset-examples",
        columns=[
            Column("monthly_salary", "Monthly salary", MONEY),
            Column("service", "Years of service", COUNT),
            Column("fund_rate", "Fund", RATE, before),
            Column("social_security_rate", "Social security", RATE, before),
            Column("combined_rate", "Both", RATE, before, ("fund_rate", "social_security_rate")),
            Column("offset_rate", "Cut", RATE, after),
            Column("net_fund_rate", "Fund after it", RATE, after, ("fund_rate", "-offset_rate")),
            Column("fund_monthly_pension", "Fund", MONEY, monthly),
            Column("combined_monthly_pension", "Both", MONEY, monthly),
        ],
        rows=rows,
        key_columns=2,
    )


def _chart(number: int, c: _Careers) -> LineChart:
    bites = c.service[c.offset > 1e-9]
    return LineChart(
        id=f"offset-replacement-{number}",
        caption="offset-replacement",
        facts={"monthly": Amount(c.salary / 12), "starts": round(bites[0]) if len(bites) else None},
        x=c.service,
        series=[
            Series("Both pensions, no offset", c.fund + c.state, "dashed"),
            Series("Both, with the offset", c.fund + c.state - c.offset),
            Series("Fund pension, no offset", c.fund, "dashed"),
            Series("Fund, with the offset", c.fund - c.offset),
        ],
        unit=RATE,
        y_label="Share of final salary",
        x_label="Years of service",
        x_unit=COUNT,
    )


def _diagram(test: OffsetTest) -> FlowDiagram:
    return FlowDiagram(
        id="offset-steps",
        facts={"commutes": test.commuted > 0, "share_deducted": SetRate(test.share_deducted)},
        boxes=[
            Box("fund", Phrase("offset-steps.fund"), 0, 0.5),
            Box("state", Phrase("offset-steps.state"), 0, 1.5),
            Box("test", Phrase("offset-steps.test"), 1, 1, "question"),
            Box("none", Phrase("offset-steps.none"), 1, 2, "result"),
            Box("age", Phrase("offset-steps.age"), 2, 1, "question"),
            Box("early", Phrase("offset-steps.early"), 3, 0.5, "result"),
            Box("late", Phrase("offset-steps.late"), 3, 1.5, "result"),
        ],
        arrows=[
            ("fund", "test", ""),
            ("state", "test", ""),
            ("test", "none", "No"),
            ("test", "age", "Yes"),
            ("age", "early", "Yes"),
            ("age", "late", "No"),
        ],
    )
