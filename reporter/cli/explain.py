"""`reporter explain`."""

import json
import sys
from pathlib import Path

import click

from reporter.cli.common import PATH, json_option, progress_display, with_review
from reporter.errors import InputError, Problem
from reporter.inputs.review import BEST_ESTIMATE, Review
from reporter.kinds import kind_of


@click.command("explain")
@with_review
@click.option("--member", metavar="ID", help="The member's id in the census.")
@click.option(
    "--workbook",
    type=PATH,
    metavar="FILE",
    help="Write a row for every member to this new .xlsx or .csv file.",
)
@click.option("--scenario", default=BEST_ESTIMATE, metavar="ID", help="Under this scenario.")
@json_option
def command(
    review: Review, member: str | None, workbook: Path | None, scenario: str, as_json: bool
) -> None:
    """Show one member's benefits step by step, or list every member's."""
    if (member is None) == (workbook is None) or (workbook and as_json):
        remedy = "Give --member ID, with or without --json; or give --workbook FILE."
        raise InputError(Problem("It is not clear what to explain.", remedy))
    if workbook is not None:
        with progress_display() as progress:
            kind_of(review).list_members(review, workbook, scenario, progress)
        click.echo(workbook)
    elif member is not None:
        results, lines = kind_of(review).explain(review, member, scenario)
        if as_json:
            click.echo(json.dumps(results, indent=2, allow_nan=False))
        else:
            text = "\n".join(lines)
            # A file or a pipe on Windows defaults to an encoding that has no minus sign.
            click.echo(text if sys.stdout.isatty() else text.encode("utf-8"))
