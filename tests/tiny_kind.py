"""A whole kind of scheme, as small as one can be: everyone pays in, and a fixed sum is paid out.

docs/architecture.md walks through it.
"""

from pathlib import Path
from typing import ClassVar

import numpy as np
from pydantic import Field

from reporter.inputs.review import Review
from reporter.inputs.schema import Money
from reporter.inputs.timeline import Timeline
from reporter.report.figures import Amount
from reporter.report.report import Chapter, Report
from reporter.scheme.analysis.valuation import as_results
from reporter.scheme.cash_flows import CashFlows
from reporter.scheme.engine import Engine
from reporter.scheme.exhibits.assembly import SchemeExhibits
from reporter.scheme.inputs.accounts import opening_assets
from reporter.scheme.inputs.schema import ScenariosFile, SchemeBasis, SchemeReviewFile, SchemeRules
from reporter.scheme.kind import SchemeKind


class Rules(SchemeRules):
    grants: Money = Field(title="Grants paid each year")


class Basis(SchemeBasis):
    payroll: Money = Field(title="Yearly payroll")


ClubReview = Review[SchemeReviewFile, Rules, Basis, ScenariosFile]


class ClubEngine(Engine[ClubReview, CashFlows]):
    def check(self, review):
        opening_assets(review.folder, review.about)

    def project(self, review):
        timeline = Timeline(review.about.valuation_date, review.basis.horizon)
        level = np.ones(timeline.horizon)
        return CashFlows(
            years=timeline.years,
            contributors=10 * level,
            pensioners=0 * level,
            earnings=review.basis.payroll * level,
            contributions=review.basis.payroll * review.scheme.contributions.yearly(timeline),
            benefits_by_type={"grants": review.scheme.grants * level},
            administration=0 * level,
            opening_assets=opening_assets(review.folder, review.about),
            investment_return=review.basis.investment_return.yearly(timeline),
            discount_rate=review.basis.discount_rates(timeline),
        )


class BurialClub(SchemeKind[ClubReview, CashFlows]):
    schemas: ClassVar = {
        "review": SchemeReviewFile,
        "scheme": Rules,
        "basis": Basis,
        "scenarios": ScenariosFile,
    }
    engine = ClubEngine()

    def assemble(self, review, valuations, progress):
        outline = [
            Chapter("summary", "front"),
            Chapter("reconciliation", applies=review.about.previous is not None),
            Chapter("funding-policy"),
        ]
        wording = Path(__file__).with_name("tiny_kind_wording")
        report = Report(review, outline, as_results(review, valuations), wording=wording)
        report.name(grants=Amount(review.scheme.grants))
        shared = SchemeExhibits(report, valuations, progress)
        shared.add_headline()
        shared.add_data()
        shared.add_projection()
        shared.add_reconciliation()
        shared.add_scenarios()
        shared.add_funding()
        return shared.finished()
