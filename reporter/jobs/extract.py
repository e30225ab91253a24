"""Writing out the tables of a PDF, Word or HTML report."""

from pathlib import Path

from reporter.comparison.extraction.printed import PrintedTable
from reporter.comparison.extraction.reader import open_report
from reporter.errors import InputError, Problem
from reporter.jobs.output import check_destination, publish
from reporter.progress import Progress, quiet
from reporter.render.extracted import as_csv_files, as_workbook


def extract(
    report: Path, out: Path | None, progress: Progress = quiet
) -> tuple[list[PrintedTable], list[str]]:
    """Returns the tables, and warnings for the user. With no `out`, nothing is written."""
    is_workbook = out is not None and out.suffix.lower() == ".xlsx"
    if out and out.suffix.lower() in (".csv", ".xls", ".ods"):
        message = "The tables go in a folder, or in one .xlsx workbook."
        raise InputError(Problem(message, "Name one of those with --out.", str(out)))
    if out and not is_workbook:
        check_destination(out)
    found = open_report(report, progress)
    warnings = list(found.warnings)
    if not found.tables:
        remedy = " ".join(warnings) or "A table that is a picture cannot be read."
        raise InputError(Problem("No tables were found.", remedy, str(report)))
    if out and is_workbook:
        _write_workbook(out, as_workbook(found.tables))
    elif out:
        warnings += publish(
            out, as_csv_files(found.tables), "extract.json", {"report": report.name}
        )
    return found.tables, warnings


def _write_workbook(out: Path, content: bytes) -> None:
    """A workbook that is already there may hold corrections, so it is never replaced."""
    try:
        if out.exists() and out.read_bytes() != content:
            remedy = "Nothing was changed. Move it away, or give another name with --out."
            raise InputError(Problem("There is already a different file here.", remedy, str(out)))
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(content)
    except OSError as error:
        message = f"The workbook cannot be written ({error.strerror})."
        remedy = "Close it if it is open, or give another name with --out."
        raise InputError(Problem(message, remedy, str(out))) from None
