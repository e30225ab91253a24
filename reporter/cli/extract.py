"""`reporter extract`."""

from pathlib import Path

import click

from reporter.cli.common import PATH, progress_display
from reporter.cli.interruption import interruptible
from reporter.jobs.extract import extract


@click.command("extract")
@click.argument("report", type=PATH)
@click.option(
    "--out",
    type=PATH,
    metavar="DIR|FILE.xlsx",
    help="Write a CSV file for each table here, or one workbook.",
)
def command(report: Path, out: Path | None) -> None:
    """Read the tables of a PDF, Word or HTML report.

    Cells are kept as printed, and doubtful ones are flagged. Without --out, the tables are listed.
    """
    with interruptible(), progress_display() as progress:
        tables, warnings = extract(report, out, progress)
    for table in tables:
        page = f"page {table.page:<4}" if table.page else ""
        size = f"{len(table.rows):>4} x {len(table.headings):<3}"
        name = f"{table.number} {table.title}".strip() or table.id
        click.echo(f"{page}{size} {name}{'  [flagged]' * bool(table.flags)}")
    for warning in warnings:
        click.echo(f"warning: {warning}", err=True)
    count = f"{len(tables)} table{'s' * (len(tables) != 1)}"
    click.echo(f"Wrote {count} to {out}" if out else f"Found {count}. Write them out with --out.")
    if flagged := sum(bool(table.flags) for table in tables):
        where = " The reasons are listed under 'flags'." * bool(out)
        click.echo(f"Check {flagged} flagged as doubtful against the report.{where}")
