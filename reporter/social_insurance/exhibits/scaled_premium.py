"""The scaled premium: a rate that rises in steps."""

from reporter.arrays import ratio
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent, Ratio, Year
from reporter.report.phrase import Phrase
from reporter.report.report import Report
from reporter.report.table import DECIMAL, RATE, YEAR, Column, Row, Table
from reporter.scheme.financing.fund import closing_assets
from reporter.scheme.financing.indicators import first_year
from reporter.social_insurance.analysis.scaled_premium import scaled_premium
from reporter.social_insurance.engine import InsuranceValuation
from reporter.social_insurance.exhibits.common import or_blank


def add(report: Report, best: InsuranceValuation) -> None:
    """Names `scaled`, which is None unless `scaled_premium` has a step within the projection."""
    flows, timeline = best.flows, best.flows.projection.inputs.timeline
    steps, contributions = scaled_premium(flows, timeline, best.review.scenarios.scaled_premium)
    if not steps:
        report.name(scaled=None)
        return
    assets = closing_assets(
        flows.opening_assets, contributions - flows.net_outgo, flows.investment_return
    )
    reserves, ends = ratio(assets, flows.expenditure), first_year(flows.years, assets < -1)
    report.name(
        scaled={
            "steps": [{"start": step.start, "rate": Percent(step.rate)} for step in steps],
            "depletion_year": ends and Year(ends),
            "last_ratio": Ratio(reserves[-1]),
        }
    )
    aims = [Phrase(f"scaled-premium.{step.aim}") for step in steps]
    report.add(
        Table(
            id="scaled-premium",
            facts={"has_grants": best.review.scheme.retirement.grant is not None},
            columns=[
                Column("start", "From"),
                Column("aim", "The step is set to"),
                Column("rate", "Rate", RATE),
                Column("year", "Year", YEAR, "At its last year's end"),
                Column("reserve_ratio", "Reserve ratio", DECIMAL, "At its last year's end"),
            ],
            rows=[
                Row([s.start, aim, s.rate, int(flows.years[s.last]), reserves[s.last]])
                for s, aim in zip(steps, aims, strict=True)
            ],
        ),
        LineChart(
            id="scaled-rates",
            x=flows.years,
            series=[
                Series("Scaled premium", or_blank(contributions, flows.earnings)),
                Series("Pay-as-you-go rate", or_blank(flows.expenditure, flows.earnings)),
                Series("Present rates", or_blank(flows.contributions, flows.earnings), "dashed"),
            ],
            unit=RATE,
            y_label="Share of insurable earnings",
        ),
    )
