"""`reporter check`."""

import click

from reporter.cli.common import with_review
from reporter.inputs.review import AnyReview
from reporter.jobs.kinds import kind_named


@click.command("check")
@with_review
def command(review: AnyReview) -> None:
    """List every problem in the inputs, and the data-quality warnings."""
    kind_named(review.about.kind).check(review)
    count = len(review.folder.warnings)
    click.echo(f"No errors; {count or 'no'} warning{'' if count == 1 else 's'}.")
