"""From a report's file to its tables."""

from pathlib import Path

from reporter.comparison.extraction.printed import PrintedTable
from reporter.progress import Progress, quiet

SUFFIXES = (".pdf", ".docx", ".html", ".htm")


def is_report(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def read_report(path: Path, progress: Progress = quiet) -> list[PrintedTable]:
    """The report's tables in order, each with an id of its own."""
    raise NotImplementedError
