"""What each pension formula would cost in a separate fund, such as one for the self-employed."""

from reporter.inputs.review import BEST_ESTIMATE
from reporter.report.phrase import Phrase
from reporter.report.table import YEAR, Column, Row, Table
from reporter.scheme.exhibits.headline import depletion_heading, lasts_until
from reporter.scheme.exhibits.scenarios import title_of
from reporter.social_insurance.engine import InsuranceValuation, InsuranceValuations
from reporter.social_insurance.exhibits.common import FINE_RATE, premium
from reporter.social_insurance.exhibits.formulas import distinct_formulas


def formula_costs(valuations: InsuranceValuations, name: str) -> Table:
    """The fund of the scenario `name`, valued again on each formula costed for the main scheme."""
    fund, review = valuations[name], valuations[BEST_ESTIMATE].review

    def row(key: str, label: str, run: InsuranceValuation) -> Row:
        paid = (run.flows.projection.benefits_by_branch["long_term"], run.flows.expenditure)
        return Row([label, *(premium(run, each) for each in paid), lasts_until(run, fund)], key=key)

    rows = [row(name, Phrase("separate-fund-formulas.present"), fund)]
    for formula in distinct_formulas(valuations):
        run = fund.changed(review.changes_of(formula))
        rows.append(row(formula, title_of(valuations, formula), run))
    group = "General average premium"
    return Table(
        id=f"{name}-formulas",
        caption="separate-fund-formulas",
        columns=[
            Column("formula", "Formula"),
            Column("pension_premium", "Long-term benefits", FINE_RATE, group),
            Column("general_average_premium", "In all", FINE_RATE, group),
            Column("depletion_year", depletion_heading(fund), YEAR),
        ],
        rows=rows,
    )
