"""`reporter new`."""

from pathlib import Path

import click

from reporter.cli.common import PATH
from reporter.jobs.new import examples, new


@click.command("new", epilog="\b\nExamples and starters:\n  " + "\n  ".join(examples()))
@click.argument("example")
@click.argument("folder", metavar="DIR", type=PATH)
def command(example: str, folder: Path) -> None:
    """Start a review from a shipped example, or from a short commented starter."""
    new(example, folder)
    click.echo(f"Started {folder} from {example}. Edit its files, then: reporter build {folder}")
