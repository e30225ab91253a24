"""How the offset works for one member: worked examples, charts and a diagram."""

from dataclasses import dataclass

import numpy as np

from reporter.arrays import Floats
from reporter.inputs.timeline import Timeline
from reporter.pension_fund.inputs.data import FundReview
from reporter.pension_fund.inputs.rules import Offset
from reporter.pension_fund.projection import pension_formula as benefits
from reporter.pension_fund.projection.offset import OffsetTest, offset_tests
from reporter.report import formats
from reporter.report.chart import Box, FlowDiagram, LineChart, Series
from reporter.report.figures import Amount, Count, Percent
from reporter.report.report import Report
from reporter.report.table import COUNT, MONEY, RATE, Column, Row, Table
from reporter.scheme.exhibits.wording import Words


@dataclass(frozen=True)
class _Careers:
    """Shares of one salary, for careers of several lengths at today's accrual rate."""

    salary: float
    service: Floats
    fund: Floats
    state: Floats
    offset: Floats


def add(report: Report, rule: Offset) -> dict[str, object]:
    review: FundReview = report.review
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
    words, charts = Words.of(review), []
    for i, salary in enumerate(salaries, 1):
        report.add(_chart(f"offset-replacement-{i}", careers(salary, years), rule, words))
        charts.append(f"offset-replacement-{i}")
    report.add(_table(examples, accrual), _diagram(test))
    first = examples[0]
    i = int(np.argmax(first.offset > 1e-9))
    return {
        "charts": charts,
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


def _table(examples: list[_Careers], accrual: float) -> Table:
    rows = []
    for c in examples:
        net, month = c.fund - c.offset, c.salary / 12
        shares = (c.fund, c.state, c.fund + c.state, c.offset, net)
        cells = np.array([c.service, *shares, net * month, (net + c.state) * month]).T
        rows += [Row([month, *values.tolist()]) for values in cells]
    before, after, monthly = "Before the offset", "The offset", "Monthly pension"
    return Table(
        id="offset-examples",
        title="The offset at different salaries and lengths of service",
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
        note=f"Rates are shares of final salary. All service accrues at "
        f"{formats.percent(accrual, None)} a year. Pensions are before any gratuity, and monthly "
        "pensions are after the offset.",
    )


def _chart(chart_id: str, c: _Careers, rule: Offset, words: Words) -> LineChart:
    bites = c.service[c.offset > 1e-9]
    finding = f"starts at {bites[0]:.0f} years of service" if len(bites) else "never applies"
    return LineChart(
        id=chart_id,
        title=f"On {words.money(c.salary / 12, 0)} a month, the offset {finding}",
        alt="Lines showing the fund's pension, alone and with social security, by length of "
        "service, with and without the offset.",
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
        note=f"The limit is {formats.percent(rule.limit, None)} of salary.",
    )


def _diagram(test: OffsetTest) -> FlowDiagram:
    limit, age = formats.percent(test.rule.limit, None), test.rule.social_security.age
    split = test.is_on_full_pension and test.commuted > 0
    tested = "before" if test.is_on_full_pension else "after"
    gratuity = f", {tested} any gratuity" if test.commuted else ""
    part = f"{formats.percent(test.share_deducted, None)} of the offset" if split else "the offset"
    at_once = "Gratuity and pension are worked out after" if split else "The pension is paid less"
    return FlowDiagram(
        id="offset-steps",
        title="Only the fund's pension is cut, and only once social security is due",
        alt="A flow diagram of the steps that decide whether and when the offset applies.",
        boxes=[
            Box("fund", f"Fund pension{gratuity}", 0, 0.5),
            Box("state", "Social security pension earned by the same service", 0, 1.5),
            Box("test", f"Together, are they above {limit} of salary?", 1, 1, "question"),
            Box("none", "No offset", 1, 2, "result"),
            Box(
                "age",
                f"The excess is the offset. Is the member retiring before {age}?",
                2,
                1,
                "question",
            ),
            Box(
                "early",
                f"Paid in full until {age}; the pension then loses {part}",
                3,
                0.5,
                "result",
            ),
            Box("late", f"{at_once} the offset", 3, 1.5, "result"),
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
