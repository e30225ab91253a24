"""`reporter diff`."""

import json
import shutil
import sys
from pathlib import Path

import click

from reporter.cli.common import PATH, json_option, progress_display
from reporter.cli.interruption import interruptible
from reporter.comparison.as_json import as_json as comparison_json
from reporter.comparison.compare import compare
from reporter.comparison.matches import read_matches
from reporter.comparison.tolerance import parse_tolerance
from reporter.inputs.overlay import parse_assignments
from reporter.jobs.diff import check_out, open_sides, write_comparison
from reporter.render.comparison.terminal import as_text
from reporter.render.engines import parse_engine


@click.command("diff")
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option(
    "--table",
    "tables",
    multiple=True,
    metavar="ID",
    help="Only this table, or a pattern such as 'offset-*'. Repeatable.",
)
@click.option("--tolerance", metavar="RATE", help="Ignore changes up to this share, such as 0.5%.")
@click.option(
    "--tolerance-amount", metavar="N", help="Ignore changes up to this in amounts and counts."
)
@click.option(
    "--tolerance-points",
    metavar="N",
    help="Ignore changes up to this many percentage points in rates.",
)
@click.option("--strict", is_flag=True, help="Count what a typed side leaves out as a difference.")
@click.option(
    "--top",
    type=click.IntRange(0),
    default=20,
    metavar="N",
    help="How many changed cells to list. By default 20.",
)
@click.option("--all", "everything", is_flag=True, help="List every changed cell.")
@click.option(
    "--set",
    "assignments",
    multiple=True,
    metavar="KEY=VALUE",
    help="Change a setting of NEW. Repeatable.",
)
@click.option("--members", type=PATH, help="A census that replaces the membership of NEW.")
@click.option(
    "--matches",
    type=PATH,
    metavar="FILE",
    help="Pair tables, rows and columns as this file says. --out writes one to correct.",
)
@click.option(
    "--as-printed",
    is_flag=True,
    help="Read a PDF, Word or HTML file itself, even if it lies in its output folder.",
)
@click.option("--out", type=PATH, metavar="DIR", help="Also write HTML, PDF and a workbook here.")
@click.option(
    "--engine",
    "engine_name",
    metavar="weasyprint|typst",
    help="What sets the PDF, as for build.",
)
@json_option
def command(
    old: Path,
    new: Path,
    tables: tuple[str, ...],
    tolerance: str | None,
    tolerance_amount: str | None,
    tolerance_points: str | None,
    strict: bool,
    top: int,
    everything: bool,
    assignments: tuple[str, ...],
    members: Path | None,
    matches: Path | None,
    as_printed: bool,
    out: Path | None,
    engine_name: str | None,
    as_json: bool,
) -> None:
    """Compare tables. Exits with 1 if they differ.

    OLD and NEW may each be a review folder, a built output, a PDF, Word or HTML report, or a
    folder or workbook of tables typed from one.
    """
    allowed = parse_tolerance(tolerance, tolerance_amount, tolerance_points)
    engine = parse_engine(engine_name)
    if out:
        check_out(out, old, new)
    given = read_matches(matches) if matches else None
    with interruptible(), progress_display() as progress:
        sides = open_sides(old, new, parse_assignments(assignments), members, progress, as_printed)
        comparison = compare(*sides, allowed, tables, strict, given)
        files, notes = write_comparison(comparison, out, progress, engine) if out else ([], [])
    if as_json:
        click.echo(json.dumps(comparison_json(comparison), indent=2, allow_nan=False))
    else:
        width = shutil.get_terminal_size((120, 24)).columns
        click.echo(as_text(comparison, None if everything else top, width))
    for note in notes:
        click.echo(f"warning: {note}", err=True)
    if out:
        click.echo(f"Wrote {', '.join(files)} in {out}", err=True)
    sys.exit(0 if comparison.equal else 1)
