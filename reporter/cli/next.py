"""`reporter next`."""

from pathlib import Path

import click

from reporter.cli.common import PATH, progress_display
from reporter.errors import InputError, Problem
from reporter.inputs.parsing import parse_date
from reporter.jobs.loading import load


@click.command("next")
@click.argument("last", metavar="REVIEW", type=PATH)
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--date",
    "typed",
    metavar="YYYY-MM-DD",
    help="The new valuation date. The last review's next_review, unless given.",
)
def command(last: Path, folder: Path, typed: str | None) -> None:
    """Start the following review from the last one."""
    from reporter.jobs.next import TO_DO, start_next

    review = load(last)
    try:
        day = parse_date(typed) if typed else getattr(review.about, "next_review", None)
    except ValueError as error:
        raise InputError(Problem(str(error), file="--date")) from None
    if day is None:
        remedy = "Add --date YYYY-MM-DD."
        raise InputError(Problem("The new valuation date is not known.", remedy))
    with progress_display() as progress:
        started = start_next(review, folder, day, progress)
    click.echo(f"Started {folder}, at {day}. This list is also in its {TO_DO}.")
    for heading, items in (("To build it", started.needed), ("To finish it", started.to_review)):
        click.echo(f"\n{heading}:")
        for item in items:
            click.echo(f"  - {item}")
