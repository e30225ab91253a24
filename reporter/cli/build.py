"""`reporter build`."""

from pathlib import Path

import click

from reporter.cli.common import PATH, print_warnings, progress_display, review_options
from reporter.cli.interruption import interruptible
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.build import Built, build, parse_formats
from reporter.jobs.loading import load


@click.command("build")
@review_options
@click.option("--out", type=PATH, metavar="DIR", help="By default, output/<folder name>.")
@click.option(
    "--format",
    "format_names",
    multiple=True,
    metavar="pdf,html,xlsx,docx",
    help="What to write beside the CSV tables and results. By default pdf,html,xlsx.",
)
def command(
    folder: Path,
    assignments: tuple[str, ...],
    members: Path | None,
    out: Path | None,
    format_names: tuple[str, ...],
) -> None:
    """Value the scheme and write its review."""
    formats, overrides = parse_formats(format_names), parse_assignments(assignments)

    def build_once() -> None:
        review = load(folder, overrides, members)
        try:
            with progress_display(log=True) as progress:
                built = build(review, out, formats, progress)
        finally:
            print_warnings(review)
        _announce(built)

    with interruptible():
        build_once()


def _announce(built: Built) -> None:
    for note in built.notes:
        click.echo(f"warning: {note}", err=True)
    tables = [name for name in built.files if name.startswith("tables/")]
    for name in built.files:
        if name not in tables:
            click.echo(built.folder / name)
    if tables:
        click.echo(f"{built.folder / 'tables'} ({len(tables)} CSV files)")
