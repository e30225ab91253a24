"""A mortality study's chapters, in order. Each appears if the study has what it describes."""

from dataclasses import replace
from typing import TypeVar

from reporter.mortality_study.analysis.results import as_results
from reporter.mortality_study.analysis.run import Study
from reporter.mortality_study.exhibits import (
    abridged,
    actual_expected,
    cleaning,
    comparison,
    completion,
    cost,
    credibility,
    exposure,
    financial_effect,
    forecast,
    graduation,
    improvement,
    lee_carter,
    population,
    recovery,
    reserves,
    settings,
    terminal_age,
)
from reporter.progress import Progress
from reporter.report.chart import Chart
from reporter.report.phrase import Phrase
from reporter.report.report import Chapter, Report
from reporter.report.table import Table

Exhibit = TypeVar("Exhibit", Table, Chart)

_PARTS = (
    exposure,
    cleaning,
    actual_expected,
    graduation,
    recovery,
    abridged,
    completion,
    terminal_age,
    comparison,
    improvement,
    lee_carter,
    forecast,
    population,
    cost,
    financial_effect,
    reserves,
    credibility,
    settings,
)
_NOT_FROM_THE_DEATHS = (
    "expanded-",
    "improvement-",
    "assumptions",
    "credibility-weights",
    "projection-steps",
)


def outline(study: Study) -> list[Chapter]:
    graduated, forecasts = bool(study.graduator), bool(study.forecast)
    return [
        Chapter("summary", "front"),
        Chapter("purpose"),
        Chapter("data", applies=bool(study.data)),
        Chapter("experience", applies=graduated),
        Chapter("graduation", applies=graduated),
        Chapter("abridged-tables", applies=bool(study.expansions)),
        Chapter("completion", applies=graduated),
        Chapter("lee-carter", applies=forecasts),
        Chapter("fit", applies=forecasts),
        Chapter("forecast", applies=forecasts),
        Chapter("population", applies=bool(study.projection)),
        Chapter("cost", applies=bool(study.projection)),
        Chapter("comparison"),
        Chapter("improvement", applies=bool(study.evidence or study.review.basis.improvement)),
        Chapter("financial-effect"),
        Chapter("adjustments", applies=graduated),
        Chapter("conclusions"),
        Chapter("rates-appendix", "appendix"),
        Chapter("exposure-appendix", "appendix", applies=graduated),
        Chapter("experience-appendix", "appendix", applies=graduated),
        Chapter("comparison-appendix", "appendix", applies=graduated),
        Chapter("improvement-appendix", "appendix", applies=bool(study.evidence)),
        Chapter("forecast-appendix", "appendix", applies=forecasts),
        Chapter("basis-appendix", "appendix"),
        Chapter("glossary", "appendix"),
    ]


def assemble(study: Study, progress: Progress) -> Report:
    report = Report(study.review, outline(study), as_results(study), shared_rules=False)
    progress("Making the exhibits")
    for part in _PARTS:
        part.add(report, study)
    if study.review.about.data.is_simulated:
        report.tables = {name: _marked(table) for name, table in report.tables.items()}
        report.charts = {name: _marked(chart) for name, chart in report.charts.items()}
    return report


def _marked(exhibit: Exhibit) -> Exhibit:
    """An exhibit may be copied out of the report, so each says for itself that it is simulated."""
    if exhibit.id.startswith(_NOT_FROM_THE_DEATHS):
        return exhibit
    return replace(exhibit, caveat=Phrase("simulated.caveat"))
