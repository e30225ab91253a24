"""Plants misspelt settings and results, and fails unless strict mypy objects to each."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from mypy import api

PLANTED = """
from reporter.mortality_study.inputs.schema import StudyReview
from reporter.pension_fund.engine import FundValuation
from reporter.scheme.analysis.valuation import Valuation
from reporter.social_insurance.engine import InsuranceValuation

def typos(any: Valuation, fund: FundValuation, nis: InsuranceValuation, study: StudyReview) -> None:
    any.review.basis.investment_retrun
    any.review.scheme.accrual  # only a fund has it
    fund.review.scheme.acrual
    fund.flows.leger
    nis.review.scenarios.proposl
    nis.flows.projection.contributers
    study.basis.graduaton
"""

with TemporaryDirectory() as folder:
    file = Path(folder) / "planted.py"
    file.write_text(PLANTED, encoding="utf-8")
    report = "".join(api.run([str(file)])[:2])
planted, caught = PLANTED.count("\n    "), report.count("[attr-defined]")
if caught != planted:
    sys.exit(f"{report}mypy objected to {caught} of the {planted} planted typos.")
print(f"mypy objects to all {planted} planted typos.")
