"""`reporter solve`."""

import json

import click

from reporter.cli.common import json_option, progress_display, with_review
from reporter.inputs.review import Review
from reporter.kinds import kind_of


@click.command("solve")
@with_review
@click.option(
    "--scenario",
    "scenarios",
    multiple=True,
    metavar="ID",
    help="Solve under this scenario in place of the best estimate. Repeatable.",
)
@json_option
def command(review: Review, scenarios: tuple[str, ...], as_json: bool) -> None:
    """Find the lowest contribution rates that meet the funding targets."""
    with progress_display() as progress:
        results, pieces = kind_of(review).solve(review, scenarios, progress)
    if as_json:
        click.echo(json.dumps(results, indent=2, allow_nan=False))
    else:
        from reporter.render.wording.captions import in_words

        click.echo("".join(in_words(list(pieces), review)), nl=False)
