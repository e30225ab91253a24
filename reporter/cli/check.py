"""`reporter check`."""

import sys
from pathlib import Path

import click

from reporter.cli.common import PATH, progress_display, review_options
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.check import check, write_queries


@click.command("check")
@review_options
@click.option(
    "--out",
    type=PATH,
    help="Write the queries on the data as a workbook for the fund: a folder, or an xlsx file.",
)
@click.option("--quick", is_flag=True, help="Leave out the commentary, which needs a valuation.")
def command(
    folder: Path, assignments: tuple[str, ...], members: Path | None, out: Path | None, quick: bool
) -> None:
    """List every problem in the inputs, and the data-quality warnings."""
    with progress_display() as progress:
        result = check(folder, parse_assignments(assignments), members, quick, progress)
    warnings = result.data.by_record(result.warnings)
    for level, problems in (
        ("note", result.notes),
        ("warning", warnings),
        ("error", result.errors),
    ):
        for problem in problems:
            click.echo(f"{level}: {problem}", err=True)
    if result.data.summary:
        click.echo(result.data.summary)
    click.echo(
        f"{_count(len(result.errors), 'error').capitalize()}; {_count(len(warnings), 'warning')}."
    )
    if out:
        click.echo(f"Wrote {write_queries(result, out)}")
    elif result.data.has_queries:
        click.echo("For a workbook of every query to send to the fund, add --out FOLDER.", err=True)
    if result.errors:
        sys.exit(2)


def _count(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"
