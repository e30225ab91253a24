"""The scaled premium: a rate that rises in steps."""

from typing import cast

from reporter.arrays import ratio
from reporter.report import formats
from reporter.report.chart import LineChart, Series
from reporter.report.figures import Percent, Ratio, Year
from reporter.report.report import Report
from reporter.report.table import DECIMAL, RATE, YEAR, Column, Row, Table
from reporter.scheme.analysis.valuation import Valuation
from reporter.scheme.financing.fund import closing_assets
from reporter.scheme.financing.indicators import first_year
from reporter.social_insurance.analysis.scaled_premium import scaled_premium
from reporter.social_insurance.exhibits.common import or_blank, projection_of
from reporter.social_insurance.inputs.review_file import InsuranceScenarios

_AIMS = {
    "pay-as-you-go": "Meet the cost of its own years",
    "level-premium": "End on the general average premium's final reserve ratio",
    "no-depletion": "Keep the assets from running out",
}


def add(report: Report, best: Valuation) -> None:
    """Names `scaled`, which is None unless `scaled_premium` has a step within the projection."""
    flows, timeline = best.flows, projection_of(best).inputs.timeline
    steps, contributions = scaled_premium(
        flows, timeline, cast(InsuranceScenarios, best.review.scenarios).scaled_premium
    )
    if not steps:
        report.name(scaled=None)
        return
    assets = closing_assets(
        flows.opening_assets, contributions - flows.expenditure, flows.investment_return
    )
    reserves, ends = ratio(assets, flows.expenditure), first_year(flows.years, assets < -1)
    report.name(
        scaled={
            "steps": [{"start": step.start, "rate": Percent(step.rate)} for step in steps],
            "depletion_year": ends and Year(ends),
            "last_ratio": Ratio(reserves[-1]),
        }
    )
    report.add(
        Table(
            id="scaled-premium",
            title="A scaled premium",
            columns=[
                Column("start", "From"),
                Column("aim", "The step is set to"),
                Column("rate", "Rate", RATE),
                Column("year", "Year", YEAR, "At its last year's end"),
                Column("reserve_ratio", "Reserve ratio", DECIMAL, "At its last year's end"),
            ],
            rows=[
                Row([s.start, _AIMS[s.aim], s.rate, int(flows.years[s.last]), reserves[s.last]])
                for s in steps
            ],
            note="Expenditure is that of the best estimate, so grants that grow with "
            "contributions are a little understated."
            if best.review.scheme.retirement.grant
            else "",
        ),
        LineChart(
            id="scaled-rates",
            title=f"The scaled premium starts at {formats.percent(steps[0].rate)} and ends at "
            f"{formats.percent(steps[-1].rate)}",
            alt="Lines showing the scaled premium beside the pay-as-you-go rate and the present "
            "rate.",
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
