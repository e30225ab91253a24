"""What `value` prints."""

from typing import Any

from reporter.report import formats
from reporter.scheme.inputs.schema import SchemeReview

_HEADINGS = ("Scenario", "Runs out", "Level rate", "Average premium", "Late PAYG", "Targets met")


def summary_rows(review: SchemeReview, results: dict[str, Any]) -> list[tuple[str, ...]]:
    return [_HEADINGS, *(_row(review, *scenario) for scenario in results["scenarios"].items())]


def _row(review: SchemeReview, name: str, result: Any) -> tuple[str, ...]:
    indicators, targets = result["indicators"], result["targets"].values()
    year = indicators["depletion_year"]
    level, premium, payg = (
        "-" if indicators[key] is None else formats.percent(indicators[key])
        for key in ("level_rate", "general_average_premium", "payg_rate_late")
    )
    return (
        name,
        formats.scheme_year(year, review.about.valuation_date) if year else "lasts",
        level,
        premium,
        payg,
        f"{sum(t['met'] for t in targets)} of {len(targets)}" if targets else "-",
    )
