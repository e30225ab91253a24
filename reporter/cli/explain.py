"""`reporter explain`."""

import json
import sys
from pathlib import Path

import click

from reporter.cli.common import PATH, json_option, progress_display, with_review
from reporter.errors import InputError, Problem
from reporter.inputs.review import BEST_ESTIMATE, AnyReview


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
    review: AnyReview, member: str | None, workbook: Path | None, scenario: str, as_json: bool
) -> None:
    """Show one member's benefits step by step, or list every member's."""
    from reporter.pension_fund.outputs import explain as job

    if (member is None) == (workbook is None) or (workbook and as_json):
        remedy = "Give --member ID, with or without --json; or give --workbook FILE."
        raise InputError(Problem("It is not clear what to explain.", remedy))
    if workbook is not None:
        with progress_display() as progress:
            job.write_members(review, workbook, scenario, progress)
        click.echo(workbook)
    elif member is not None:
        trace = job.explain(review, member, scenario)
        if as_json:
            click.echo(json.dumps(job.as_json(trace, scenario), indent=2, allow_nan=False))
        else:
            text = "\n".join(job.as_text(trace, scenario))
            # A file or a pipe on Windows defaults to an encoding that has no minus sign.
            click.echo(text if sys.stdout.isatty() else text.encode("utf-8"))
