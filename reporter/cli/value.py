"""`reporter value`."""

import json
from typing import Any

import click

from reporter.cli.common import json_option, progress_display, with_review
from reporter.inputs.review import AnyReview
from reporter.kinds import kind_named
from reporter.mortality_study.summary import study_rows
from reporter.report import formats

_HEADINGS = ("Scenario", "Runs out", "Level rate", "Average premium", "Late PAYG", "Targets met")


@click.command("value")
@with_review
@click.option("--scenario", "scenarios", multiple=True, metavar="ID", help="Only this. Repeatable.")
@json_option
def command(review: AnyReview, scenarios: tuple[str, ...], as_json: bool) -> None:
    """Print the figures only, quickly."""
    with progress_display() as progress:
        results = kind_named(review.about.kind).results(review, scenarios, progress)
    if as_json:
        click.echo(json.dumps(results, indent=2, allow_nan=False))
        return
    if "scenarios" in results:
        rows = [_HEADINGS, *(_row(review, *scenario) for scenario in results["scenarios"].items())]
    else:
        rows = study_rows(results)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *cells in rows:
        figures = (cell.rjust(width) for cell, width in zip(cells, widths[1:], strict=True))
        click.echo("  ".join([name.ljust(widths[0]), *figures]))


def _row(review: AnyReview, name: str, result: Any) -> tuple[str, ...]:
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
