"""`reporter value`."""

import json

import click

from reporter.cli.common import json_option, progress_display, with_review
from reporter.inputs.review import Review
from reporter.jobs.reporting import results_of
from reporter.kinds import kind_of


@click.command("value")
@with_review
@click.option("--scenario", "scenarios", multiple=True, metavar="ID", help="Only this. Repeatable.")
@json_option
def command(review: Review, scenarios: tuple[str, ...], as_json: bool) -> None:
    """Print the figures only, quickly."""
    with progress_display() as progress:
        results = results_of(review, scenarios, progress, in_full=as_json)
    if as_json:
        click.echo(json.dumps(results, indent=2, allow_nan=False))
        return
    rows = kind_of(review).summary(review, results)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *cells in rows:
        figures = (cell.rjust(width) for cell, width in zip(cells, widths[1:], strict=True))
        click.echo("  ".join([name.ljust(widths[0]), *figures]))
